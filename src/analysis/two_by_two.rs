//! The mixed equilibrium of a 2×2 game, by the indifference of each player.

use super::dominance::eliminate;
use crate::model::{Game, Mix, Number};

/// The one equilibrium in which both players mix, if strict elimination leaves two players two actions each, and
/// there is exactly one.
///
/// # Example
///
/// In the zero-sum game [[5, 9], [8, 6]], Column is indifferent when 5p + 8(1 − p) = 9p + 6(1 − p), so Row plays
/// the first row with p = 1/3.
pub fn mixed_equilibrium(game: &Game) -> Option<Mix> {
    let shape = &game.shape;
    if shape.players() != 2 {
        return None;
    }
    let removals = eliminate(game);
    let survivors = |player: usize| -> Option<[usize; 2]> {
        let survives =
            |&action: &usize| !removals.iter().any(|it| (it.player, it.action) == (player, action));
        (0..shape.actions(player)).filter(survives).collect::<Vec<_>>().try_into().ok()
    };
    let pairs = [survivors(0)?, survivors(1)?];
    let strategy = |player: usize| {
        let other = 1 - player;
        // What the other player gains from their first action over their second, against each of ours.
        let [first_gain, second_gain] = pairs[player].map(|against| {
            let [first, second] = pairs[other].map(|action| game.payoff_against(other, action, against));
            &first - &second
        });
        (&first_gain * &second_gain < Number::ZERO).then(|| {
            let chance = &second_gain / &(&second_gain - &first_gain);
            let mut chances = vec![Number::ZERO; shape.actions(player)];
            chances[pairs[player][1]] = &Number::ONE - &chance;
            chances[pairs[player][0]] = chance;
            chances
        })
    };
    Some(Mix::of(shape, &[strategy(0)?, strategy(1)?]))
}
