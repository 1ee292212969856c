//! Picks the method for a problem: sweeps that answer at once, or a search that runs in steps.

use std::rc::Rc;

use dashu_int::IBig;

use super::normal_form::{demands, install};
use super::prices::{best_target, price_all};
use super::scalar::Exact;
use super::search::{Search, SearchSpace};
use super::setting::Setting;
use super::solution::Solution;
use crate::model::{Concept, ErrorCode, Kind, Number, Problem, Result};

fn needs_search(problem: &Problem) -> bool {
    problem.shape().kind() == Kind::Markov || problem.document.goal() == Concept::IteratedDominance
}

/// Finds the cheapest game for the problem's target, or for the best target if it has none.
pub enum Solver {
    Solved(Box<Solution>),
    Searching(Box<Search>),
}

impl Solver {
    pub fn new(problem: &Problem) -> Result<Self> {
        let setting = Setting::new(problem)?;
        if needs_search(problem) {
            let search = Search::new(SearchSpace::new(setting)?, problem.document.target.clone())?;
            return Ok(Self::Searching(Box::new(search)));
        }
        let solution =
            if setting.fits_machine_integers() { sweep::<i64>(&setting) } else { sweep::<IBig>(&setting) };
        Ok(Self::Solved(Box::new(solution?)))
    }

    /// Does about `work` units of work, and says whether there is no more to do.
    pub fn advance(&mut self, mut work: u64) -> bool {
        match self {
            Self::Solved(_) => true,
            Self::Searching(search) => search.advance(&mut work),
        }
    }

    /// The best game so far.
    pub fn answer(&self) -> Result<Solution> {
        match self {
            Self::Solved(solution) => Ok((**solution).clone()),
            Self::Searching(search) => search.answer(),
        }
    }

    pub fn into_answer(self) -> Result<Solution> {
        if let Self::Solved(solution) = self { Ok(*solution) } else { self.answer() }
    }
}

fn sweep<T: Exact>(setting: &Setting) -> Result<Solution> {
    let (board, shape, goal) = (setting.board::<T>()?, setting.shape(), setting.goal());
    let given = setting.problem.document.target.as_ref().map(|cells| cells[0]);
    let target = given.or_else(|| best_target(&board, shape, goal, setting.value().as_deref()));
    // Where no profile can be installed, the first one's conflict shows why.
    let (chosen, cost) = install(board, &demands(shape, goal, target.unwrap_or(0))).map_err(|conflict| {
        let error = setting.explain(conflict);
        if target.is_some() { error } else { error.within("No profile can be installed. The first, for one") }
    })?;
    Ok(setting.solution(vec![target.unwrap_or(0)], chosen, setting.number(cost)))
}

/// What it costs to install one cell.
#[derive(Clone, Debug, PartialEq)]
pub enum Price {
    Exactly(Number),
    Impossible,
    /// The search ended without a proof.
    Unknown,
}

/// Prices every cell. In a Markov game, a cell stands for the policy with that cell in its state.
pub struct Pricer {
    /// The prices of the first cells; of all of them, once finished.
    pub prices: Vec<Price>,
    cells: usize,
    searches: Option<Searches>,
}

struct Searches {
    space: Rc<SearchSpace>,
    policy: Vec<usize>,
    current: Option<Search>,
}

impl Pricer {
    /// A Markov problem must have a target.
    pub fn new(problem: &Problem) -> Result<Self> {
        let cells = problem.shape().cells();
        match Self::start(problem) {
            Ok((prices, searches)) => Ok(Self { prices, cells, searches }),
            Err(error) if error.code() == ErrorCode::Infeasible => {
                Ok(Self { prices: vec![Price::Impossible; cells], cells, searches: None })
            }
            Err(error) => Err(error),
        }
    }

    fn start(problem: &Problem) -> Result<(Vec<Price>, Option<Searches>)> {
        let setting = Setting::new(problem)?;
        if needs_search(problem) {
            let policy = problem.document.target.clone().unwrap_or_else(|| vec![0]);
            return Ok((
                Vec::new(),
                Some(Searches { space: SearchSpace::new(setting)?, policy, current: None }),
            ));
        }
        let prices =
            if setting.fits_machine_integers() { prices::<i64>(&setting) } else { prices::<IBig>(&setting) };
        Ok((prices?, None))
    }

    /// Does about `work` units of work, and says whether every cell is priced.
    pub fn advance(&mut self, mut work: u64) -> Result<bool> {
        while let Some(searches) = self.searches.as_mut().filter(|_| self.prices.len() < self.cells) {
            let search = match &mut searches.current {
                Some(search) => search,
                idle => {
                    let (cell, mut target) = (self.prices.len(), searches.policy.clone());
                    target[searches.space.setting.shape().state(cell)] = cell;
                    idle.insert(Search::new(searches.space.clone(), Some(target))?)
                }
            };
            if !search.advance(&mut work) {
                return Ok(false);
            }
            self.prices.push(Price::of(&search.answer()));
            searches.current = None;
        }
        Ok(true)
    }
}

impl Price {
    pub fn of(answer: &Result<Solution>) -> Self {
        match answer {
            Ok(solution) if solution.is_optimal() => Self::Exactly(solution.cost.clone()),
            Err(error) if error.code() == ErrorCode::Infeasible => Self::Impossible,
            _ => Self::Unknown,
        }
    }
}

fn prices<T: Exact>(setting: &Setting) -> Result<Vec<Price>> {
    let costs = price_all(&setting.board::<T>()?, setting.shape(), setting.goal());
    let price = |cost: Option<T>| cost.map_or(Price::Impossible, |cost| Price::Exactly(setting.number(cost)));
    Ok(costs.into_iter().map(price).collect())
}
