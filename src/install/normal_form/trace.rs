//! The solver's own steps, laid open so that a class can walk through them.

use std::sync::Arc;

use dashu_int::IBig;

use super::constraint::OrderConstraint;
use super::induced_cost::{InducedCost, compute_induced_cost};
use super::order_goal::{OrderGoal, install_profile};
use super::ordering_problem::OrderingProblem;
use crate::install::refusal::Refusal;
use crate::install::rounding::{RoundedGame, ScaledProblem, Side};
use crate::model::{Cell, Entry, Level, Levels, Line, Number, PerEntry, PerLevel, Problem, Scaled};

/// The order constraints of one target. A *comparison* is the index of one of them.
pub struct Trace {
    scaled: ScaledProblem,
    game: RoundedGame<'static, IBig>,
    constraints: Vec<OrderConstraint>,
    /// For each comparison, the level that the solver picks for the target's entry.
    pub picks: Vec<Level>,
}

impl Trace {
    pub fn new(problem: &Problem, goal: OrderGoal, target: Cell) -> Result<Self, Refusal> {
        let scaled = ScaledProblem::new(problem)?;
        let game = scaled.rounded_game()?.into_owned();
        let constraints = goal.constraints(problem.shape(), target);
        let changed = install_profile(game.clone(), problem.shape(), goal, target)?;
        let picks = constraints.iter().map(|constraint| changed.levels[constraint.target]).collect();
        Ok(Self { scaled, game, constraints, picks })
    }

    /// The levels that the solver tries: all of Ω, or those of a long range that lie near a payoff.
    pub fn levels(&self) -> &Arc<Scaled<Level>> {
        &self.scaled.levels
    }

    pub fn rounding_cost(&self) -> Number {
        self.scaled.number(self.game.rounding_cost.clone())
    }

    /// Whether some payoff lies halfway between two levels.
    pub fn has_rounding_ties(&self) -> bool {
        self.game.nearest.iter_enumerated().any(|(entry, &nearest)| {
            self.game.allowed(entry).contains(&(nearest + 1)) && self.game.extra(entry, nearest + 1).is_zero()
        })
    }

    pub fn target_entry(&self, comparison: usize) -> Entry {
        self.constraints[comparison].target
    }

    pub fn rivals(&self, comparison: usize) -> impl Iterator<Item = Entry> {
        self.constraints[comparison].rivals().map(|(rival, _)| rival)
    }

    /// The comparison's cost on top of rounding at each level; `None` at one that isn't tried.
    pub fn costs(&self, comparison: usize) -> PerLevel<Option<Number>> {
        let constraint = self.constraints[comparison];
        let induced_by = |line: Line, side| {
            let mut induced = InducedCost::new(side);
            compute_induced_cost(&self.game, line.entries(), &mut induced);
            induced
        };
        let below = induced_by(constraint.below, Side::Below);
        let above = constraint.above.map(|line| induced_by(line, Side::Above));
        let problem = OrderingProblem::new(&self.game, constraint.target, &below, above.as_ref());
        let is_tried =
            |level| problem.candidates.contains(&level) && !self.pushes_past_a_level(constraint, level);
        let cost = |level| is_tried(level).then(|| self.scaled.number(problem.cost(level)));
        self.game.levels.keys().map(cost).collect()
    }

    /// A long range is listed only in stretches. From the end of one, a rival would be pushed to the
    /// next stretch, past levels of Ω, and its cost would be overstated.
    fn pushes_past_a_level(&self, constraint: OrderConstraint, level: Level) -> bool {
        let Some(Levels::Grid { step, .. }) = self.scaled.problem.omega.as_ref().map(|omega| &omega.levels)
        else {
            return false;
        };
        let levels = self.levels();
        let skips_after = |lower: Level| {
            (lower + 1).index() < levels.len() && &levels.get(lower + 1) - &levels.get(lower) != *step
        };
        let skips_below = level.below().is_some_and(skips_after);
        let skips_above = skips_after(level);
        let is_pushed_too_far = |(rival, side): (Entry, Side)| match side {
            Side::Below => skips_below && self.game.nearest[rival] >= level,
            Side::Above => skips_above && self.game.nearest[rival] <= level,
        };
        (skips_below || skips_above) && constraint.rivals().any(is_pushed_too_far)
    }

    /// Each entry's level once the first comparisons are settled, each on one of `picks`.
    pub fn levels_after(&self, picks: &[Level]) -> PerEntry<Level> {
        let mut levels = self.game.nearest.clone();
        for (constraint, &level) in self.constraints.iter().zip(picks) {
            constraint.place(level, &mut levels);
        }
        levels
    }
}
