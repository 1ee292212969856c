//! What the target would cost under each of the other rules and goals.

use strum::IntoEnumIterator;

use super::wider_omega::WiderOmega;
use crate::api::SolverOutput;
use crate::install::{self, Refusal, Solution};
use crate::model::{Concept, Direction, Error, ErrorCode, Number, Problem, Result};
use crate::pausing::pause;

/// The work that a search gets for one variant.
pub const MAX_WORK: u64 = 2_000_000;
/// The goals of a larger game aren't priced: solving it directly has no pause, and would hold up the typing.
const MAX_ENTRIES: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variant {
    Direction(Direction),
    Concept(Concept),
}

#[derive(Clone, Debug, PartialEq)]
pub enum VariantCost {
    Pending,
    Least(Number),
    /// The best found, not proven to be the least.
    AtMost(Number),
    Impossible,
    /// Impossible, but only because Ω ends where it does.
    NeedsWiderOmega,
    /// Past a limit, or out of work with no game found.
    Unknown,
    Failed,
}

impl VariantCost {
    pub fn of(answer: Result<&Solution, &Error>) -> Self {
        match answer {
            Ok(solution) if solution.is_optimal() => Self::Least(solution.cost.clone()),
            Ok(solution) => Self::AtMost(solution.cost.clone()),
            Err(error) => match error.code() {
                ErrorCode::Infeasible => Self::Impossible,
                ErrorCode::TooLarge => Self::Unknown,
                ErrorCode::Invalid | ErrorCode::Internal => Self::Failed,
            },
        }
    }

    /// The cost of what the solver found for `problem`, if the checker agrees.
    pub fn once_checked(found: Result<Solution, Refusal>, problem: &Problem) -> Self {
        Self::of(SolverOutput::from(found).into_answer(problem).as_ref())
    }

    pub fn amount(&self) -> Option<&Number> {
        match self {
            Self::Least(cost) | Self::AtMost(cost) => Some(cost),
            Self::Pending | Self::Impossible | Self::NeedsWiderOmega | Self::Unknown | Self::Failed => None,
        }
    }
}

impl Variant {
    /// The cost that choosing this variant would show for `problem`. With no target, that is the best one's.
    pub async fn cost(self, problem: &Problem) -> VariantCost {
        let mut problem = problem.clone();
        match self {
            Self::Direction(direction) => problem.document.rules.direction = direction,
            Self::Concept(concept) => problem.document.concept = concept,
        }
        let cost = VariantCost::once_checked(install::solve(&problem, MAX_WORK, |_| {}).await, &problem);
        if cost == VariantCost::Impossible && wider_omega(&problem).await.is_some() {
            return VariantCost::NeedsWiderOmega;
        }
        cost
    }
}

/// For a `problem` that is impossible as it stands.
pub async fn wider_omega(problem: &Problem) -> Option<WiderOmega> {
    if problem.shape().entry_count() > MAX_ENTRIES {
        return None;
    }
    WiderOmega::find(problem, MAX_WORK).await
}

/// Hands `priced` the cost of each goal in turn, but for the problem's own.
pub async fn price_goals(problem: &Problem, mut priced: impl FnMut(Concept, VariantCost)) {
    for concept in Concept::iter().filter(|&concept| concept != problem.document.concept) {
        let cost = if !problem.document.can_have(concept) {
            VariantCost::Failed
        } else if problem.shape().entry_count() > MAX_ENTRIES {
            VariantCost::Unknown
        } else {
            Variant::Concept(concept).cost(problem).await
        };
        priced(concept, cost);
        pause().await;
    }
}
