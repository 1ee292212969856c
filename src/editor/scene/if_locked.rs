//! What a defender should protect: the cost of the change if one more payoff were locked.

use super::variant_cost::{MAX_WORK, VariantCost};
use crate::api::SolverOutput;
use crate::install;
use crate::model::{Game, PerEntry, Problem, limits};
use crate::pausing::pause;

/// The searches for all the locks share this work, but each gets at least a hundredth of it.
const MAX_WORK_IN_ALL: u64 = 4 * MAX_WORK;

pub struct IfLocked {
    /// With the locks that there are.
    pub now: VariantCost,
    pub costs: PerEntry<VariantCost>,
}

impl IfLocked {
    pub fn is_offered(problem: &Problem) -> bool {
        problem.shape().entry_count() <= limits::SEARCH_ENTRIES
    }

    /// Only the payoffs that the answer moves need solving for: locking any other leaves that answer the cheapest.
    pub async fn of(problem: &Problem) -> Self {
        let answer = SolverOutput::from(install::solve(problem, MAX_WORK, |_| {}).await).into_answer(problem);
        let now = VariantCost::of(answer.as_ref());
        let mut costs: PerEntry<VariantCost> = problem.shape().entries().map(|_| now.clone()).collect();
        let Ok(Game { payoffs: changed, .. }) = answer.map(|solution| solution.game()) else {
            return Self { now, costs };
        };
        let moved = problem.game.payoffs.indexed().filter(|(entry, payoff)| changed.get(*entry) != *payoff);
        let moved: Vec<_> = moved.map(|(entry, _)| entry).collect();
        let work = (MAX_WORK_IN_ALL / moved.len().clamp(1, 100) as u64).min(MAX_WORK);
        for entry in moved {
            let mut locked = problem.clone();
            locked.document.rules.toggle_lock(entry);
            costs[entry] = VariantCost::once_checked(install::solve(&locked, work, |_| {}).await, &locked);
            pause().await;
        }
        Self { now, costs }
    }
}
