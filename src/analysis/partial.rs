//! All of a game's equilibria where that can be done, and some of them where it can't.

use super::equilibrium::{Equilibrium, Extent, NashList, Unlistable, pure_list};
use super::lemke_howson::lemke_howson;
use super::linear::TooHard;
use super::maximin::zero_sum_strategies;
use super::nash::all_equilibria;
use crate::model::{Game, Kind, limits};

pub async fn all_or_some_equilibria(game: &Game) -> Result<NashList, Unlistable> {
    match all_equilibria(game).await {
        Err(Unlistable::TooLarge { .. } | Unlistable::TooMany) if game.shape.players() == 2 => {
            some_equilibria(game).await
        }
        outcome => outcome,
    }
}

/// The pure ones, and one by linear programming or by Lemke–Howson, which may be among them.
async fn some_equilibria(game: &Game) -> Result<NashList, Unlistable> {
    let shape = &game.shape;
    let actions = shape.actions(0) + shape.actions(1);
    let mut equilibria = pure_list(game, limits::EQUILIBRIA.min(limits::LISTED_PROBABILITIES / actions))?;
    let found = if shape.kind() == Kind::ZeroSum {
        zero_sum_strategies(game).await
    } else {
        lemke_howson(game).await
    };
    match found.map(|strategies| Equilibrium::of_two(game, strategies)) {
        Ok(equilibrium) if !equilibria.contains(&equilibrium) => equilibria.push(equilibrium),
        Err(TooHard) if equilibria.is_empty() => {
            return Err(Unlistable::NoneWithinReach { rows: shape.actions(0), columns: shape.actions(1) });
        }
        Ok(_) | Err(TooHard) => {}
    }
    Ok(NashList::new(game, equilibria, Extent::Partial))
}
