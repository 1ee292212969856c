//! Pareto efficiency and maximin strategies, by their definitions.

use fastrand::Rng;
use game_changer::{Number, Problem, analyze};
use serde_json::json;

use crate::case::Case;

fn cases() -> impl Iterator<Item = Case> {
    (0..300).map(|seed| {
        let random = &mut Rng::with_seed(seed);
        let (kind, players) =
            [("zero-sum", 2), ("general-sum", 1), ("general-sum", 2), ("general-sum", 3)][seed as usize % 4];
        let axes: Vec<usize> = (0..players).map(|_| random.usize(1..5)).collect();
        Case::random(random, kind, &axes, 500, if seed % 3 == 0 { 1000 } else { 3 })
    })
}

#[test]
fn the_efficient_profiles_are_those_that_no_other_dominates() {
    for case in cases() {
        let gains = |one, other| {
            (0..case.axes.len())
                .map(|player| case.utility(player, one) - case.utility(player, other))
                .collect::<Vec<_>>()
        };
        let dominates =
            |gains: Vec<i64>| gains.iter().all(|&gain| gain >= 0) && gains.iter().any(|&gain| gain > 0);
        let efficient =
            (0..case.cells()).filter(|&cell| !(0..case.cells()).any(|other| dominates(gains(other, cell))));
        let expected: Vec<_> = efficient.map(|cell| case.profile(cell)).collect();
        assert_eq!(analyze(&case.problem(None)).unwrap().pareto, Some(expected));
    }
}

#[test]
fn a_maximin_strategy_secures_its_value_and_the_others_can_hold_the_player_to_it() {
    for case in cases() {
        let maximin = analyze(&case.problem(None)).unwrap().maximin.unwrap();
        assert_eq!(maximin.len(), case.axes.len());
        for (player, found) in maximin.iter().enumerate() {
            assert!(found.strategy.iter().all(|chance| *chance >= 0.into()));
            assert_eq!(found.strategy.iter().cloned().sum::<Number>(), 1.into());
            let others: Vec<usize> =
                (0..case.cells()).filter(|&cell| case.profile(cell)[player] == 0).collect();
            let row = |action| {
                others.iter().map(|&cell| case.utility(player, case.switch(cell, player, action))).collect()
            };
            let matrix: Vec<Vec<i64>> = (0..case.axes[player]).map(row).collect();
            let earned = |column: usize| {
                found.strategy.iter().zip(&matrix).map(|(chance, row)| chance * &row[column].into()).sum()
            };
            assert_eq!((0..others.len()).map(earned).min().as_ref(), Some(&found.value));

            // By vertex enumeration, which shares no objective with the simplex method.
            let against_all =
                Problem::from_json(&json!({"kind": "zero-sum", "payoffs": matrix}).to_string()).unwrap();
            assert_eq!(analyze(&against_all).unwrap().value.as_ref(), Some(&found.value));
        }
    }
}

#[test]
fn fractions_keep_their_scale() {
    let sexes = r#"{"kind": "general-sum", "payoffs": [[[0.3, 0], [0, 0.2]], [["2/7", 0], [0, "3/7"]]]}"#;
    let maximin = analyze(&Problem::from_json(sexes).unwrap()).unwrap().maximin.unwrap();
    let found: Vec<_> = maximin.iter().map(|one| (&one.strategy, &one.value)).collect();
    assert_eq!(format!("{found:?}"), "[([0.4, 0.6], 0.12), ([0.6, 0.4], 6/35)]");
}
