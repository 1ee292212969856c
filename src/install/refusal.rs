//! Why the solver has no game to give. `api::messages` puts these into words.

use crate::model::{DenominatorTooLong, Entry, ErrorCode};

#[derive(Clone, Debug, PartialEq)]
pub enum Refusal {
    NoOmega,
    /// A profile for a Markov game, or a policy for any other.
    WrongKindOfTarget,
    /// Uniqueness with other than two players, or dominance for a mix.
    UnsuitedConcept,

    TooFewLevels(TooFewLevels),
    /// This policy needs more levels than Ω has. A saddle point's three would do.
    TooFewLevelsForPolicy,
    Conflict(Conflict),
    /// With the conflict in the simplest order of elimination.
    NoOrderOfElimination(Conflict),
    /// No best profile was found, with the first one's conflict.
    NoProfile(Conflict),
    /// A search found no best target, with the reason for the first one.
    NoTarget(Box<Refusal>),
    /// The target can be made strict, but the rules always leave another equilibrium.
    AlwaysAnotherEquilibrium,
    /// The two players mix these numbers of actions, which no game's only equilibrium does.
    UnequalSupports([usize; 2]),
    /// No game in Ω that keeps the rules has this mix as the goal asks.
    MixOutOfReach,

    DenominatorTooLong,

    TooLargeToSearch,
    TooLargeForUniqueMix,
    /// A search's sums wouldn't fit in machine integers.
    NumbersTooLongToSearch,
    /// Nothing works on the levels near the payoffs, and Ω has too many others to try.
    OmegaTooLongToSearch,
    /// The search reached its limit on what it remembers before it found a game. More work wouldn't help.
    OutOfMemory,

    /// The search has neither found a game nor ruled one out.
    Undecided,

    /// The goal has no integer program.
    NoProgram,
    ProgramWithoutLevels,
    ProgramTooLarge,
}

/// Why the rules leave no game that will do.
#[derive(Clone, Debug, PartialEq)]
pub enum Conflict {
    /// This entry has no level at all.
    Stranded(Entry),
    /// These entries can't be put in the order that the target needs.
    Order(Vec<Entry>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TooFewLevels {
    pub needed: Room,
    pub found: usize,
}

/// What Ω must have room for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Room {
    AnyPayoff,
    /// A target's entry, and its rivals on one side.
    BestResponse,
    /// A target's entry, and rivals on both sides.
    SaddlePoint,
}

impl Room {
    pub fn levels(self) -> usize {
        match self {
            Self::AnyPayoff => 1,
            Self::BestResponse => 2,
            Self::SaddlePoint => 3,
        }
    }

    pub fn require(self, found: usize) -> Result<(), TooFewLevels> {
        if found >= self.levels() { Ok(()) } else { Err(TooFewLevels { needed: self, found }) }
    }
}

impl Conflict {
    pub fn entries(&self) -> &[Entry] {
        match self {
            Self::Stranded(entry) => std::slice::from_ref(entry),
            Self::Order(entries) => entries,
        }
    }
}

impl Refusal {
    pub fn code(&self) -> ErrorCode {
        match self {
            Self::NoOmega
            | Self::WrongKindOfTarget
            | Self::UnsuitedConcept
            | Self::NoProgram
            | Self::ProgramWithoutLevels => ErrorCode::Invalid,
            Self::TooFewLevels(_)
            | Self::TooFewLevelsForPolicy
            | Self::Conflict(_)
            | Self::NoOrderOfElimination(_)
            | Self::NoProfile(_)
            | Self::NoTarget(_)
            | Self::AlwaysAnotherEquilibrium
            | Self::UnequalSupports(_)
            | Self::MixOutOfReach => ErrorCode::Infeasible,
            Self::DenominatorTooLong
            | Self::TooLargeToSearch
            | Self::TooLargeForUniqueMix
            | Self::NumbersTooLongToSearch
            | Self::OmegaTooLongToSearch
            | Self::OutOfMemory
            | Self::Undecided
            | Self::ProgramTooLarge => ErrorCode::TooLarge,
        }
    }
}

impl From<Conflict> for Refusal {
    fn from(conflict: Conflict) -> Self {
        Self::Conflict(conflict)
    }
}

impl From<TooFewLevels> for Refusal {
    fn from(shortage: TooFewLevels) -> Self {
        Self::TooFewLevels(shortage)
    }
}

impl From<DenominatorTooLong> for Refusal {
    fn from(_: DenominatorTooLong) -> Self {
        Self::DenominatorTooLong
    }
}
