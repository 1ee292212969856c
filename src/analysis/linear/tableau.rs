//! A vertex of the polyhedron { x ≥ 0 : Ax ≤ b } with b ≥ 0, and the edges that leave it, in integers
//! (Edmonds 1967).

use std::cmp::Ordering;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use crate::bareiss::pivot;
use crate::model::Number;

/// The variables are numbered: first the unknowns x, then a slack for each constraint. Each is either basic,
/// and has a row, or is 0, and has a column. A row says `scale · basic + Σ entry · nonbasic = last entry`.
#[derive(Clone)]
pub struct Tableau {
    /// One for each constraint, and then the objective's, if there is one.
    pub(super) rows: Vec<Vec<IBig>>,
    pub(super) scale: IBig,
    /// The variable of each row.
    basic: Vec<usize>,
    /// The variable of each column.
    nonbasic: Vec<usize>,
}

impl Tableau {
    /// At the origin. Each constraint is its row of A, followed by its b.
    pub fn new(unknowns: usize, constraints: Vec<Vec<IBig>>) -> Self {
        Self {
            basic: (unknowns..unknowns + constraints.len()).collect(),
            nonbasic: (0..unknowns).collect(),
            rows: constraints,
            scale: IBig::ONE,
        }
    }

    /// For { x ≥ 0 : Ax ≤ 1 }, where A is `entry(constraint, unknown)` plus whatever makes it all positive.
    /// That changes no best response, and bounds the polyhedron.
    pub fn of_best_responses(
        constraints: usize,
        unknowns: usize,
        entry: &dyn Fn(usize, usize) -> IBig,
    ) -> Self {
        let mut rows: Vec<Vec<IBig>> =
            (0..constraints).map(|row| (0..unknowns).map(|column| entry(row, column)).collect()).collect();
        let shift = IBig::ONE - rows.iter().flatten().min().cloned().unwrap_or_default();
        for row in &mut rows {
            for entry in row.iter_mut() {
                *entry += &shift;
            }
            row.push(IBig::ONE);
        }
        Self::new(unknowns, rows)
    }

    pub fn basic(&self) -> &[usize] {
        &self.basic
    }

    pub fn nonbasic(&self) -> &[usize] {
        &self.nonbasic
    }

    pub fn column_of(&self, variable: usize) -> Option<usize> {
        self.nonbasic.iter().position(|&other| other == variable)
    }

    /// Every variable's value at this vertex, times the scale.
    pub fn values(&self) -> Vec<IBig> {
        let last = self.nonbasic.len();
        let mut values = vec![IBig::ZERO; last + self.basic.len()];
        for (&variable, row) in self.basic.iter().zip(&self.rows) {
            values[variable] = row[last].clone();
        }
        values
    }

    /// The unknowns' values at this vertex, times the scale.
    pub fn unknowns(&self) -> Vec<IBig> {
        let mut values = self.values();
        values.truncate(self.nonbasic.len());
        values
    }

    /// The row whose variable reaches 0 first as that of `column` grows, unless none does.
    ///
    /// Ties are broken lexicographically, as if each b were raised by its own power of a tiny ε. That
    /// polyhedron is simple, so no method that walks it can go round in a circle or miss a vertex.
    pub fn leaving_row(&self, column: usize) -> Option<usize> {
        let last = self.nonbasic.len();
        let compare = |&one: &usize, &other: &usize| {
            let ratios = |at: usize| {
                (&self.rows[one][at] * &self.rows[other][column])
                    .cmp(&(&self.rows[other][at] * &self.rows[one][column]))
            };
            // A basic slack's column would hold 0 in every row but its own.
            let by_slack = |slack: usize| match self.column_of(slack) {
                Some(at) => ratios(at),
                None => (self.basic[one] == slack).cmp(&(self.basic[other] == slack)),
            };
            let mut tie_breaks = (last..last + self.basic.len()).map(by_slack);
            ratios(last).then_with(|| tie_breaks.find(|order| order.is_ne()).unwrap_or(Ordering::Equal))
        };
        (0..self.basic.len()).filter(|&row| self.rows[row][column] > IBig::ZERO).min_by(compare)
    }

    /// Swaps the variables of `row` and `column`. Doing so again undoes it.
    pub fn exchange(&mut self, row: usize, column: usize) {
        let entering: Vec<IBig> = self.rows.iter().map(|entries| entries[column].clone()).collect();
        let new_scale = pivot(&mut self.rows, row, column, &self.scale);
        for (entries, entry) in self.rows.iter_mut().zip(entering) {
            entries[column] = -entry;
        }
        self.rows[row][column] = std::mem::replace(&mut self.scale, new_scale);
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }
}

/// The probabilities that are in proportion to `weights`, of which none is negative and one is positive.
pub fn in_proportion(weights: &[IBig]) -> Vec<Number> {
    let total = weights.iter().sum::<IBig>().unsigned_abs();
    weights.iter().map(|weight| Number::ratio(weight.clone(), total.clone())).collect()
}
