//! The mixes nearest to one that can't be installed, among those that can.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::two_by_two::{MAX_LEVELS, chances_of, two_by_two_mixes};
use crate::install::solver::Solver;
use crate::model::{Kind, Levels, Mix, Number, Problem, Target};
use crate::pausing::Budget;

const MAX_OFFERED: usize = 3;
/// Each player's probabilities are rounded to every denominator up to this.
const MAX_DENOMINATOR: u64 = 24;
/// For all the mixes that are tried, and for one of them.
const MAX_WORK: u64 = 300_000;
const MAX_WORK_PER_MIX: u64 = 20_000;
/// The work between two looks for a game.
const WORK_PER_LOOK: u64 = 100;

/// The L1 distance over all probabilities, in billionths. It only ranks the offers.
type Distance = u64;

/// Solves for `mix` only until some game is found. Running out of work first counts as a no.
pub async fn can_install(problem: &Problem, mix: &Mix, budget: &mut Budget) -> bool {
    let mut solver = Solver::new(&problem.with_target(Some(Target::Mix(mix.clone()))), MAX_WORK_PER_MIX).ok();
    for _ in 0..MAX_WORK_PER_MIX.min(budget.left()).div_ceil(WORK_PER_LOOK) {
        budget.spend(WORK_PER_LOOK).await;
        let Some(solver) = &mut solver else { break };
        solver.run(&mut Budget::new(WORK_PER_LOOK), |_| {}).await;
        if solver.answer().is_ok() {
            return true;
        }
        if solver.is_over() {
            break;
        }
    }
    false
}

/// Up to three mixes on the supports of `wanted` that can be installed, the nearest first. There are none unless
/// the game has two players and Ω. `wanted` itself is tried first, unless it is `problem`'s own mix.
pub async fn nearest_mixes(problem: &Problem, wanted: &Mix, work: u64) -> Vec<Mix> {
    let shape = problem.shape();
    let Some(omega) = problem.omega.as_ref().filter(|_| shape.players() == 2) else { return Vec::new() };
    let mut waiting = nearby_mixes(shape.kind(), &omega.levels, wanted);
    let mut budget = Budget::new(work.min(MAX_WORK));
    let mut found: Vec<(Distance, Mix)> = Vec::new();
    while let Some(Reverse(NearbyMix { distance, weights, .. })) = waiting.pop().filter(|_| budget.left() > 0)
    {
        if found.get(MAX_OFFERED - 1).is_some_and(|&(farthest, _)| distance >= farthest) {
            continue;
        }
        let strategies = [0, 1].map(|player| reweighted(wanted, player, &weights[player]));
        let mut known = found.iter().map(|(_, mix)| mix).chain(problem.document.mix());
        if known.any(|mix| mix.chances() == strategies) {
            continue;
        }
        let mix = Mix::of(shape, &strategies);
        if can_install(problem, &mix, &mut budget).await {
            found.insert(found.partition_point(|&(nearer, _)| nearer <= distance), (distance, mix));
            found.truncate(MAX_OFFERED);
        }
    }
    found.into_iter().map(|(_, mix)| mix).collect()
}

/// A mix to try. The simplest go first, so that there is something to offer if the work runs out.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NearbyMix {
    /// The larger of its two denominators, or 0 if Ω is known to have it.
    complexity: u64,
    distance: Distance,
    /// Over each player's support. With none, that player's wanted strategy is kept.
    weights: [Vec<u64>; 2],
}

/// For supports of two actions, the mixes that [`two_by_two_mixes`] lists. Where that list is no help or may be
/// incomplete, `wanted` rounded to each denominator.
fn nearby_mixes(kind: Kind, omega: &Levels, wanted: &Mix) -> BinaryHeap<Reverse<NearbyMix>> {
    let chances = [0, 1].map(|player| {
        let played = wanted.support(player).into_iter();
        played.map(|action| wanted.chances()[player][action].to_f64()).collect::<Vec<_>>()
    });
    let mut mixes = BinaryHeap::new();
    let mut add = |complexity, weights: [&[u64]; 2]| {
        let distance = distance(weights[0], &chances[0]) + distance(weights[1], &chances[1]);
        mixes.push(Reverse(NearbyMix { complexity, distance, weights: weights.map(<[u64]>::to_vec) }));
    };
    add(0, [&[], &[]]);
    let is_two_by_two = chances.iter().all(|own| own.len() == 2);
    if is_two_by_two {
        for [row, column] in two_by_two_mixes(kind, omega) {
            add(0, [&row, &column]);
        }
    }
    if !is_two_by_two || omega.count().is_none_or(|count| count > MAX_LEVELS) {
        let [rows, columns] = chances.each_ref().map(|own| roundings(own));
        for (row_complexity, row) in &rows {
            for (column_complexity, column) in &columns {
                add(*row_complexity.max(column_complexity), [row, column]);
            }
        }
    }
    mixes
}

/// `player`'s strategy in `mix`, with `weights` on its support.
fn reweighted(mix: &Mix, player: usize, weights: &[u64]) -> Vec<Number> {
    let mut strategy = mix.chances()[player].clone();
    for (action, chance) in mix.support(player).into_iter().zip(chances_of(weights)) {
        strategy[action] = chance;
    }
    strategy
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
    for denominator in chances.len() as u64..=MAX_DENOMINATOR {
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
    all.push((MAX_DENOMINATOR + 1, Vec::new()));
    all
}
