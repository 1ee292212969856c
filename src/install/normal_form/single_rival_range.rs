//! A stretch of Ω that the search for the cheapest level can jump over.

use std::ops::Range;

use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Entry, Level};

/// A shorter stretch is quicker to walk through than to look up.
pub const WORTH_SKIPPING: usize = 4;

/// Levels on which the target's entry pushes exactly one rival down. What the target pays to rise
/// through them the rival saves, so only the gap between the two matters, and only the level with
/// the narrowest gap under it is worth trying.
#[derive(Clone)]
pub struct SingleRivalRange {
    levels: Range<Level>,
    best: Level,
}

impl SingleRivalRange {
    /// Skips nothing. It is for problems with rivals above, to which the argument doesn't apply.
    pub const NONE: Self = Self::empty_at(Level::LOWEST);

    const fn empty_at(level: Level) -> Self {
        Self { levels: level..level, best: level }
    }

    /// The levels that push down only the highest of `entries`.
    pub fn among<T: Scalar>(game: &RoundedGame<T>, entries: impl Iterator<Item = Entry>) -> Self {
        let mut highest = Level::LOWEST;
        let mut second = Level::LOWEST;
        for level in entries.map(|entry| game.nearest[entry]) {
            second = second.max(highest.min(level));
            highest = highest.max(level);
        }
        // Two up, so that the level under the target's is clear of the second entry too.
        let levels = second + 2..highest;
        if Level::each(&levels).len() < WORTH_SKIPPING {
            return Self::empty_at(second);
        }
        Self { best: game.narrowest_gap(levels.clone()), levels }
    }

    /// A level near the cheapest.
    pub fn guess(&self) -> Level {
        self.levels.start
    }

    /// The next level on `side` of `level` that is worth trying.
    #[inline]
    pub fn next_to(&self, level: Level, side: Side) -> Option<Level> {
        let neighbour = match side {
            Side::Below => level.below()?,
            Side::Above => level + 1,
        };
        if !self.levels.contains(&neighbour) {
            return Some(neighbour);
        }
        match side {
            Side::Below if level > self.best => Some(self.best),
            Side::Above if level < self.best => Some(self.best),
            Side::Below => self.levels.start.below(),
            Side::Above => Some(self.levels.end),
        }
    }
}
