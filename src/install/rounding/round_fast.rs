//! Round, for very many floats. It gives just what [`RoundedGame::new`] does.

use std::borrow::Cow;

use typed_index_collections::TiSlice;

use super::round::Rounder;
use super::rounded_game::RoundedGame;
use crate::install::refusal::Conflict;
use crate::model::{Entry, Level, PerEntry, PerLevel, Rules};

/// So many payoffs stay in cache from the first pass over them to the second.
const CHUNK: usize = 2048;

/// Two passes over each chunk: the first is arithmetic alone, which compiles to SIMD, and the second
/// looks levels up. Neither is inlined, since a wasm engine optimises a function only between calls,
/// and a small one sooner.
pub fn round_fast<'a>(
    payoffs: &'a TiSlice<Entry, f64>,
    levels: PerLevel<f64>,
    rules: &Rules,
) -> Result<RoundedGame<'a, f64>, Conflict> {
    let rounder = Rounder::new(&levels.raw, rules.direction, payoffs.len());
    let thresholds = rounder.thresholds.iter().chain(&[f64::INFINITY]);
    let steps: Vec<LevelWithThreshold> = levels
        .iter()
        .zip(thresholds)
        .map(|(&value, &threshold)| LevelWithThreshold { value, threshold })
        .collect();

    let mut nearest = PerEntry::from(vec![Level::LOWEST; payoffs.len()]);
    let mut cost = 0.0;
    let mut buckets = [0; CHUNK];
    for (payoffs, nearest) in payoffs.raw.chunks(CHUNK).zip(nearest.raw.chunks_mut(CHUNK)) {
        find_buckets(&rounder, payoffs, &mut buckets);
        cost = find_levels(&rounder, &steps, payoffs, &buckets, nearest, cost);
    }
    RoundedGame::from_rounding(Cow::Borrowed(payoffs), levels, rules, nearest, cost)
}

/// A level, beside the threshold past which a payoff rounds higher, so that one look-up finds both.
struct LevelWithThreshold {
    value: f64,
    threshold: f64,
}

#[inline(never)]
fn find_buckets(rounder: &Rounder<f64>, payoffs: &[f64], buckets: &mut [u32]) {
    for (bucket, payoff) in buckets.iter_mut().zip(payoffs) {
        *bucket = rounder.bucket(payoff) as u32;
    }
}

/// Returns `cost` plus that of rounding these `payoffs`.
#[inline(never)]
fn find_levels(
    rounder: &Rounder<f64>,
    steps: &[LevelWithThreshold],
    payoffs: &[f64],
    buckets: &[u32],
    nearest: &mut [Level],
    mut cost: f64,
) -> f64 {
    let starts = rounder.starts.as_slice();
    for ((nearest, &payoff), &bucket) in nearest.iter_mut().zip(payoffs).zip(buckets) {
        let mut level = starts[bucket as usize] as usize;
        level += usize::from(steps[level].threshold < payoff);
        if steps[level].threshold < payoff {
            let crowd = &steps[level..starts[bucket as usize + 1] as usize];
            level += crowd.partition_point(|step| step.threshold < payoff);
        }
        *nearest = Level::from(level);
        cost += (payoff - steps[level].value).abs();
    }
    cost
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::install::rounding::float_samples;
    use crate::model::Direction;

    #[test]
    fn gives_just_what_plain_rounding_does() {
        let mut random = fastrand::Rng::with_seed(6);
        for _ in 0..300 {
            let count = random.usize(1..3 * CHUNK);
            let (payoffs, levels) = float_samples::draw(&mut random, count, 1..200);
            let payoffs = TiSlice::from_ref(&payoffs);
            let direction = [Direction::Any, Direction::Raise, Direction::Lower][random.usize(..3)];
            let rules = Rules { direction, ..Rules::default() };
            let [fast, plain] = [
                round_fast(payoffs, levels.clone().into(), &rules),
                RoundedGame::new(Cow::Borrowed(payoffs), levels.into(), &rules),
            ]
            .map(|game| game.map(|game| (game.nearest, game.rounding_cost)).ok());
            assert_eq!(fast, plain);
        }
    }
}
