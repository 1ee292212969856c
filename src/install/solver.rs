//! The way in: solves a problem by the method that its goal needs.

use dashu_int::IBig;

use super::method::Method;
use super::normal_form::{OrderGoal, install_profile};
use super::refusal::Refusal;
use super::rounding::{Exact, ScaledProblem};
use super::search::{Search, SearchSpace};
use super::solution::Solution;
use super::targets::best_target;
use crate::model::{Cell, Problem, Target};

/// Finds the cheapest game for the problem's target, or for the best target if it has none.
pub enum Solver {
    Solved(Box<Solution>),
    Searching(Box<Search>),
}

impl Solver {
    pub fn new(problem: &Problem) -> Result<Self, Refusal> {
        let scaled = ScaledProblem::new(problem)?;
        Ok(match Method::of(problem.document.goal()) {
            Method::Direct(goal) if scaled.fits_machine_integers() => {
                Self::Solved(Box::new(solve_directly::<i64>(&scaled, goal)?))
            }
            Method::Direct(goal) => Self::Solved(Box::new(solve_directly::<IBig>(&scaled, goal)?)),
            Method::Search(goal) => {
                let space = SearchSpace::new(scaled, goal)?;
                Self::Searching(Box::new(Search::new(space, problem.document.target.clone())?))
            }
        })
    }

    /// Does about `work` units of work, and says whether there is no more to do.
    pub fn advance(&mut self, mut work: u64) -> bool {
        match self {
            Self::Solved(_) => true,
            Self::Searching(search) => search.advance(&mut work),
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
