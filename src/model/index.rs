//! The three things that are counted through, as types that can't be mistaken for one another.
//!
//! The prisoner's dilemma over Ω = {0, …, 5} has 4 cells, 8 entries and 6 levels.

use std::ops::{Add, Range, Sub};

use typed_index_collections::TiVec;

/// One action profile; in a Markov game, one profile in one state. Cells are numbered row-major.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell(pub usize);

/// One payoff's place in a game. The first player's entries come first, cell by cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entry(pub usize);

/// A place in sorted Ω: the paper's k of ω_k, but counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Level(pub u32);

pub type PerCell<T> = TiVec<Cell, T>;
pub type PerEntry<T> = TiVec<Entry, T>;
pub type PerLevel<T> = TiVec<Level, T>;

/// What a list is indexed by: one of the three, or a plain `usize`.
pub trait Index: Copy + From<usize> + Into<usize> {}

impl<I: Copy + From<usize> + Into<usize>> Index for I {}

macro_rules! convertible_with_usize {
    ($name:ident($number:ty)) => {
        impl $name {
            #[inline]
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl From<usize> for $name {
            #[inline]
            fn from(index: usize) -> Self {
                Self(index as $number)
            }
        }

        impl From<$name> for usize {
            #[inline]
            fn from(place: $name) -> Self {
                place.index()
            }
        }
    };
}
convertible_with_usize!(Cell(usize));
convertible_with_usize!(Entry(usize));
convertible_with_usize!(Level(u32));

impl Level {
    pub const LOWEST: Self = Self(0);

    /// The next level down, unless this is the lowest.
    #[inline]
    pub fn below(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }

    /// The levels of `range`, ascending.
    #[inline]
    pub fn each(range: &Range<Self>) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + use<> {
        (range.start.0..range.end.0).map(Self)
    }
}

impl Add<u32> for Level {
    type Output = Self;

    #[inline]
    fn add(self, steps: u32) -> Self {
        Self(self.0 + steps)
    }
}

impl Sub<u32> for Level {
    type Output = Self;

    #[inline]
    fn sub(self, steps: u32) -> Self {
        Self(self.0 - steps)
    }
}
