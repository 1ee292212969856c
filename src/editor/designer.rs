//! What the target would cost under each of the other rules and goals.

use super::Scene;
use super::rules_in_force::proviso;
use crate::api::checked;
use crate::install::Solver;
use crate::model::{Concept, Direction, Document, ErrorCode, Number, Problem, Result, Rules};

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
    /// Past a limit, or out of work with no game found.
    Unknown,
    Failed,
}

impl Variant {
    /// A name, and what it means.
    pub fn describe(self) -> (&'static str, &'static str) {
        match self {
            Self::Direction(Direction::Any) => ("Either way", "Payoffs may rise or fall."),
            Self::Direction(Direction::Raise) => ("Carrots only", "Payoffs may only rise."),
            Self::Direction(Direction::Lower) => ("Sticks only", "Payoffs may only fall."),
            Self::Concept(Concept::StrictNash) => (
                "Strict equilibrium",
                "A player who is the only one to switch does worse. Other equilibria may remain.",
            ),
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
            Self::Failed => f.write_str("no answer"),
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
        self.so_far()
    }

    /// The quote if the work ended now.
    pub fn so_far(&self) -> Quote {
        match self.solver.as_ref().map_err(Clone::clone).and_then(Solver::answer).and_then(checked) {
            Ok(solution) if solution.is_optimal() => Quote::Least(solution.cost),
            Ok(solution) => Quote::AtMost(solution.cost),
            Err(error) => match error.code() {
                ErrorCode::Infeasible => Quote::Impossible,
                ErrorCode::TooLarge => Quote::Unknown,
                ErrorCode::Invalid | ErrorCode::Internal => Quote::Failed,
            },
        }
    }
}

/// What the first two prices say about every other way to a unique equilibrium.
///
/// With two players, a pure profile that is the only equilibrium is strict. The claim is made for two
/// only, and for a known target: otherwise each price may be another target's.
pub fn bound_on_uniqueness(scene: &Scene, strict: &Quote, iterated: &Quote) -> Option<String> {
    let Quote::Least(least) = strict else { return None };
    if scene.shape().players() != 2 || scene.target().is_empty() {
        return None;
    }
    let prices_agree = matches!(iterated, Quote::Least(cost) | Quote::AtMost(cost) if cost == least);
    let proviso = proviso(&scene.document().rules);
    Some(match (least.is_zero(), prices_agree) {
        (true, true) => "The target is the only equilibrium already.".into(),
        (true, false) => "The target is a strict equilibrium already.".into(),
        (false, true) => format!(
            "The first two prices agree, so with payoffs in Ω nothing cheaper than {least} makes the target the only equilibrium{proviso}."
        ),
        (false, false) => format!(
            "With two players, a target that is the only equilibrium, mixed ones counted, is always strict. So with payoffs in Ω no way to uniqueness costs less than {least}{proviso}."
        ),
    })
}

/// What the prices of the three goals take as given.
pub fn terms_of_goals(document: &Document) -> String {
    format!("The least cost of each{}.", proviso(&document.rules))
}

/// What the prices of the three directions take as given.
pub fn terms_of_directions(document: &Document) -> String {
    let goal = match document.goal() {
        Concept::StrictNash => "a strict equilibrium",
        Concept::IteratedDominance => "iterated dominance",
        Concept::Dominant => "dominant strategies",
    };
    let locks = Rules { direction: Direction::Any, ..document.rules.clone() };
    format!("The least cost of {goal}{}.", proviso(&locks))
}
