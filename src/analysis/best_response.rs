//! How a player with two actions responds as the other player's mix of two actions changes.

use std::cmp::Ordering;

use crate::model::{Game, Number};

/// A probability of playing the first action.
pub type FirstActionChance = Number;

/// Where a player in a 2×2 game stops preferring one action to the other.
#[derive(Debug, PartialEq)]
pub enum Indifference {
    Always,
    /// The corners of the best-response path: (the other player's mix, this player's).
    Along(Vec<(FirstActionChance, FirstActionChance)>),
}

impl Indifference {
    pub fn of(game: &Game, player: usize) -> Self {
        // What the first action gains over the second.
        let gain =
            |against| &game.payoff_against(player, 0, against) - &game.payoff_against(player, 1, against);
        let against_first = gain(0);
        let against_second = gain(1);
        let response = |gain: &Number| match gain.cmp(&Number::ZERO) {
            Ordering::Greater => Some(FirstActionChance::ONE),
            Ordering::Less => Some(FirstActionChance::ZERO),
            Ordering::Equal => None,
        };
        let opposite = |mix: &FirstActionChance| &FirstActionChance::ONE - mix;
        let (start, end) = match (response(&against_second), response(&against_first)) {
            (None, None) => return Self::Always,
            (Some(start), Some(end)) if start == end => {
                return Self::Along(vec![(FirstActionChance::ZERO, start), (FirstActionChance::ONE, end)]);
            }
            (Some(start), _) => (start.clone(), opposite(&start)),
            (None, Some(end)) => (opposite(&end), end),
        };
        let switch = &against_second / &(&against_second - &against_first);
        Self::Along(vec![
            (FirstActionChance::ZERO, start.clone()),
            (switch.clone(), start),
            (switch, end.clone()),
            (FirstActionChance::ONE, end),
        ])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Problem;

    fn corners(payoffs: &str, player: usize) -> String {
        let problem =
            Problem::from_json(&format!(r#"{{"kind": "zero-sum", "payoffs": {payoffs}}}"#)).unwrap();
        format!("{:?}", Indifference::of(&problem.game, player))
    }

    #[test]
    fn paths_switch_where_the_player_is_indifferent() {
        assert_eq!(corners("[[2, 0], [0, 1]]", 0), "Along([(0, 0), (1/3, 0), (1/3, 1), (1, 1)])");
        assert_eq!(corners("[[2, 0], [0, 1]]", 1), "Along([(0, 1), (1/3, 1), (1/3, 0), (1, 0)])");
        assert_eq!(corners("[[1, 0], [0, 0]]", 0), "Along([(0, 0), (0, 0), (0, 1), (1, 1)])");
        assert_eq!(corners("[[1, 1], [0, 0]]", 0), "Along([(0, 1), (1, 1)])");
        assert_eq!(corners("[[1, 1], [0, 0]]", 1), "Always");
    }
}
