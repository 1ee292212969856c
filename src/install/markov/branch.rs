//! Branch and bound over the levels of the policy's own cells.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use super::exact::{Chain, Constraints};
use super::relaxation::{Bound, Domains, Relaxation};
use crate::install::search::{Attempt, Incumbent, Progress, SearchSpace};

/// Subgradient steps on each box, which starts from its parent's prices.
const TUNING_STEPS: usize = 8;
/// Past this many open boxes the search goes depth first, which needs no more memory.
const MOST_OPEN: usize = 100_000;

struct Node {
    domains: Domains,
    prices: Vec<f32>,
    bound: f64,
}

pub struct PolicySearch {
    space: Rc<SearchSpace>,
    constraints: Constraints,
    relaxation: Relaxation,
    incumbent: Incumbent,
    /// A box whose bound is above this holds nothing better than the incumbent.
    cutoff: f64,
    /// The least bound comes out first.
    open: BinaryHeap<Node>,
    dive: Vec<Node>,
    scratch: Bound,
}

impl PolicySearch {
    pub fn new(space: Rc<SearchSpace>, chain: &Chain, policy: &[usize], incumbent: Incumbent) -> Self {
        let constraints = Constraints::new(space.setting.shape(), chain, policy);
        let relaxation = Relaxation::new(&space.board, &constraints);
        let domains = policy.iter().map(|&cell| space.board.allowed(cell)).collect();
        let open = BinaryHeap::from([Node { domains, prices: vec![0.0; relaxation.rivals()], bound: 0.0 }]);
        let cutoff = incumbent.to_beat.as_ref().map_or(f64::MAX, |score| relaxation.cutoff(score));
        let middle = vec![space.board.levels.len() / 2; policy.len()];
        let (dive, scratch) = (Vec::new(), Bound::default());
        let mut search = Self { space, constraints, relaxation, incumbent, cutoff, open, dive, scratch };
        // One reward for every state makes all states worth the same, and then the game's stages
        // stand alone. So with three levels and no rules this is always a first answer.
        search.offer(&middle);
        search
    }

    /// Decides these own levels exactly, and says whether they gave a better game.
    fn offer(&mut self, own_levels: &[usize]) -> bool {
        if self.relaxation.estimate(own_levels) > self.cutoff {
            return false;
        }
        let game = self.constraints.complete(&self.space.board, own_levels);
        let Some((score, chosen)) = game.filter(|(score, _)| self.incumbent.is_beaten_by(score)) else {
            return false;
        };
        self.cutoff = self.relaxation.cutoff(&score);
        self.incumbent = Incumbent { to_beat: Some(score), chosen: Some(chosen) };
        true
    }

    /// Offers `own_levels` and, if they are the new best, each of their neighbours.
    fn explore_from(&mut self, mut own_levels: Vec<usize>) {
        if !self.offer(&own_levels) {
            return;
        }
        for state in 0..own_levels.len() {
            let here = own_levels[state];
            let neighbours = [here.wrapping_sub(1), here + 1].into_iter();
            let count = self.space.board.levels.len();
            let better = neighbours.filter(|&level| level < count).find(|&level| {
                own_levels[state] = level;
                self.offer(&own_levels)
            });
            own_levels[state] = better.unwrap_or(here);
        }
    }

    /// Raises the node's bound and narrows its domains. Returns the work done.
    fn tighten(&mut self, node: &mut Node) -> u64 {
        let menu = self.relaxation.menu(&node.domains);
        let offsets: Vec<usize> = node.domains.iter().map(|domain| domain.start).collect();
        let (mut prices, mut best_total, mut pace) = (node.prices.clone(), f64::MIN, 1.0);
        let mut steps = 0;
        while steps < TUNING_STEPS && node.bound <= self.cutoff {
            steps += 1;
            let bound = &mut self.scratch;
            self.relaxation.evaluate(&menu, &prices, bound);
            node.bound = node.bound.max(bound.total);
            if bound.total > best_total {
                best_total = bound.total;
                node.prices.copy_from_slice(&prices);
            } else {
                pace /= 2.0;
            }
            let slack = self.cutoff - bound.total;
            for ((domain, regrets), offset) in node.domains.iter_mut().zip(&bound.regrets).zip(&offsets) {
                let is_open = |level: &usize| regrets[level - offset] <= slack;
                match (domain.clone().find(is_open), domain.clone().rfind(is_open)) {
                    (Some(first), Some(last)) => *domain = first..last + 1,
                    _ => node.bound = f64::INFINITY,
                }
            }
            bound.improve(&mut prices, pace * slack.min(1.0 + bound.total.abs()));
        }
        if node.bound <= self.cutoff {
            self.explore_from(self.scratch.best.clone());
        }
        ((steps + 4) * (menu.size() + self.relaxation.rivals() * offsets.len() / 4) / 100) as u64
    }
}

impl Attempt for PolicySearch {
    fn step(&mut self) -> Progress {
        let next = self.dive.pop().or_else(|| self.open.pop().filter(|node| node.bound <= self.cutoff));
        let Some(mut node) = next else { return Progress::Proven };
        let work = self.tighten(&mut node);
        if node.bound > self.cutoff {
            return Progress::Worked(work);
        }
        let Some((state, level)) = self.relaxation.split(&node.domains, &node.prices) else {
            self.offer(&node.domains.iter().map(|domain| domain.start).collect::<Vec<_>>());
            return Progress::Worked(work);
        };
        let mut lower =
            Node { domains: node.domains.clone(), prices: node.prices.clone(), bound: node.bound };
        (lower.domains[state].end, node.domains[state].start) = (level, level);
        if self.open.len() < MOST_OPEN && self.dive.is_empty() {
            self.open.extend([lower, node]);
        } else {
            self.dive.extend([lower, node]);
        }
        Progress::Worked(work)
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        let bounds = self.dive.iter().chain(self.open.peek()).map(|node| node.bound);
        match (bounds.fold(f64::INFINITY, f64::min), &self.incumbent.to_beat) {
            (bound, Some(score)) if bound > self.cutoff => score.extra.clone(),
            (bound, _) => self.relaxation.least_extra(bound),
        }
    }
}

impl Ord for Node {
    fn cmp(&self, other: &Self) -> Ordering {
        other.bound.total_cmp(&self.bound)
    }
}

impl PartialOrd for Node {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Node {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Node {}
