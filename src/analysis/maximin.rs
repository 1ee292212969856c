//! What each player can make sure of, whatever the others do (von Neumann 1928).

use dashu_int::IBig;

use super::equilibrium::Equilibrium;
use super::linear::{MatrixGame, TooHard};
use crate::model::{Game, Kind, Line, Number};

/// A strategy whose worst case is as good as any strategy's.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Maximin {
    /// The probability of each action.
    pub strategy: Vec<Number>,
    /// The expected payoff that it guarantees. For a zero-sum game's column player, minus the game's value.
    pub value: Number,
}

impl Maximin {
    /// In a zero-sum game, the strategies of an equilibrium are maximin strategies.
    pub(crate) fn in_zero_sum(equilibrium: &Equilibrium) -> Vec<Self> {
        let both = equilibrium.strategies.iter().cloned().zip(equilibrium.payoffs.iter().cloned());
        both.map(|(strategy, value)| Self { strategy, value }).collect()
    }
}

/// One for each player, who plays a zero-sum game against all the others together.
///
/// # Example
///
/// In the battle of the sexes, a player who gets 3 or 2 for meeting and 0 otherwise goes to their own
/// favourite with probability 2/5, and so makes sure of 6/5.
pub async fn maximin(game: &Game) -> Result<Vec<Maximin>, TooHard> {
    if game.shape.kind() == Kind::ZeroSum {
        return Ok(Maximin::in_zero_sum(&Equilibrium::of_two(game, zero_sum_strategies(game).await?)));
    }
    let mut all = Vec::new();
    for player in 0..game.shape.players() {
        let (value, [strategy, _]) = against_the_others(game, player).await?;
        all.push(Maximin { strategy, value });
    }
    Ok(all)
}

pub(super) async fn zero_sum_strategies(game: &Game) -> Result<[Vec<Number>; 2], TooHard> {
    Ok(against_the_others(game, 0).await?.1)
}

/// The value, the player's strategy and the others' joint one.
async fn against_the_others(game: &Game, player: usize) -> Result<(Number, [Vec<Number>; 2]), TooHard> {
    let lines: Vec<Line> = game.shape.lines(player).collect();
    let entry = |action, case: usize| game.payoffs.numerator(lines[case].entry(action));
    let rows = game.shape.actions(player);
    let solved =
        MatrixGame { rows, columns: lines.len(), bits: game.payoffs.bits(), entry: &entry }.solve().await?;
    let unit = Number::ratio(IBig::ONE, game.payoffs.denominator().clone());
    Ok((&solved.value * &unit, solved.strategies))
}
