//! The fast paths against the paper's first algorithm, which rebuilds the game for every level.

use fastrand::Rng;
use game_changer::{FloatProblem, Number, Problem, cost_map, solve};
use serde_json::Value;

use crate::case::{Case, integer, nest};

/// The least cost and number of changes for `target`, trying every level for each of its entries.
fn slow_score(case: &Case, target: usize) -> Option<(i64, usize)> {
    let nearest = |entry: usize, fits: &dyn Fn(i64) -> bool| {
        let distance = case
            .options(entry)
            .into_iter()
            .filter(|&level| fits(level))
            .map(|level| (level - case.payoffs[entry]).abs())
            .min()?;
        Some((distance, usize::from(distance > 0)))
    };
    let add = |total: (i64, usize), part: Option<(i64, usize)>| Some((total.0 + part?.0, total.1 + part?.1));
    let mut constraints: Vec<(usize, Vec<usize>, Vec<usize>)> = Vec::new();
    if case.kind == "zero-sum" {
        constraints.push((
            target,
            case.deviations(target, 0).collect(),
            case.deviations(target, 1).collect(),
        ));
    }
    for entry in (0..case.payoffs.len()).filter(|_| case.kind == "general-sum") {
        let player = entry / case.cells();
        let cell = entry % case.cells();
        if cell == target
            || (case.concept == "dominant" && case.action(cell, player) == case.action(target, player))
        {
            constraints.push((
                entry,
                case.deviations(cell, player).map(|other| entry - cell + other).collect(),
                Vec::new(),
            ));
        }
    }
    let score = |(own, below, above): &(usize, Vec<usize>, Vec<usize>)| {
        let on = |level: i64| {
            let lower = below.iter().map(|&entry| nearest(entry, &|other| other < level));
            let higher = above.iter().map(|&entry| nearest(entry, &|other| other > level));
            lower.chain(higher).try_fold(nearest(*own, &|other| other == level)?, add)
        };
        case.omega.iter().filter_map(|&level| on(level)).min()
    };
    let is_loose = |entry: &usize| {
        constraints
            .iter()
            .all(|(own, below, above)| own != entry && !below.contains(entry) && !above.contains(entry))
    };
    let loose = (0..case.payoffs.len()).filter(is_loose).map(|entry| nearest(entry, &|_| true));
    constraints.iter().map(score).chain(loose).try_fold((0, 0), add)
}

/// Even, uneven and clustered Ω, from fewer levels than actions to many more.
fn cases() -> impl Iterator<Item = Case> {
    (0..240).map(|seed| {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept) =
            [("zero-sum", "strict-nash"), ("general-sum", "dominant"), ("general-sum", "strict-nash")]
                [seed as usize % 3];
        let axes = if kind == "zero-sum" {
            vec![random.usize(1..8), random.usize(1..8)]
        } else {
            vec![random.usize(1..5), 2, random.usize(1..3)]
        };
        let (levels, span) = [(6, 8), (12, 300), (60, 40), (70, 1000)][random.usize(..4)];
        let mut case = Case { concept, ..Case::random(random, kind, &axes, levels, span) };
        if random.bool() {
            for number in case.omega.iter_mut().chain(&mut case.payoffs) {
                *number += *number / 50 * 400;
            }
        }
        if seed % 4 == 0 { case.with_random_rules(random) } else { case }
    })
}

fn costs(problem: &Problem) -> Vec<Option<i64>> {
    cost_map(problem).unwrap().iter().map(|cost| cost.as_ref().map(integer)).collect()
}

#[test]
fn one_target_the_map_and_the_best_agree_with_the_slow_method() {
    for case in cases() {
        let slow: Vec<_> = (0..case.cells()).map(|cell| slow_score(&case, cell)).collect();
        for (cell, slow) in slow.iter().enumerate() {
            let fast = solve(&case.problem(Some(&[cell])))
                .map(|solution| (integer(solution.cost()), solution.changes().count()));
            assert_eq!(fast.ok(), *slow, "{}", case.document(Some(&[cell])));
        }
        let slow_costs: Vec<_> = slow.iter().map(|score| score.map(|(cost, _)| cost)).collect();
        assert_eq!(costs(&case.problem(None)), slow_costs, "{}", case.document(None));
        let first_best =
            (0..case.cells()).filter_map(|cell| Some((slow_costs[cell]? - case.value[cell], cell))).min();
        assert_eq!(
            solve(&case.problem(None)).ok().map(|best| best.target()),
            first_best.map(|(_, cell)| case.profile(cell))
        );
    }
}

#[test]
fn the_best_target_of_a_long_game_is_the_best_of_its_map() {
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let axes = [[60, 7], [7, 60], [25, 25]][seed as usize % 3];
        let (levels, span) = [(8, 12), (50, 500), (400, 5000)][random.usize(..3)];
        let case = Case::random(random, "zero-sum", &axes, levels, span);
        let first_best = costs(&case.problem(None))
            .iter()
            .zip(0..)
            .filter_map(|(cost, cell)| Some(((*cost)? - case.value[cell], cell)))
            .min();
        assert_eq!(solve(&case.problem(None)).unwrap().target(), case.profile(first_best.unwrap().1));
    }
}

#[test]
fn floats_give_the_exact_answer_where_they_are_exact() {
    let floats = |numbers: &[i64]| numbers.iter().map(|&number| number as f64 / 4.0).collect::<Vec<_>>();
    let is_plain = |case: &Case| {
        case.locked.is_empty()
            && case.direction == "any"
            && (case.kind == "zero-sum" || case.concept == "dominant")
    };
    for case in cases().filter(is_plain) {
        let payoffs = floats(&case.payoffs);
        let omega = floats(&case.omega);
        let value = floats(&case.value);
        let build = if case.kind == "zero-sum" { FloatProblem::zero_sum } else { FloatProblem::general_sum };
        let problem = build(&case.dimensions(), &payoffs, &omega).unwrap().with_value(&value).unwrap();
        let map: Vec<_> = problem
            .cost_map()
            .unwrap()
            .iter()
            .map(|cost| cost.is_finite().then_some((cost * 4.0) as i64))
            .collect();
        assert_eq!(map, costs(&case.problem(None)));
        let exact = solve(&case.problem(None)).ok().map(|best| {
            (best.target(), best.payoffs().map(|payoff| payoff.to_f64() / 4.0).collect::<Vec<_>>())
        });
        assert_eq!(
            problem.solve(None).ok().map(|best| (best.target.clone(), best.payoffs().collect())),
            exact
        );
    }
}

/// 0.3 and 0.1 + 0.2 are neighbouring floats, whose costs differ by less than their rounding errors.
#[test]
fn levels_a_hair_apart_hide_no_cheaper_target() {
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let omega: Vec<f64> =
            (1..40).map(|step| f64::from(step) / 10.0).flat_map(|level| [level, level.next_up()]).collect();
        let payoffs: Vec<f64> = (0..20 * 9).map(|_| random.f64() * 4.0).collect();
        let problem = FloatProblem::zero_sum(&[20, 9], &payoffs, &omega).unwrap();
        let cheapest = problem.cost_map().unwrap().into_iter().fold(f64::INFINITY, f64::min);
        let best = problem.solve(None).unwrap();
        assert!((best.cost - cheapest).abs() < 1e-9, "seed {seed}: {} against {cheapest}", best.cost);
    }
}

#[test]
fn thirty_digits_scale_the_cost_and_nothing_else() {
    let factor: Number = "123456789012345678901234567891/7".parse().unwrap();
    let scaled = |numbers: &[i64]| {
        numbers
            .iter()
            .map(|&number| (&Number::from(number) * &factor).to_string().into())
            .collect::<Vec<Value>>()
    };
    for case in cases().step_by(2) {
        let mut document = case.document(None);
        (document["payoffs"], document["omega"]) =
            (nest(&scaled(&case.payoffs), &case.dimensions()), scaled(&case.omega).into());
        let expected: Vec<_> =
            costs(&case.problem(None)).into_iter().map(|cost| Some(&Number::from(cost?) * &factor)).collect();
        assert_eq!(cost_map(&Problem::from_json(&document.to_string()).unwrap()).unwrap(), expected);
    }
}

#[test]
fn a_range_that_is_never_listed_matches_its_list() {
    for (index, mut case) in
        cases().filter(|case| case.payoffs.iter().all(|&payoff| payoff < 1200)).enumerate()
    {
        if case.kind == "general-sum" && index % 5 == 0 {
            case.concept = "iterated-dominance";
        }
        let (text, levels) =
            [("integers", (-20..1220).step_by(1)), ("5..900 step 3", (5..901).step_by(3))][index % 2].clone();
        case.omega = levels.collect();
        let mut document = case.document(Some(&[0]));
        document["omega"] = text.into();
        let outcome = |problem: &Problem| {
            solve(problem).ok().map(|solution| (solution.cost().clone(), solution.changes().count()))
        };
        assert_eq!(
            outcome(&Problem::from_json(&document.to_string()).unwrap()),
            outcome(&case.problem(Some(&[0]))),
            "{document}"
        );
    }
}
