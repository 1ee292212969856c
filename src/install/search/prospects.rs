//! Whether the main search for a mix has any prospect of a proof. Where it has none, nobody need wait for it.
//!
//! These are estimates, which err towards waiting: a wrong “no” could change which of several equally cheap games
//! is returned. They never bear on a cost.

use std::cell::OnceCell;
use std::rc::Rc;

use dashu_int::IBig;
use dashu_int::ops::{Abs, Gcd};

use super::lattice::LatticeSearch;
use super::space::{MixGoal, SearchSpace};
use super::weighing::SUMS_PER_UNIT;
use crate::install::rounding::window_size;
use crate::model::{Mix, Shape, limits};

/// The work allowed for finding the cost of one side of a zero-sum game.
const WORK_FOR_A_SIDE: u64 = 20_000;
/// A beam must try every level for every block whose bound lies within the gap, and those are about its cube in
/// number. This is the work for each level and block, at a third of the least that random 3×3 games have shown.
const BEAM_WORK: f64 = 0.0005;

pub struct Prospects {
    space: Rc<SearchSpace>,
    /// The work within which a proof is worth waiting for.
    patience: f64,
    gap: OnceCell<f64>,
}

impl Prospects {
    pub fn new(space: Rc<SearchSpace>, patience: u64) -> Self {
        Self { space, patience: patience as f64, gap: OnceCell::new() }
    }

    /// Goes by what `lattice` knows of the cost, and the `least_work` that the main search is sure to take.
    pub fn may_prove(&self, lattice: &LatticeSearch, least_work: u64) -> bool {
        if lattice.proven_score().is_some() && least_work as f64 > self.patience {
            return false;
        }
        let (Some((mix, goal)), Some(least)) = (self.space.mix(), lattice.least_score()) else { return true };
        let Some(windows) = self.windows(&least.extra) else { return false };
        let shape = self.space.scaled.shape();
        let mut work: f64 = windows.iter().map(|&levels| knapsack_work(shape, mix, levels as f64)).sum();
        let has_beam = matches!(goal, MixGoal::ZeroSum) && mix.support(0).len() > 2;
        if has_beam && lattice.proven_score().is_some() && work <= self.patience {
            let gap = self.gap.get_or_init(|| gap(lattice).unwrap_or_default());
            work += gap.powi(3) * windows[windows.len() - 1] as f64 * BEAM_WORK;
        }
        work <= self.patience
    }

    /// The levels in each window that it takes to cover this `extra` cost. `None` if the last has too many.
    fn windows(&self, extra: &IBig) -> Option<Vec<usize>> {
        let mut windows = vec![self.space.scaled.levels.len()];
        if self.space.extra_beyond_window().is_some_and(|covered| covered < *extra) {
            let levels = window_size(&self.space.scaled.problem, self.space.reach_to_cover(extra)?);
            windows.push(levels.filter(|&levels| levels <= limits::SEARCH_LEVELS)?);
        }
        Some(windows)
    }
}

/// By how many steps the proven game costs more than its rows alone would, or its columns.
fn gap(lattice: &LatticeSearch) -> Option<f64> {
    let cost_of_side = |player| {
        let mut side = lattice.for_one_side(player)?;
        side.advance(WORK_FOR_A_SIDE);
        Some(side.best_score()?.extra.clone())
    };
    let gap = &lattice.proven_score()?.extra - cost_of_side(0)?.max(cost_of_side(1)?);
    Some((gap / lattice.step()).to_f64().value())
}

/// Each level of each term meets every sum of the later terms, and is merged about twice.
fn knapsack_work(shape: &Shape, mix: &Mix, levels: f64) -> f64 {
    let of_player = |player: usize| {
        let weights = mix.weighted_lines(shape, player).into_iter().map(|(_, weight)| weight.abs());
        let (mut sums, mut handled) = (1.0, 0.0);
        let (mut total, mut divisor) = (IBig::ZERO, IBig::ZERO);
        for weight in weights.filter(|weight| !weight.is_zero()).rev() {
            handled += 2.0 * levels * sums;
            divisor = divisor.gcd(&weight).into();
            total += weight;
            sums = levels * sums.min((&total / &divisor).to_f64().value());
        }
        handled * mix.support(player).len() as f64
    };
    (0..shape.players()).map(of_player).sum::<f64>() / SUMS_PER_UNIT as f64
}
