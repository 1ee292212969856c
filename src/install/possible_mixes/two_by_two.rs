//! The mixes that are the only equilibrium of some 2×2 game in Ω, whatever the rules.

use dashu_int::ops::Gcd;

use crate::model::{Kind, Level, Levels, Number};

/// A longer Ω stands for its first so many levels, whose mixes are already too close to tell apart.
pub const MAX_LEVELS: usize = 11;
/// The strategies that are listed for one player of a general-sum game. Eleven even levels have this many.
const MAX_STRATEGIES: usize = 63;

/// Whole numbers in the proportions of one player's two probabilities, in their lowest terms.
pub type Odds = [u64; 2];

/// The probabilities that have these proportions.
pub fn chances_of(weights: &[u64]) -> Vec<Number> {
    let total: u64 = weights.iter().sum();
    weights.iter().map(|&weight| Number::ratio(weight.into(), total.into())).collect()
}

/// The row player's odds and the column player's. It is all of them for a short, even Ω, and else the simplest.
///
/// # Example
///
/// On {0, 1, 2} two payoffs differ by 1 or by 2, so in a general-sum game each player can be made to play
/// 1/3, 1/2 or 2/3.
pub fn two_by_two_mixes(kind: Kind, omega: &Levels) -> Vec<[Odds; 2]> {
    let heights = heights(omega);
    let mut high_and_low = Vec::new();
    for (index, &high) in heights.iter().enumerate() {
        high_and_low.extend(heights[..index].iter().map(|&low| (high, low)));
    }
    let odds = |one: u64, other: u64| [one, other].map(|weight| weight / one.gcd(other));
    let mut mixes = Vec::new();
    if kind == Kind::ZeroSum {
        // In [[a, b], [c, d]] one diagonal is above the other. Swapping the rows makes it the other one.
        for &(a, b) in &high_and_low {
            for &(d, c) in high_and_low.iter().filter(|&&(d, c)| d > b && a > c) {
                mixes.push([odds(d - c, a - b), odds(d - b, a - c)]);
                mixes.push([odds(a - b, d - c), odds(d - b, a - c)]);
            }
        }
    } else {
        let gaps = || high_and_low.iter().map(|(high, low)| high - low);
        let mut strategies: Vec<Odds> =
            gaps().flat_map(|gap| gaps().map(move |other| odds(gap, other))).collect();
        strategies.sort_by_key(|&odds| (odds[0] + odds[1], odds));
        strategies.dedup();
        strategies.truncate(MAX_STRATEGIES);
        for &row in &strategies {
            mixes.extend(strategies.iter().map(|&column| [row, column]));
        }
    }
    mixes.sort();
    mixes.dedup();
    mixes
}

/// The first levels over the lowest, in a unit in which they are whole. It stops at one too high to add up.
fn heights(omega: &Levels) -> Vec<u64> {
    match omega {
        Levels::Grid { .. } => (0..omega.count().unwrap_or(MAX_LEVELS).min(MAX_LEVELS) as u64).collect(),
        Levels::Listed(levels) => {
            let height =
                |level| i64::try_from(levels.numerator(level) - levels.numerator(Level::LOWEST)).ok();
            levels.indices().take(MAX_LEVELS).map_while(height).map(i64::unsigned_abs).collect()
        }
    }
}
