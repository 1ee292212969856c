//! The price of every cell, by the method that the problem's goal needs.

use std::rc::Rc;

use dashu_int::IBig;

use super::method::Method;
use super::normal_form::OrderGoal;
use super::refusal::Refusal;
use super::rounding::{Exact, ScaledProblem};
use super::search::{Portfolio, Search, SearchSpace};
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
    /// The search ended without a proof, and with a game at this cost.
    AtMost(Number),
    /// The search ended without a game.
    Unknown,
}

impl Price {
    #[cfg(feature = "ui")]
    pub fn amount(&self) -> Option<&Number> {
        match self {
            Self::Exactly(cost) => Some(cost),
            Self::Impossible | Self::AtMost(_) | Self::Unknown => None,
        }
    }

    fn of(answer: Result<Solution, Refusal>) -> Self {
        match answer {
            Ok(solution) if solution.is_optimal() => Self::Exactly(solution.cost),
            Ok(solution) => Self::AtMost(solution.cost),
            Err(refusal) if refusal.code() == ErrorCode::Infeasible => Self::Impossible,
            Err(_) => Self::Unknown,
        }
    }
}

/// The work that the cells' searches may do.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub in_all: u64,
    /// The cells share evenly what is left, but each may use this much while it lasts.
    pub least_for_a_cell: u64,
}

/// Hands `priced` the price of each cell in turn, and stops short once the work is all spent.
///
/// In a Markov game, a cell stands for the problem's policy with that cell in its state.
pub async fn price_cells(
    problem: &Problem,
    work: Allowance,
    mut priced: impl FnMut(Price),
) -> Result<(), Refusal> {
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
    work: Allowance,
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
    work: Allowance,
    mut priced: impl FnMut(Price),
) -> Result<(), Refusal> {
    let shape = problem.shape();
    let base = problem.document.target.clone().unwrap_or_else(|| Target::first_of(shape));
    let mut left = work.in_all;
    for cell in shape.cells() {
        let search = Search::new(space.clone(), Some(base.with_cell(shape, cell)))?;
        let mut solver = Solver::Searching(Box::new(Portfolio::of(search)));
        let cells_left = (shape.cell_count() - cell.index()) as u64;
        let share = (left / cells_left).max(work.least_for_a_cell).min(left);
        let mut budget = Budget::new(share);
        solver.run(&mut budget, |_| {}).await;
        left -= share - budget.left();
        priced(Price::of(solver.answer()));
        if left == 0 && !solver.is_over() {
            break;
        }
    }
    Ok(())
}
