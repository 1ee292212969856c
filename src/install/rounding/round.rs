//! The paper's Round.

use super::scalar::Scalar;
use crate::model::{Direction, Level};

/// Few enough to stay in cache, and enough that two thresholds seldom share a bucket.
const BUCKETS_PER_LEVEL: usize = 8;
/// A bucket must serve this many look-ups to repay the time that it takes to make.
const USES_PER_BUCKET: usize = 4;

/// Round (the paper's §4.1): the level of Ω that is nearest to a payoff.
///
/// Ties go down. Under a [`Direction`] it is the nearest level that way or, if there is none, the
/// nearest the other way.
///
/// The paper searches all of Ω, in O(log |Ω|). A table of buckets in front of that search makes it
/// O(1) for evenly spread levels, and no worse for any others.
///
/// # Example
///
/// With Ω = {0, 4, 10}, the payoffs 2, 3 and 99 round to 0, 4 and 10. If payoffs may only rise, 2
/// rounds to 4.
pub struct Rounder<T> {
    /// A payoff above `thresholds[k]` rounds past level `k`.
    pub(super) thresholds: Vec<T>,
    /// How many thresholds lie in earlier buckets.
    pub(super) starts: Vec<u32>,
    origin: f64,
    buckets_per_unit: f64,
    last_bucket: f64,
}

impl<T: Scalar> Rounder<T> {
    /// `levels` is ascending and not empty. The table is sized for about `uses` look-ups.
    pub fn new(levels: &[T], direction: Direction, uses: usize) -> Self {
        let threshold = |pair: &[T]| match direction {
            Direction::Any => pair[0].halfway_to(&pair[1]),
            Direction::Raise => pair[0].clone(),
            Direction::Lower => pair[1].just_below(),
        };
        let buckets = (levels.len() * BUCKETS_PER_LEVEL).min(uses / USES_PER_BUCKET + 1);
        let origin = levels[0].estimate();
        let buckets_per_unit = buckets as f64 / (levels[levels.len() - 1].estimate() - origin);
        let mut rounder = Self {
            thresholds: levels.windows(2).map(threshold).collect(),
            starts: vec![0; buckets + 1],
            origin,
            buckets_per_unit: if buckets_per_unit.is_finite() { buckets_per_unit } else { 0.0 },
            last_bucket: (buckets - 1) as f64,
        };
        for threshold in &rounder.thresholds {
            let bucket = rounder.bucket(threshold);
            rounder.starts[bucket + 1] += 1;
        }
        for bucket in 0..buckets {
            rounder.starts[bucket + 1] += rounder.starts[bucket];
        }
        rounder
    }

    #[inline]
    pub(super) fn bucket(&self, payoff: &T) -> usize {
        /// Adding this leaves a float's nearest integer in its low bits: faster than a cast in wasm.
        const INTEGER_SHIFT: f64 = (1u64 << 52) as f64;
        let position = (payoff.estimate() - self.origin) * self.buckets_per_unit;
        let position = if position > 0.0 { position } else { 0.0 };
        let position = if position < self.last_bucket { position } else { self.last_bucket };
        (position + INTEGER_SHIFT).to_bits() as u32 as usize
    }

    #[inline]
    pub fn round(&self, payoff: &T) -> Level {
        let passes = |level: usize| self.thresholds.get(level).is_some_and(|threshold| threshold < payoff);
        let bucket = self.bucket(payoff);
        let mut level = self.starts[bucket] as usize;
        // Adding, where an `if` would do, spares a branch that goes either way at random.
        level += usize::from(passes(level));
        if passes(level) {
            let crowd = &self.thresholds[level..self.starts[bucket + 1] as usize];
            level += crowd.partition_point(|threshold| threshold < payoff);
        }
        Level::from(level)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let levels = [0i64, 4, 10];
        let round = |payoff, direction| levels[Rounder::new(&levels, direction, 1).round(&payoff).index()];
        assert_eq!([2, 3, 99].map(|payoff| round(payoff, Direction::Any)), [0, 4, 10]);
        assert_eq!(round(2, Direction::Raise), 4);
    }

    #[test]
    fn agrees_with_trying_every_level() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..500 {
            // Cubes crowd around zero, so that some buckets hold many thresholds.
            let mut levels: Vec<i64> = (0..random.usize(1..30)).map(|_| random.i64(-12..12).pow(3)).collect();
            levels.sort_unstable();
            levels.dedup();
            let rounder = Rounder::new(&levels, Direction::Any, random.usize(..2000));
            for payoff in (0..100).map(|_| random.i64(-13..13).pow(3) + random.i64(-4..4)) {
                let simple = (0..levels.len()).min_by_key(|&level| levels[level].abs_diff(payoff));
                assert_eq!(Some(rounder.round(&payoff).index()), simple);
            }
        }
    }

    #[test]
    fn tells_neighbouring_floats_apart() {
        let levels = [1.0, 1f64.next_up(), 1f64.next_up().next_up()];
        let rounder = Rounder::new(&levels, Direction::Any, 100);
        assert_eq!(levels.map(|level| rounder.round(&level).index()), [0, 1, 2]);
    }
}
