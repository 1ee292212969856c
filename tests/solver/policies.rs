//! The best policy of a Markov game that has too many to list.

use fastrand::Rng;
use game_changer::{solve, solve_within};

use crate::case::{Case, integer};

const STATES: usize = 5;
const PROFILES: usize = 9;

/// Of its 59,049 policies, V rules out all but those that are returned.
fn game_with_few_contenders(random: &mut Rng) -> (Case, Vec<Vec<usize>>) {
    let mut case = Case::random(random, "markov", &[STATES, 3, 3], 5, 12);
    let mut contenders = vec![Vec::new()];
    for (state, values) in case.value.chunks_mut(PROFILES).enumerate() {
        let kept = random.choose_multiple(0..PROFILES, 2);
        for (_, value) in values.iter_mut().enumerate().filter(|(profile, _)| !kept.contains(profile)) {
            *value = -1000;
        }
        let extend = |policy: &Vec<usize>| {
            kept.iter()
                .map(|profile| [policy, &[state * PROFILES + profile][..]].concat())
                .collect::<Vec<_>>()
        };
        contenders = contenders.iter().flat_map(extend).collect();
    }
    (case, contenders)
}

#[test]
fn the_best_is_the_best_of_those_solved_one_by_one() {
    for seed in 0..12 {
        let (case, contenders) = game_with_few_contenders(&mut Rng::with_seed(seed));
        let objective = |policy: &Vec<usize>| {
            let solution = solve(&case.problem(Some(policy))).unwrap();
            assert!(solution.is_optimal(), "seed {seed}, {policy:?}");
            solution.objective()
        };
        let greatest = contenders.iter().map(objective).max().unwrap();
        let best = solve(&case.problem(None)).unwrap();
        let game = case.game_of(&best);
        assert_eq!(best.objective(), greatest, "seed {seed}");
        assert!(contenders.iter().any(|policy| case.installs(&game, policy)));
    }
}

#[test]
fn every_stop_brackets_the_best() {
    let mut unproven = 0;
    for seed in 0..6 {
        let (mut case, _) = game_with_few_contenders(&mut Rng::with_seed(seed));
        case.omega = (0..12).step_by(2).collect();
        for value in &mut case.value {
            *value = if *value < 0 { -1000 } else { 0 };
        }
        let problem = case.problem(None);
        let least = integer(solve(&problem).unwrap().cost());
        for work in [0, 1, 1000, 10_000] {
            let early = solve_within(&problem, work).unwrap();
            assert!(integer(early.lower_bound()) <= least && least <= -integer(&early.objective()));
            assert!(!early.is_optimal() || integer(early.cost()) == least);
            unproven += usize::from(!early.is_optimal());
        }
    }
    assert!(unproven > 0);
}
