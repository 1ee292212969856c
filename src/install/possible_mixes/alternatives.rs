//! What to offer in place of a mix that can't be installed. Each offer has been tried.

use super::nearest::{can_install, nearest_mixes};
use crate::install::refusal::Refusal;
use crate::model::{Concept, Kind, Mix, Problem};
use crate::pausing::Budget;

#[derive(Clone)]
pub struct Alternatives {
    pub mixes: Vec<Mix>,
    /// Whether the mix itself can be had as one equilibrium among others.
    pub can_settle: bool,
}

impl Alternatives {
    /// `None` unless `refusal` is of `problem`'s mix. `work` limits each search for them.
    pub async fn find(problem: &Problem, refusal: &Refusal, work: u64) -> Option<Self> {
        let mix = problem.document.mix()?;
        if let Refusal::UnequalSupports(sizes) = *refusal {
            Some(Self::with_equal_supports(problem, mix, sizes, work).await)
        } else if *refusal == Refusal::MixOutOfReach {
            Some(Self { mixes: nearest_mixes(problem, mix, work).await, can_settle: false })
        } else {
            None
        }
    }

    /// Both players play as many actions as one of them does in `mix`, whose supports have these `sizes`.
    async fn with_equal_supports(problem: &Problem, mix: &Mix, sizes: [usize; 2], work: u64) -> Self {
        let shape = problem.shape();
        let mut budget = Budget::new(work);
        let can_settle = shape.kind() == Kind::GeneralSum
            && can_install(&problem.with_concept(Concept::StrictNash), mix, &mut budget).await;
        let fits = |&size: &usize| size <= shape.actions(0).min(shape.actions(1));
        let sizes: Vec<usize> = sizes.into_iter().filter(fits).collect();
        let offered_per_size = if sizes.len() > 1 { 1 } else { usize::MAX };
        let mut mixes = Vec::new();
        for size in sizes {
            let evened = Mix::of(shape, &[0, 1].map(|player| mix.strategy_of_size(player, size)));
            mixes.extend(
                nearest_mixes(problem, &evened, budget.left()).await.into_iter().take(offered_per_size),
            );
        }
        Self { mixes, can_settle }
    }
}
