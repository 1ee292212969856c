//! Whether one mix can be installed at all.

use crate::install::solver::Solver;
use crate::model::{Mix, Problem, Target};

/// The work that one mix gets.
const MOST_WORK: u64 = 20_000;
/// The work between two looks for a game.
const WORK_PER_LOOK: u64 = 100;

/// Solves for a mix only until some game is found. If its work runs out first, that counts as a no.
pub struct Trial {
    pub mix: Mix,
    solver: Option<Solver>,
    spent: u64,
}

impl Trial {
    pub fn new(problem: &Problem, mix: Mix) -> Self {
        let solver = Solver::new(&problem.with_target(Some(Target::Mix(mix.clone())))).ok();
        Self { mix, solver, spent: 0 }
    }

    /// Takes a little from `work`, and gives the verdict once there is one.
    pub fn step(&mut self, work: &mut u64) -> Option<bool> {
        *work = work.saturating_sub(WORK_PER_LOOK);
        self.spent += WORK_PER_LOOK;
        let Some(solver) = &mut self.solver else { return Some(false) };
        let is_over = solver.advance(WORK_PER_LOOK) || self.spent >= MOST_WORK;
        let has_game = solver.answer().is_ok();
        (has_game || is_over).then_some(has_game)
    }
}
