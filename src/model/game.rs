//! A game's payoffs as exact numbers.

use std::cmp::Ordering;
use std::sync::Arc;

use super::{Number, Scaled, Shape};

#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    pub shape: Shape,
    pub payoffs: Arc<Scaled>,
}

impl Game {
    /// How `player` ranks one of their entries against another.
    pub fn ranks(&self, player: usize, entry: usize, other: usize) -> Ordering {
        let order = self.payoffs.compare(entry, other);
        if self.shape.minimises(player) { order.reverse() } else { order }
    }

    /// What `player` gets in `cell`: for a zero-sum game's column player, minus the entry.
    pub fn payoff(&self, player: usize, cell: usize) -> Number {
        let entry = self.payoffs.get(self.shape.entry(player, cell));
        if self.shape.minimises(player) { -entry } else { entry }
    }
}
