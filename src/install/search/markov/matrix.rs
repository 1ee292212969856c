//! The little linear algebra in floats that the bounds need.

#[derive(Clone)]
pub struct Matrix {
    columns: usize,
    /// Row by row.
    numbers: Vec<f64>,
}

impl Matrix {
    pub fn with_columns(columns: usize) -> Self {
        Self { columns, numbers: Vec::new() }
    }

    pub fn push(&mut self, row: &[f64]) {
        self.numbers.extend_from_slice(row);
    }

    pub fn row(&self, index: usize) -> &[f64] {
        &self.numbers[index * self.columns..][..self.columns]
    }

    pub fn set_row(&mut self, index: usize, row: &[f64]) {
        self.numbers[index * self.columns..][..self.columns].copy_from_slice(row);
    }

    pub fn transposed(&self) -> Self {
        let rows = self.numbers.len() / self.columns;
        let mut numbers = vec![0.0; self.numbers.len()];
        for row in 0..rows {
            for (column, &number) in self.row(row).iter().enumerate() {
                numbers[column * rows + row] = number;
            }
        }
        Self { columns: rows, numbers }
    }

    pub fn magnitudes(&self) -> Self {
        Self { columns: self.columns, numbers: self.numbers.iter().map(|number| number.abs()).collect() }
    }

    /// The sum of the rows, each times its factor.
    pub fn combine(&self, factors: &[f64]) -> Vec<f64> {
        let mut sum = vec![0.0; self.columns];
        for (index, &factor) in factors.iter().enumerate() {
            if factor != 0.0 {
                add_multiple(&mut sum, factor, self.row(index));
            }
        }
        sum
    }

    /// (I − `self`)⁻¹, where each row's magnitudes sum to less than 1, so that no pivot is zero.
    pub fn resolvent(mut self) -> Self {
        let size = self.columns;
        for number in &mut self.numbers {
            *number = -*number;
        }
        for number in self.numbers.iter_mut().step_by(size + 1) {
            *number += 1.0;
        }
        // Gauss–Jordan in place: each column, once cleared, holds the same column of the inverse.
        let mut pivot_row = vec![0.0; size];
        for pivot in 0..size {
            pivot_row.copy_from_slice(self.row(pivot));
            let divisor = std::mem::replace(&mut pivot_row[pivot], 1.0);
            for number in &mut pivot_row {
                *number /= divisor;
            }
            for (index, row) in self.numbers.chunks_mut(size).enumerate() {
                if index == pivot {
                    row.copy_from_slice(&pivot_row);
                } else {
                    let factor = std::mem::take(&mut row[pivot]);
                    add_multiple(row, -factor, &pivot_row);
                }
            }
        }
        self
    }
}

#[inline]
pub fn add_multiple(sum: &mut [f64], factor: f64, terms: &[f64]) {
    for (sum, term) in sum.iter_mut().zip(terms) {
        *sum += factor * term;
    }
}

pub fn mass(weights: &[f64]) -> f64 {
    weights.iter().map(|weight| weight.abs()).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_resolvent_sums_the_powers() {
        let flows = Matrix { columns: 2, numbers: vec![0.5, 0.25, 0.0, 0.75] };
        assert_eq!(flows.resolvent().numbers, [2.0, 2.0, 0.0, 4.0]);
    }
}
