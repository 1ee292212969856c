//! What the target must become.

use super::shape::Kind;

/// The solution concept that a document asks for. Only a general-sum game has the choice.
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

/// What installing a target means, once the kind of game is taken into account.
///
/// It has no `==`, so that code has to match on it, and the compiler lists what a new goal must answer.
#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// A zero-sum game's strict equilibrium, which is then its only one.
    SaddlePoint,
    /// A strict equilibrium of a general-sum game, which may have others.
    StrictNash,
    /// All that survives iterated strict dominance by pure actions.
    IteratedDominance,
    /// A strictly dominant action for every player.
    Dominant,
    /// A saddle point of the Q-values in every state of a Markov game.
    MarkovPerfect,
}

impl Goal {
    pub fn of(kind: Kind, concept: Concept) -> Self {
        match (kind, concept) {
            (Kind::GeneralSum, Concept::StrictNash) => Self::StrictNash,
            (Kind::GeneralSum, Concept::IteratedDominance) => Self::IteratedDominance,
            (Kind::GeneralSum, Concept::Dominant) => Self::Dominant,
            (Kind::ZeroSum, Concept::StrictNash | Concept::IteratedDominance | Concept::Dominant) => {
                Self::SaddlePoint
            }
            (Kind::Markov, Concept::StrictNash | Concept::IteratedDominance | Concept::Dominant) => {
                Self::MarkovPerfect
            }
        }
    }
}
