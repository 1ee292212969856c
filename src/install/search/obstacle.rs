//! What to blame when a search has shown that its target can't be installed.

use super::score::ExactGame;
use crate::install::normal_form::{OrderGoal, install_profile};
use crate::install::refusal::{Conflict, Refusal, Room};
use crate::model::{Cell, Direction, Entry, Problem};

pub fn to_elimination(game: &ExactGame, problem: &Problem, target: Cell) -> Refusal {
    let conflict = |goal| install_profile(game.clone(), problem.shape(), goal, target).err();
    // Dominance is one order of elimination, so if every order fails, it has a conflict.
    let simplest = conflict(OrderGoal::StrictNash).or_else(|| conflict(OrderGoal::Dominant));
    simplest.map_or(Refusal::Undecided, Refusal::NoOrderOfElimination)
}

pub fn to_uniqueness(game: &ExactGame, problem: &Problem, target: Cell) -> Refusal {
    let conflict = install_profile(game.clone(), problem.shape(), OrderGoal::StrictNash, target).err();
    conflict.map_or(Refusal::AlwaysAnotherEquilibrium, Refusal::Conflict)
}

pub fn to_policy(game: &ExactGame, problem: &Problem, policy: &[Cell]) -> Refusal {
    let shape = problem.shape();
    let rules = &problem.document.rules;
    let has_room = game.levels.len() >= Room::SaddlePoint.levels();
    if !has_room && rules.restrict_nothing() {
        return Refusal::TooFewLevelsForPolicy;
    }
    // Only the policy's cells and their rivals are constrained, so only their rules can be at fault.
    let lines = policy.iter().flat_map(|&cell| [shape.line(0, cell), shape.line(1, cell)]);
    let mut held: Vec<Entry> = lines.flat_map(|line| line.entries()).collect();
    let are_locks_at_fault = has_room && rules.direction == Direction::Any;
    if are_locks_at_fault {
        held.retain(|&entry| rules.locks(entry));
    }
    held.sort();
    held.dedup();
    Refusal::Conflict(Conflict::Order(held))
}
