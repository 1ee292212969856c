//! A box of levels for the policy's own cells: how it is narrowed, and where it is split.

use std::cmp::Ordering;
use std::ops::Range;

use super::relaxation::{Bound, BoxChoices, Domains, Relaxation};
use crate::model::{Level, PerLevel};

/// For counting work.
const CHOICES_PER_UNIT: u64 = 70;

#[derive(Clone, Default)]
pub struct LevelBox {
    pub domains: Domains,
    /// The price of each rival's drift. A box starts from its parent's.
    pub prices: Vec<f32>,
    /// No game in the box measures less.
    pub bound: f64,
}

/// Where a box is split: `level` is the first of the upper part.
pub struct Cut {
    pub state: usize,
    pub level: Level,
}

impl LevelBox {
    /// Raises the bound by a few short steps, and drops the levels on which every game is past `cutoff`.
    /// `last` is left with the last step's bound. Returns the work done.
    pub fn tighten(&mut self, relaxation: &Relaxation, steps: usize, cutoff: f64, last: &mut Bound) -> u64 {
        const PACE: f64 = 0.5;
        let mut choices = relaxation.choices_within(&self.domains);
        let mut effort = relaxation.effort(&choices);
        for _ in 0..steps {
            if choices.domains != self.domains {
                choices = relaxation.choices_within(&self.domains);
                effort += relaxation.effort(&choices);
            }
            relaxation.evaluate(&choices, &self.prices, last);
            effort += relaxation.effort(&choices);
            self.narrow(&choices, last, cutoff);
            if self.bound > cutoff {
                break;
            }
            last.improve(&mut self.prices, PACE, cutoff);
        }
        effort.div_ceil(CHOICES_PER_UNIT)
    }

    /// As [`tighten`](Self::tighten), but tunes the prices on the box as it first was, and keeps the best.
    pub fn tune(&mut self, relaxation: &Relaxation, cutoff: f64, last: &mut Bound) -> u64 {
        const STEPS: u64 = 8;
        let choices = relaxation.choices_within(&self.domains);
        let mut prices = self.prices.clone();
        let mut best_total = f64::MIN;
        let mut pace = 1.0;
        let mut steps = 0;
        while steps < STEPS && self.bound <= cutoff {
            steps += 1;
            relaxation.evaluate(&choices, &prices, last);
            if last.total > best_total {
                best_total = last.total;
                self.prices.copy_from_slice(&prices);
            } else {
                pace /= 2.0;
            }
            self.narrow(&choices, last, cutoff);
            last.improve(&mut prices, pace, cutoff);
        }
        ((steps + 1) * relaxation.effort(&choices)).div_ceil(CHOICES_PER_UNIT)
    }

    fn narrow(&mut self, choices: &BoxChoices, bound: &Bound, cutoff: f64) {
        self.bound = self.bound.max(bound.total);
        let slack = cutoff - bound.total;
        for ((domain, regrets), evaluated) in
            self.domains.iter_mut().zip(&bound.regrets).zip(&choices.domains)
        {
            let is_open = |level: &Level| regrets[level.index() - evaluated.start.index()] <= slack;
            match (Level::each(domain).find(is_open), Level::each(domain).rfind(is_open)) {
                (Some(first), Some(last)) => *domain = first..last + 1,
                _ => self.bound = f64::INFINITY,
            }
        }
    }

    /// The cut, by `cut_of`, that takes most blur from the rivals. `None` if no state has a choice left.
    pub fn best_cut(&self, relaxation: &Relaxation, cut_of: CutRule) -> Option<Cut> {
        let mut best = None;
        let mut most = f64::MIN;
        for (state, domain) in self.domains.iter().enumerate() {
            if Level::each(domain).len() > 1 {
                let (level, narrowing) = cut_of(&relaxation.levels, domain);
                let blur = narrowing * relaxation.pull(state, &self.prices);
                if blur >= most {
                    most = blur;
                    best = Some(Cut { state, level });
                }
            }
        }
        best
    }

    /// The lower part, and the upper.
    pub fn split(self, &Cut { state, level }: &Cut) -> [Self; 2] {
        let mut lower = self.clone();
        lower.domains[state].end = level;
        let mut upper = self;
        upper.domains[state].start = level;
        [lower, upper]
    }
}

/// Where to cut a domain of two levels or more, and how much that narrows it.
pub type CutRule = fn(&PerLevel<f64>, &Range<Level>) -> (Level, f64);

pub fn cut_in_half(levels: &PerLevel<f64>, &Range { start, end }: &Range<Level>) -> (Level, f64) {
    (Level(start.0.midpoint(end.0)), levels[end - 1] - levels[start])
}

/// At a wide gap near the middle, since neither part has to span that gap.
pub fn cut_at_a_gap(levels: &PerLevel<f64>, &Range { start, end }: &Range<Level>) -> (Level, f64) {
    /// The wider part takes the longer to search, so it counts for more.
    const SHARE_OF_WIDER: f64 = 0.7;
    let width = levels[end - 1] - levels[start];
    let mut best = (end - 1, f64::MIN);
    for level in Level::each(&(start + 1..end)) {
        let lower = levels[level - 1] - levels[start];
        let upper = levels[end - 1] - levels[level];
        let left = lower.midpoint(upper) + (SHARE_OF_WIDER - 0.5) * (lower - upper).abs();
        if width - left > best.1 {
            best = (level, width - left);
        }
    }
    best
}

/// The least bound is the greatest, so that it leaves a heap first.
impl Ord for LevelBox {
    fn cmp(&self, other: &Self) -> Ordering {
        other.bound.total_cmp(&self.bound)
    }
}

impl PartialOrd for LevelBox {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for LevelBox {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for LevelBox {}
