//! Gaussian elimination that stays in the integers (Bareiss 1968).

use dashu_int::IBig;

/// Clears `column` in every row but `row`. `scale` is the previous pivot, or 1 at first; it divides
/// every new entry exactly, which keeps the entries as short as determinants. Returns this pivot.
pub fn pivot(rows: &mut [Vec<IBig>], row: usize, column: usize, scale: &IBig) -> IBig {
    let pivot_row = std::mem::take(&mut rows[row]);
    let pivot = pivot_row[column].clone();
    for other in rows.iter_mut().filter(|other| !other.is_empty()) {
        let factor = other[column].clone();
        for (entry, above) in other.iter_mut().zip(&pivot_row) {
            *entry = (&*entry * &pivot - &factor * above) / scale;
        }
    }
    rows[row] = pivot_row;
    pivot
}
