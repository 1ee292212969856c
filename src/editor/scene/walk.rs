//! A walk through the solver's trace, forwards and backwards, with the user's own choices of level.

use std::rc::Rc;

use super::annotated_game::{AnnotatedGame, label};
use super::numeral::Numeral;
use super::snapshot::Scene;
use crate::api::refusal_error;
use crate::install::{Method, OrderGoal, Trace};
use crate::model::{Cell, Error, Level, Number, Problem, Result, Target};

/// Comparisons times levels.
const MAX_COSTS: usize = 500_000;
const MAX_COUNTED_ANSWERS: usize = 1_000_000;

/// `Try` and `Push` are about one comparison.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum WalkStep {
    Start,
    Round,
    /// Try each level for the target's entry.
    Try(usize),
    Push(usize),
    Finish,
}

#[derive(Debug)]
pub enum WalkError {
    /// There is no answer, or a search found it.
    NoSteps,
    TooLarge,
    Refused(Error),
}

/// The solver's steps on one game. Where a method takes `picks`, that is a level for the target's entry of each
/// comparison.
pub struct Walk {
    pub problem: Rc<Problem>,
    pub goal: OrderGoal,
    pub target: Cell,
    pub trace: Trace,
    pub steps: Vec<WalkStep>,
    original: Rc<AnnotatedGame>,
    /// For each comparison, its equally cheap levels, with the solver's pick first.
    cheapest: Vec<Vec<Level>>,
}

impl Walk {
    pub fn new(scene: &Scene) -> Result<Self, WalkError> {
        let (Some(problem), Some(original)) = (scene.problem.clone(), scene.original.clone()) else {
            return Err(WalkError::NoSteps);
        };
        let (Method::Direct(goal), Some(target)) =
            (Method::of(problem.document.goal()), scene.target().and_then(Target::profile))
        else {
            return Err(WalkError::NoSteps);
        };
        let trace = Trace::new(&problem, goal, target)
            .map_err(|refusal| WalkError::Refused(refusal_error(refusal, &problem.document)))?;
        if trace.picks.len().saturating_mul(trace.levels().len()) > MAX_COSTS {
            return Err(WalkError::TooLarge);
        }
        let ties = |(comparison, &pick): (usize, &Level)| {
            let costs = trace.costs(comparison);
            let others = costs.keys().filter(|&level| level != pick && costs[level] == costs[pick]);
            [pick].into_iter().chain(others).collect()
        };
        let cheapest = trace.picks.iter().enumerate().map(ties).collect();
        let mut steps = vec![WalkStep::Start, WalkStep::Round];
        steps.extend(
            (0..trace.picks.len())
                .flat_map(|comparison| [WalkStep::Try(comparison), WalkStep::Push(comparison)]),
        );
        steps.push(WalkStep::Finish);
        Ok(Self { problem, goal, target, trace, steps, original, cheapest })
    }

    pub fn comparisons(&self) -> usize {
        self.cheapest.len()
    }

    /// How many equally cheap choices of levels there are; `None` past a million.
    pub fn answers(&self) -> Option<usize> {
        let times = |count: usize, ties: &Vec<Level>| {
            count.checked_mul(ties.len()).filter(|&count| count <= MAX_COUNTED_ANSWERS)
        };
        self.cheapest.iter().try_fold(1, times)
    }

    /// The `index`th of the equally cheap answers. The first is the solver's.
    pub fn picks(&self, mut index: usize) -> Vec<Level> {
        let mut picks = Vec::new();
        for ties in &self.cheapest {
            picks.push(ties[index % ties.len()]);
            index /= ties.len();
        }
        picks
    }

    pub fn label(&self, level: Level) -> Numeral {
        Numeral::exactly(&label(&self.problem, &self.trace.levels().get(level)))
    }

    /// Each level that the comparison's target entry can take, with its cost on top of rounding.
    pub fn options(&self, comparison: usize) -> Vec<(Level, Number)> {
        let costs = self.trace.costs(comparison).into_iter_enumerated();
        costs.filter_map(|(level, cost)| Some((level, cost?))).collect()
    }

    pub fn cost(&self, comparison: usize, level: Level) -> Number {
        self.trace.costs(comparison).swap_remove(level).unwrap_or_default()
    }

    /// With the rounding.
    pub fn total_cost(&self, picks: &[Level]) -> Number {
        let extras = picks.iter().enumerate().map(|(comparison, &level)| self.cost(comparison, level));
        extras.chain([self.trace.rounding_cost()]).sum()
    }

    pub fn game(&self, step: WalkStep, picks: &[Level]) -> Result<Rc<AnnotatedGame>> {
        let levels = match step {
            WalkStep::Start => return Ok(self.original.clone()),
            WalkStep::Round => self.trace.levels_after(&[]),
            WalkStep::Try(comparison) => {
                let mut levels = self.trace.levels_after(&picks[..comparison]);
                levels[self.trace.target_entry(comparison)] = picks[comparison];
                levels
            }
            WalkStep::Push(comparison) => self.trace.levels_after(&picks[..=comparison]),
            WalkStep::Finish => self.trace.levels_after(picks),
        };
        let target = Target::Profile(self.target);
        self.original.moved_to(&self.problem, self.trace.levels(), &levels, &target).map(Rc::new)
    }

    /// The cells that `step` is about.
    pub fn focus(&self, step: WalkStep) -> Vec<Cell> {
        let entries = match step {
            WalkStep::Try(comparison) => vec![self.trace.target_entry(comparison)],
            WalkStep::Push(comparison) => self.trace.rivals(comparison).collect(),
            WalkStep::Start | WalkStep::Round | WalkStep::Finish => Vec::new(),
        };
        entries.into_iter().map(|entry| self.problem.shape().cell_of(entry)).collect()
    }
}
