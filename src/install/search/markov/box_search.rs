//! Branch and bound (Land and Doig 1960) over the levels of the policy's own cells.

use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use super::constraints::Constraints;
use super::level_box::{LevelBox, cut_at_a_gap, cut_in_half};
use super::markov_game::MarkovGame;
use super::relaxation::{Bound, Relaxation};
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::model::Level;

/// Steps on each box of the quick order.
const QUICK_STEPS: usize = 2;
/// Past this many open boxes the search goes depth first, which needs no more memory.
const MAX_OPEN: usize = 100_000;

/// One policy's constraints, exactly and in floats.
pub struct PolicyProblem {
    pub game: Rc<MarkovGame>,
    pub constraints: Constraints,
    pub relaxation: Relaxation,
}

/// Both orders find the least score. Of the games that have it, each keeps the first that it meets.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// Cuts at gaps in Ω, spends little on each box, and follows the more promising part down at once.
    Quick,
    /// Cuts in half, and always takes the box with the least bound. It defines which of several equal
    /// games is the answer, so not a step or a rounding of it may change.
    Plain,
}

pub struct BoxSearch {
    problem: Rc<PolicyProblem>,
    order: Order,
    incumbent: Incumbent,
    /// The incumbent's levels on the policy's own cells, while the quick order seeks another game as good.
    sole_best: Option<Vec<Level>>,
    /// A box whose bound is above this holds nothing of interest.
    cutoff: f64,
    open: BinaryHeap<LevelBox>,
    /// The boxes of a depth-first descent.
    dive: Vec<LevelBox>,
    last_bound: Bound,
}

impl BoxSearch {
    pub fn new(problem: Rc<PolicyProblem>, order: Order, incumbent: Incumbent) -> Self {
        let game = &problem.game;
        let root = LevelBox {
            domains: problem.constraints.own.iter().map(|&entry| game.exact.allowed(entry)).collect(),
            prices: vec![0.0; problem.relaxation.rival_count()],
            bound: 0.0,
        };
        let middle = vec![Level::from(game.levels.len() / 2); root.domains.len()];
        let mut search = Self {
            problem,
            order,
            incumbent,
            sole_best: None,
            cutoff: f64::MAX,
            open: BinaryHeap::from([root]),
            dive: Vec::new(),
            last_bound: Bound::default(),
        };
        search.set_cutoff();
        // One reward for every state makes all states worth the same, and then the game's stages
        // stand alone. So with three levels and no rules this is always a first answer.
        search.offer(&middle);
        search
    }

    /// Whether the quick order, at its end, has found several best games.
    pub fn is_tied(&self) -> bool {
        matches!(self.incumbent, Incumbent::Found(..)) && self.sole_best.is_none()
    }

    fn set_cutoff(&mut self) {
        let PolicyProblem { game, relaxation, .. } = &*self.problem;
        if let Some(score) = self.incumbent.score() {
            let least_gain = if self.sole_best.is_some() { 0.0 } else { game.change_weight };
            self.cutoff = game.measure(score) - least_gain + relaxation.tolerance;
        }
    }

    /// Decides these own levels exactly, and says whether they gave a better game.
    fn offer(&mut self, own_levels: &[Level]) -> bool {
        let PolicyProblem { game, constraints, relaxation } = &*self.problem;
        if relaxation.estimate(own_levels) > self.cutoff || self.sole_best.as_deref() == Some(own_levels) {
            return false;
        }
        let Some((score, levels)) = constraints.complete(&game.exact, own_levels) else { return false };
        let is_better = self.incumbent.is_beaten_by(&score);
        if is_better {
            self.incumbent = Incumbent::Found(score, levels);
            self.sole_best = (self.order == Order::Quick).then(|| own_levels.to_vec());
        } else if self.incumbent.score() == Some(&score) {
            self.sole_best = None;
        }
        self.set_cutoff();
        is_better
    }

    /// Offers `own_levels` and, if they are the new best, each of their neighbours.
    fn explore_from(&mut self, mut own_levels: Vec<Level>) {
        if !self.offer(&own_levels) {
            return;
        }
        let all = self.problem.game.exact.all_levels();
        for state in 0..own_levels.len() {
            let here = own_levels[state];
            let neighbours = here.below().into_iter().chain([here + 1]);
            for level in neighbours.filter(|level| all.contains(level)) {
                own_levels[state] = level;
                if self.offer(&own_levels) {
                    break;
                }
                own_levels[state] = here;
            }
        }
    }

    fn branch(&mut self, node: LevelBox) {
        let cut_rule = match self.order {
            Order::Quick => cut_at_a_gap,
            Order::Plain => cut_in_half,
        };
        let Some(cut) = node.best_cut(&self.problem.relaxation, cut_rule) else {
            self.offer(&node.domains.iter().map(|domain| domain.start).collect::<Vec<_>>());
            return;
        };
        let mut parts = node.split(&cut);
        if self.order == Order::Quick && self.last_bound.best[cut.state] < cut.level {
            parts.reverse();
        }
        let [later, sooner] = parts;
        if self.open.len() >= MAX_OPEN || !self.dive.is_empty() {
            self.dive.extend([later, sooner]);
        } else if self.order == Order::Quick {
            self.open.push(later);
            self.dive.push(sooner);
        } else {
            self.open.extend([later, sooner]);
        }
    }
}

impl TargetSearch for BoxSearch {
    fn step(&mut self) -> Progress {
        let next = self.dive.pop().or_else(|| self.open.pop().filter(|node| node.bound <= self.cutoff));
        let Some(mut node) = next else { return Progress::Proven };
        let relaxation = &self.problem.relaxation;
        let work = match self.order {
            Order::Quick => node.tighten(relaxation, QUICK_STEPS, self.cutoff, &mut self.last_bound),
            Order::Plain => node.tune(relaxation, self.cutoff, &mut self.last_bound),
        };
        if node.bound <= self.cutoff {
            self.explore_from(self.last_bound.best.clone());
        }
        if node.bound <= self.cutoff {
            self.branch(node);
        }
        Progress::Worked(work)
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        let bounds = self.dive.iter().chain(self.open.peek()).map(|node| node.bound);
        let least = bounds.fold(f64::INFINITY, f64::min);
        match self.incumbent.score() {
            Some(score) if least > self.cutoff => score.extra.clone(),
            Some(_) | None => self.problem.game.least_extra(least - self.problem.relaxation.tolerance),
        }
    }
}
