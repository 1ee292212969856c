//! What the target would cost under each of the other rules and goals.

use crate::api::Solving;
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
        match self.solving.as_ref().map_err(Error::clone).and_then(Solving::answer) {
            Ok(solution) if solution.is_optimal() => VariantCost::Least(solution.cost),
            Ok(solution) => VariantCost::AtMost(solution.cost),
            Err(error) => match error.code() {
                ErrorCode::Infeasible => VariantCost::Impossible,
                ErrorCode::TooLarge => VariantCost::Unknown,
                ErrorCode::Invalid | ErrorCode::Internal => VariantCost::Failed,
            },
        }
    }
}
