//! The paper's arg min over k, with our rule for ties.

use std::ops::Range;

use super::constraint::OrderConstraint;
use super::ordering_problem::OrderingProblem;
use super::single_rival_range::SingleRivalRange;
use crate::install::refusal::Conflict;
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Entry, Level};

/// It keeps its memory between uses, since a game of many players has very many short lines.
#[derive(Default)]
pub struct CheapestLevel {
    tied: Vec<Level>,
}

impl CheapestLevel {
    /// The best level for the target's entry, and the extra cost of `problem` there.
    pub fn of<T: Scalar>(
        &mut self,
        game: &RoundedGame<T>,
        constraint: OrderConstraint,
        problem: &OrderingProblem<T>,
        skipped: &SingleRivalRange,
    ) -> Result<(Level, T), Conflict> {
        let Some(centre) = problem.centre(skipped.guess()) else {
            return Err(problem.conflict(game, constraint.target));
        };
        let mut tied_at = None;
        let extra = problem.visit_cheapest(centre, skipped, |level, cost| {
            if tied_at.as_ref() != Some(cost) {
                self.tied.clear();
                tied_at = Some(cost.clone());
            }
            self.tied.push(level);
        });
        if let [only] = self.tied[..] {
            return Ok((only, extra));
        }
        self.tied.sort_unstable();
        Ok((least_disturbing(game, constraint, &self.tied), extra))
    }
}

/// The lowest level that changes the fewest entries, among the equally cheap levels `tied`, which ascend.
fn least_disturbing<T: Scalar>(game: &RoundedGame<T>, constraint: OrderConstraint, tied: &[Level]) -> Level {
    // How many more entries each tied level changes than the one before it.
    let mut steps = vec![0isize; tied.len() + 1];
    let mut is_spared_on = |entry: Entry, levels: Range<Level>| {
        if game.is_on_level(entry) {
            steps[tied.partition_point(|&level| level < levels.start)] -= 1;
            steps[tied.partition_point(|&level| level < levels.end)] += 1;
        }
    };
    let all = game.all_levels();
    let own = game.nearest[constraint.target];
    is_spared_on(constraint.target, own..own + 1);
    for (rival, side) in constraint.rivals() {
        match side {
            Side::Below => is_spared_on(rival, game.nearest[rival] + 1..all.end),
            Side::Above => is_spared_on(rival, all.start..game.nearest[rival]),
        }
    }

    let mut changes = 0;
    let mut fewest = (isize::MAX, tied[0]);
    for (step, &level) in steps.iter().zip(tied) {
        changes += step;
        fewest = fewest.min((changes, level));
    }
    fewest.1
}
