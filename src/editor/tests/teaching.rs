use super::{after, cost, example, opened, scene, solving, variant_cost};
use crate::analysis::{Dominance, eliminate, eliminate_with_mixes, pure_equilibria};
use crate::editor::explain::analyse::elimination;
use crate::editor::explain::change::prices::price;
use crate::editor::explain::change::reasons;
use crate::editor::explain::change::result::summary;
use crate::editor::explain::change::steps::narration;
use crate::editor::explain::practise::exercise::hints;
use crate::editor::library::{self, Example, Shelf};
use crate::editor::scene::{Variant, Verdict, Version, Walk, WalkStep};
use crate::editor::share::export::{Content, EXPORTS, Request};
use crate::editor::state::{Edit, Field};
use crate::install::Price;
use crate::model::{Cell, Direction, Entry, Level, Target};
use crate::pausing::finish;

fn moves(name: &str) -> String {
    let answer = scene(&example(name)).answer.unwrap();
    answer
        .solution
        .changes()
        .map(|change| format!("{:?} {}→{}; ", change.entry, change.from, change.to))
        .collect()
}

fn prices(name: &str) -> String {
    let cost = |price: &Price| if let Price::Exactly(cost) = price { cost.to_string() } else { "-".into() };
    scene(&example(name)).prices.iter().map(cost).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_shipped_game_has_a_note_and_something_to_change() {
    for Example { name, .. } in library::EXAMPLES.iter() {
        assert!(!example(name).note.is_empty() && cost(&example(name)).parse::<u8>().unwrap() > 0, "{name}");
    }
}

#[test]
fn the_examples_notes_are_true() {
    let original_equilibria = |name| pure_equilibria(&scene(&example(name)).original.unwrap().game);
    assert_eq!(prices("prisoners-dilemma"), "10 5 5 0");
    assert_eq!(
        (original_equilibria("stag-hunt"), original_equilibria("matching-pennies")),
        (vec![Cell(0), Cell(3)], vec![])
    );
    assert!(
        scene(&example("chicken")).answer.unwrap().solution.changes().all(|change| change.from == 1.into())
    );
    assert_eq!(prices("battle-of-the-sexes"), "7 6 8 7");
    assert_eq!(prices("volunteers-dilemma"), "18 15 15 12 15 12 12 9");
    assert_eq!(cost(&example("unique-but-not-dominant")), "1");
    assert!(moves("locked-payoffs").starts_with("[0, 0, 0] 3→6;"));
    assert_eq!(moves("fix-it-elsewhere"), "[1, 0, 0] 3→2; ");
    assert!(!scene(&example("fix-it-elsewhere")).original.unwrap().responses.is_best(0, Cell(0)));
    let carrots = scene(&example("carrots-only"));
    assert_eq!(
        [Direction::Raise, Direction::Lower].map(|direction| price(
            &variant_cost(&carrots, Variant::Direction(direction)),
            &[]
        )
        .to_string()),
        ["7", "14"]
    );
}

#[test]
fn each_goal_claims_no_more_than_it_gives() {
    let claims = |name| {
        let scene = scene(&example(name));
        reasons::guarantee(scene.document(), scene.answer.as_ref().unwrap())[0].to_string()
    };
    assert!(
        claims("prisoners-dilemma").contains("only coarse correlated")
            && claims("matching-pennies").contains("only coarse correlated")
    );
    assert!(
        claims("iterated-dominance").contains("only correlated")
            && !claims("iterated-dominance").contains("coarse")
    );
    assert!(
        claims("strict-equilibrium")
            .ends_with("It isn't the only one: (Defect, Defect) is an equilibrium too.")
    );
}

#[test]
fn reasons_use_the_players_own_words() {
    let first_two = |name| {
        let scene = scene(&example(name));
        reasons::comparisons(scene.document(), scene.answer.as_ref().unwrap())
            .iter()
            .take(2)
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    };
    assert_eq!(
        first_two("team-project")[0],
        "If Tom plays Work, Priya gets B from Work, against C from Coast."
    );
    assert_eq!(
        first_two("matching-pennies")[1],
        "If Matcher plays Heads, Mismatcher pays 0 with Heads, against 1 with Tails."
    );
}

#[test]
fn of_many_rivals_only_the_closest_is_named() {
    let game = r#"{"kind": "zero-sum", "omega": "0..9", "target": [0, 0],
        "payoffs": [[5, 9, 7, 8, 9], [1, 0, 0, 0, 0], [3, 0, 0, 0, 0], [2, 0, 0, 0, 0], [0, 0, 0, 0, 0]]}"#;
    let scene = scene(&opened(game));
    let lines = reasons::comparisons(scene.document(), scene.answer.as_ref().unwrap());
    assert!(lines[0].to_string().ends_with("Row gets 5 from R1, against at most 3 from any other action."));
    assert!(
        lines[1].to_string().ends_with("Column pays 5 with C1, against at least 7 with any other action.")
    );
}

#[test]
fn the_cost_is_split_into_rounding_and_installing() {
    let scene =
        scene(after("two-cheapest-answers", [Edit::Type(Field::Payoff(Entry(3)), "0.25".into())]).current());
    assert!(
        summary(&scene).detail.to_string().ends_with("Rounding into Ω costs 0.25, and the target 1 more.")
    );
    assert!(
        scene
            .answer
            .unwrap()
            .changed
            .moved()
            .any(|(entry, movement)| entry == Entry(3) && !movement.is_for_target)
    );
}

#[test]
fn the_walk_ends_on_the_solvers_answer_and_finds_the_papers_other_one() {
    for Example { name, .. } in library::on_shelf(Shelf::Classics) {
        let scene = scene(&example(name));
        let walk = Walk::new(&scene).unwrap();
        let end = |answer| walk.game(WalkStep::Finish, &walk.picks(answer)).unwrap();
        assert_eq!(end(0).game, scene.answer.unwrap().changed.game);
        if *name == "two-cheapest-answers" {
            assert_eq!((walk.answers(), end(1).texts.raw.join(" ")), (Some(2), "1 2 0 0".into()));
        }
        if *name == "prisoners-dilemma" {
            assert!(
                narration(&walk, WalkStep::Finish, &[1, 2, 3, 2].map(Level))
                    .1
                    .to_string()
                    .starts_with("With your levels the total is 14.")
            );
        }
    }
}

#[test]
fn each_level_of_a_long_range_shows_its_true_cost() {
    let far_apart = r#"{"kind": "zero-sum", "payoffs": [[0], [500]], "omega": "integers", "target": [0, 0]}"#;
    let scene = scene(&opened(far_apart));
    let walk = Walk::new(&scene).unwrap();
    assert!(walk.options(0).len() > 10);
    for (level, cost) in walk.options(0) {
        let level: i64 = walk.label(level).shown.replace('−', "-").parse().unwrap();
        assert_eq!(cost, (level.abs() + (501 - level).max(0)).into(), "at {level}");
    }
}

#[test]
fn an_exercise_tells_working_from_optimal_and_keeps_its_answer() {
    let attempt = |texts: [&str; 4]| {
        let typing = texts
            .into_iter()
            .enumerate()
            .map(|(entry, text)| Edit::Type(Field::Attempt(Entry(entry)), text.into()));
        scene(
            after(
                "two-cheapest-answers",
                [Edit::StartExercise(Some(Target::Profile(Cell(0))))].into_iter().chain(typing),
            )
            .current(),
        )
    };
    let verdict = |texts| attempt(texts).judgement.unwrap().verdict.clone();
    assert_eq!(verdict(["0", "2", "0", "0"]), Verdict::Unfinished(1));
    assert_eq!(verdict(["0.5", "2", "0", "0"]), Verdict::Unfinished(1));
    assert_eq!(verdict(["1", "2", "-1", "0"]), Verdict::Works);
    assert_eq!(
        [verdict(["1", "2", "0", "0"]), verdict(["0", "2", "-1", "0"])],
        [Verdict::Optimal, Verdict::Optimal]
    );
    assert!(matches!(verdict(["-", "2", "0", "0"]), Verdict::Waiting(_)));

    let fresh = attempt(["0", "2", "0", "0"]);
    assert!(fresh.prices.is_empty() && fresh.visible_answer().is_none() && fresh.session.note.is_empty());
    assert!(
        EXPORTS
            .iter()
            .filter(|export| export.extension != "lp")
            .all(|export| export.text(&fresh, &Request::of(Content::Game(Version::Changed))).is_err())
    );
    assert_eq!(
        hints(fresh.document(), fresh.answer.as_ref().unwrap()).last().unwrap().to_string(),
        "In that answer, Row's payoff at (R2, C1) becomes −1."
    );
}

#[test]
fn the_solvers_answer_passes_every_exercise_of_the_course() {
    for Example { name, .. } in library::on_shelf(Shelf::Course) {
        assert!(!scene(&example(name)).is_solved_exercise(), "{name}");
        let solved = scene(after(name, solving(&example(name))).current());
        assert!(solved.is_solved_exercise() && solved.findings.is_none_or(|it| it.mistakes == 0), "{name}");
    }
}

#[test]
fn weak_dominance_is_kept_apart() {
    let scene = scene(&example("unique-but-not-dominant"));
    let game = &scene.original.as_ref().unwrap().game;
    assert_eq!(eliminate(game).len(), 2);
    let ties = self::scene(&example("two-cheapest-answers")).original.unwrap();
    let weak = finish(eliminate_with_mixes(&ties.game, Dominance::Weak));
    assert!(eliminate(&ties.game).is_empty());
    assert!(
        elimination::step_with_mixes(scene.document(), &ties.game, &weak, 1)
            .to_string()
            .starts_with("Row drops R2: R1 is never worse")
    );
}
