//! The price of every cell, by the method that the problem's goal needs.

use std::rc::Rc;

use dashu_int::IBig;

use super::method::Method;
use super::normal_form::OrderGoal;
use super::refusal::Refusal;
use super::rounding::{Exact, ScaledProblem};
use super::search::{Search, SearchSpace};
use super::solution::Solution;
use super::targets::cost_map;
use crate::model::{ErrorCode, Number, PerCell, Problem, Target};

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

/// Prices every cell. In a Markov game, a cell stands for the problem's policy with that cell in its state.
pub struct Pricer {
    /// The prices of the first cells; of all of them, once finished.
    pub prices: PerCell<Price>,
    searches: Option<Searches>,
}

/// One search for each cell in turn.
struct Searches {
    space: Rc<SearchSpace>,
    /// The target into which each cell is put.
    base: Target,
    current: Option<Search>,
}

impl Pricer {
    pub fn new(problem: &Problem) -> Result<Self, Refusal> {
        match Self::start(problem) {
            Err(refusal) if refusal.code() == ErrorCode::Infeasible => {
                Ok(Self::finished(problem.shape().cells().map(|_| Price::Impossible).collect()))
            }
            started => started,
        }
    }

    fn start(problem: &Problem) -> Result<Self, Refusal> {
        let scaled = ScaledProblem::new(problem)?;
        match Method::of(problem.document.goal()) {
            Method::Direct(goal) if scaled.fits_machine_integers() => {
                Self::price_directly::<i64>(&scaled, goal)
            }
            Method::Direct(goal) => Self::price_directly::<IBig>(&scaled, goal),
            Method::Search(goal) => {
                let base =
                    problem.document.target.clone().unwrap_or_else(|| Target::first_of(problem.shape()));
                let searches = Searches { space: SearchSpace::new(scaled, goal)?, base, current: None };
                Ok(Self { prices: PerCell::new(), searches: Some(searches) })
            }
        }
    }

    fn price_directly<T: Exact>(scaled: &ScaledProblem, goal: OrderGoal) -> Result<Self, Refusal> {
        let costs = cost_map(&scaled.rounded_game::<T>()?, scaled.shape(), goal);
        let price =
            |cost: Option<T>| cost.map_or(Price::Impossible, |cost| Price::Exactly(scaled.number(cost)));
        Ok(Self::finished(costs.into_iter().map(price).collect()))
    }

    fn finished(prices: PerCell<Price>) -> Self {
        Self { prices, searches: None }
    }

    /// Does about `work` units of work, and says whether every cell is priced.
    pub fn advance(&mut self, mut work: u64) -> Result<bool, Refusal> {
        let Some(Searches { space, base, current }) = &mut self.searches else { return Ok(true) };
        let shape = space.scaled.shape();
        while self.prices.len() < shape.cell_count() {
            let mut search = match current.take() {
                Some(unfinished) => unfinished,
                None => Search::new(space.clone(), Some(base.with_cell(shape, self.prices.next_key())))?,
            };
            if !search.advance(&mut work) {
                *current = Some(search);
                return Ok(false);
            }
            self.prices.push(Price::of(search.answer()));
        }
        Ok(true)
    }
}
