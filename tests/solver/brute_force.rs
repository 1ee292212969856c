//! Every kind of problem against a search through every allowed game.

use fastrand::Rng;
use game_changer::{ErrorCode, cost_map, solve};

use crate::case::{Case, integer};

/// Compares each target's cost and number of changes, the cost map and the best target.
/// Returns how many targets were feasible.
fn compare(case: &Case) -> usize {
    let targets = case.targets();

    let mut least = vec![None; targets.len()];
    case.for_each_game(&mut |game| {
        let score = case.score(game);
        for (least, target) in least.iter_mut().zip(&targets) {
            if least.is_none_or(|least| score < least) && case.installs(game, target) {
                *least = Some(score);
            }
        }
    });

    for (target, least) in targets.iter().zip(&least) {
        let found = solve(&case.problem(Some(target))).map_err(|error| error.code()).map(|solution| {
            let game = case.game_of(&solution);
            assert!(case.installs(&game, target));
            case.score(&game)
        });
        assert_eq!(found, least.ok_or(ErrorCode::Infeasible), "{}", case.document(Some(target)));
    }
    let costs: Vec<Option<i64>> = least.iter().map(|least| least.map(|(cost, _)| cost)).collect();
    if case.kind != "markov" {
        let map: Vec<_> =
            cost_map(&case.problem(None)).unwrap().iter().map(|cost| cost.as_ref().map(integer)).collect();
        assert_eq!(map, costs, "{}", case.document(None));
    }
    let objective = |(target, cost): (&Vec<usize>, &Option<i64>)| {
        Some(target.iter().map(|&cell| case.value[cell]).sum::<i64>() - (*cost)?)
    };
    let best = solve(&case.problem(None))
        .map(|solution| integer(&solution.objective()))
        .map_err(|error| error.code());
    assert_eq!(
        best,
        targets.iter().zip(&costs).filter_map(objective).max().ok_or(ErrorCode::Infeasible),
        "{}",
        case.document(None)
    );
    costs.iter().flatten().count()
}

fn check(kind: &'static str, concept: &'static str, shapes: &[(&[usize], usize)], rounds: u64) {
    let mut feasible = 0;
    for seed in 0..rounds {
        let random = &mut Rng::with_seed(seed);
        let (axes, levels) = shapes[seed as usize % shapes.len()];
        let case = Case { concept, ..Case::random(random, kind, axes, levels, 9) };
        feasible += compare(&case) + compare(&case.with_random_rules(random));
    }
    assert!(feasible as u64 > rounds, "too few feasible targets to show anything");
}

#[test]
fn zero_sum() {
    check(
        "zero-sum",
        "strict-nash",
        &[(&[2, 2], 6), (&[2, 3], 4), (&[3, 2], 4), (&[1, 3], 4), (&[4, 1], 3), (&[1, 1], 2)],
        240,
    );
}

#[test]
fn general_sum_under_each_concept() {
    for concept in ["dominant", "strict-nash", "iterated-dominance"] {
        check(
            "general-sum",
            concept,
            &[(&[2, 2], 3), (&[2, 3], 2), (&[3, 1], 4), (&[1, 2, 1], 4), (&[4], 5)],
            100,
        );
    }
}

#[test]
fn markov() {
    check(
        "markov",
        "strict-nash",
        &[(&[2, 2, 2], 3), (&[2, 2, 2], 2), (&[3, 2, 1], 3), (&[2, 1, 3], 3), (&[1, 2, 2], 5)],
        40,
    );
}

#[test]
fn the_only_equilibrium() {
    check("general-sum", "unique-nash", &[(&[2, 2], 3), (&[2, 3], 2), (&[3, 2], 2), (&[3, 1], 4)], 60);
}

/// Too large to search whole, so all but a few entries are locked in a game that is known to work.
fn check_larger_games(concept: &'static str, shapes: &[&[usize]]) {
    for seed in 0..45 {
        let random = &mut Rng::with_seed(seed);
        let axes = shapes[seed as usize % shapes.len()];
        let case =
            Case { concept, omega: vec![0, 1, 3, 4], ..Case::random(random, "general-sum", axes, 1, 5) };
        let game = case.game_of(&solve(&case.problem(None)).unwrap());
        assert!(compare(&case.nearly_locked_at(game, 5, random)) > 0);
    }
}

#[test]
fn iterated_dominance_in_larger_games() {
    check_larger_games("iterated-dominance", &[&[3, 3], &[4, 3], &[2, 2, 2]]);
}

#[test]
fn the_only_equilibrium_in_larger_games() {
    check_larger_games("unique-nash", &[&[3, 3], &[4, 3], &[4, 4]]);
}
