//! The two ways in which a rival can be pushed. The paper gets the second by negating the game and Ω.

use super::scalar::Scalar;
use crate::model::Level;

/// Where rivals must end up, relative to the target's entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Below,
    Above,
}

impl Side {
    /// Where a rival that rounds to `nearest` goes when the target's entry is on `level`: the paper's
    /// min{ω_{k−1}, ω_t} and max{ω_{k+1}, ω_t}.
    #[inline]
    pub fn beside(self, level: Level, nearest: Level) -> Level {
        match self {
            Self::Below => nearest.min(level - 1),
            Self::Above => nearest.max(level + 1),
        }
    }

    /// Whether it costs anything to move an entry with this `breakpoint` to this side of `limit`.
    #[inline]
    pub fn pays<T: Scalar>(self, breakpoint: &T, limit: &T) -> bool {
        match self {
            Self::Below => breakpoint > limit,
            Self::Above => breakpoint < limit,
        }
    }

    /// What it costs to move an entry with this `breakpoint` to this side of `limit`, or onto it.
    #[inline]
    pub fn push<T: Scalar>(self, breakpoint: &T, limit: &T) -> T {
        match self {
            Self::Below => breakpoint.excess_over(limit),
            Self::Above => limit.excess_over(breakpoint),
        }
    }
}
