//! Every kind of problem against a search through every allowed game.

use fastrand::Rng;
use game_changer::{ErrorCode, cost_map, solve};

use crate::case::{Case, integer};

fn for_each_game(options: &[Vec<i64>], game: &mut Vec<i64>, visit: &mut impl FnMut(&[i64])) {
    let Some(levels) = options.get(game.len()) else { return visit(game) };
    for &level in levels {
        game.push(level);
        for_each_game(options, game, visit);
        game.pop();
    }
}

/// Compares each target's cost and number of changes, the cost map and the best target.
/// Returns how many targets were feasible.
fn compare(case: &Case) -> usize {
    let targets = case.targets();
    let options: Vec<_> = (0..case.payoffs.len()).map(|entry| case.options(entry)).collect();
    let mut least = vec![None; targets.len()];
    for_each_game(&options, &mut Vec::new(), &mut |game| {
        let score = case.score(game);
        for (least, target) in least.iter_mut().zip(&targets) {
            if least.is_none_or(|least| score < least) && case.installs(game, target) {
                *least = Some(score);
            }
        }
    });

    for (target, least) in targets.iter().zip(&least) {
        let found = solve(&case.problem(Some(target))).map_err(|error| error.code()).map(|solution| {
            let game: Vec<i64> = solution.payoffs().map(|payoff| integer(&payoff)).collect();
            assert!(solution.is_optimal() && case.installs(&game, target));
            assert!(game.iter().zip(&options).all(|(payoff, options)| options.contains(payoff)));
            assert_eq!(case.score(&game), (integer(solution.cost()), solution.changes().count()));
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

/// Too large to search whole, so all but a few entries are locked in a game that is known to work.
#[test]
fn iterated_dominance_in_larger_games() {
    for seed in 0..45 {
        let random = &mut Rng::with_seed(seed);
        let axes = [&[3, 3][..], &[4, 3], &[2, 2, 2]][seed as usize % 3];
        let mut case = Case {
            concept: "iterated-dominance",
            omega: vec![0, 1, 3, 4],
            ..Case::random(random, "general-sum", axes, 1, 5)
        };
        case.payoffs = solve(&case.problem(None)).unwrap().payoffs().map(|payoff| integer(&payoff)).collect();
        let free: Vec<usize> = (0..5).map(|_| random.usize(..case.payoffs.len())).collect();
        for &entry in &free {
            case.payoffs[entry] = random.i64(0..5);
        }
        case.locked = (0..case.payoffs.len()).filter(|entry| !free.contains(entry)).collect();
        assert!(compare(&case) > 0);
    }
}
