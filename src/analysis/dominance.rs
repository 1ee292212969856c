//! Iterated elimination of actions that another pure action dominates (Luce and Raiffa 1957).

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

/// Removes one action after another until none is strictly dominated.
///
/// # Example
///
/// In the prisoner's dilemma Row drops Cooperate for Defect, and then so does Column.
pub fn eliminate(game: &Game) -> Vec<Removal> {
    let mut in_play = InPlay::all_of(game);
    let mut removals = Vec::new();
    while let Some(removal) = in_play.find_dominated(Dominance::Strict) {
        in_play.remove(removal.player, removal.action);
        removals.push(removal);
    }
    removals
}

/// What is left of a game.
pub(super) struct InPlay<'a> {
    pub game: &'a Game,
    /// Each player's actions that are still in play.
    pub actions: Vec<Vec<usize>>,
}

impl<'a> InPlay<'a> {
    pub fn all_of(game: &'a Game) -> Self {
        let shape = &game.shape;
        Self {
            game,
            actions: (0..shape.players()).map(|player| (0..shape.actions(player)).collect()).collect(),
        }
    }

    pub fn remove(&mut self, player: usize, action: usize) {
        self.actions[player].retain(|&other| other != action);
    }

    /// The choices that `player` can still face.
    pub fn lines(&self, player: usize) -> Vec<Line> {
        let shape = &self.game.shape;
        let is_in_play = |line: &Line| {
            let plays =
                |other: usize| self.actions[other].contains(&shape.action(shape.cell_of(line.first), other));
            (0..shape.players()).all(|other| other == player || plays(other))
        };
        shape.lines(player).filter(is_in_play).collect()
    }

    pub fn find_dominated(&self, by: Dominance) -> Option<Removal> {
        (0..self.actions.len()).find_map(|player| self.find_dominated_of(player, by))
    }

    fn find_dominated_of(&self, player: usize, by: Dominance) -> Option<Removal> {
        let lines = self.lines(player);
        let dominates = |&Removal { action, dominator, .. }: &Removal| {
            let ranks = || {
                lines.iter().map(|line| self.game.ranks(player, line.entry(dominator), line.entry(action)))
            };
            match by {
                Dominance::Strict => ranks().all(|rank| rank.is_gt()),
                #[cfg(feature = "ui")]
                Dominance::Weak => ranks().all(|rank| rank.is_ge()) && ranks().any(|rank| rank.is_gt()),
            }
        };
        let own = &self.actions[player];
        own.iter()
            .flat_map(|&action| own.iter().map(move |&dominator| Removal { player, action, dominator, by }))
            .find(dominates)
    }
}
