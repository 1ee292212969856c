//! Correlated equilibria, judged by regret and against the Nash equilibria that they include.

use fastrand::Rng;
use game_changer::{Correlated, ErrorCode, Number, Problem, analyze, coarse_correlated, correlated, solve};

use crate::case::Case;

const SHAPES: [(&str, &[usize]); 7] = [
    ("general-sum", &[2, 2]),
    ("general-sum", &[3, 3]),
    ("general-sum", &[4, 2]),
    ("general-sum", &[1, 3]),
    ("general-sum", &[3]),
    ("general-sum", &[2, 3, 2]),
    ("zero-sum", &[3, 4]),
];

/// What `player` gains on average by playing `instead` in the cells that `applies` to.
fn gain(
    case: &Case,
    found: &Correlated,
    player: usize,
    instead: usize,
    applies: impl Fn(usize) -> bool,
) -> Number {
    let gain_in =
        |cell| case.utility(player, case.switch(cell, player, instead)) - case.utility(player, cell);
    (0..case.cells())
        .filter(|&cell| applies(cell))
        .map(|cell| &found.distribution[cell] * &gain_in(cell).into())
        .sum()
}

fn worth(weights: &[Number], payoffs: &[Number]) -> Number {
    weights.iter().zip(payoffs).map(|(weight, payoff)| weight * payoff).sum()
}

#[test]
fn nobody_regrets_the_advice_and_no_nash_equilibrium_is_better() {
    let zero = Number::from(0);
    for seed in 0..350 {
        let random = &mut Rng::with_seed(seed);
        let (kind, axes) = SHAPES[seed as usize % SHAPES.len()];
        let case = Case::random(random, kind, axes, 500, if seed % 2 == 0 { 2 } else { 1000 });
        let problem = case.problem(None);
        let weights: Vec<Number> =
            axes.iter().map(|_| &Number::from(random.i64(-3..6)) / &3.into()).collect();
        let fine = correlated(&problem, Some(&weights)).unwrap();
        let coarse = coarse_correlated(&problem, Some(&weights)).unwrap();
        for found in [&fine, &coarse] {
            assert!(found.distribution.iter().all(|chance| *chance >= zero));
            assert_eq!(found.distribution.iter().cloned().sum::<Number>(), 1.into());
            for (player, &actions) in axes.iter().enumerate() {
                let utilities: Vec<Number> =
                    (0..case.cells()).map(|cell| case.utility(player, cell).into()).collect();
                assert_eq!(found.payoffs[player], worth(&found.distribution, &utilities));
                assert!((0..actions).all(|instead| gain(&case, found, player, instead, |_| true) <= zero));
            }
        }
        for (player, &actions) in axes.iter().enumerate() {
            for (told, instead) in
                (0..actions).flat_map(|told| (0..actions).map(move |instead| (told, instead)))
            {
                let is_told = |cell| case.profile(cell)[player] == told;
                assert!(gain(&case, &fine, player, instead, is_told) <= zero, "seed {seed}");
            }
        }
        let best = worth(&weights, &fine.payoffs);
        assert!(worth(&weights, &coarse.payoffs) >= best);
        assert!(
            analyze(&problem).unwrap().equilibria.iter().all(|nash| worth(&weights, &nash.payoffs) <= best)
        );
    }
}

#[test]
fn a_dominant_target_is_the_only_correlated_equilibrium_whatever_the_weights() {
    for seed in 0..40 {
        let random = &mut Rng::with_seed(seed);
        let case = Case::random(random, "general-sum", &[3, 2, 2], 12, 9);
        let changed = solve(&case.problem(Some(&[7]))).unwrap().changed();
        let weights = [(); 3].map(|()| random.i64(-5..5).into());
        assert_eq!(coarse_correlated(&changed, Some(&weights)).unwrap().distribution[7], 1.into());
    }
}

#[test]
fn committing_before_the_advice_allows_more() {
    // Rock, paper, scissors in which a draw pays 2. Always drawing is safe only while the advice is unheard.
    let problem = Problem::from_json(
        r#"{"kind": "general-sum", "payoffs": [[[2, 0, 3], [3, 2, 0], [0, 3, 2]], [[2, 3, 0], [0, 2, 3], [3, 0, 2]]]}"#,
    )
    .unwrap();
    assert_eq!(format!("{:?}", coarse_correlated(&problem, None).unwrap().payoffs), "[2, 2]");
    assert_eq!(format!("{:?}", correlated(&problem, None).unwrap().payoffs), "[5/3, 5/3]");
}

#[test]
fn the_limit_is_twenty_by_twenty_unless_the_players_are_strictly_opposed() {
    let code = |kind, axes: &[usize]| {
        let problem = Case::random(&mut Rng::with_seed(0), kind, axes, 3, 3).problem(None);
        correlated(&problem, None).err().map(|error| error.code())
    };
    assert_eq!(code("general-sum", &[20, 20]), None);
    assert_eq!(code("general-sum", &[21, 20]), Some(ErrorCode::TooLarge));
    assert_eq!(code("zero-sum", &[30, 30]), None);
}
