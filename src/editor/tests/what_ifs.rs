//! One more lock, and a finer Ω.

use fastrand::Rng;

use super::claims::random_session;
use super::{after, example, opened, scene, target_cell};
use crate::editor::explain::change::{prices, what_ifs};
use crate::editor::scene::{FinerSteps, IfLocked, Limit, VariantCost};
use crate::editor::state::{Edit, Session};
use crate::install::{self, Method};
use crate::model::{Cell, Concept, Entry, Number, Problem, Target};
use crate::pausing::finish;

fn problem(session: &Session) -> Problem {
    Problem::new(session.document.clone()).unwrap()
}

/// The padlocks' figures, and the sentence.
fn locks(session: &Session) -> String {
    let found = finish(IfLocked::of(&problem(session)));
    let figures: Vec<String> = found.costs.iter().map(what_ifs::figure).collect();
    format!("{}: {}", figures.join(" "), what_ifs::what_locks_do(&session.document, &found))
}

#[test]
fn in_the_dilemma_four_locks_stop_the_change_and_four_do_nothing() {
    assert_eq!(
        locks(&example("prisoners-dilemma")),
        "10 ∞ ∞ 10 10 ∞ ∞ 10: Any one of 4 locks makes the change impossible in this Ω. The other 4 change nothing."
    );
    let roomy = after("prisoners-dilemma", [Edit::Omega("-1..6".into()), Edit::ToggleLock(Entry(0))]);
    assert_eq!(
        locks(roomy.current()),
        "10 10 ∞ 10 10 10 10 10: Locking Row's payoff at (Defect, Cooperate) makes the change impossible in this Ω. \
         The other 6 change nothing."
    );
    let dearer =
        opened(r#"{"kind": "zero-sum", "payoffs": [[0], [2], [2]], "omega": "-5..5", "target": [0, 0]}"#);
    assert_eq!(locks(&dearer), "6 3 3: One lock takes the cost from 3 to 6. The other 2 change nothing.");
}

#[test]
fn each_padlocks_figure_is_the_cost_once_it_is_pressed() {
    for seed in 0..150 {
        let session = random_session(&mut Rng::with_seed(seed));
        let found = finish(IfLocked::of(&problem(&session)));
        for entry in session.document.shape.entries().filter(|&entry| !session.document.rules.locks(entry)) {
            let mut locked = problem(&session);
            locked.document.rules.toggle_lock(entry);
            let cost = VariantCost::once_checked(finish(install::solve(&locked, u64::MAX, |_| {})), &locked);
            assert_eq!(found.costs[entry], cost, "seed {seed}, {entry:?}");
        }
    }
}

fn steps(session: &Session) -> Option<String> {
    let steps = FinerSteps::of(&problem(session), target_cell(&scene(session)))?;
    let found = finish(steps.costs());
    let costs: Vec<String> =
        found.at_steps.iter().map(|(step, cost)| format!("{step}: {}", prices::price(cost, &[]))).collect();
    Some(format!("{}. {}", costs.join(", "), what_ifs::limit(&session.document, &steps, &found.limit)))
}

#[test]
fn the_dilemma_costs_10_8_and_6_point_4_and_never_quite_6() {
    assert_eq!(
        steps(&example("prisoners-dilemma")).unwrap(),
        "1: 10, 0.5: 8, 0.1: 6.4. With any payoffs from 0 to 5, the cost of (Cooperate, Cooperate) comes ever closer to 6 \
         but never reaches it. So no change is the cheapest, which is the paper's reason for Ω."
    );
    let free = after("prisoners-dilemma", [Edit::Omega("integers".into()), Edit::Install(None)]);
    assert_eq!(
        steps(free.current()).unwrap(),
        "1: 0, 0.5: 0, 0.1: 0. With any payoffs at all, the least cost of (Defect, Defect) is 0."
    );
    for edit in
        [Edit::Omega("0, 1, 3, 5".into()), Edit::Omega("3..3".into()), Edit::Concept(Concept::UniqueNash)]
    {
        assert_eq!(steps(after("prisoners-dilemma", [edit]).current()), None);
    }
}

/// With ties allowed and no rules, each constraint is cheapest with its target's payoff on one of its own payoffs.
fn cost_with_ties(problem: &Problem, target: Cell) -> Option<Number> {
    let Method::Direct(goal) = Method::of(problem.document.goal()) else { return None };
    let within = |payoff: Number| payoff.clamp(0.into(), 2.into());
    let payoff = |entry| within(problem.game.payoffs.get(entry));
    let least = goal.constraints(problem.shape(), target).into_iter().filter_map(|constraint| {
        let cost_at = |level: Number| {
            let below = constraint.below.entries().map(|entry| &payoff(entry) - &level);
            let above =
                constraint.above.iter().flat_map(|line| line.entries()).map(|entry| &level - &payoff(entry));
            let own =
                if constraint.above.is_some() { Number::ZERO } else { &level - &payoff(constraint.target) };
            below.chain(above).chain([own]).map(|excess| excess.max(Number::ZERO)).sum::<Number>()
        };
        problem.shape().entries().map(payoff).map(cost_at).min()
    });
    Some(least.chain(problem.payoffs().map(|payoff| payoff.distance(&within(payoff.clone())))).sum())
}

#[test]
fn the_limit_is_the_cost_with_ties_allowed_and_is_attained_just_if_a_very_fine_step_attains_it() {
    let mut seen = [0, 0];
    for seed in 0..400 {
        let mut session = random_session(&mut Rng::with_seed(seed));
        let target = Cell(seed as usize % 4);
        let Some(steps) = FinerSteps::of(&problem(&session), target) else { continue };
        let limit = finish(steps.costs()).limit;
        session.document.omega = Some("0..2 step 1/1000".into());
        let fine = problem(&session).with_target(Some(Target::Profile(target)));
        let cost = finish(install::solve(&fine, u64::MAX, |_| {})).ok().map(|solution| solution.cost);
        let (Limit::Attained(least) | Limit::Approached(least)) = &limit else {
            assert_eq!((limit, cost), (Limit::Impossible, None), "seed {seed}");
            continue;
        };
        let excess = &cost.unwrap() - least;
        assert!(excess >= Number::ZERO && excess < "1/100".parse().unwrap(), "seed {seed}");
        assert_eq!(excess.is_zero(), matches!(limit, Limit::Attained(_)), "seed {seed}");
        if session.document.rules.restrict_nothing() {
            assert_eq!(cost_with_ties(&fine, target).as_ref(), Some(least), "seed {seed}");
        }
        seen[usize::from(excess.is_zero())] += 1;
    }
    assert!(seen.iter().all(|&count| count > 5), "{seen:?}");
}
