//! Installing a target, and pricing them all.

use super::messages::{listing_mixes, mix_out_of_reach, pricing_unfinished, refusal_error, unequal_supports};
use crate::analysis::Claim;
use crate::install::{self, Allowance, Alternatives, Price, Refusal, Solution, Solver, price_cells};
use crate::model::{Kind, Number, Problem, Result, Target, limits};
use crate::pausing::finish;

/// The work that [`solve`] and [`cost_map`] allow a search.
pub const DEFAULT_WORK: u64 = limits::DEFAULT_WORK;

/// The cheapest game, in L1, with payoffs in Ω in which the target is installed. With no target, it
/// installs the profile or policy with the greatest V − cost.
///
/// Among equally cheap games it returns one that changes the fewest entries, the same one every time.
/// A checker that shares no logic with the solver confirms the game before it is returned.
///
/// Markov games, iterated dominance, uniqueness and mixes need a search, which stops after some seconds' work:
/// see [`Solution::is_optimal`] and [`solve_within`].
pub fn solve(problem: &Problem) -> Result<Solution> {
    solve_within(problem, DEFAULT_WORK)
}

/// [`solve`], with a limit on a search's `work`. A unit is very roughly a microsecond, but the
/// result depends only on the problem and the limit, never on the machine.
///
/// A search that stops before it has found any game fails as too large, not as infeasible.
pub fn solve_within(problem: &Problem, work: u64) -> Result<Solution> {
    finish(SolverOutput::find(problem, work, |_| {})).into_answer(problem).map_err(listing_mixes)
}

/// What the solver has found, before it is checked or put into words. It doesn't depend on the game's names.
#[derive(Clone)]
pub struct SolverOutput {
    solution: Result<Solution, Refusal>,
    /// For a mix that can't be installed, once they have been looked for.
    alternatives: Option<Alternatives>,
}

impl From<Result<Solution, Refusal>> for SolverOutput {
    fn from(solution: Result<Solution, Refusal>) -> Self {
        Self { solution, alternatives: None }
    }
}

impl SolverOutput {
    /// Solves `problem`. If its mix can't be installed, this goes on to find the nearest that can.
    pub async fn find(problem: &Problem, work: u64, on_progress: impl FnMut(&Solver)) -> Self {
        let solution = install::solve(problem, work, on_progress).await;
        let alternatives = match &solution {
            Ok(_) => None,
            Err(refusal) => Alternatives::find(problem, refusal, work).await,
        };
        Self { solution, alternatives }
    }

    /// The checked game, or why there is none, in the names of `problem`: the one solved, perhaps renamed since.
    pub fn into_answer(self, problem: &Problem) -> Result<Solution> {
        let document = &problem.document;
        match (self.solution, self.alternatives) {
            (Ok(solution), _) => checked(Solution { problem: problem.clone(), ..solution }),
            (Err(Refusal::UnequalSupports(sizes)), Some(instead)) => {
                Err(unequal_supports(document, sizes, &instead.mixes, instead.can_settle))
            }
            (Err(_), Some(instead)) => Err(mix_out_of_reach(document, &instead.mixes)),
            (Err(refusal), None) => Err(refusal_error(refusal, document)),
        }
    }
}

pub fn checked(solution: Solution) -> Result<Solution> {
    let Solution { problem, target, levels, chosen, cost, proof: _ } = &solution;
    Claim { problem, target, levels, chosen, cost }.check()?;
    Ok(solution)
}

/// The cost of installing each profile, flattened row-major; `None` where it can't be done. A `mix` is ignored.
///
/// In a Markov game, each cell is priced as the target policy (or the best one) with that cell played
/// in its state. Every cost is proven: if a search runs out of work, this fails as too large.
pub fn cost_map(problem: &Problem) -> Result<Vec<Option<Number>>> {
    cost_map_within(problem, DEFAULT_WORK)
}

pub fn cost_map_within(problem: &Problem, work: u64) -> Result<Vec<Option<Number>>> {
    let problem = match problem.shape().kind() {
        Kind::Markov => &problem.with_target(Some(target_or_best(problem, work)?)),
        Kind::ZeroSum | Kind::GeneralSum => &problem.with_target(None),
    };
    let mut prices = Vec::new();
    // One unproven price fails them all, so there is no point in holding work back for the later cells.
    let work = Allowance { in_all: work, least_for_a_cell: work };
    finish(price_cells(problem, work, |price| prices.push(price)))
        .map_err(|refusal| refusal_error(refusal, &problem.document))?;
    prices.resize(problem.shape().cell_count(), Price::Unknown);
    let cost = |price| match price {
        Price::Exactly(cost) => Ok(Some(cost)),
        Price::Impossible => Ok(None),
        Price::AtMost(_) | Price::Unknown => Err(pricing_unfinished()),
    };
    prices.into_iter().map(cost).collect()
}

pub fn target_or_best(problem: &Problem, work: u64) -> Result<Target> {
    match &problem.document.target {
        Some(target) => Ok(target.clone()),
        None => Ok(solve_within(problem, work)?.target),
    }
}
