//! What the target must become.

use strum::EnumIter;

use super::shape::Kind;

/// The solution concept that a document asks for. Only a general-sum game has the choice.
#[derive(Clone, Copy, Debug, Default, PartialEq, EnumIter)]
pub enum Concept {
    StrictNash,
    UniqueNash,
    IteratedDominance,
    #[default]
    Dominant,
}

impl Concept {
    /// From the weakest demand to the strongest.
    pub fn name(self) -> &'static str {
        match self {
            Self::StrictNash => "strict-nash",
            Self::UniqueNash => "unique-nash",
            Self::IteratedDominance => "iterated-dominance",
            Self::Dominant => "dominant",
        }
    }
}

/// What installing a target means, once the kind of game is taken into account.
///
/// It has no `==`, so that code has to match on it, and the compiler lists what a new goal must answer.
#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// A zero-sum game's strict equilibrium, which is then its only one.
    SaddlePoint,
    /// A strict equilibrium of a general-sum game, which may have others.
    StrictNash,
    /// The only Nash equilibrium of a general-sum game of two players, mixed ones counted.
    UniqueNash,
    /// All that survives iterated strict dominance by pure actions.
    IteratedDominance,
    /// A strictly dominant action for every player.
    Dominant,
    /// A saddle point of the Q-values in every state of a Markov game.
    MarkovPerfect,
    /// A mix under which each player's played actions tie, and every other is strictly worse.
    MixedEquilibrium,
    /// A mix that is the only equilibrium of a general-sum game of two players.
    UniqueMix,
    /// A mix that is the only equilibrium of a zero-sum game.
    ZeroSumMix,
}

impl Goal {
    /// For a pure target.
    pub fn of(kind: Kind, concept: Concept) -> Self {
        match (kind, concept) {
            (Kind::GeneralSum, Concept::StrictNash) => Self::StrictNash,
            (Kind::GeneralSum, Concept::UniqueNash) => Self::UniqueNash,
            (Kind::GeneralSum, Concept::IteratedDominance) => Self::IteratedDominance,
            (Kind::GeneralSum, Concept::Dominant) => Self::Dominant,
            (Kind::ZeroSum, _) => Self::SaddlePoint,
            (Kind::Markov, _) => Self::MarkovPerfect,
        }
    }

    /// For a target in which somebody mixes. The solver refuses a concept that doesn't suit one.
    pub fn of_mix(kind: Kind, concept: Concept) -> Self {
        match (kind, concept) {
            (Kind::GeneralSum, Concept::StrictNash) => Self::MixedEquilibrium,
            (Kind::GeneralSum, Concept::UniqueNash | Concept::IteratedDominance | Concept::Dominant) => {
                Self::UniqueMix
            }
            (Kind::ZeroSum | Kind::Markov, _) => Self::ZeroSumMix,
        }
    }
}
