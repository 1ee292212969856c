//! The first cell with the greatest V − cost, among those offered so far.

use typed_index_collections::TiSlice;

use crate::install::rounding::Scalar;
use crate::model::Cell;

pub struct BestSoFar<'a, T> {
    value: Option<&'a TiSlice<Cell, T>>,
    /// The least cost − V so far, and its cell.
    best: Option<(T, Cell)>,
}

impl<'a, T: Scalar> BestSoFar<'a, T> {
    pub fn new(value: Option<&'a TiSlice<Cell, T>>) -> Self {
        Self { value, best: None }
    }

    pub fn cell(&self) -> Option<Cell> {
        self.best.as_ref().map(|&(_, cell)| cell)
    }

    #[inline]
    fn rank(&self, cell: Cell, cost: &T) -> (T, Cell) {
        match self.value {
            Some(value) => (cost.minus(&value[cell]), cell),
            None => (cost.clone(), cell),
        }
    }

    #[inline]
    pub fn is_beaten_by(&self, cell: Cell, cost: &T) -> bool {
        self.best.as_ref().is_none_or(|best| self.rank(cell, cost) < *best)
    }

    #[inline]
    pub fn offer(&mut self, cell: Cell, cost: &T) {
        if self.is_beaten_by(cell, cost) {
            self.best = Some(self.rank(cell, cost));
        }
    }
}
