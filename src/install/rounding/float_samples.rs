//! Random floats, on which the fast paths are tested against the plain ones.

use std::ops::Range;

use fastrand::Rng;

/// So many payoffs, and ascending levels. The styles bring exact ties, ties that only rounding errors
/// break, payoffs halfway between levels, and crowds of levels.
pub fn draw(random: &mut Rng, payoffs: usize, levels: Range<usize>) -> (Vec<f64>, Vec<f64>) {
    let count = random.usize(levels);
    let unit = [1.0, 0.1, 1.0 / 3.0][random.usize(..3)];
    let span = count as f64 * unit;
    let style = random.usize(..4);
    let mut levels: Vec<f64> = (0..count)
        .map(|level| match style {
            0 => level as f64 * unit,
            1 => (level * 3 + random.usize(..3)) as f64 * unit / 4.0,
            2 => random.f64() * span,
            _ => random.f64().powi(5) * span,
        })
        .map(|level| level - span / 2.0)
        .collect();
    levels.sort_by(f64::total_cmp);
    levels.dedup();

    let style = random.usize(..5);
    let payoffs = (0..payoffs).map(|_| {
        let [one, other] = [(); 2].map(|()| levels[random.usize(..levels.len())]);
        match style {
            0 => (random.f64() * 1.2 - 0.6) * span,
            1 => one,
            2 => one.midpoint(other),
            3 => [one, one.midpoint(other).next_up(), one + unit / 4.0][random.usize(..3)],
            _ => random.usize(..5) as f64 * unit,
        }
    });
    (payoffs.collect(), levels)
}
