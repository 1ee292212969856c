//! Games that are too large to list all their equilibria.

use fastrand::Rng;
use game_changer::{ErrorCode, Number, analyze, analyze_partial};

use crate::case::Case;
use crate::equilibria::{assert_no_pure_one_is_missed, assert_no_regret};

/// Each player's payoffs are nearly the other's losses, so there is seldom a pure equilibrium.
fn opposed(random: &mut Rng, axes: &[usize], span: i64) -> Case {
    let mut case = Case::random(random, "general-sum", axes, 500, span);
    for cell in 0..case.cells() {
        let cells = case.cells();
        case.payoffs[cells + cell] = random.i64(0..2) - 2 * case.payoffs[cell];
    }
    case
}

#[test]
fn a_large_game_gets_its_pure_equilibria_and_at_least_one_degenerate_or_not() {
    let mut mixed_only = 0;
    for seed in 0..48 {
        let random = &mut Rng::with_seed(seed);
        let axes = [[16, 22], [30, 30], [70, 2], [15, 15]][seed as usize % 4];
        let span = [1, 2, 1000][seed as usize % 3];
        let case = match seed / 16 {
            0 => Case::random(random, "zero-sum", &axes, 500, span),
            1 => Case::random(random, "general-sum", &axes, 500, span),
            _ => opposed(random, &axes, span),
        };
        let problem = case.problem(None);
        assert_eq!(analyze(&problem).unwrap_err().code(), ErrorCode::TooLarge);
        let found = analyze_partial(&problem).unwrap();
        assert!(!found.complete && !found.pure_only && found.components.is_empty());
        assert_no_regret(&case, &found.equilibria);
        assert_no_pure_one_is_missed(&case, &found.equilibria);
        let first = &found.equilibria[0];
        assert_eq!(found.value.as_ref(), (case.kind == "zero-sum").then_some(&first.payoffs[0]));
        mixed_only += usize::from(!first.strategies[0].contains(&Number::from(1)));
    }
    assert!(mixed_only > 10, "{mixed_only}");
}

#[test]
fn a_small_game_gets_the_whole_list() {
    let problem = Case::random(&mut Rng::with_seed(1), "general-sum", &[4, 5], 9, 3).problem(None);
    let found = analyze_partial(&problem).unwrap();
    assert!(found.complete);
    assert_eq!(found, analyze(&problem).unwrap());
}

#[test]
fn past_the_limit_only_a_game_with_a_pure_equilibrium_is_answered() {
    let mut case = Case::random(&mut Rng::with_seed(1), "zero-sum", &[160, 160], 500, 9);
    assert_eq!(analyze_partial(&case.problem(None)).unwrap_err().code(), ErrorCode::TooLarge);
    case.payoffs[..160].fill(20);
    case.payoffs[3] = 19;
    let found = analyze_partial(&case.problem(None)).unwrap();
    assert_eq!((found.equilibria.len(), found.value), (1, Some(19.into())));
}
