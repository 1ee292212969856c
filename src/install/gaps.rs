//! The narrowest gap in any stretch of Ω, in O(log |Ω|).

use std::ops::Range;

use super::scalar::Scalar;

/// A tournament tree. Each node holds the level, among its leaves, that is closest to the one under it.
pub struct Gaps(Vec<u32>);

impl Gaps {
    pub fn new<T: Scalar>(levels: &[T]) -> Self {
        let count = levels.len();
        let mut tree = vec![0; count];
        // Level 0 has no gap under it, so its leaf repeats level 1.
        tree.extend((0..count as u32).map(|level| level.max(1)));
        for node in (1..count).rev() {
            tree[node] = narrower(levels, tree[2 * node], tree[2 * node + 1]);
        }
        Self(tree)
    }

    /// `among` is not empty and leaves out level 0.
    pub fn narrowest<T: Scalar>(&self, levels: &[T], among: Range<usize>) -> usize {
        let mut best = among.start as u32;
        let (mut left, mut right) = (among.start + levels.len(), among.end + levels.len());
        while left < right {
            // A node that its parent covers too is harmless: it lies in the range either way.
            best = narrower(levels, best, narrower(levels, self.0[left], self.0[right - 1]));
            (left, right) = (left.div_ceil(2), right / 2);
        }
        best as usize
    }
}

#[inline]
fn narrower<T: Scalar>(levels: &[T], one: u32, other: u32) -> u32 {
    let key = |level: u32| (levels[level as usize].minus(&levels[level as usize - 1]), level);
    if key(other) < key(one) { other } else { one }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_a_scan() {
        let mut random = fastrand::Rng::with_seed(3);
        for count in 2..40 {
            let levels: Vec<i64> = (0..count).map(|level| level * 10 + random.i64(0..9)).collect();
            let gaps = Gaps::new(&levels);
            for start in 1..levels.len() {
                for end in start + 1..=levels.len() {
                    let simple = (start..end).min_by_key(|&level| levels[level] - levels[level - 1]);
                    assert_eq!(Some(gaps.narrowest(&levels, start..end)), simple);
                }
            }
        }
    }
}
