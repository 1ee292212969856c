//! A changed game, and what it cost.

use std::sync::Arc;

use crate::model::{Game, Number, Problem, Scaled};

/// A game with payoffs in Ω in which the target is installed.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) problem: Problem,
    /// One cell, or one for each state.
    pub(crate) target: Vec<usize>,
    pub(crate) levels: Arc<Scaled>,
    /// Each entry's index into `levels`.
    pub(crate) chosen: Vec<u32>,
    pub(crate) cost: Number,
    /// From a search that can be cut short: a lower bound, and whether the search finished.
    pub(crate) bound: Option<(Number, bool)>,
}

/// One payoff that moved.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Change {
    /// The index path into the document's `payoffs`.
    pub entry: Vec<usize>,
    /// The original payoff.
    pub from: Number,
    /// The new payoff, a level of Ω.
    pub to: Number,
}

impl Solution {
    /// Each player's action; in a Markov game, the row and the column of each state in turn.
    pub fn target(&self) -> Vec<usize> {
        let shape = self.problem.shape();
        let actions = |&cell: &usize| (0..shape.players()).map(move |player| shape.action(cell, player));
        self.target.iter().flat_map(actions).collect()
    }

    /// The L1 distance from the original game.
    pub fn cost(&self) -> &Number {
        &self.cost
    }

    /// V(target) − cost.
    pub fn objective(&self) -> Number {
        &self.problem.value_of(&self.target) - &self.cost
    }

    /// Whether it is proven that nothing is better. Only a search that was cut short says no.
    pub fn is_optimal(&self) -> bool {
        self.bound.as_ref().is_none_or(|&(_, finished)| finished)
    }

    /// No game that installs the target costs less. It is the cost itself once that is proven optimal.
    pub fn lower_bound(&self) -> &Number {
        self.bound.as_ref().map_or(&self.cost, |(bound, _)| bound)
    }

    /// The changed payoffs, flattened row-major.
    pub fn payoffs(&self) -> impl Iterator<Item = Number> {
        self.chosen.iter().map(|&level| self.levels.get(level as usize))
    }

    /// The payoffs that moved.
    pub fn changes(&self) -> impl Iterator<Item = Change> {
        let pairs = self.problem.payoffs().zip(self.payoffs()).enumerate();
        let moved = pairs.filter(|(_, (from, to))| from != to);
        moved.map(|(entry, (from, to))| Change { entry: self.problem.shape().path(entry), from, to })
    }

    /// The problem with the changed game in place of the original, ready to export or analyse.
    pub fn changed(&self) -> Problem {
        let mut changed = self.problem.with_game(self.game());
        changed.document.target = Some(self.target.clone());
        changed
    }

    pub(crate) fn game(&self) -> Game {
        Game::on_levels(self.problem.shape(), &self.levels, &self.chosen)
    }
}
