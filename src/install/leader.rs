//! The first cell with the greatest V − cost, among those offered so far.

use super::scalar::Scalar;

pub struct Leader<'a, T> {
    value: Option<&'a [T]>,
    /// The least cost − V so far, and its cell.
    best: Option<(T, usize)>,
}

impl<'a, T: Scalar> Leader<'a, T> {
    pub fn new(value: Option<&'a [T]>) -> Self {
        Self { value, best: None }
    }

    pub fn cell(&self) -> Option<usize> {
        self.best.as_ref().map(|&(_, cell)| cell)
    }

    #[inline]
    fn rank(&self, cell: usize, cost: &T) -> (T, usize) {
        (self.value.map_or_else(|| cost.clone(), |value| cost.minus(&value[cell])), cell)
    }

    #[inline]
    pub fn would_lead(&self, cell: usize, cost: &T) -> bool {
        self.best.as_ref().is_none_or(|best| self.rank(cell, cost) < *best)
    }

    #[inline]
    pub fn offer(&mut self, cell: usize, cost: &T) {
        if self.would_lead(cell, cost) {
            self.best = Some(self.rank(cell, cost));
        }
    }
}
