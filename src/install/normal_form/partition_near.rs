//! A binary search that starts from a guess, and doubles its steps (Bentley and Yao 1976).

use std::ops::Range;

use crate::model::Index;

/// The first index of `range` at which `is_before` fails, or its end. Takes O(log d) tests for an
/// answer d away from `guess`.
///
/// The walk over levels is inlined by force, here and in its callers. Otherwise a cost map takes up to twice as long.
#[inline(always)]
pub fn partition_near<I: Index>(guess: I, range: Range<I>, is_before: impl Fn(I) -> bool) -> I {
    let mut low: usize = range.start.into();
    let mut high: usize = range.end.into();
    let mut probe = guess.into().min(high.saturating_sub(1)).max(low);
    let mut stride = 1;
    while low < high {
        if is_before(I::from(probe)) {
            low = probe + 1;
            probe = (probe + stride).min(low.midpoint(high));
        } else {
            high = probe;
            probe = probe.saturating_sub(stride).max(low.midpoint(high));
        }
        stride = stride.saturating_mul(2).min(high);
    }
    I::from(low)
}
