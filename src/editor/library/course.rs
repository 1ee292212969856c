//! The course of exercises, and a student's place in it.

use super::examples::{Example, Shelf, on_shelf, origin};
use crate::editor::state::Session;

pub fn exercises() -> Vec<&'static Example> {
    on_shelf(Shelf::Course).collect()
}

/// Which of the course's exercises `session` is. One that was left, edited and started again is none.
pub fn position(session: &Session) -> Option<usize> {
    let task = |session: &Session| (session.assignment(), session.document.target.clone());
    let example = origin(session)?;
    let is_unchanged = example.is(&session.document) && task(&example.session) == task(session);
    on_shelf(Shelf::Course).position(|exercise| is_unchanged && exercise.name == example.name)
}

/// The first after the one at `position` that isn't `solved`, going round to any that were skipped.
pub fn next_unsolved(position: usize, solved: &[String]) -> Option<&'static Example> {
    let exercises = exercises();
    let others = exercises[position + 1..].iter().chain(&exercises[..position]);
    others.copied().find(|exercise| !exercise.is_among(solved))
}
