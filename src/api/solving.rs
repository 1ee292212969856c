//! Installing a target, and pricing them all.

use super::messages::{pricing_unfinished, refusal_error};
use super::mix_messages::{listing_mixes, mix_out_of_reach, unequal_supports};
use crate::analysis::Claim;
use crate::install::{Alternatives, Price, Pricer, Refusal, Solution, Solver};
use crate::model::{Kind, Number, Problem, Result, Target};

/// The work that [`solve`] and [`cost_map`] allow a search.
pub const DEFAULT_WORK: u64 = 10_000_000;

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
    let mut solving = Solving::new(problem)?.offering_alternatives();
    solving.advance(work);
    solving.answer().map_err(listing_mixes)
}

/// [`solve`] in steps, for a caller with other things to do.
pub struct Solving {
    problem: Problem,
    solver: Solver,
    wants_alternatives: bool,
    alternatives: Option<Alternatives>,
}

impl Solving {
    pub fn new(problem: &Problem) -> Result<Self> {
        let solver = Solver::new(problem).map_err(|refusal| refusal_error(refusal, &problem.document))?;
        Ok(Self { problem: problem.clone(), solver, wants_alternatives: false, alternatives: None })
    }

    /// If the problem's mix can't be installed, it goes on to find the nearest that can.
    pub fn offering_alternatives(self) -> Self {
        Self { wants_alternatives: self.problem.document.mix().is_some(), ..self }
    }

    /// Does about `work` units of work, and says whether there is no more to do.
    pub fn advance(&mut self, work: u64) -> bool {
        if !self.solver.advance(work) {
            return false;
        }
        if std::mem::take(&mut self.wants_alternatives)
            && let Err(refusal) = self.solver.answer()
        {
            self.alternatives = Alternatives::new(&self.problem, &refusal);
        }
        self.alternatives.as_mut().is_none_or(|alternatives| alternatives.advance(work))
    }

    /// The best game so far, checked.
    pub fn answer(&self) -> Result<Solution> {
        let document = &self.problem.document;
        match (self.solver.answer(), &self.alternatives) {
            (Ok(solution), _) => checked(solution),
            (Err(Refusal::UnequalSupports(sizes)), Some(instead)) => {
                Err(unequal_supports(document, sizes, &instead.mixes(), instead.can_settle))
            }
            (Err(_), Some(instead)) => Err(mix_out_of_reach(document, &instead.mixes())),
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
    let worded = |refusal| refusal_error(refusal, &problem.document);
    let mut pricer = Pricer::new(problem).map_err(worded)?;
    if !pricer.advance(work).map_err(worded)? {
        return Err(pricing_unfinished());
    }
    let cost = |price| match price {
        Price::Exactly(cost) => Ok(Some(cost)),
        Price::Impossible => Ok(None),
        Price::Unknown => Err(pricing_unfinished()),
    };
    pricer.prices.into_iter().map(cost).collect()
}

pub fn target_or_best(problem: &Problem, work: u64) -> Result<Target> {
    match &problem.document.target {
        Some(target) => Ok(target.clone()),
        None => Ok(solve_within(problem, work)?.target),
    }
}
