//! A walk through the solver's trace, forwards and backwards, with the user's own choices of level.

use std::rc::Rc;

use super::prose::prose;
use super::reasons::situation;
use super::rules_in_force::proviso;
use super::{Marked, Prose};
use crate::install::Trace;
use crate::model::{Kind, Number, Problem, Result, Text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Start,
    Round,
    /// Try each level for this star's hub.
    Try(usize),
    Push(usize),
    Finish,
}

pub struct Walk {
    problem: Rc<Problem>,
    original: Rc<Marked>,
    target: usize,
    trace: Trace,
    /// For each star, its equally cheap levels, with the solver's pick first.
    cheapest: Vec<Vec<usize>>,
}

impl Walk {
    pub fn new(problem: Rc<Problem>, original: Rc<Marked>, target: usize) -> Result<Self> {
        const MOST_COSTS: usize = 500_000;
        let trace = Trace::new(&problem, target)?;
        if trace.picks.len().saturating_mul(trace.levels().len()) > MOST_COSTS {
            return Err(crate::Error::too_large(
                "This game and Ω are too large to walk through step by step.",
            ));
        }
        let ties = |(star, &pick): (usize, &usize)| {
            let costs = trace.costs(star);
            [pick]
                .into_iter()
                .chain((0..costs.len()).filter(|&level| level != pick && costs[level] == costs[pick]))
                .collect()
        };
        let cheapest = trace.picks.iter().enumerate().map(ties).collect();
        Ok(Self { problem, original, target, trace, cheapest })
    }

    pub fn last(&self) -> usize {
        2 * self.cheapest.len() + 2
    }

    pub fn step(&self, index: usize) -> Step {
        match index {
            0 => Step::Start,
            1 => Step::Round,
            _ if index >= self.last() => Step::Finish,
            _ if index.is_multiple_of(2) => Step::Try(index / 2 - 1),
            _ => Step::Push(index / 2 - 1),
        }
    }

    /// How many equally cheap choices of levels there are; `None` past a million.
    pub fn answers(&self) -> Option<usize> {
        self.cheapest
            .iter()
            .try_fold(1usize, |count, ties| count.checked_mul(ties.len()).filter(|&count| count <= 1_000_000))
    }

    /// Each hub's level in the `index`th of the equally cheap answers. The first is the solver's.
    pub fn picks(&self, mut index: usize) -> Vec<usize> {
        let pick = |ties: &Vec<usize>| {
            let pick = ties[index % ties.len()];
            index /= ties.len();
            pick
        };
        self.cheapest.iter().map(pick).collect()
    }

    pub fn label(&self, level: usize) -> Text {
        let level = self.trace.levels().get(level);
        self.problem.omega.as_ref().map_or_else(|| level.to_string().into(), |omega| omega.label(&level))
    }

    /// Each level that the hub of `star` can take, with what the star then costs on top of rounding.
    pub fn options(&self, star: usize) -> Vec<(usize, Number)> {
        self.trace
            .costs(star)
            .into_iter()
            .enumerate()
            .filter_map(|(level, cost)| Some((level, cost?)))
            .collect()
    }

    fn cost(&self, star: usize, level: usize) -> Number {
        self.trace.costs(star).swap_remove(level).unwrap_or_default()
    }

    pub fn game(&self, step: Step, picks: &[usize]) -> Result<Rc<Marked>> {
        let chosen = match step {
            Step::Start => return Ok(self.original.clone()),
            Step::Round => self.trace.chosen(&[], None),
            Step::Try(star) => self.trace.chosen(&picks[..star], Some(picks[star])),
            Step::Push(star) => self.trace.chosen(&picks[..=star], None),
            Step::Finish => self.trace.chosen(picks, None),
        };
        self.original.moved_to(&self.problem, self.trace.levels(), &chosen, &[self.target]).map(Rc::new)
    }

    /// The cells that `step` is about.
    pub fn focus(&self, step: Step) -> Vec<usize> {
        let entries = match step {
            Step::Try(star) => vec![self.trace.hub(star)],
            Step::Push(star) => self.trace.rivals(star).map(|(entry, _)| entry).collect(),
            _ => Vec::new(),
        };
        entries.into_iter().map(|entry| entry % self.problem.shape().cells()).collect()
    }

    /// A heading, and a sentence or two.
    pub fn narration(&self, step: Step, picks: &[usize]) -> (&'static str, Prose) {
        match step {
            Step::Start => ("Start", self.plan()),
            Step::Round => ("Round into Ω", self.rounding().into()),
            Step::Try(star) => {
                ("Try each level", prose![self.demand(star), self.appraisal(star, picks[star])])
            }
            Step::Push(star) => ("Push the rivals aside", self.push(picks[star]).into()),
            Step::Finish => ("Keep the cheapest", self.conclusion(picks).into()),
        }
    }

    fn is_zero_sum(&self) -> bool {
        self.problem.shape().kind() == Kind::ZeroSum
    }

    fn proviso(&self) -> String {
        proviso(&self.problem.document.rules)
    }

    fn plan(&self) -> Prose {
        let target = Prose::profile(&self.problem.document, self.target);
        match self.cheapest.len() {
            _ if self.is_zero_sum() => {
                prose![target, " must end up above the rest of its column and below the rest of its row."]
            }
            1 => prose!["Installing ", target, " takes one comparison."],
            count => prose![
                "Installing ",
                target,
                format!(" splits into {count} comparisons that share no payoff, so each is solved alone.")
            ],
        }
    }

    fn rounding(&self) -> String {
        match self.trace.rounding_cost() {
            cost if cost.is_zero() => "Every payoff is in Ω already, so this costs nothing.".into(),
            cost => format!(
                "Each payoff moves to the nearest level that it may take, for {cost} in all. No answer can avoid that{}.",
                self.proviso()
            ),
        }
    }

    fn push(&self, level: usize) -> String {
        let rule = if self.is_zero_sum() {
            "In its column, whatever isn't below it drops to the level just under it. In its row, whatever isn't above it rises to the level just over it."
        } else {
            "Each rival that isn't below it drops to the level just under it."
        };
        format!("The target action's payoff is {}. {rule} The rest stay.", self.label(level))
    }

    fn demand(&self, star: usize) -> Prose {
        let (document, hub) = (&self.problem.document, self.trace.hub(star));
        if self.is_zero_sum() {
            return "A higher level spares the target's column, and a lower one spares its row. ".into();
        }
        let player = hub / document.shape.cells();
        prose![
            situation(document, player, hub),
            Prose::action_at(document, player, hub),
            " must be the best that ",
            Prose::player(document, player),
            " can do. "
        ]
    }

    fn appraisal(&self, star: usize, level: usize) -> String {
        let (cost, least) = (self.cost(star, level), self.cost(star, self.cheapest[star][0]));
        let verdict = if cost == least {
            format!("and no level costs less{}", self.proviso())
        } else {
            format!("but it can be done for {least}")
        };
        let extra = if self.trace.rounding_cost().is_zero() { "" } else { " on top of rounding" };
        format!("With its payoff at {}, that costs {cost}{extra}, {verdict}.", self.label(level))
    }

    fn conclusion(&self, picks: &[usize]) -> String {
        let total = |picks: &[usize]| {
            picks
                .iter()
                .enumerate()
                .map(|(star, &level)| self.cost(star, level))
                .chain([self.trace.rounding_cost()])
                .sum::<Number>()
        };
        let (cost, least) = (total(picks), total(&self.trace.picks));
        let ties = if self.trace.has_rounding_ties() {
            " A payoff halfway between two levels can also round the other way, where the target allows."
        } else {
            ""
        };
        if cost == least {
            format!("The total is {cost}, the least possible for this goal{}.{ties}", self.proviso())
        } else {
            format!(
                "With your levels the total is {cost}. The cheapest levels cost {least}{}.",
                self.proviso()
            )
        }
    }
}
