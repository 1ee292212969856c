//! What the target would cost under each of the other rules and goals.

use crate::api::Solving;
use crate::install::Solution;
use crate::model::{Concept, Direction, Error, ErrorCode, Number, Problem, Result, Target};

/// The work that a search gets for one variant.
pub const VARIANT_WORK: u64 = 2_000_000;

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

    pub fn amount(&self) -> Option<&Number> {
        match self {
            Self::Least(cost) | Self::AtMost(cost) => Some(cost),
            Self::Pending | Self::Impossible | Self::Unknown | Self::Failed => None,
        }
    }
}

/// Works out one variant's cost in steps.
pub struct VariantPricing {
    solving: Result<Solving>,
    work_left: u64,
}

impl VariantPricing {
    /// With no `target`, it prices the best one.
    pub fn new(problem: &Problem, target: Option<&Target>, variant: Variant, work: u64) -> Self {
        let mut problem = problem.with_target(target.cloned());
        match variant {
            Variant::Direction(direction) => problem.document.rules.direction = direction,
            Variant::Concept(concept) => problem.document.concept = concept,
        }
        Self { solving: Solving::new(&problem), work_left: work }
    }

    pub fn advance_while(&mut self, step: u64, has_time: impl Fn() -> bool) -> VariantCost {
        while self.work_left > 0 && self.solving.as_mut().is_ok_and(|solving| !solving.advance(step)) {
            self.work_left = self.work_left.saturating_sub(step);
            if !has_time() {
                return VariantCost::Pending;
            }
        }
        self.so_far()
    }

    /// The cost if the work ended now.
    pub fn so_far(&self) -> VariantCost {
        VariantCost::of(self.solving.as_ref().map_err(Error::clone).and_then(Solving::answer).as_ref())
    }
}
