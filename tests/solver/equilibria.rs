//! Equilibrium enumeration, judged by regret and by known counts.

use fastrand::Rng;
use game_changer::{Analysis, Equilibrium, ErrorCode, Number, Problem, analyze, solve};

use crate::case::Case;

fn analysis(payoffs: &str) -> Analysis {
    analyze(&Problem::from_json(&format!(r#"{{"kind": "general-sum", "payoffs": {payoffs}}}"#)).unwrap())
        .unwrap()
}

pub fn assert_no_regret(case: &Case, equilibria: &[Equilibrium]) {
    for (found, player) in equilibria.iter().flat_map(|found| [(found, 0), (found, 1)]) {
        assert!(found.strategies[player].iter().all(|chance| *chance >= 0.into()));
        assert_eq!(found.strategies[player].iter().cloned().sum::<Number>(), 1.into());
        let earns = |action: usize| -> Number {
            let cell = |other| case.switch(case.switch(0, player, action), 1 - player, other);
            found.strategies[1 - player]
                .iter()
                .zip(0..)
                .map(|(chance, other)| chance * &case.utility(player, cell(other)).into())
                .sum()
        };
        let expected: Number =
            found.strategies[player].iter().zip(0..).map(|(chance, action)| chance * &earns(action)).sum();
        assert_eq!((0..case.axes[player]).map(earns).max().as_ref(), Some(&expected));
        assert_eq!(found.payoffs[player], expected);
    }
}

pub fn assert_no_pure_one_is_missed(case: &Case, equilibria: &[Equilibrium]) {
    let is_pure_equilibrium = |&cell: &usize| {
        (0..2).all(|player| {
            case.deviations(cell, player)
                .all(|other| case.utility(player, other) <= case.utility(player, cell))
        })
    };
    let pure = equilibria
        .iter()
        .filter(|found| found.strategies.iter().all(|strategy| strategy.contains(&1.into())));
    assert_eq!(pure.count(), (0..case.cells()).filter(is_pure_equilibrium).count());
}

#[test]
fn no_equilibrium_has_regret_and_no_pure_one_is_missed() {
    for seed in 0..300 {
        let random = &mut Rng::with_seed(seed);
        let axes = [random.usize(1..6), random.usize(1..6)];
        let span = if seed % 2 == 0 { 2 } else { 1_000_000 };
        let case = Case::random(random, "general-sum", &axes, 500, span);
        let equilibria = analyze(&case.problem(None)).unwrap().equilibria;
        assert_no_regret(&case, &equilibria);
        assert_no_pure_one_is_missed(&case, &equilibria);
        // A game without ties has an odd number of equilibria.
        let has_ties =
            case.payoffs.iter().collect::<std::collections::HashSet<_>>().len() < case.payoffs.len();
        assert!(has_ties || equilibria.len() % 2 == 1, "seed {seed}");
    }
}

#[test]
fn connected_sets_are_grouped() {
    let identity = "[[1, 0, 0], [0, 1, 0], [0, 0, 1]]";
    assert_eq!(analysis(&format!("[{identity}, {identity}]")).components.len(), 7);
    assert_eq!(analysis("[[[0, 0], [0, 0]], [[0, 0], [0, 0]]]").components, [[0, 1, 2, 3]]);
    // Entry deterrence: one isolated equilibrium, and a segment of threats.
    let mut sizes: Vec<usize> =
        analysis("[[[0, 0], [-1, 1]], [[2, 2], [-1, 1]]]").components.iter().map(Vec::len).collect();
    sizes.sort_unstable();
    assert_eq!(sizes, [1, 2]);
}

#[test]
fn an_installed_target_is_the_only_equilibrium() {
    for seed in 0..90 {
        let (kind, concept) =
            [("zero-sum", "dominant"), ("general-sum", "dominant"), ("general-sum", "iterated-dominance")]
                [seed as usize % 3];
        let case = Case { concept, ..Case::random(&mut Rng::with_seed(seed), kind, &[4, 3], 12, 9) };
        let changed = solve(&case.problem(Some(&[7]))).unwrap().changed();
        let strategies: Vec<_> =
            analyze(&changed).unwrap().equilibria.into_iter().map(|found| found.strategies).collect();
        assert_eq!(format!("{strategies:?}"), "[[[0, 0, 1, 0], [0, 1, 0]]]");
    }
}

#[test]
fn more_players_get_pure_equilibria_and_huge_games_a_refusal() {
    let agree = "[[[1, 0], [0, 0]], [[0, 0], [0, 1]]]";
    let three = analysis(&format!("[{agree}, {agree}, {agree}]"));
    assert!(three.pure_only && three.equilibria.len() == 2);
    let large = Case::random(&mut Rng::with_seed(0), "zero-sum", &[15, 15], 3, 9);
    assert_eq!(analyze(&large.problem(None)).unwrap_err().code(), ErrorCode::TooLarge);
}
