//! The way in: solves a problem by the method that its goal needs.

use dashu_int::IBig;

use super::method::Method;
use super::normal_form::{OrderGoal, install_profile};
use super::refusal::Refusal;
use super::rounding::{Exact, ScaledProblem};
use super::search::{Portfolio, SearchSpace};
use super::solution::Solution;
use super::targets::best_target;
use crate::model::{Cell, Problem, Target};
use crate::pausing::Budget;

/// The cheapest game that `work` finds for `problem`, not yet checked. `on_progress` can look at the best so far.
pub async fn solve(
    problem: &Problem,
    work: u64,
    on_progress: impl FnMut(&Solver),
) -> Result<Solution, Refusal> {
    let mut solver = Solver::new(problem, work)?;
    solver.run(&mut Budget::new(work), on_progress).await;
    solver.answer()
}

/// Finds the cheapest game for the problem's target, or for the best target if it has none.
pub enum Solver {
    Solved(Box<Solution>),
    Searching(Box<Portfolio>),
}

impl Solver {
    /// `work` is the most that it will be given.
    pub(super) fn new(problem: &Problem, work: u64) -> Result<Self, Refusal> {
        let scaled = ScaledProblem::new(problem)?;
        Ok(match Method::of(problem.document.goal()) {
            Method::Direct(goal) if scaled.fits_machine_integers() => {
                Self::Solved(Box::new(solve_directly::<i64>(&scaled, goal)?))
            }
            Method::Direct(goal) => Self::Solved(Box::new(solve_directly::<IBig>(&scaled, goal)?)),
            Method::Search(goal) => {
                Self::Searching(Box::new(Portfolio::new(SearchSpace::new(scaled, goal)?, work)?))
            }
        })
    }

    /// Searches until there is no more to do, or `budget` is spent.
    pub(super) async fn run(&mut self, budget: &mut Budget, mut on_progress: impl FnMut(&Self)) {
        while let Self::Searching(search) = self {
            let done = search.advance(budget.left().min(Budget::WORK_PER_PAUSE));
            on_progress(self);
            budget.spend(done).await;
            if self.is_over() || budget.left() == 0 {
                break;
            }
        }
    }

    pub fn is_over(&self) -> bool {
        match self {
            Self::Solved(_) => true,
            Self::Searching(search) => search.is_over(),
        }
    }

    /// The best game so far. It is not yet checked.
    pub fn answer(&self) -> Result<Solution, Refusal> {
        match self {
            Self::Solved(solution) => Ok(Solution::clone(solution)),
            Self::Searching(search) => search.answer(),
        }
    }
}

fn solve_directly<T: Exact>(scaled: &ScaledProblem, goal: OrderGoal) -> Result<Solution, Refusal> {
    let game = scaled.rounded_game::<T>()?;
    let shape = scaled.shape();
    let given = &scaled.problem.document.target;
    let target = match given {
        Some(target) => Some(target.profile().ok_or(Refusal::WrongKindOfTarget)?),
        None => best_target(&game, shape, goal, scaled.value().as_deref()),
    };
    // Where no profile can be installed, the first one's conflict shows why.
    let cell = target.unwrap_or(Cell(0));
    match install_profile(game, shape, goal, cell) {
        Ok(changed) => {
            Ok(scaled.solution(given.clone().unwrap_or(Target::Profile(cell)), changed.levels, changed.cost))
        }
        Err(conflict) if target.is_some() => Err(Refusal::Conflict(conflict)),
        Err(conflict) => Err(Refusal::NoProfile(conflict)),
    }
}
