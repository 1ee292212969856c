//! What a search promises when it is cut short.

use fastrand::Rng;
use game_changer::{ErrorCode, solve, solve_within};

use crate::case::{Case, integer};

#[test]
fn every_stop_brackets_the_optimum() {
    let mut unproven = 0;
    for seed in 0..20 {
        let random = &mut Rng::with_seed(seed);
        let (case, target) = match seed % 2 {
            0 => (
                Case::random(random, "markov", &[6, 3, 3], 8, 20),
                (0..6).map(|state| state * 9 + 4).collect(),
            ),
            _ => (
                Case { concept: "iterated-dominance", ..Case::random(random, "general-sum", &[4, 4], 8, 20) },
                vec![5],
            ),
        };
        let problem = case.problem(Some(&target));
        let optimum = solve(&problem).unwrap();
        assert!(optimum.is_optimal() && optimum.lower_bound() == optimum.cost());
        for work in [0, 1, 30, 300, 3000] {
            let early = solve_within(&problem, work).unwrap();
            assert!(
                case.installs(&early.payoffs().map(|payoff| integer(&payoff)).collect::<Vec<_>>(), &target)
            );
            assert!(early.lower_bound() <= optimum.cost() && optimum.cost() <= early.cost());
            assert!(!early.is_optimal() || early.cost() == optimum.cost());
            unproven += usize::from(!early.is_optimal());
        }
    }
    // However fast the solver gets, it proves little with no work.
    assert!(unproven > 0);
}

#[test]
fn an_unfinished_search_is_never_called_infeasible() {
    let mut cut_short = 0;
    for seed in 0..300 {
        // With only two levels some of these games can be installed and some can't, and only a search can tell.
        let case =
            Case { omega: vec![0, 3], ..Case::random(&mut Rng::with_seed(seed), "markov", &[3, 2, 2], 1, 4) };
        let problem = case.problem(Some(&[0, 4, 8]));
        match solve(&problem) {
            Ok(_) => {
                for error in [0, 1, 10].into_iter().filter_map(|work| solve_within(&problem, work).err()) {
                    assert_eq!(error.code(), ErrorCode::TooLarge, "seed {seed}");
                    cut_short += 1;
                }
            }
            Err(error) => assert_eq!(error.code(), ErrorCode::Infeasible, "seed {seed}"),
        }
    }
    assert!(cut_short > 0);
}
