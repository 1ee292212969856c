//! Searches on a long Ω, of which they list only a part, against the same Ω searched whole.

use fastrand::Rng;
use game_changer::{ErrorCode, Number, Problem, solve, solve_within};
use serde_json::{Value, json};

use crate::case::{Case, integer};
use crate::mixes::Weights;

/// V − cost, and the number of changes.
fn outcome(document: &Value, omega: Value) -> Result<(i64, usize), ErrorCode> {
    let mut document = document.clone();
    document["omega"] = omega;
    let solution = solve_within(&Problem::from_json(&document.to_string()).unwrap(), 3_000_000)
        .map_err(|error| error.code())?;
    assert!(solution.is_optimal(), "{document}");
    Ok((integer(&solution.objective()), solution.changes().count()))
}

/// A level too far away to be of use makes it uneven, so that it is searched whole.
fn listed(levels: impl Iterator<Item = i64>) -> Value {
    json!(levels.chain([1_000_003]).collect::<Vec<_>>())
}

#[test]
fn two_by_two_games_on_the_few_levels_that_bisection_leaves() {
    let mut feasible = 0;
    for seed in 0..150 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept) =
            [("zero-sum", "dominant"), ("general-sum", "unique-nash"), ("general-sum", "strict-nash")]
                [seed as usize % 3];
        let mut case = Case {
            concept,
            omega: (0..=60).step_by(2).collect(),
            ..Case::random(random, kind, &[2, 2], 1, 60)
        };
        case.value = vec![0; case.cells()];
        if seed % 2 == 0 {
            case = case.with_random_rules(random);
        }
        let document = Weights::random(random, &[2, 2], 2, 4).document(&case);
        let whole = outcome(&document, listed((0..=60).step_by(2)));
        assert_eq!(outcome(&document, json!("0..60 step 2")), whole, "{document}");
        assert_eq!(outcome(&document, json!(case.omega)), whole, "{document}");
        feasible += usize::from(whole.is_ok());
    }
    assert!(feasible > 80);
}

#[test]
fn the_integers_cost_what_a_wide_enough_list_does() {
    let shapes: [(&str, &str, &[usize], usize); 6] = [
        ("zero-sum", "dominant", &[2, 2], 2),
        ("zero-sum", "dominant", &[3, 3], 3),
        ("general-sum", "unique-nash", &[2, 2], 2),
        ("general-sum", "unique-nash", &[2, 3], 2),
        ("general-sum", "unique-nash", &[3, 3], 1),
        ("general-sum", "strict-nash", &[2, 2, 2], 2),
    ];
    for seed in 0..30 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept, axes, played) = shapes[seed as usize % shapes.len()];
        // So far apart that the first window has gaps, and most costs need a wider one.
        let mut case = Case { concept, ..Case::random(random, kind, axes, 3, 45) };
        case.value = vec![0; case.cells()];
        let document = match played {
            1 if seed % 4 == 0 => case.document(None),
            _ => Weights::random(random, axes, played, 2).document(&case),
        };
        let cost = |omega| outcome(&document, omega).unwrap().0;
        assert_eq!(cost(json!("integers")), cost(listed(-30..75)), "{document}");
    }
}

#[test]
fn a_markov_game_on_the_integers_costs_what_it_does_on_a_wide_enough_list() {
    let mut left_the_payoffs = 0;
    for seed in 0..60 {
        let random = &mut Rng::with_seed(seed);
        // Past a span of 256 the first window has gaps.
        let span = [4, 30, 700][seed as usize % 3];
        let mut case = Case::random(random, "markov", &[2 + seed as usize % 2, 2, 2], 3, span);
        case.direction = ["any", "any", "raise", "lower"][random.usize(..4)];
        let policy = case.targets().swap_remove(random.usize(..16));
        let document = case.document((seed % 5 != 0).then_some(&policy));
        let wide = json!(format!("{}..{}", -2 * span - 9, 3 * span + 9));
        let objective = |omega| outcome(&document, omega).unwrap().0;
        assert_eq!(objective(json!("integers")), objective(wide.clone()), "{document}");
        let narrow = outcome(&document, json!(format!("-1..{span}")));
        left_the_payoffs += usize::from(narrow.map(|(objective, _)| objective) != Ok(objective(wide)));
    }
    assert!(left_the_payoffs > 0);
}

#[test]
fn far_apart_payoffs_are_no_harder_in_a_two_by_two_game() {
    let json = r#"{"kind": "general-sum", "payoffs": [[[2e12, 2e12], [0, 4e12]], [[2e12, 3e12], [1e12, 0]]],
        "omega": "integers", "mix": [["3/4", "1/4"], ["1/2", "1/2"]]}"#;
    // The boss's sums are 2e12 apart. Thirds of that come off an entry that has the weight 3.
    let solution = solve(&Problem::from_json(json).unwrap()).unwrap();
    assert!(solution.is_optimal());
    assert_eq!(integer(solution.cost()), 666_666_666_667 + 1);
}

#[test]
fn rules_that_forbid_a_target_do_so_on_a_long_range_too() {
    let markov = json!({"kind": "markov", "payoffs": [[[1, 0], [2, 0]]], "transitions": [[[[1], [1]], [[1], [1]]]],
        "discount": 0.5, "target": [[0, 0]], "locked": [[0, 1, 0]], "direction": "lower"});
    let mut squeezed = markov.clone();
    squeezed["direction"] = json!("any");
    squeezed["locked"] = json!([[0, 1, 0], [0, 0, 1]]);
    let mut no_policy = markov.clone();
    no_policy["payoffs"] = json!([[[0, 0], [0, 0]]]);
    no_policy["target"] = Value::Null;
    no_policy["locked"] = json!([[0, 0, 0], [0, 0, 1], [0, 1, 0], [0, 1, 1]]);
    let mix = json!({"kind": "general-sum", "payoffs": [[[3, 3], [0, 0]], [[1, 0], [0, 1]]],
        "mix": [[0.5, 0.5], [0.5, 0.5]], "locked": [[0, 0, 0], [0, 0, 1]], "direction": "lower"});
    // Row's sums are 1 + 2x and 2y.
    let odd_against_even = json!({"kind": "general-sum", "payoffs": [[[1, 3], [0, 0]], [[1, 0], [0, 1]]],
        "mix": [[0.5, 0.5], ["1/3", "2/3"]], "locked": [[0, 0, 0], [0, 1, 0]]});
    for document in [markov, squeezed, no_policy, mix, odd_against_even] {
        for omega in ["-9..9", "integers", "-1000000..1000000"] {
            assert_eq!(outcome(&document, json!(omega)), Err(ErrorCode::Infeasible), "{document} on {omega}");
        }
    }
}

#[test]
fn under_rules_the_integers_have_a_game_just_when_a_wide_enough_list_has() {
    let shapes: [(&str, &str, &[usize]); 6] = [
        ("zero-sum", "dominant", &[2, 3]),
        ("markov", "strict-nash", &[1, 2, 2]),
        ("markov", "strict-nash", &[2, 2, 2]),
        ("zero-sum", "dominant", &[2, 2]),
        ("general-sum", "unique-nash", &[2, 2]),
        ("general-sum", "strict-nash", &[2, 3]),
    ];
    let mut impossible = 0;
    for seed in 0..100 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept, axes) = shapes[seed as usize % shapes.len()];
        let case = Case { concept, omega: (-1..=4).collect(), ..Case::random(random, kind, axes, 3, 4) };
        let case = Case { value: vec![0; case.cells()], ..case.with_random_rules(random) };
        let document = match kind {
            "markov" => case.document(Some(&case.targets()[random.usize(..4)])),
            _ => Weights::random(random, axes, 2, 2).document(&case),
        };
        let objective = |omega| outcome(&document, omega).map(|(objective, _)| objective);
        let whole = objective(listed(-40..40));
        assert_eq!(objective(json!("integers")), whole, "{document}");
        impossible += usize::from(whole.is_err());
    }
    assert!(impossible > 10, "{impossible}");
}

/// The cost and the bound after `work`.
fn range(document: &Value, work: u64) -> [f64; 2] {
    let solution = solve_within(&Problem::from_json(&document.to_string()).unwrap(), work).unwrap();
    assert_eq!(solution.is_optimal(), solution.cost() == solution.lower_bound());
    [solution.cost(), solution.lower_bound()].map(Number::to_f64)
}

#[test]
fn a_zero_sum_mix_is_proven_however_fine_the_steps() {
    let thirds = ["1/3"; 3];
    for (omega, cost) in
        [("0..100", 146.0), ("0..100 step 0.01", 146.0), ("0..100 step 0.000001", 146.0), ("integers", 143.0)]
    {
        let document = json!({"kind": "zero-sum", "payoffs": [[0, 59, 20], [24, 77, 32], [60, 78, 84]],
            "omega": omega, "mix": [thirds, thirds]});
        assert_eq!(range(&document, 10_000), [cost; 2], "{omega}");
    }
    let rock_paper_scissors = json!({"kind": "zero-sum", "payoffs": [[0, -100, 100], [100, 0, -100], [-100, 100, 0]],
        "omega": "integers", "mix": [[0.25, 0.5, 0.25], [0.25, 0.5, 0.25]]});
    assert_eq!(range(&rock_paper_scissors, 10_000), [200.0; 2]);
}

#[test]
fn large_payoffs_and_long_probabilities_get_a_game_and_a_bound() {
    for seed in 0..24 {
        let random = &mut Rng::with_seed(seed);
        let (span, heaviest) = [(100_000, 3), (100, 500), (10, 500)][seed as usize % 3];
        let case = Case { concept: "unique-nash", ..Case::random(random, "general-sum", &[3, 3], 3, span) };
        let mut document = Weights::random(random, &[3, 3], 3, heaviest).document(&case);
        document["omega"] = json!("integers");
        let [cost, bound] = range(&document, 100_000);
        assert!(0.0 < bound && bound <= cost, "{document}");
    }
}

#[test]
fn a_fine_omega_never_costs_more_than_its_round_levels() {
    let shapes: [(&str, &str, &[usize]); 3] = [
        ("markov", "strict-nash", &[4, 2, 2]),
        ("general-sum", "unique-nash", &[4, 4]),
        ("general-sum", "unique-nash", &[3, 3]),
    ];
    for seed in 0..9 {
        let random = &mut Rng::with_seed(seed);
        let (kind, concept, axes) = shapes[seed as usize % shapes.len()];
        let case = Case { concept, ..Case::random(random, kind, axes, 3, 9) };
        let mut document = match axes {
            [3, 3] => Weights::random(random, axes, 3, 2).document(&case),
            _ => case.document(Some(&case.targets()[random.usize(..16)])),
        };
        let [coarse, fine] = [("0..9", 50_000), ("0..9 step 0.001", 400_000)].map(|(omega, work)| {
            document["omega"] = json!(omega);
            range(&document, work)[0]
        });
        assert!(fine <= coarse, "{document}");
    }
}
