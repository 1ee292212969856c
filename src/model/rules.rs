//! What the designer may change, and what they must achieve.

use std::collections::BTreeSet;

/// The way each payoff may move.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Direction {
    #[default]
    Any,
    Raise,
    Lower,
}

impl Direction {
    pub const ALL: [Self; 3] = [Self::Any, Self::Raise, Self::Lower];

    pub fn name(self) -> &'static str {
        match self {
            Self::Any => "any",
            Self::Raise => "raise",
            Self::Lower => "lower",
        }
    }
}

/// What the target must become. Zero-sum and Markov games always ask for a strict equilibrium.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Concept {
    StrictNash,
    IteratedDominance,
    #[default]
    Dominant,
}

impl Concept {
    /// From the weakest demand to the strongest.
    pub const ALL: [Self; 3] = [Self::StrictNash, Self::IteratedDominance, Self::Dominant];

    pub fn name(self) -> &'static str {
        match self {
            Self::StrictNash => "strict-nash",
            Self::IteratedDominance => "iterated-dominance",
            Self::Dominant => "dominant",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rules {
    /// Entries that keep their value.
    pub locked: BTreeSet<usize>,
    pub direction: Direction,
}

impl Rules {
    pub fn restrict_nothing(&self) -> bool {
        self.locked.is_empty() && self.direction == Direction::Any
    }
}
