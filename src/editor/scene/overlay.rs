//! What a panel lays over the cells of a main grid.

use super::numeral::Numeral;
use crate::model::{Cell, Number, Shape, Text};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Overlay {
    pub focus: Vec<Cell>,
    pub just_removed: Vec<Cell>,
    pub removed: Vec<Cell>,
    /// A few letters on a cell's corner, such as its probability.
    pub badges: Vec<(Cell, Text)>,
}

/// A cell's part in a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Part {
    InFocus,
    JustRemoved,
    Removed,
}

impl Overlay {
    /// `dropped` is each player and action, in the order of their removal.
    pub fn of_elimination(shape: &Shape, dropped: &[(usize, usize)]) -> Self {
        let mut overlay = Self::default();
        for cell in shape.cells() {
            match dropped.iter().position(|&(player, action)| shape.action(cell, player) == action) {
                Some(step) if step + 1 == dropped.len() => overlay.just_removed.push(cell),
                Some(_) => overlay.removed.push(cell),
                None => {}
            }
        }
        overlay
    }

    /// As [`Self::of_elimination`], with none singled out as the last.
    pub fn without(shape: &Shape, dropped: &[(usize, usize)]) -> Self {
        let Self { just_removed, removed, .. } = Self::of_elimination(shape, dropped);
        Self { removed: [removed, just_removed].concat(), ..Self::default() }
    }

    /// The probability of each cell that has one.
    pub fn of_lottery(lottery: &[(Cell, Number)]) -> Self {
        let badge = |(cell, chance): &(Cell, Number)| (*cell, Numeral::fraction(chance).shown);
        Self { badges: lottery.iter().map(badge).collect(), ..Self::default() }
    }

    pub fn part_of(&self, cell: Cell) -> Option<Part> {
        let parts = [
            (&self.just_removed, Part::JustRemoved),
            (&self.removed, Part::Removed),
            (&self.focus, Part::InFocus),
        ];
        parts.into_iter().find(|(cells, _)| cells.contains(&cell)).map(|(_, part)| part)
    }

    pub fn badge_of(&self, cell: Cell) -> Option<Text> {
        self.badges.iter().find(|(badged, _)| *badged == cell).map(|(_, badge)| badge.clone())
    }
}
