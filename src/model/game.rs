//! A game's payoffs as exact numbers.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_int::IBig;

use super::{Cell, Entry, Level, Number, PerEntry, Scaled, Shape};

#[derive(Clone, Debug, PartialEq)]
pub struct Game {
    pub shape: Shape,
    pub payoffs: Arc<Scaled<Entry>>,
}

impl Game {
    /// The game in which each entry is the one of `levels` that `chosen` says.
    pub fn on_levels(shape: &Shape, levels: &Scaled<Level>, chosen: &PerEntry<Level>) -> Self {
        Self { shape: shape.clone(), payoffs: Arc::new(levels.select(chosen.iter().copied())) }
    }

    /// The L1 distance to a game of the same shape: the cost of changing this one into that.
    #[cfg(feature = "ui")]
    pub fn distance(&self, other: &Self) -> Number {
        self.payoffs.iter().zip(other.payoffs.iter()).map(|(own, others)| own.distance(&others)).sum()
    }

    /// How `player` ranks one of their entries against another.
    pub fn ranks(&self, player: usize, entry: Entry, other: Entry) -> Ordering {
        let order = self.payoffs.compare(entry, other);
        if self.shape.minimises(player) { order.reverse() } else { order }
    }

    /// What `player` gets in `cell`: for a zero-sum game's column player, minus the entry.
    pub fn payoff(&self, player: usize, cell: Cell) -> Number {
        let entry = self.payoffs.get(self.shape.entry(player, cell));
        if self.shape.minimises(player) { -entry } else { entry }
    }

    /// What `player` gets in `cell`, times the payoffs' common denominator.
    pub fn scaled_payoff(&self, player: usize, cell: Cell) -> IBig {
        let entry = self.payoffs.numerator(self.shape.entry(player, cell));
        if self.shape.minimises(player) { -entry } else { entry }
    }

    /// What `player`, one of two, gets from `action` when the other plays `against`.
    pub fn payoff_against(&self, player: usize, action: usize, against: usize) -> Number {
        self.payoff(player, self.shape.cell_against(player, action, against))
    }
}
