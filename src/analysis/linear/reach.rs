//! The limits on a linear program. Exact pivots slow down as their numbers grow, so length counts as well as size.

/// A program is past the limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TooHard;

/// What the simplex method may spend, in the units of [`pivot_work`]: about three times what the hardest
/// matrix that is within reach usually takes.
pub(super) const MAX_WORK: f64 = 2e13;

/// Roughly in proportion to the time of one pivot, on numbers of this many bits.
pub(super) fn pivot_work(rows: usize, columns: usize, bits: usize) -> f64 {
    /// Arithmetic on a short number takes as long as multiplying this many bits would.
    const OVERHEAD_BITS: f64 = 600.0;
    let length = OVERHEAD_BITS + bits as f64;
    rows as f64 * columns as f64 * length * length
}

/// Refuses a matrix that is harder than a 150×150 one of one-digit numbers.
pub fn require_within_reach(rows: usize, columns: usize, bits: usize) -> Result<(), TooHard> {
    const HARDEST_SIDE: usize = 150;
    const BITS_IN_A_DIGIT: usize = 4;
    let hardest = expected_work(HARDEST_SIDE, HARDEST_SIDE, BITS_IN_A_DIGIT);
    if expected_work(rows, columns, bits) <= hardest { Ok(()) } else { Err(TooHard) }
}

/// The pivots go with the shorter side, as does the length of the determinants that they multiply.
fn expected_work(rows: usize, columns: usize, bits: usize) -> f64 {
    /// What a determinant gains with each row, beyond its entries' own bits.
    const GROWTH_BITS: usize = 3;
    let side = rows.min(columns);
    side as f64 * pivot_work(rows, columns, side.saturating_mul(bits + GROWTH_BITS))
}
