//! Which algorithm each goal gets.

use super::normal_form::OrderGoal;
use super::search::{MixGoal, SearchGoal};
use crate::model::Goal;

#[derive(Clone, Copy)]
pub enum Method {
    /// The paper's algorithms, which answer at once.
    Direct(OrderGoal),
    /// A search that runs in steps, and may be cut short.
    Search(SearchGoal),
}

impl Method {
    pub fn of(goal: Goal) -> Self {
        match goal {
            Goal::SaddlePoint => Self::Direct(OrderGoal::SaddlePoint),
            Goal::StrictNash => Self::Direct(OrderGoal::StrictNash),
            Goal::Dominant => Self::Direct(OrderGoal::Dominant),
            Goal::IteratedDominance => Self::Search(SearchGoal::IteratedDominance),
            Goal::MarkovPerfect => Self::Search(SearchGoal::MarkovPerfect),
            Goal::UniqueNash => Self::Search(SearchGoal::UniqueNash),
            Goal::MixedEquilibrium => Self::Search(SearchGoal::Mix(MixGoal::Equilibrium)),
            Goal::UniqueMix => Self::Search(SearchGoal::Mix(MixGoal::Unique)),
            Goal::ZeroSumMix => Self::Search(SearchGoal::Mix(MixGoal::ZeroSum)),
        }
    }
}
