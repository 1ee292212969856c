//! The best correlated equilibrium.

use crate::analysis::{Correlated, Deviation, TooHard, Unlistable, best_correlated};
use crate::model::{Error, Kind, Number, Problem, Result, counted};
use crate::pausing::finish;

/// A correlated equilibrium with the greatest weighted sum of the players' expected payoffs, exactly. There is
/// one weight for each player, of any sign; `None` weighs each by 1.
///
/// ```
/// use game_changer::{Problem, correlated};
///
/// let chicken = Problem::from_json(r#"{
///     "kind": "general-sum",
///     "payoffs": [[[6, 2], [7, 0]], [[6, 7], [2, 0]]]
/// }"#)?;
/// let best = correlated(&chicken, None)?;
/// assert_eq!(best.payoffs, ["21/4".parse()?, "21/4".parse()?]);
/// assert_eq!(best.distribution[0], "1/2".parse()?);
/// # Ok::<(), game_changer::Error>(())
/// ```
pub fn correlated(problem: &Problem, weights: Option<&[Number]>) -> Result<Correlated> {
    best(problem, weights, Deviation::AfterTheAdvice)
}

/// As [`correlated`], but a player has to commit to the advice before hearing it.
pub fn coarse_correlated(problem: &Problem, weights: Option<&[Number]>) -> Result<Correlated> {
    best(problem, weights, Deviation::BeforeTheAdvice)
}

fn best(problem: &Problem, weights: Option<&[Number]>, deviation: Deviation) -> Result<Correlated> {
    let shape = problem.shape();
    if shape.kind() == Kind::Markov {
        return Err(Unlistable::MarkovGame.into());
    }
    let weights = match weights {
        None => vec![Number::ONE; shape.players()],
        Some(weights) if weights.len() == shape.players() => weights.to_vec(),
        Some(weights) => {
            let found = counted(weights.len(), "item");
            let players = counted(shape.players(), "player");
            return Err(Error::invalid(format!("weights has {found}, but this game has {players}.")));
        }
    };
    finish(best_correlated(&problem.game, &weights, deviation)).map_err(|TooHard| {
        Error::too_large(
            "This game is too large to find a correlated equilibrium. The limit is 20×20, or a game of more \
             players that is no harder, and a program that takes too many pivots is given up.",
        )
    })
}
