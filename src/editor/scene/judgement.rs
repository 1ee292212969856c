//! Judging a student's own change to a game.

use std::cmp::Ordering;

use super::annotated_game::AnnotatedGame;
use crate::analysis::{Condition, Incentive, Uniqueness, conditions, eliminate, incentives, uniqueness};
use crate::editor::state::Attempt;
use crate::install::Solution;
use crate::model::{Direction, Document, Entry, Error, Game, Goal, Number, Place, Problem, Target};

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Something is half typed.
    Waiting(Error),
    /// This many requirements fail.
    Unfinished(usize),
    Works,
    /// It works, and the search hasn't settled whether anything is cheaper.
    Unbeaten,
    Optimal,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Requirement {
    /// One that an entry fails on its own. Those that are met aren't listed.
    Breached(Entry, Breach),
    Inequality {
        condition: Condition,
        holds: bool,
    },
    Elimination {
        player: usize,
        action: usize,
        is_eliminated: bool,
    },
    Incentive(Box<Incentive>),
    /// Listed once the target is an equilibrium.
    Uniqueness(Uniqueness),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Breach {
    MovedThoughLocked,
    Fell,
    Rose,
    OutsideOmega,
}

impl Requirement {
    pub fn is_met(&self) -> bool {
        match self {
            Self::Breached(..) => false,
            Self::Inequality { holds, .. } => *holds,
            Self::Elimination { is_eliminated, .. } => *is_eliminated,
            Self::Incentive(incentive) => incentive.holds,
            Self::Uniqueness(uniqueness) => *uniqueness == Uniqueness::Only,
        }
    }
}

pub struct Judgement {
    pub verdict: Verdict,
    /// The student's game and its cost, once every number in it can be read.
    pub attempted: Option<AnnotatedGame>,
    pub cost: Option<Number>,
    pub requirements: Vec<Requirement>,
    /// Entries that are unreadable, outside Ω or against the rules.
    pub faults: Vec<Entry>,
}

impl Judgement {
    /// Judges `attempt` against the solver's `solution`.
    pub fn of(attempt: &Attempt, original: &AnnotatedGame, solution: &Solution) -> Self {
        let Solution { problem, target, .. } = solution;
        let typed = Problem::new(Document { payoffs: attempt.payoffs.clone(), ..problem.document.clone() });
        let attempted = match typed.and_then(|typed| AnnotatedGame::original(&typed, target)) {
            Ok(attempted) => attempted.changed_from(original),
            Err(error) => return Self::waiting(error),
        };
        let cost = problem.game.distance(&attempted.game);

        let mut faults = Vec::new();
        let mut requirements = Vec::new();
        for (entry, new) in attempted.game.payoffs.indexed() {
            if let Some(breach) = breach(problem, entry, &new) {
                faults.push(entry);
                requirements.push(Requirement::Breached(entry, breach));
            }
        }
        requirements.extend(goal_requirements(&attempted.decisive, problem.document.goal(), target));
        let verdict = match requirements.iter().filter(|requirement| !requirement.is_met()).count() {
            0 if cost > solution.cost => Verdict::Works,
            0 if cost <= *solution.lower_bound() => Verdict::Optimal,
            0 => Verdict::Unbeaten,
            failing => Verdict::Unfinished(failing),
        };
        Self { verdict, attempted: Some(attempted), cost: Some(cost), requirements, faults }
    }

    /// Whether it installs the target, at whatever cost.
    pub fn works(&self) -> bool {
        matches!(self.verdict, Verdict::Works | Verdict::Unbeaten | Verdict::Optimal)
    }

    fn waiting(error: Error) -> Self {
        let faults =
            if let Some(Place::Entries(entries)) = &error.place { entries.clone() } else { Vec::new() };
        Self {
            verdict: Verdict::Waiting(error),
            attempted: None,
            cost: None,
            requirements: Vec::new(),
            faults,
        }
    }
}

fn breach(problem: &Problem, entry: Entry, new: &Number) -> Option<Breach> {
    let rules = &problem.document.rules;
    match (new.cmp(&problem.game.payoffs.get(entry)), rules.direction) {
        (Ordering::Less | Ordering::Greater, _) if rules.locks(entry) => Some(Breach::MovedThoughLocked),
        (Ordering::Less, Direction::Raise) => Some(Breach::Fell),
        (Ordering::Greater, Direction::Lower) => Some(Breach::Rose),
        _ if problem.omega.as_ref().is_some_and(|omega| !omega.levels.contains(new)) => {
            Some(Breach::OutsideOmega)
        }
        _ => None,
    }
}

fn goal_requirements(game: &Game, goal: Goal, target: &Target) -> Vec<Requirement> {
    match goal {
        Goal::SaddlePoint
        | Goal::StrictNash
        | Goal::Dominant
        | Goal::MarkovPerfect
        | Goal::MixedEquilibrium => comparisons(game, goal, target),
        Goal::UniqueNash | Goal::UniqueMix | Goal::ZeroSumMix => {
            let mut requirements = comparisons(game, goal, target);
            if requirements.iter().all(Requirement::is_met) {
                requirements.push(Requirement::Uniqueness(uniqueness(game, target)));
            }
            requirements
        }
        Goal::IteratedDominance => {
            let removals = eliminate(game);
            // A strict equilibrium has one condition for each action that must go.
            let elimination = |Condition { player, rival, .. }| {
                let action = game.shape.action(game.shape.cell_of(rival), player);
                let is_eliminated =
                    removals.iter().any(|removal| removal.player == player && removal.action == action);
                Requirement::Elimination { player, action, is_eliminated }
            };
            conditions(&game.shape, goal, target).map(elimination).collect()
        }
    }
}

/// Between payoffs or, for a mix, between expected payoffs.
fn comparisons(game: &Game, goal: Goal, target: &Target) -> Vec<Requirement> {
    match target.proper_mix() {
        Some(mix) => incentives(game, mix).into_iter().map(Box::new).map(Requirement::Incentive).collect(),
        None => conditions(&game.shape, goal, target)
            .map(|condition| Requirement::Inequality { condition, holds: condition.holds(game) })
            .collect(),
    }
}
