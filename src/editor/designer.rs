//! What the target would cost under each of the other rules and goals.

use crate::api::checked;
use crate::install::Solver;
use crate::model::{Concept, Direction, ErrorCode, Number, Problem, Result};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Variant {
    Direction(Direction),
    Concept(Concept),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Quote {
    Pending,
    Least(Number),
    /// The best found, not proven to be the least.
    AtMost(Number),
    Impossible,
    Unknown,
}

impl Variant {
    /// A name, and what it means.
    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Direction(Direction::Any) => ("Either way", "Payoffs may rise or fall."),
            Self::Direction(Direction::Raise) => ("Carrots only", "Payoffs may only rise."),
            Self::Direction(Direction::Lower) => ("Sticks only", "Payoffs may only fall."),
            Self::Concept(Concept::StrictNash) => {
                ("Strict equilibrium", "Nobody wants to leave the target. Other equilibria may remain.")
            }
            Self::Concept(Concept::IteratedDominance) => {
                ("Iterated dominance", "Removing dominated actions leaves only the target.")
            }
            Self::Concept(Concept::Dominant) => {
                ("Dominant strategies", "Each target action is best, whatever the others do.")
            }
        }
    }
}

impl std::fmt::Display for Quote {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Pending => f.write_str("…"),
            Self::Least(cost) => write!(f, "{cost}"),
            Self::AtMost(cost) => write!(f, "{cost} (best found)"),
            Self::Impossible => f.write_str("impossible"),
            Self::Unknown => f.write_str("too large to tell"),
        }
    }
}

/// The work that a search gets for one quote.
pub const QUOTE_WORK: u64 = 2_000_000;

/// Works out one quote in steps.
pub struct Quoting {
    solver: Result<Solver>,
    work_left: u64,
}

impl Quoting {
    /// With no `target`, it quotes the best one.
    pub fn new(problem: &Problem, target: &[usize], variant: Variant, work: u64) -> Self {
        let mut problem = problem.clone();
        problem.document.target = (!target.is_empty()).then(|| target.to_vec());
        match variant {
            Variant::Direction(direction) => problem.document.rules.direction = direction,
            Variant::Concept(concept) => problem.document.concept = concept,
        }
        Self { solver: Solver::new(&problem), work_left: work }
    }

    pub fn advance_while(&mut self, step: u64, has_time: &dyn Fn() -> bool) -> Quote {
        while self.work_left > 0 && self.solver.as_mut().is_ok_and(|solver| !solver.advance(step)) {
            self.work_left = self.work_left.saturating_sub(step);
            if !has_time() {
                return Quote::Pending;
            }
        }
        match self.solver.as_ref().map_err(Clone::clone).and_then(Solver::answer).and_then(checked) {
            Ok(solution) if solution.is_optimal() => Quote::Least(solution.cost),
            Ok(solution) => Quote::AtMost(solution.cost),
            Err(error) if error.code() == ErrorCode::Infeasible => Quote::Impossible,
            Err(_) => Quote::Unknown,
        }
    }
}

/// What the first two prices say about every other way to a unique equilibrium.
///
/// With two players, a pure profile that is the only equilibrium is strict. The claim is made for two only.
pub fn bound_on_uniqueness(players: usize, strict: &Quote, iterated: &Quote) -> Option<String> {
    match (players, strict, iterated) {
        (2, Quote::Least(least), Quote::Least(cost) | Quote::AtMost(cost)) if least == cost => Some(format!(
            "The first two prices agree, so nothing cheaper than {cost} makes the target the only equilibrium, by any means."
        )),
        (2, Quote::Least(least), _) => Some(format!(
            "With two players, a target that is the only equilibrium, mixed ones counted, is always strict. So no way to uniqueness costs less than {least}."
        )),
        _ => None,
    }
}
