//! The price of each goal, worked out one after another.

use super::snapshot::Scene;
use super::variant_cost::{VARIANT_WORK, Variant, VariantCost, VariantPricing};
use crate::model::Concept;

/// Solving a larger game again can't be cut into slices, and would hold up the typing.
const MOST_ENTRIES: usize = 200_000;

#[derive(Default)]
pub struct GoalPricing {
    /// Of the first concepts.
    settled: Vec<VariantCost>,
    current: Option<VariantPricing>,
}

impl GoalPricing {
    pub fn is_finished(&self) -> bool {
        self.settled.len() == Concept::ALL.len()
    }

    /// Does about `work` on the first goal that has no price yet.
    pub fn advance(&mut self, scene: &Scene, work: u64) {
        let Some(&concept) = Concept::ALL.get(self.settled.len()) else { return };
        let cost = match scene.problem.as_ref().filter(|_| scene.offers_goals()) {
            None => VariantCost::Failed,
            Some(problem) if !problem.document.can_have(concept) => VariantCost::Failed,
            // The scene's own answer is this one's price.
            Some(problem) if concept == problem.document.concept => VariantCost::Unknown,
            Some(problem) if problem.shape().entry_count() > MOST_ENTRIES => VariantCost::Unknown,
            Some(problem) => {
                let target = problem.document.target.as_ref();
                let start = || VariantPricing::new(problem, target, Variant::Concept(concept), VARIANT_WORK);
                self.current.get_or_insert_with(start).advance_while(work, || false)
            }
        };
        if cost != VariantCost::Pending {
            self.settled.push(cost);
            self.current = None;
        }
    }

    pub fn stop(&mut self) {
        self.settled.resize(Concept::ALL.len(), VariantCost::Unknown);
    }

    pub fn costs(&self, scene: &Scene) -> [VariantCost; Concept::ALL.len()] {
        std::array::from_fn(|index| {
            if Concept::ALL[index] != scene.document().concept {
                self.settled.get(index).cloned().unwrap_or(VariantCost::Pending)
            } else if scene.is_searching && scene.answer.is_err() {
                VariantCost::Pending
            } else {
                VariantCost::of(scene.answer.as_ref().map(|answer| &answer.solution))
            }
        })
    }
}
