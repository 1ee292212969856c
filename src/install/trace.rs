//! The solver's own steps, laid open so that a class can walk through them.

use dashu_int::IBig;

use super::board::{Board, Side};
use super::normal_form::{Demand, StarSolver, demands};
use super::setting::Setting;
use crate::model::{Levels, Number, Problem, Result, Scaled};

/// The stars of a zero-sum or general-sum target that is installed by sweeps.
pub struct Trace {
    setting: Setting,
    board: Board<'static, IBig>,
    demands: Vec<Demand>,
    /// The level that the solver picks for each star's hub.
    pub picks: Vec<usize>,
}

impl Trace {
    pub fn new(problem: &Problem, target: usize) -> Result<Self> {
        let setting = Setting::new(problem)?;
        let board = setting.board()?.into_owned();
        let demands = demands(setting.shape(), setting.goal(), target);
        let mut solver = StarSolver::new();
        let pick = |&demand| {
            solver.solve(&board, demand).map(|(level, _)| level).map_err(|conflict| setting.explain(conflict))
        };
        let picks = demands.iter().map(pick).collect::<Result<_>>()?;
        Ok(Self { setting, board, demands, picks })
    }

    /// The levels that the solver tries: all of Ω, or those of a long range that lie near a payoff.
    pub fn levels(&self) -> &Scaled {
        &self.setting.levels
    }

    pub fn rounding_cost(&self) -> Number {
        self.setting.number(self.board.rounding_cost.clone())
    }

    /// Whether some payoff lies halfway between two levels.
    pub fn has_rounding_ties(&self) -> bool {
        let is_tied = |entry: usize| {
            let higher = self.board.nearest(entry) + 1;
            self.board.allowed(entry).contains(&higher) && self.board.extra(entry, higher).is_zero()
        };
        (0..self.board.rounded.len()).any(is_tied)
    }

    pub fn hub(&self, star: usize) -> usize {
        self.demands[star].hub
    }

    /// The star's other entries, each with whether it must end up above the hub.
    pub fn rivals(&self, star: usize) -> impl Iterator<Item = (usize, bool)> {
        self.demands[star].rivals().map(|(entry, side)| (entry, side == Side::Above))
    }

    /// The star's cost on top of rounding with its hub on each level; `None` where it isn't tried there.
    pub fn costs(&self, star: usize) -> Vec<Option<Number>> {
        let demand = self.demands[star];
        let mut solver = StarSolver::new();
        let star = solver.sweep(&self.board, demand);
        let is_tried = |level| star.candidates.contains(&level) && !self.pushes_past_a_level(demand, level);
        let cost = |level| is_tried(level).then(|| self.setting.number(star.cost(level)));
        (0..self.board.levels.len()).map(cost).collect()
    }

    /// Of a long range only stretches are listed. From the end of one, a rival would be pushed to the
    /// next stretch, past levels of Ω, and its cost would be overstated.
    fn pushes_past_a_level(&self, demand: Demand, level: usize) -> bool {
        let Some(Levels::Grid { step, .. }) = self.setting.problem.omega.as_ref().map(|omega| &omega.levels)
        else {
            return false;
        };
        let levels = self.levels();
        let skips_after =
            |lower: usize| lower + 1 < levels.len() && &levels.get(lower + 1) - &levels.get(lower) != *step;
        let skips_below = level > 0 && skips_after(level - 1);
        let skips_above = skips_after(level);
        let is_pushed_too_far = |(entry, side)| match side {
            Side::Below => skips_below && self.board.nearest(entry) >= level,
            Side::Above => skips_above && self.board.nearest(entry) <= level,
        };
        (skips_below || skips_above) && demand.rivals().any(is_pushed_too_far)
    }

    /// Each entry's level once the first stars are placed, each with its hub on one of `levels`.
    /// With `pending`, the next star's hub is on that level but its rivals haven't moved yet.
    pub fn chosen(&self, levels: &[usize], pending: Option<usize>) -> Vec<u32> {
        let mut chosen = self.board.rounded.clone();
        self.demands.iter().zip(levels).for_each(|(demand, &level)| demand.place(level, &mut chosen));
        if let Some(level) = pending {
            chosen[self.hub(levels.len())] = level as u32;
        }
        chosen
    }
}
