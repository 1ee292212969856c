//! Branch and bound over the levels of the policy's own cells.

use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use super::constraints::{Chain, Constraints};
use super::relaxation::{Bound, Domains, Relaxation};
use crate::install::search::score::ExactGame;
use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::model::{Cell, Level, Shape};

/// Subgradient steps on each box, which starts from its parent's prices.
const TUNING_STEPS: usize = 8;
/// Past this many open boxes the search goes depth first, which needs no more memory.
const MOST_OPEN: usize = 100_000;
/// For counting work: a box takes as long to set up as this many tuning steps,
const SET_UP_STEPS: usize = 4;
/// this many drift weights take as long as one rival's choice,
const WEIGHTS_PER_CHOICE: usize = 4;
/// and this many choices make a unit.
const CHOICES_PER_UNIT: usize = 100;

/// The cheapest game in Ω in which a policy is a strict equilibrium of every state's Q-values. This
/// solves the problem of the paper's §7.3 exactly, with no margin ι to choose.
///
/// Fixing the reward on the policy's own cell in each state fixes every state's value, and then each
/// rival goes to its nearest level on the right side, as in A-Zero. So the search is over one level for
/// each state: |Ω|^|S| choices at worst. Floats prune it, with a margin on the safe side, and every
/// answer is decided in integers.
///
/// # Example
///
/// Row can stay in a state for a reward of 0, or take 0 and move for good to one that pays 2 a round.
/// With γ = 1/2 and Ω = {−9, 0, 1, 2, 9}, staying must pay more than half as much as that state does.
/// So it must rise to 2, or rise to 1 as the other falls to 1. Both cost 2, and the first changes less.
pub struct PolicySearch {
    game: Rc<ExactGame>,
    constraints: Constraints,
    relaxation: Relaxation,
    incumbent: Incumbent,
    /// A box whose bound is above this holds nothing better than the incumbent.
    cutoff: f64,
    /// The least bound comes out first.
    open: BinaryHeap<Node>,
    /// The boxes of a depth-first descent.
    dive: Vec<Node>,
    last_bound: Bound,
}

/// A box of levels.
#[derive(Clone)]
struct Node {
    domains: Domains,
    prices: Vec<f32>,
    bound: f64,
}

impl PolicySearch {
    pub fn new(
        game: Rc<ExactGame>,
        shape: &Shape,
        chain: &Chain,
        policy: &[Cell],
        incumbent: Incumbent,
    ) -> Self {
        let constraints = Constraints::new(shape, chain, policy);
        let relaxation = Relaxation::new(&game, &constraints);
        let root = Node {
            domains: constraints.own.iter().map(|&entry| game.allowed(entry)).collect(),
            prices: vec![0.0; relaxation.rival_count()],
            bound: 0.0,
        };
        let middle = vec![Level::from(game.levels.len() / 2); policy.len()];
        let mut search = Self {
            cutoff: incumbent.score().map_or(f64::MAX, |score| relaxation.cutoff(score)),
            game,
            constraints,
            relaxation,
            incumbent,
            open: BinaryHeap::from([root]),
            dive: Vec::new(),
            last_bound: Bound::default(),
        };
        // One reward for every state makes all states worth the same, and then the game's stages
        // stand alone. So with three levels and no rules this is always a first answer.
        search.offer(&middle);
        search
    }

    /// Decides these own levels exactly, and says whether they gave a better game.
    fn offer(&mut self, own_levels: &[Level]) -> bool {
        if self.relaxation.estimate(own_levels) > self.cutoff {
            return false;
        }
        match self.constraints.complete(&self.game, own_levels) {
            Some((score, levels)) if self.incumbent.is_beaten_by(&score) => {
                self.cutoff = self.relaxation.cutoff(&score);
                self.incumbent = Incumbent::Found(score, levels);
                true
            }
            Some(_) | None => false,
        }
    }

    /// Offers `own_levels` and, if they are the new best, each of their neighbours.
    fn explore_from(&mut self, mut own_levels: Vec<Level>) {
        if !self.offer(&own_levels) {
            return;
        }
        let all = self.game.all_levels();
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

    /// Raises the node's bound and narrows its domains. Returns the work done.
    fn tighten(&mut self, node: &mut Node) -> u64 {
        let choices = self.relaxation.choices_within(&node.domains);
        let first_levels: Vec<Level> = node.domains.iter().map(|domain| domain.start).collect();
        let mut prices = node.prices.clone();
        let mut best_total = f64::MIN;
        let mut pace = 1.0;
        let mut steps = 0;
        while steps < TUNING_STEPS && node.bound <= self.cutoff {
            steps += 1;
            let bound = &mut self.last_bound;
            self.relaxation.evaluate(&choices, &prices, bound);
            node.bound = node.bound.max(bound.total);
            if bound.total > best_total {
                best_total = bound.total;
                node.prices.copy_from_slice(&prices);
            } else {
                pace /= 2.0;
            }
            let slack = self.cutoff - bound.total;
            for ((domain, regrets), first_level) in
                node.domains.iter_mut().zip(&bound.regrets).zip(&first_levels)
            {
                let is_open = |level: &Level| regrets[level.index() - first_level.index()] <= slack;
                match (Level::each(domain).find(is_open), Level::each(domain).rfind(is_open)) {
                    (Some(first), Some(last)) => *domain = first..last + 1,
                    _ => node.bound = f64::INFINITY,
                }
            }
            bound.improve(&mut prices, pace * slack.min(1.0 + bound.total.abs()));
        }
        if node.bound <= self.cutoff {
            self.explore_from(self.last_bound.best.clone());
        }
        let weights = self.relaxation.rival_count() * node.domains.len();
        ((steps + SET_UP_STEPS) * (choices.count() + weights / WEIGHTS_PER_CHOICE) / CHOICES_PER_UNIT) as u64
    }
}

impl TargetSearch for PolicySearch {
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
        let mut lower = node.clone();
        lower.domains[state].end = level;
        let mut upper = node;
        upper.domains[state].start = level;
        if self.open.len() < MOST_OPEN && self.dive.is_empty() {
            self.open.extend([lower, upper]);
        } else {
            self.dive.extend([lower, upper]);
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
            Some(_) | None => self.relaxation.least_extra(least),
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

#[cfg(test)]
mod tests {
    use crate::{Number, Problem, solve};

    #[test]
    fn the_worked_example() {
        // The second state's other action is too poor to matter.
        let json = r#"{"kind": "markov", "payoffs": [[[0], [0]], [[2], [-9]]], "omega": [-9, 0, 1, 2, 9],
            "transitions": [[[[1, 0]], [[0, 1]]], [[[0, 1]], [[0, 1]]]], "discount": 0.5,
            "target": [[0, 0], [0, 0]]}"#;
        let solution = solve(&Problem::from_json(json).unwrap()).unwrap();
        assert!(solution.payoffs().eq([2, 0, 2, -9].map(Number::from)));
    }
}
