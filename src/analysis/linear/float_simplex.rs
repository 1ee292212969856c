//! The simplex method in floats, to suggest where a program's optimum is. Nothing relies on it being right.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use crate::pausing::pause;

/// Once each column's largest entry is about 1, anything smaller is taken for a rounding error.
const NEGLIGIBLE: f64 = 1e-10;
/// A smaller pivot would magnify those errors too much.
const LEAST_PIVOT: f64 = 1e-8;
/// Each b is raised by up to twice this, so that no more constraints meet at a vertex than must.
const NUDGE: f64 = 1e-9;
/// For each row and column. A walk that takes more has lost its way.
const MAX_PIVOTS: usize = 20;

/// A vertex, by the square system that it solves.
pub struct Basis {
    /// The unknowns that may be positive.
    pub unknowns: Vec<usize>,
    /// As many constraints, which hold with equality.
    pub tight: Vec<usize>,
}

/// The vertex at which `gains`·x seems greatest. Each constraint is its row of A, followed by its b.
pub async fn likely_basis(constraints: &[Vec<IBig>], gains: &[IBig]) -> Option<Basis> {
    let mut tableau = FloatTableau::new(constraints, gains);
    for _ in 0..MAX_PIVOTS * (constraints.len() + gains.len()) {
        let Some(column) = tableau.steepest_column() else { return Some(tableau.basis()) };
        tableau.exchange(tableau.leaving_row(column)?, column);
        pause().await;
    }
    None
}

/// Laid out as the exact [`Tableau`](super::Tableau) is, with a scale of 1.
struct FloatTableau {
    rows: Vec<Vec<f64>>,
    losses: Vec<f64>,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
}

impl FloatTableau {
    /// Each column is divided by a power of two, which changes only its unknown's unit.
    fn new(constraints: &[Vec<IBig>], gains: &[IBig]) -> Self {
        const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
        let unknowns = gains.len();
        let longest_in = |column: usize| constraints.iter().map(|row| row[column].bit_len()).max();
        let lengths: Vec<usize> = (0..=unknowns).map(|column| longest_in(column).unwrap_or(0)).collect();
        let row = |(index, exact): (usize, &Vec<IBig>)| {
            let mut row: Vec<f64> = exact.iter().zip(&lengths).map(|(it, &bits)| shrunk(it, bits)).collect();
            row[unknowns] += NUDGE * (1.0 + (index as f64 * GOLDEN_RATIO).fract());
            row
        };
        let excess = |(gain, &bits): (&IBig, &usize)| gain.bit_len() as isize - bits as isize;
        let gaining = gains.iter().zip(&lengths).filter(|(gain, _)| !gain.is_zero());
        let greatest_excess = gaining.map(excess).max().unwrap_or(0);
        let loss = |(gain, bits): (&IBig, &usize)| -shrunk(gain, bits.saturating_add_signed(greatest_excess));
        Self {
            rows: constraints.iter().enumerate().map(row).collect(),
            losses: gains.iter().zip(&lengths).map(loss).collect(),
            basic: (unknowns..unknowns + constraints.len()).collect(),
            nonbasic: (0..unknowns).collect(),
        }
    }

    fn steepest_column(&self) -> Option<usize> {
        let mut squared_lengths = vec![1.0; self.losses.len()];
        for row in &self.rows {
            for (length, entry) in squared_lengths.iter_mut().zip(row) {
                *length += entry * entry;
            }
        }
        let slope = |column: usize| self.losses[column] * self.losses[column] / squared_lengths[column];
        let gaining = (0..self.losses.len()).filter(|&column| self.losses[column] < -NEGLIGIBLE);
        gaining.min_by(|&one, &other| slope(other).total_cmp(&slope(one)))
    }

    fn leaving_row(&self, column: usize) -> Option<usize> {
        let room = |row: usize| self.rows[row][self.losses.len()].max(0.0) / self.rows[row][column];
        let blocking = (0..self.rows.len()).filter(|&row| self.rows[row][column] > LEAST_PIVOT);
        blocking.min_by(|&one, &other| room(one).total_cmp(&room(other)))
    }

    fn exchange(&mut self, row: usize, column: usize) {
        let mut pivot_row = std::mem::take(&mut self.rows[row]);
        let pivot = std::mem::replace(&mut pivot_row[column], 1.0);
        pivot_row.iter_mut().for_each(|entry| *entry /= pivot);
        for other in self.rows.iter_mut().chain([&mut self.losses]).filter(|other| !other.is_empty()) {
            let factor = std::mem::take(&mut other[column]);
            for (entry, above) in other.iter_mut().zip(&pivot_row) {
                *entry -= factor * above;
            }
        }
        self.rows[row] = pivot_row;
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }

    fn basis(&self) -> Basis {
        let first_slack = self.nonbasic.len();
        Basis {
            unknowns: self.basic.iter().copied().filter(|&variable| variable < first_slack).collect(),
            tight: self.nonbasic.iter().filter_map(|variable| variable.checked_sub(first_slack)).collect(),
        }
    }
}

/// `number` over 2 to the power `bits`, roughly. It has no more bits than that.
fn shrunk(number: &IBig, bits: usize) -> f64 {
    const LEADING_BITS: usize = 60;
    let dropped = bits.saturating_sub(LEADING_BITS);
    i64::try_from(number >> dropped).unwrap_or(0) as f64 / (1u64 << (bits - dropped)) as f64
}
