//! Another solver's answer to the program, as a game.

use std::sync::Arc;

use crate::install::rounding::finite_levels;
use crate::install::solution::Solution;
use crate::model::{Game, Level, PerEntry, Problem, Target};

/// The game in which the binaries named in `ones` are 1, with its exact cost. It is not yet checked.
/// `None` unless they give each entry just one level.
pub fn read_program_answer(problem: &Problem, target: &Target, ones: &[String]) -> Option<Solution> {
    let levels = finite_levels(problem).ok()?.levels;
    let mut chosen: PerEntry<Option<Level>> = problem.shape().entries().map(|_| None).collect();
    for name in ones {
        let (path, level) = name.strip_prefix("x_")?.split_once("_at_")?;
        let path: Vec<usize> = path.split('_').map(|index| index.parse().ok()).collect::<Option<_>>()?;
        let entry = problem.shape().entry_at(&path)?;
        let level = Level(level.parse().ok()?);
        if level.index() >= levels.len() || chosen[entry].is_some() {
            return None;
        }
        chosen[entry] = Some(level);
    }
    let chosen: PerEntry<Level> = chosen.into_iter().collect::<Option<_>>()?;
    let cost = problem.game.distance(&Game::on_levels(problem.shape(), &levels, &chosen));
    Some(Solution {
        problem: problem.clone(),
        target: target.clone(),
        levels,
        chosen: Arc::new(chosen),
        cost,
        proof: None,
    })
}
