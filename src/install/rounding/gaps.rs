//! The narrowest gap in any stretch of Ω, in O(log |Ω|).

use std::ops::Range;

use super::scalar::Scalar;
use crate::model::{Level, PerLevel};

/// A tournament tree (Knuth 1973). Each node holds the level, among its leaves, that is closest to the one under it.
#[derive(Clone)]
pub struct Gaps(Vec<Level>);

impl Gaps {
    pub fn new<T: Scalar>(levels: &PerLevel<T>) -> Self {
        let mut tree = vec![Level::LOWEST; levels.len()];
        // The lowest level has no gap under it, so its leaf repeats the next.
        tree.extend(levels.keys().map(|level| level.max(Level::LOWEST + 1)));
        for node in (1..levels.len()).rev() {
            tree[node] = narrower(levels, tree[2 * node], tree[2 * node + 1]);
        }
        Self(tree)
    }

    /// `among` is not empty and leaves out the lowest level.
    pub fn narrowest<T: Scalar>(&self, levels: &PerLevel<T>, among: Range<Level>) -> Level {
        let mut best = among.start;
        let mut left = among.start.index() + levels.len();
        let mut right = among.end.index() + levels.len();
        while left < right {
            // A node that its parent covers too is harmless: it lies in the range either way.
            best = narrower(levels, best, narrower(levels, self.0[left], self.0[right - 1]));
            left = left.div_ceil(2);
            right /= 2;
        }
        best
    }
}

#[inline]
fn narrower<T: Scalar>(levels: &PerLevel<T>, one: Level, other: Level) -> Level {
    let key = |level: Level| (levels[level].minus(&levels[level - 1]), level);
    if key(other) < key(one) { other } else { one }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan() {
        let mut random = fastrand::Rng::with_seed(3);
        for count in 2..40 {
            let levels: PerLevel<i64> = (0..count).map(|level| level * 10 + random.i64(0..9)).collect();
            let gaps = Gaps::new(&levels);
            for start in 1..levels.len() {
                for end in start + 1..=levels.len() {
                    let among = Level::from(start)..Level::from(end);
                    let simple = Level::each(&among).min_by_key(|&level| levels[level] - levels[level - 1]);
                    assert_eq!(Some(gaps.narrowest(&levels, among)), simple);
                }
            }
        }
    }
}
