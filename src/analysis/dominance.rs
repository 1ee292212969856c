//! Iterated elimination of actions that another pure action dominates.

use crate::model::{Game, Line};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dominance {
    /// Better whatever the others do. The order of removal doesn't matter, and no equilibrium is lost.
    Strict,
    /// Never worse and sometimes better. The order can matter, and equilibria can be lost.
    #[cfg(feature = "ui")]
    Weak,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Removal {
    pub player: usize,
    pub action: usize,
    pub dominator: usize,
    pub by: Dominance,
}

/// Removes one action after another until none is dominated, taking strictly dominated ones first.
///
/// # Example
///
/// In the prisoner's dilemma Row drops Cooperate for Defect, and then so does Column.
pub fn eliminate(game: &Game, weakest: Dominance) -> Vec<Removal> {
    let shape = &game.shape;
    let mut in_play: Vec<Vec<usize>> =
        (0..shape.players()).map(|player| (0..shape.actions(player)).collect()).collect();
    let mut removals = Vec::new();
    loop {
        let find = |by| (0..shape.players()).find_map(|player| find_dominated(game, &in_play, player, by));
        let next = match weakest {
            Dominance::Strict => find(Dominance::Strict),
            #[cfg(feature = "ui")]
            Dominance::Weak => find(Dominance::Strict).or_else(|| find(Dominance::Weak)),
        };
        let Some(removal) = next else { return removals };
        in_play[removal.player].retain(|&action| action != removal.action);
        removals.push(removal);
    }
}

fn find_dominated(game: &Game, in_play: &[Vec<usize>], player: usize, by: Dominance) -> Option<Removal> {
    let shape = &game.shape;
    let is_in_play = |line: &Line| {
        let plays = |other: usize| in_play[other].contains(&shape.action(shape.cell_of(line.first), other));
        (0..shape.players()).all(|other| other == player || plays(other))
    };
    let lines: Vec<Line> = shape.lines(player).filter(is_in_play).collect();
    let dominates = |&Removal { action, dominator, .. }: &Removal| {
        let ranks = || lines.iter().map(|line| game.ranks(player, line.entry(dominator), line.entry(action)));
        match by {
            Dominance::Strict => ranks().all(|rank| rank.is_gt()),
            #[cfg(feature = "ui")]
            Dominance::Weak => ranks().all(|rank| rank.is_ge()) && ranks().any(|rank| rank.is_gt()),
        }
    };
    let own = &in_play[player];
    own.iter()
        .flat_map(|&action| own.iter().map(move |&dominator| Removal { player, action, dominator, by }))
        .find(dominates)
}
