//! The symmetric mixed equilibria of a game in which every player has the same choice between two actions.

use super::polynomial::{Polynomial, Root};
use crate::model::{Game, Kind, Number};
use crate::pausing::pause;

/// The probabilities strictly between 0 and 1 with which all the players can play their first action in equilibrium.
#[derive(Clone, Debug, PartialEq)]
pub enum SymmetricMixes {
    These(Vec<Root>),
    /// Nobody's action ever matters to them.
    All,
}

/// `None` unless the game is symmetric.
///
/// Let g(k) be what a player gains by their first action over their second, when k of the m others play their first.
/// If each of those does so with probability p, the expected gain is the sum of C(m, k)·pᵏ·(1 − p)ᵐ⁻ᵏ·g(k). Mixing
/// is a best response just where that polynomial is zero.
///
/// # Example
///
/// Three players each get 2 by volunteering, and by waiting 3 if another volunteers and otherwise 0. The gains are
/// 2, −1 and −1, the polynomial is 3p² − 6p + 2, and its root is 1 − 1/√3.
pub async fn symmetric_mixes(game: &Game) -> Option<SymmetricMixes> {
    let gain = expected_gain(gains(game).await?);
    Some(if gain.is_zero() {
        SymmetricMixes::All
    } else {
        SymmetricMixes::These(gain.roots_between_0_and_1().await)
    })
}

/// g(k) for each k, if it is the same for every player and whichever k others they are. That is all the symmetry
/// that equilibria depend on.
async fn gains(game: &Game) -> Option<Vec<Number>> {
    let shape = &game.shape;
    if shape.kind() == Kind::Markov || shape.axes().iter().any(|&actions| actions != 2) {
        return None;
    }
    let mut gains = vec![None; shape.players()];
    for cell in shape.cells() {
        let on_their_first: Vec<usize> =
            (0..shape.players()).filter(|&it| shape.action(cell, it) == 0).collect();
        for &player in &on_their_first {
            let gain = &game.payoff(player, cell) - &game.payoff(player, shape.with_action(cell, player, 1));
            if *gains[on_their_first.len() - 1].get_or_insert_with(|| gain.clone()) != gain {
                return None;
            }
        }
        pause().await;
    }
    gains.into_iter().collect()
}

/// Multiplied out, the coefficient of pʲ is C(m, j) times the j-th forward difference of g at 0.
fn expected_gain(mut differences: Vec<Number>) -> Polynomial {
    let others = differences.len() as i64 - 1;
    let mut coefficients = Vec::new();
    let mut binomial = 1;
    for power in 0..=others {
        coefficients.push(&differences[0] * &Number::from(binomial));
        differences = differences.windows(2).map(|pair| &pair[1] - &pair[0]).collect();
        binomial = binomial * (others - power) / (power + 1);
    }
    Polynomial::new(coefficients)
}
