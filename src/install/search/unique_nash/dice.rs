//! Random choices that are the same on every machine and in every release, since answers depend on them.

#[derive(Default)]
pub struct Dice(u64);

impl Dice {
    /// A number below `count`, by a linear congruential generator with the constants of Knuth's (1999) MMIX.
    pub fn roll(&mut self, count: usize) -> usize {
        const MULTIPLIER: u64 = 6_364_136_223_846_793_005;
        const INCREMENT: u64 = 1_442_695_040_888_963_407;
        self.0 = self.0.wrapping_mul(MULTIPLIER).wrapping_add(INCREMENT);
        // The low bits repeat too soon.
        ((self.0 >> u32::BITS) % count as u64) as usize
    }

    /// One time in `odds`, a number below `count`.
    pub fn one_in(&mut self, odds: usize, count: usize) -> Option<usize> {
        (self.roll(odds) == 0).then(|| self.roll(count))
    }
}
