//! The value of a matrix, and a strategy for each side that secures it, by linear programming (Dantzig 1951).

use dashu_int::{IBig, UBig};

use super::reach::{TooHard, require_within_reach};
use super::simplex::maximise;
use super::tableau::{Tableau, in_proportion};
use crate::model::Number;

/// The row player gets `entry(row, column)` from the column player.
pub struct MatrixGame<'a> {
    pub rows: usize,
    pub columns: usize,
    /// No entry is longer.
    pub bits: usize,
    pub entry: &'a dyn Fn(usize, usize) -> IBig,
}

pub struct Minimax {
    pub value: Number,
    /// The row player's probabilities, and the column player's.
    pub strategies: [Vec<Number>; 2],
}

impl MatrixGame<'_> {
    /// A saddle point is found at any size. Otherwise, with the entries made positive, the greatest Σy with
    /// Ay ≤ 1 is the inverse of the value; y is the column player's strategy, and its prices the row player's.
    ///
    /// # Example
    ///
    /// For `[[2, 1], [1, 3]]` the greatest Σy is 2/5 + 1/5. So the value is 5/3, at (2/3, 1/3).
    pub async fn solve(&self) -> Result<Minimax, TooHard> {
        let strategies = match self.saddle_point() {
            Some((row, column)) => [Number::certain(row, self.rows), Number::certain(column, self.columns)],
            None => {
                require_within_reach(self.rows, self.columns, self.bits)?;
                let tableau = Tableau::of_best_responses(self.rows, self.columns, self.entry);
                let optimum = maximise(tableau, &vec![IBig::ONE; self.columns]).await?;
                [in_proportion(&optimum.prices), in_proportion(&optimum.unknowns)]
            }
        };
        // Every row that is played earns the value.
        let row = strategies[0].iter().position(|chance| !chance.is_zero()).unwrap_or(0);
        let played = strategies[1].iter().enumerate().filter(|(_, chance)| !chance.is_zero());
        let value =
            played.map(|(column, chance)| chance * &Number::ratio((self.entry)(row, column), UBig::ONE));
        Ok(Minimax { value: value.sum(), strategies })
    }

    fn saddle_point(&self) -> Option<(usize, usize)> {
        let least_in = |row| (0..self.columns).map(|column| (self.entry)(row, column)).min();
        let greatest_in = |column| (0..self.rows).map(|row| (self.entry)(row, column)).max();
        let (floor, row) =
            (0..self.rows).rev().map(|row| (least_in(row), row)).max_by(|a, b| a.0.cmp(&b.0))?;
        let column = (0..self.columns).find(|&column| greatest_in(column) == floor)?;
        Some((row, column))
    }
}
