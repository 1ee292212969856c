//! Whether an equilibrium of two players is the only one, by listing them all.

use std::sync::Arc;

use super::dominance::eliminate;
use super::nash::all_equilibria;
use crate::model::{Game, Kind, Mix, Number, Shape, Target, limits, support_pairs};
use crate::pausing::finish;

#[derive(Clone, Debug, PartialEq)]
pub enum Uniqueness {
    Only,
    /// One of the other equilibria.
    Also(Mix),
    /// Too much of the game is in play to list its equilibria.
    Unknown,
}

/// `target` must be an equilibrium of `game` in which every unplayed action is strictly worse.
///
/// Only the actions that an equilibrium can use are listed. Those are the ones that survive strict
/// dominance or, in a zero-sum game, the target's own: there, any equilibrium strategy is a best
/// response to the target.
pub fn uniqueness(game: &Game, target: &Target) -> Uniqueness {
    let shape = &game.shape;
    let is_played = |player, action| match target.mix() {
        Some(mix) => mix.plays(player, action),
        None => target.cells().iter().any(|&cell| shape.action(cell, player) == action),
    };
    let mut in_play = [0, 1].map(|player| (0..shape.actions(player)).collect::<Vec<_>>());
    if shape.kind() == Kind::ZeroSum {
        for (player, actions) in in_play.iter_mut().enumerate() {
            actions.retain(|&action| is_played(player, action));
        }
    } else {
        for removal in eliminate(game) {
            in_play[removal.player].retain(|&action| action != removal.action);
        }
    }
    let listed = restricted(game, &in_play).and_then(|part| finish(all_equilibria(&part)).ok());
    let Some(analysis) = listed else { return Uniqueness::Unknown };

    let in_whole_game = |strategies: &[Vec<Number>]| {
        [0, 1].map(|player| {
            let mut whole = vec![Number::ZERO; shape.actions(player)];
            for (&action, chance) in in_play[player].iter().zip(&strategies[player]) {
                whole[action] = chance.clone();
            }
            whole
        })
    };
    let is_target = |found: &Mix| match target.mix() {
        Some(mix) => found.chances() == mix.chances(),
        None => found.pure().copied() == target.profile(),
    };
    let mut equilibria = analysis.equilibria.iter().map(|it| Mix::of(shape, &in_whole_game(&it.strategies)));
    equilibria.find(|found| !is_target(found)).map_or(Uniqueness::Only, Uniqueness::Also)
}

/// The game on just these rows and columns, unless it is too large.
fn restricted(game: &Game, [rows, columns]: &[Vec<usize>; 2]) -> Option<Game> {
    if support_pairs(rows.len(), columns.len()) > limits::UNIQUE_SUPPORTS {
        return None;
    }
    let whole = &game.shape;
    let shape = Shape::new(whole.kind(), vec![rows.len(), columns.len()]).ok()?;
    let source = |entry| {
        let cell = shape.cell_of(entry);
        let whole_cell = whole.cell(&[rows[shape.action(cell, 0)], columns[shape.action(cell, 1)]])?;
        Some(whole.entry(shape.owner(entry), whole_cell))
    };
    let payoffs = Arc::new(game.payoffs.select(shape.entries().filter_map(source)));
    Some(Game { shape, payoffs })
}
