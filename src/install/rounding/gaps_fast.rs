//! The narrowest gap in any stretch of Ω, in O(1), for O(|Ω| log |Ω|) memory.

use std::ops::Range;

use crate::model::{Level, PerLevel};

/// A sparse table (Bender and Farach-Colton 2000). Any stretch is covered by two whose length is a power of two.
pub struct GapTable {
    /// How far each level is from the one under it.
    gaps: PerLevel<f64>,
    /// For each power of two and each level, the answer for the stretch of that length that starts there.
    narrowest: Vec<PerLevel<Level>>,
}

impl GapTable {
    pub fn new(levels: &PerLevel<f64>) -> Self {
        let gaps = [f64::INFINITY].into_iter().chain(levels.raw.windows(2).map(|pair| pair[1] - pair[0]));
        let mut table = Self { gaps: gaps.collect(), narrowest: vec![levels.keys().collect()] };
        for power in 0..levels.len().ilog2() as usize {
            let halves = &table.narrowest[power].raw;
            let pairs = halves.iter().zip(&halves[1 << power..]);
            let wholes = pairs.map(|(&lower, &upper)| table.narrower(lower, upper)).collect();
            table.narrowest.push(wholes);
        }
        table
    }

    /// The lowest of the levels `among`, which is not empty, that is closest to the level under it.
    #[inline]
    pub fn narrowest(&self, among: Range<Level>) -> Level {
        let power = Level::each(&among).len().ilog2();
        let stretches = &self.narrowest[power as usize];
        self.narrower(stretches[among.start], stretches[among.end - (1 << power)])
    }

    #[inline]
    fn narrower(&self, lower: Level, upper: Level) -> Level {
        std::hint::select_unpredictable(self.gaps[upper] < self.gaps[lower], upper, lower)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::install::rounding::float_samples;
    use crate::install::rounding::gaps::Gaps;

    #[test]
    fn agrees_with_the_tree() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..60 {
            let levels = PerLevel::from(float_samples::draw(&mut random, 0, 2..40).1);
            let (table, tree) = (GapTable::new(&levels), Gaps::new(&levels));
            for start in levels.keys().skip(1) {
                for last in Level::each(&(start..levels.next_key())) {
                    assert_eq!(table.narrowest(start..last + 1), tree.narrowest(&levels, start..last + 1));
                }
            }
        }
    }
}
