//! A changed game, and what it cost.

use std::sync::Arc;

use crate::model::{Game, Level, Mix, Number, PerEntry, Problem, Scaled, Target};

/// A game with payoffs in Ω in which the target is installed.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) problem: Problem,
    pub(crate) target: Target,
    pub(crate) levels: Arc<Scaled<Level>>,
    /// Which of `levels` each entry takes.
    pub(crate) chosen: Arc<PerEntry<Level>>,
    pub(crate) cost: Number,
    /// `None` from a method that can't be cut short.
    pub(crate) proof: Option<Proof>,
}

/// How much a search has proven.
#[derive(Clone, Debug)]
pub struct Proof {
    pub lower_bound: Number,
    pub is_optimal: bool,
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
    /// Empty if some player mixes: see [`Solution::mix`].
    pub fn target(&self) -> Vec<usize> {
        self.target.cells().iter().flat_map(|&cell| self.problem.shape().profile(cell)).collect()
    }

    /// Each player's probabilities, if the problem gave a `mix`.
    pub fn mix(&self) -> Option<&[Vec<Number>]> {
        self.target.mix().map(Mix::chances)
    }

    /// The L1 distance from the original game.
    pub fn cost(&self) -> &Number {
        &self.cost
    }

    /// V(target) − cost. A mix is worth its expected V.
    pub fn objective(&self) -> Number {
        &self.problem.value_of(&self.target) - &self.cost
    }

    /// Whether it is proven that nothing is better. Only a search that was cut short says no.
    pub fn is_optimal(&self) -> bool {
        self.proof.as_ref().is_none_or(|proof| proof.is_optimal)
    }

    /// No game that installs the target costs less. It is the cost itself once that is proven optimal.
    pub fn lower_bound(&self) -> &Number {
        self.proof.as_ref().map_or(&self.cost, |proof| &proof.lower_bound)
    }

    /// The changed payoffs, flattened row-major.
    pub fn payoffs(&self) -> impl Iterator<Item = Number> {
        self.chosen.iter().map(|&level| self.levels.get(level))
    }

    /// The payoffs that moved.
    pub fn changes(&self) -> impl Iterator<Item = Change> {
        let pairs = self.problem.game.payoffs.indexed().zip(self.payoffs());
        let moved = pairs.filter(|((_, from), to)| from != to);
        moved.map(|((entry, from), to)| Change { entry: self.problem.shape().path(entry), from, to })
    }

    /// The problem with the changed game in place of the original, ready to export or analyse.
    pub fn changed(&self) -> Problem {
        self.problem.with_game(self.game()).with_target(Some(self.target.clone()))
    }

    /// This game, unless `other` has a greater objective, or the same one with fewer changes.
    pub(crate) fn or_better(self, other: Self) -> Self {
        let by_changes = || self.changes().count().cmp(&other.changes().count());
        if other.objective().cmp(&self.objective()).then_with(by_changes).is_gt() { other } else { self }
    }

    pub(crate) fn game(&self) -> Game {
        Game::on_levels(self.problem.shape(), &self.levels, &self.chosen)
    }
}
