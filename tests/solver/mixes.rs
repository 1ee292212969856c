//! Mixed targets against a search through every allowed game.

use fastrand::Rng;
use game_changer::{ErrorCode, Problem, solve, solve_within};
use serde_json::{Value, json};

use crate::case::{Case, integer};

/// For each player, whole numbers in the proportions of their probabilities.
pub struct Weights(Vec<Vec<i64>>);

impl Weights {
    /// Each player plays `played` actions, or all of theirs if they have fewer.
    pub fn random(random: &mut Rng, axes: &[usize], played: usize, heaviest: i64) -> Self {
        let strategy = |&actions: &usize| {
            let mut own: Vec<i64> = (0..actions)
                .map(|action| if action < played { random.i64(1..=heaviest) } else { 0 })
                .collect();
            random.shuffle(&mut own);
            own
        };
        Self(axes.iter().map(strategy).collect())
    }

    pub fn document(&self, case: &Case) -> Value {
        let chances = |own: &Vec<i64>| {
            own.iter().map(|weight| format!("{weight}/{}", own.iter().sum::<i64>())).collect()
        };
        let mut document = case.document(None);
        document["mix"] = json!(self.0.iter().map(chances).collect::<Vec<Vec<String>>>());
        document
    }

    fn problem(&self, case: &Case) -> Problem {
        Problem::from_json(&self.document(case).to_string()).unwrap()
    }

    fn installed_in(&self, case: &Case, game: &[i64]) -> bool {
        let is_content = |player: usize| {
            let mut sums = vec![0; case.axes[player]];
            for cell in 0..case.cells() {
                let others = (0..case.axes.len()).filter(|&other| other != player);
                let weight: i64 = others.map(|other| self.0[other][case.action(cell, other)]).product();
                sums[case.action(cell, player)] += match case.kind {
                    "general-sum" => weight * game[player * case.cells() + cell],
                    _ => weight * game[cell] * [1, -1][player],
                };
            }
            let best = sums.iter().max().unwrap();
            sums.iter().zip(&self.0[player]).all(|(sum, &weight)| (sum == best) == (weight > 0))
        };
        let allows_others = case.kind == "general-sum" && case.concept == "strict-nash";
        (0..case.axes.len()).all(is_content) && (allows_others || case.has_one_equilibrium(game))
    }
}

/// Compares the cost and the number of changes. Says whether the mix was feasible.
fn compare(case: &Case, weights: &Weights) -> bool {
    let mut least = None;
    case.for_each_game(&mut |game| {
        let score = case.score(game);
        if least.is_none_or(|least| score < least) && weights.installed_in(case, game) {
            least = Some(score);
        }
    });
    // Enough for these games, and little for the mixes that are offered instead.
    let found = solve_within(&weights.problem(case), 20_000).map_err(|error| error.code()).map(|solution| {
        let game = case.game_of(&solution);
        assert!(weights.installed_in(case, &game));
        case.score(&game)
    });
    assert_eq!(found, least.ok_or(ErrorCode::Infeasible), "{}", weights.document(case));
    least.is_some()
}

/// Each shape is the axes, the levels of Ω, and the actions that each player plays.
fn check(kind: &'static str, concept: &'static str, shapes: &[(&[usize], usize, usize)]) {
    let mut verdicts = [0; 2];
    for seed in 0..90 {
        let random = &mut Rng::with_seed(seed);
        let (axes, levels, played) = shapes[seed as usize % shapes.len()];
        let case = Case { concept, ..Case::random(random, kind, axes, levels, 5) };
        let weights = Weights::random(random, axes, played, 1 + seed as i64 % 4 / 2);
        for case in [case.clone(), case.with_random_rules(random)] {
            verdicts[usize::from(compare(&case, &weights))] += 1;
        }
    }
    assert!(verdicts.iter().all(|&count| count > 10), "{verdicts:?}");
}

#[test]
fn zero_sum() {
    check(
        "zero-sum",
        "dominant",
        &[(&[2, 2], 8, 2), (&[2, 3], 5, 2), (&[3, 2], 5, 2), (&[3, 3], 3, 3), (&[3, 3], 3, 2)],
    );
}

#[test]
fn an_equilibrium_of_any_number_of_players() {
    check(
        "general-sum",
        "strict-nash",
        &[(&[2, 2], 3, 2), (&[2, 3], 2, 2), (&[2, 3], 2, 3), (&[2, 1, 2], 2, 2), (&[4], 4, 2)],
    );
}

#[test]
fn the_only_equilibrium() {
    check("general-sum", "unique-nash", &[(&[2, 2], 4, 2), (&[2, 3], 2, 2), (&[3, 2], 2, 2)]);
}

#[test]
fn larger_games_with_all_but_a_few_entries_locked() {
    let shapes: [(&str, &str, &[usize], usize); 6] = [
        ("general-sum", "unique-nash", &[3, 3], 2),
        ("general-sum", "unique-nash", &[3, 3], 3),
        ("general-sum", "unique-nash", &[4, 3], 3),
        ("general-sum", "strict-nash", &[2, 3, 2], 2),
        ("zero-sum", "dominant", &[4, 4], 4),
        ("zero-sum", "dominant", &[4, 5], 3),
    ];
    let mut feasible = 0;
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept, axes, played) = shapes[seed as usize % shapes.len()];
        let case = Case { concept, omega: vec![0, 1, 2, 4], ..Case::random(random, kind, axes, 1, 5) };
        let weights = Weights::random(random, axes, played, 2);
        if let Ok(solution) = solve(&weights.problem(&case)) {
            let game = case.game_of(&solution);
            feasible += usize::from(compare(&case.nearly_locked_at(game, 7, random), &weights));
        }
    }
    assert!(feasible > 50);
}

#[test]
fn a_mix_that_is_pure_gives_the_pure_answer() {
    for seed in 0..40 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept) =
            [("zero-sum", "dominant"), ("general-sum", "unique-nash"), ("general-sum", "strict-nash")]
                [seed as usize % 3];
        let case = Case { concept, omega: vec![0, 2, 3, 5], ..Case::random(random, kind, &[3, 3], 1, 6) };
        let weights = Weights::random(random, &[3, 3], 1, 1);
        let [row, column] =
            [0, 1].map(|player| weights.0[player].iter().position(|&weight| weight == 1).unwrap());
        let mixed = solve(&weights.problem(&case)).unwrap();
        let pure = solve(&case.problem(Some(&[row * 3 + column]))).unwrap();
        assert!(mixed.payoffs().eq(pure.payoffs()) && mixed.objective() == pure.objective());
        assert!(mixed.mix().is_some() && pure.mix().is_none() && mixed.target() == pure.target());
    }
}

#[test]
fn every_stop_brackets_the_optimum() {
    let mut unproven = 0;
    for seed in 0..12 {
        let random = &mut Rng::with_seed(seed);
        let (kind, played) = [("zero-sum", 4), ("general-sum", 1), ("general-sum", 3)][seed as usize % 3];
        let case = Case {
            concept: "unique-nash",
            omega: (0..7).collect(),
            ..Case::random(random, kind, &[4, 4], 1, 7)
        };
        let weights = Weights::random(random, &[4, 4], played, 2);
        let optimum = solve(&weights.problem(&case)).unwrap();
        assert!(optimum.is_optimal());
        for work in [0, 100, 1000, 10_000] {
            match solve_within(&weights.problem(&case), work) {
                Err(error) => assert_eq!(error.code(), ErrorCode::TooLarge),
                Ok(early) => {
                    assert!(weights.installed_in(
                        &case,
                        &early.payoffs().map(|payoff| integer(&payoff)).collect::<Vec<_>>()
                    ));
                    assert!(early.lower_bound() <= optimum.cost() && optimum.cost() <= early.cost());
                    assert!(!early.is_optimal() || early.cost() == optimum.cost());
                    unproven += usize::from(early.cost() > optimum.cost());
                }
            }
        }
    }
    assert!(unproven > 5);
}

#[test]
fn a_mix_is_worth_its_expected_value() {
    let json = r#"{"kind": "zero-sum", "payoffs": [[1, 0], [0, 3]], "omega": "0..3", "value": [[16, 0], [0, 32]],
        "mix": [["3/4", "1/4"], ["3/4", "1/4"]]}"#;
    let solution = solve(&Problem::from_json(json).unwrap()).unwrap();
    assert_eq!([solution.cost(), &solution.objective()].map(integer), [0, 11]);
}

#[test]
fn a_mix_with_too_many_sums_names_that_limit_and_asks_for_no_more_work() {
    let random = &mut Rng::with_seed(1);
    let mut document =
        Case { concept: "strict-nash", ..Case::random(random, "general-sum", &[2; 6], 1, 100) }
            .document(None);
    document["omega"] = json!("0..100");
    document["mix"] = json!([[0.1, 0.9], [0.3, 0.7], [0.7, 0.3], [0.9, 0.1], [0.3, 0.7], [0.1, 0.9]]);
    let error = solve_within(&Problem::from_json(&document.to_string()).unwrap(), u64::MAX).unwrap_err();
    assert!(error.to_string().contains("more than 2000000 weighted sums"), "{error}");
}
