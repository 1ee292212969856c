use super::{example, scene};
use crate::editor::explain::change::second_opinion::theirs;
use crate::editor::scene::HighsOutcome;

/// What is said when HiGHS puts the payoffs of `[[0, 2], [0, 0]]` on these indices into −1, 0, 1, 2.
fn finding(levels: &[usize]) -> String {
    let ones =
        ["0_0", "0_1", "1_0", "1_1"].iter().zip(levels).map(|(path, level)| format!("x_{path}_at_{level}"));
    let outcome = HighsOutcome::Ended { status: "Optimal".into(), ones: ones.collect(), milliseconds: 7.0 };
    theirs(&scene(&example("two-cheapest-answers")).answer.unwrap().solution, &outcome)
}

#[test]
fn a_cost_is_shown_only_for_a_game_that_passes_the_checker() {
    assert_eq!(finding(&[2, 3, 1, 1]), "HiGHS: cost 1, in 7 ms. Its game passes our exact check.");
    assert!(
        finding(&[2, 3, 0, 1]).starts_with("HiGHS: cost 2, in 7 ms. Its game works, but ours is cheaper.")
    );
    for broken in [&[1, 3, 1, 1][..], &[2, 3, 1], &[2, 4, 1, 1]] {
        assert!(finding(broken).starts_with("HiGHS's game fails our exact check"), "{broken:?}");
    }
}
