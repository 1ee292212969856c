//! What the designer may change.

use strum::EnumIter;

use super::Entry;

/// The way each payoff may move.
#[derive(Clone, Copy, Debug, Default, PartialEq, EnumIter)]
pub enum Direction {
    #[default]
    Any,
    Raise,
    Lower,
}

impl Direction {
    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Raise => "raise",
            Self::Lower => "lower",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rules {
    /// Entries that keep their value, ascending and distinct.
    pub locked: Vec<Entry>,
    pub direction: Direction,
}

impl Rules {
    #[inline]
    pub fn locks(&self, entry: Entry) -> bool {
        self.locked.binary_search(&entry).is_ok()
    }

    #[cfg(feature = "ui")]
    pub fn toggle_lock(&mut self, entry: Entry) {
        match self.locked.binary_search(&entry) {
            Ok(place) => {
                self.locked.remove(place);
            }
            Err(place) => self.locked.insert(place, entry),
        }
    }

    pub fn restrict_nothing(&self) -> bool {
        self.locked.is_empty() && self.direction == Direction::Any
    }
}
