//! The calls that join the layers: solve and then check, read and then validate.

use crate::analysis::{Analysis, Claim, Enumeration};
use crate::formats::table::{TableOptions, write_csv, write_markdown};
use crate::formats::{self, Format, json, write_latex, write_nfg};
use crate::install::{Price, Pricer, Solution, Solver, write_program};
use crate::model::{Error, Game, Kind, Number, Problem, Result};

/// The work that [`solve`] and [`cost_map`] allow a search.
pub(crate) const DEFAULT_WORK: u64 = 10_000_000;

impl Problem {
    /// Reads a problem document.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::new(json::read(text)?)
    }
}

/// The cheapest game, in L1, with payoffs in Ω in which the target is installed. With no target, it
/// installs the profile or policy with the greatest V − cost.
///
/// Among equally cheap games it returns one that changes the fewest entries, the same one every time.
/// A checker that shares no logic with the solver confirms the game before it is returned.
///
/// Markov games and iterated dominance need a search, which stops after some seconds' work:
/// see [`Solution::is_optimal`] and [`solve_within`].
pub fn solve(problem: &Problem) -> Result<Solution> {
    solve_within(problem, DEFAULT_WORK)
}

/// [`solve`], with a limit on a search's `work`. A unit is very roughly a microsecond, but the
/// result depends only on the problem and the limit, never on the machine.
///
/// A search that stops before it has found any game fails as too large, not as infeasible.
pub fn solve_within(problem: &Problem, work: u64) -> Result<Solution> {
    let mut solver = Solver::new(problem)?;
    solver.advance(work);
    checked(solver.into_answer()?)
}

pub(crate) fn checked(solution: Solution) -> Result<Solution> {
    let Solution { problem, target, levels, chosen, cost, .. } = &solution;
    Claim { problem, target, levels, chosen, cost }.check().map(|()| solution)
}

/// The cost of installing each profile, flattened row-major; `None` where it can't be done.
///
/// In a Markov game, each cell is priced as the target policy (or the best one) with that cell played
/// in its state. Every cost is proven: if a search runs out of work, this fails as too large.
pub fn cost_map(problem: &Problem) -> Result<Vec<Option<Number>>> {
    cost_map_within(problem, DEFAULT_WORK)
}

pub(crate) fn cost_map_within(problem: &Problem, work: u64) -> Result<Vec<Option<Number>>> {
    let mut problem = problem.clone();
    if problem.shape().kind() == Kind::Markov {
        problem.document.target = Some(target_or_best(&problem, work)?);
    }
    let unfinished = || Error::too_large("Pricing every profile needs more work than the limit allows.");
    let mut pricer = Pricer::new(&problem)?;
    if !pricer.advance(work)? {
        return Err(unfinished());
    }
    let cost = |price| match price {
        Price::Exactly(cost) => Ok(Some(cost)),
        Price::Impossible => Ok(None),
        Price::Unknown => Err(unfinished()),
    };
    pricer.prices.into_iter().map(cost).collect()
}

fn target_or_best(problem: &Problem, work: u64) -> Result<Vec<usize>> {
    problem.document.target.clone().map_or_else(|| Ok(solve_within(problem, work)?.target), Ok)
}

/// The equilibria of the problem's game: for two players every extreme Nash equilibrium, exactly,
/// and for any other number the pure ones.
pub fn analyze(problem: &Problem) -> Result<Analysis> {
    equilibria_of(&problem.game)
}

pub(crate) fn equilibria_of(game: &Game) -> Result<Analysis> {
    let mut enumeration = Enumeration::new(game)?;
    loop {
        if let Some(analysis) = enumeration.step() {
            return analysis;
        }
    }
}

/// Reads a problem document, a Gambit `.nfg` file or a table. The content decides the format.
///
/// A table that can be read in two ways fails with a message that names the option which settles it:
/// see [`parse_with`].
pub fn parse(data: &[u8]) -> Result<Problem> {
    parse_with(data, &TableOptions::default())
}

/// [`parse`], told how to read a table.
pub fn parse_with(data: &[u8], options: &TableOptions) -> Result<Problem> {
    let mut readings = formats::read(&formats::decode(data)?, options)?;
    readings.doubt.map_or_else(|| Problem::new(readings.options.swap_remove(0).document), Err)
}

/// Writes the problem as text. [`Format::Lp`] needs Ω, and takes the best target if none is given.
pub fn format(problem: &Problem, format: Format) -> Result<String> {
    write(problem, problem, format)
}

/// Writes the changed game as text. LaTeX and Markdown mark what changed.
pub fn format_changed(solution: &Solution, format: Format) -> Result<String> {
    write(&solution.changed(), &solution.problem, format)
}

fn write(shown: &Problem, original: &Problem, format: Format) -> Result<String> {
    match format {
        Format::Json => Ok(json::write(&json::members(&shown.document))),
        Format::Nfg => write_nfg(shown),
        Format::Csv => write_csv(shown),
        Format::Markdown => write_markdown(shown, original),
        Format::Latex => Ok(write_latex(shown, original)),
        Format::Lp => write_program(shown, &target_or_best(shown, DEFAULT_WORK)?),
    }
}
