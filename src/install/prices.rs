//! The price of every cell, by the method that the problem's goal needs.

use std::rc::Rc;

use dashu_int::IBig;

use super::method::Method;
use super::normal_form::OrderGoal;
use super::refusal::Refusal;
use super::rounding::{Exact, ScaledProblem};
use super::search::{Search, SearchSpace};
use super::solution::Solution;
use super::solver::Solver;
use super::targets::cost_map;
use crate::model::{ErrorCode, Number, Problem, Target};
use crate::pausing::Budget;

/// What it costs to install one cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Price {
    Exactly(Number),
    Impossible,
    /// The search ended without a proof.
    Unknown,
}

impl Price {
    #[cfg(feature = "ui")]
    pub fn amount(&self) -> Option<&Number> {
        match self {
            Self::Exactly(cost) => Some(cost),
            Self::Impossible | Self::Unknown => None,
        }
    }

    fn of(answer: Result<Solution, Refusal>) -> Self {
        match answer {
            Ok(solution) if solution.is_optimal() => Self::Exactly(solution.cost),
            Err(refusal) if refusal.code() == ErrorCode::Infeasible => Self::Impossible,
            Ok(_) | Err(_) => Self::Unknown,
        }
    }
}

/// Hands `priced` the price of each cell in turn, and stops short if the searches together pass `work`.
///
/// In a Markov game, a cell stands for the problem's policy with that cell in its state.
pub async fn price_cells(problem: &Problem, work: u64, mut priced: impl FnMut(Price)) -> Result<(), Refusal> {
    match price_feasible_cells(problem, work, &mut priced).await {
        Err(refusal) if refusal.code() == ErrorCode::Infeasible => {
            problem.shape().cells().for_each(|_| priced(Price::Impossible));
            Ok(())
        }
        outcome => outcome,
    }
}

/// Fails as infeasible, before it has priced any cell, if Ω has too few levels for all of them.
async fn price_feasible_cells(
    problem: &Problem,
    work: u64,
    priced: impl FnMut(Price),
) -> Result<(), Refusal> {
    let scaled = ScaledProblem::new(problem)?;
    match Method::of(problem.document.goal()) {
        Method::Direct(goal) if scaled.fits_machine_integers() => {
            price_directly::<i64>(&scaled, goal, priced)
        }
        Method::Direct(goal) => price_directly::<IBig>(&scaled, goal, priced),
        Method::Search(goal) => price_by_search(problem, SearchSpace::new(scaled, goal)?, work, priced).await,
    }
}

fn price_directly<T: Exact>(
    scaled: &ScaledProblem,
    goal: OrderGoal,
    mut priced: impl FnMut(Price),
) -> Result<(), Refusal> {
    for cost in cost_map(&scaled.rounded_game::<T>()?, scaled.shape(), goal) {
        priced(cost.map_or(Price::Impossible, |cost| Price::Exactly(scaled.number(cost))));
    }
    Ok(())
}

async fn price_by_search(
    problem: &Problem,
    space: Rc<SearchSpace>,
    work: u64,
    mut priced: impl FnMut(Price),
) -> Result<(), Refusal> {
    let shape = problem.shape();
    let base = problem.document.target.clone().unwrap_or_else(|| Target::first_of(shape));
    let mut budget = Budget::new(work);
    for cell in shape.cells() {
        let search = Search::new(space.clone(), Some(base.with_cell(shape, cell)))?;
        let mut solver = Solver::Searching(Box::new(search));
        solver.run(&mut budget, |_| {}).await;
        if !solver.is_over() {
            break;
        }
        priced(Price::of(solver.answer()));
    }
    Ok(())
}
