//! The bridge between a problem's exact numbers and the solver's integers.

use std::borrow::Cow;
use std::sync::Arc;

use dashu_int::ops::{BitTest, DivEuclid};
use dashu_int::{IBig, UBig};

use super::board::{Board, Conflict};
use super::scalar::{Exact, Scalar};
use super::solution::Solution;
use crate::model::{
    Concept, Direction, Error, Kind, Levels, Number, Numerators, Place, Problem, Remedy, Result, Scaled,
    Shape, limits,
};

/// A problem with a finite list of levels, and one unit in which all of its numbers are whole.
pub struct Setting {
    pub problem: Problem,
    pub levels: Arc<Scaled>,
    denominator: UBig,
}

impl Setting {
    pub fn new(problem: &Problem) -> Result<Self> {
        let levels = finite_levels(problem)?;
        require_room(problem.shape(), levels.len())?;
        let mut setting = Self { problem: problem.clone(), levels, denominator: UBig::ONE };
        let count = problem.shape().entries() + setting.levels.len();
        setting.denominator = Scaled::common_denominator(setting.numbers().map(Scaled::denominator), count)?;
        Ok(setting)
    }

    fn numbers(&self) -> impl Iterator<Item = &Scaled> {
        [&self.problem.game.payoffs, &self.levels].into_iter().chain(&self.problem.value).map(Arc::as_ref)
    }

    pub fn shape(&self) -> &Shape {
        self.problem.shape()
    }

    pub fn goal(&self) -> Concept {
        self.problem.document.goal()
    }

    /// Whether no sum that the solver forms can overflow an `i64`.
    pub fn fits_machine_integers(&self) -> bool {
        // A knot is at most four times the largest number, and a cost sums a few hinges for each entry.
        let headroom = (self.shape().entries() + 8).bit_len() + 5;
        self.numbers().all(|numbers| {
            let factor_bits = (&self.denominator / numbers.denominator()).bit_len();
            matches!(numbers.numerators(), Numerators::Small(_))
                && numbers.bits() + factor_bits + headroom < 63
        })
    }

    pub fn board<T: Exact>(&self) -> Result<Board<'_, T>> {
        let payoffs = T::rescale(&self.problem.game.payoffs, &self.denominator);
        let levels = T::rescale(&self.levels, &self.denominator).into_owned();
        Board::new(payoffs, levels, &self.problem.document.rules).map_err(|conflict| self.explain(conflict))
    }

    pub fn value<T: Exact>(&self) -> Option<Cow<'_, [T]>> {
        self.problem.value.as_ref().map(|value| T::rescale(value, &self.denominator))
    }

    pub fn number(&self, units: impl Into<IBig>) -> Number {
        Number::ratio(units.into(), self.denominator.clone())
    }

    pub fn solution(&self, target: Vec<usize>, chosen: Vec<u32>, cost: Number) -> Solution {
        let (problem, levels) = (self.problem.clone(), self.levels.clone());
        Solution { problem, target, levels, chosen, cost, bound: None }
    }

    pub fn explain(&self, conflict: Conflict) -> Error {
        let (names, rules) = (self.problem.document.names(), &self.problem.document.rules);
        let describe = |&entry: &usize| {
            let lock = if rules.locks(entry) { "locked at " } else { "" };
            format!("{} ({lock}{})", names.entry(entry), self.problem.document.payoffs[entry])
        };
        let direction = match rules.direction {
            Direction::Any => "",
            Direction::Raise => " Payoffs may only rise.",
            Direction::Lower => " Payoffs may only fall.",
        };
        let (message, entries) = match conflict {
            Conflict::Stranded(entry) if rules.locks(entry) => {
                (format!("{} is not in Ω. Unlock it, or add it to Ω.", describe(&entry)), vec![entry])
            }
            Conflict::Stranded(entry) => {
                (format!("{} has no level of Ω to move to.{direction}", describe(&entry)), vec![entry])
            }
            Conflict::Order(entries) => {
                let list = entries.iter().map(describe).collect::<Vec<_>>().join("; ");
                (
                    format!("These can't be put in the order that the target needs: {list}.{direction}"),
                    entries,
                )
            }
        };
        Error::infeasible(message).at(Place::Entries(entries)).offering(Remedy::DropRules)
    }
}

/// The paper's feasibility conditions, less what a player with one action doesn't need.
pub fn require_room(shape: &Shape, levels: usize) -> Result<()> {
    let choosers = (0..shape.players()).filter(|&player| shape.actions(player) > 1).count();
    let (needed, reason) = match (shape.kind(), choosers) {
        // Transitions can make fewer levels enough, so only the search can tell.
        (Kind::Markov, _) | (_, 0) => (1, "A game needs at least one allowed payoff."),
        (Kind::ZeroSum, 2) => {
            (3, "A zero-sum game needs three allowed payoffs: one for the target, one below and one above.")
        }
        _ => (2, "This game needs two allowed payoffs: one for the target action and one for its rivals."),
    };
    if levels >= needed {
        return Ok(());
    }
    let error = Error::infeasible(format!("{reason} Ω has {}.", ["none", "one", "two"][levels]));
    Err(error.at(Place::Omega).offering(Remedy::GrowOmega(needed)))
}

/// All of Ω or, of a long range, the levels near some payoff.
///
/// On an even grid, a chain of entries that sit on neighbouring levels can slide at no loss until
/// one of them meets its payoff. So nothing need lie further from a payoff than the longest chain.
pub fn finite_levels(problem: &Problem) -> Result<Arc<Scaled>> {
    const ALWAYS_LISTED: usize = 128;
    let (omega, shape) = (&problem.required_omega()?.levels, problem.shape());
    if shape.kind() == Kind::Markov {
        let most = limits::SEARCH_LEVELS;
        let message = format!("A Markov game needs a finite Ω of at most {most} levels.");
        return omega.list(most).ok_or_else(|| Error::too_large(message).at(Place::Omega));
    }
    let (start, step, count) = match omega {
        Levels::Listed(levels) => return Ok(levels.clone()),
        Levels::Grid { .. } if let Some(levels) = omega.list(ALWAYS_LISTED) => return Ok(levels),
        Levels::Grid { start, step, count } => (start, step, count),
    };
    let reach = IBig::from(match problem.document.goal() {
        Concept::IteratedDominance => shape.axes().iter().copied().max().unwrap_or(1) + 1,
        _ => 3,
    });
    let clamp = |k: IBig| match count {
        Some(count) => k.clamp(IBig::ZERO, count - 1),
        None => k,
    };
    // floor((payoff − start) / step), in integers.
    let payoffs = &problem.game.payoffs;
    let factor = IBig::from(start.denominator() * step.denominator());
    let offset = start.numerator() * step.denominator() * payoffs.denominator();
    let divisor = step.numerator() * start.denominator() * payoffs.denominator();
    let floor = |entry| clamp((payoffs.numerator(entry) * &factor - &offset).div_euclid(&divisor));
    let mut floors: Vec<IBig> = (0..payoffs.len()).map(floor).collect();
    floors.sort_unstable_by(Scalar::order);
    floors.dedup();

    let mut next = &floors[0] - &reach;
    let steps = floors.iter().flat_map(|floor| {
        let (first, last) = (clamp(floor - &reach).max(next.clone()), clamp(floor + &reach));
        next = &last + 1;
        std::iter::successors(Some(first), |k| Some(k + 1)).take_while(move |k| *k <= last)
    });
    Ok(Arc::new(Levels::grid_points(start, step, steps)))
}
