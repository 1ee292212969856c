//! The mixes nearest to one that can't be installed, among those that can.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::trial::Trial;
use super::two_by_two::{MOST_LEVELS, chances_of, two_by_two_mixes};
use crate::model::{Mix, Number, Problem};

/// How many are offered.
const MOST_OFFERED: usize = 3;
/// Each player's probabilities are rounded to every denominator up to this.
const MOST_DENOMINATOR: u64 = 24;
const MOST_WORK: u64 = 300_000;

/// The L1 distance over all probabilities, in billionths. It only ranks the offers.
type Distance = u64;

/// Tries mixes of two players on the supports of a wanted one.
///
/// For supports of two actions, it tries those that [`two_by_two_mixes`] lists, the nearest first. Where that
/// list is no help or may be incomplete, it tries the mix rounded to each denominator. The simplest go first,
/// so that there is something to offer if the work runs out.
pub struct NearestMixes {
    problem: Problem,
    wanted: Mix,
    waiting: BinaryHeap<Reverse<Candidate>>,
    current: Option<(Distance, Trial)>,
    /// The nearest first.
    found: Vec<(Distance, Mix)>,
    work_left: u64,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// The larger of its two denominators, or 0 if Ω is known to have it.
    complexity: u64,
    distance: Distance,
    /// Over each player's support. With none, that player's wanted strategy is kept.
    weights: [Vec<u64>; 2],
}

impl NearestMixes {
    /// `wanted` itself is tried first, unless it is `problem`'s own mix. `None` unless there are two players and Ω.
    pub fn new(problem: &Problem, wanted: &Mix) -> Option<Self> {
        let omega = &problem.omega.as_ref().filter(|_| problem.shape().players() == 2)?.levels;
        let chances = [0, 1].map(|player| {
            wanted
                .support(player)
                .into_iter()
                .map(|action| wanted.chances()[player][action].to_f64())
                .collect::<Vec<_>>()
        });
        let mut waiting = BinaryHeap::new();
        let mut add = |complexity, weights: [&[u64]; 2]| {
            let distance = distance(weights[0], &chances[0]) + distance(weights[1], &chances[1]);
            waiting.push(Reverse(Candidate { complexity, distance, weights: weights.map(<[u64]>::to_vec) }));
        };
        add(0, [&[], &[]]);
        let is_two_by_two = chances.iter().all(|own| own.len() == 2);
        if is_two_by_two {
            for [row, column] in two_by_two_mixes(problem.shape().kind(), omega) {
                add(0, [&row, &column]);
            }
        }
        if !is_two_by_two || omega.count().is_none_or(|count| count > MOST_LEVELS) {
            let [rows, columns] = chances.each_ref().map(|own| roundings(own));
            for (row_complexity, row) in &rows {
                for (column_complexity, column) in &columns {
                    add(*row_complexity.max(column_complexity), [row, column]);
                }
            }
        }
        Some(Self {
            problem: problem.clone(),
            wanted: wanted.clone(),
            waiting,
            current: None,
            found: Vec::new(),
            work_left: MOST_WORK,
        })
    }

    /// Does about `work` units of work, and says whether there is no more to do.
    pub fn advance(&mut self, work: u64) -> bool {
        let stop_at = self.work_left.saturating_sub(work);
        while self.work_left > stop_at {
            let Some((distance, mut trial)) = self.current.take().or_else(|| self.next_trial()) else {
                return true;
            };
            match trial.step(&mut self.work_left) {
                None => self.current = Some((distance, trial)),
                Some(false) => {}
                Some(true) => {
                    let place = self.found.partition_point(|&(nearer, _)| nearer <= distance);
                    self.found.insert(place, (distance, trial.mix));
                    self.found.truncate(MOST_OFFERED);
                }
            }
        }
        self.work_left == 0
    }

    fn next_trial(&mut self) -> Option<(Distance, Trial)> {
        loop {
            let Reverse(Candidate { distance, weights, .. }) = self.waiting.pop()?;
            if self.found.get(MOST_OFFERED - 1).is_some_and(|&(farthest, _)| distance >= farthest) {
                continue;
            }
            let strategies = [0, 1].map(|player| self.strategy(player, &weights[player]));
            if self.found().chain(self.problem.document.mix()).all(|known| known.chances() != strategies) {
                return Some((
                    distance,
                    Trial::new(&self.problem, Mix::of(self.problem.shape(), &strategies)),
                ));
            }
        }
    }

    fn strategy(&self, player: usize, weights: &[u64]) -> Vec<Number> {
        let mut strategy = self.wanted.chances()[player].clone();
        for (action, chance) in self.wanted.support(player).into_iter().zip(chances_of(weights)) {
            strategy[action] = chance;
        }
        strategy
    }

    pub fn found(&self) -> impl Iterator<Item = &Mix> {
        self.found.iter().map(|(_, mix)| mix)
    }
}

fn distance(weights: &[u64], chances: &[f64]) -> Distance {
    const BILLION: f64 = 1e9;
    let total = weights.iter().sum::<u64>() as f64;
    let gaps = weights.iter().zip(chances).map(|(&weight, chance)| (weight as f64 / total - chance).abs());
    (gaps.sum::<f64>() * BILLION).round() as Distance
}

/// After each denominator, the nearest weights with that sum in which none is zero, if they are in their
/// lowest terms. Last come no weights, which keep the player's strategy while the other's changes.
fn roundings(chances: &[f64]) -> Vec<(u64, Vec<u64>)> {
    let mut all = Vec::new();
    for denominator in chances.len() as u64..=MOST_DENOMINATOR {
        let mut weights = vec![1; chances.len()];
        for _ in chances.len() as u64..denominator {
            let shortfall = |action: usize| chances[action] * denominator as f64 - weights[action] as f64;
            let neediest =
                (0..chances.len()).max_by(|&one, &other| shortfall(one).total_cmp(&shortfall(other)));
            weights[neediest.unwrap_or(0)] += 1;
        }
        if !(2..=denominator).any(|factor| weights.iter().all(|weight| weight % factor == 0)) {
            all.push((denominator, weights));
        }
    }
    all.push((MOST_DENOMINATOR + 1, Vec::new()));
    all
}
