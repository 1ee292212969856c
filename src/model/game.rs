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
    /// The game in which each entry is the one of `levels` that `chosen` says.
    pub fn on_levels(shape: &Shape, levels: &Scaled, chosen: &[u32]) -> Self {
        Self {
            shape: shape.clone(),
            payoffs: Arc::new(levels.select(chosen.iter().map(|&level| level as usize))),
        }
    }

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
