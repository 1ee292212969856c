//! How searches rank games.

use dashu_int::IBig;

use crate::install::rounding::RoundedGame;
use crate::model::{Entry, Level};

/// Searches are for small games, so they always count in big integers.
pub type ExactGame = RoundedGame<'static, IBig>;

/// Extra cost, then entries changed: the order in which games are preferred.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub extra: IBig,
    pub changes: usize,
}

impl Score {
    /// The score of putting `entry` on `level`.
    pub fn of(game: &ExactGame, entry: Entry, level: Level) -> Self {
        let is_a_change = level != game.nearest[entry] && game.is_on_level(entry);
        Self { extra: game.extra(entry, level), changes: usize::from(is_a_change) }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self { extra: &self.extra + &other.extra, changes: self.changes + other.changes }
    }

    /// Without `part`, one of the terms of this sum.
    pub fn minus(&self, part: &Self) -> Self {
        Self { extra: &self.extra - &part.extra, changes: self.changes - part.changes }
    }
}
