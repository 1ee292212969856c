//! Every vertex of a best-response polytope { x ≥ 0 : Mx ≤ 1 }, degenerate or not.
//!
//! The walk pivots from basis to basis in integers. The lexicographic ratio test acts as a tiny
//! perturbation that makes the polytope simple, so that every basis has one neighbour for each
//! non-basic variable and every vertex of the true polytope is reached.

use std::collections::HashSet;
use std::ops::Range;

use dashu_int::IBig;

use crate::model::pivot;

/// A set of actions of both players, one bit each.
pub type Labels = u64;

pub struct Vertex {
    /// The player's own actions that are unused here, and the other's that are best responses.
    pub labels: Labels,
    /// Proportional to the player's probabilities.
    pub weights: Vec<IBig>,
}

struct Exchange {
    row: usize,
    leaving: usize,
    entering: usize,
}

pub struct Polytope {
    /// A column for each label, then the right-hand side.
    tableau: Vec<Vec<IBig>>,
    /// The variable of each row.
    basis: Vec<usize>,
    scale: IBig,
    own: Range<usize>,
    slacks: Range<usize>,
    /// For each basis on the way here, the pivot that led out of it.
    path: Vec<Exchange>,
    next_entering: usize,
    seen_bases: HashSet<Labels>,
    seen_vertices: HashSet<Labels>,
    /// All but the origin.
    pub vertices: Vec<Vertex>,
}

impl Polytope {
    /// `payoff(own label, other label)` is the *other* player's payoff, which must be positive.
    pub fn new(own: Range<usize>, slacks: Range<usize>, payoff: impl Fn(usize, usize) -> IBig) -> Self {
        let row = |slack: usize| {
            let entry = |label| {
                if own.contains(&label) { payoff(label, slack) } else { IBig::from(u8::from(label == slack)) }
            };
            (0..own.len() + slacks.len()).map(entry).chain([IBig::ONE]).collect()
        };
        let basis: Vec<usize> = slacks.clone().collect();
        Self {
            tableau: slacks.clone().map(row).collect(),
            seen_bases: HashSet::from([labels(basis.iter().copied())]),
            basis,
            scale: IBig::ONE,
            own,
            slacks,
            path: Vec::new(),
            next_entering: 0,
            seen_vertices: HashSet::new(),
            vertices: Vec::new(),
        }
    }

    fn width(&self) -> usize {
        self.own.len() + self.slacks.len()
    }

    /// Makes one pivot, forwards or back. Returns false once every vertex has been found.
    pub fn step(&mut self) -> bool {
        let here = labels(self.basis.iter().copied());
        for entering in (self.next_entering..self.width()).filter(|entering| here >> entering & 1 == 0) {
            let Some(row) = self.leaving_row(entering) else { continue };
            let leaving = self.basis[row];
            if self.seen_bases.insert(here ^ labels([leaving, entering].into_iter())) {
                self.path.push(Exchange { row, leaving, entering });
                self.exchange(row, entering, 0);
                self.record();
                return true;
            }
        }
        let Some(Exchange { row, leaving, entering }) = self.path.pop() else {
            self.next_entering = self.width();
            return false;
        };
        self.exchange(row, leaving, entering + 1);
        true
    }

    fn exchange(&mut self, row: usize, entering: usize, next_entering: usize) {
        self.scale = pivot(&mut self.tableau, row, entering, &self.scale);
        self.basis[row] = entering;
        self.next_entering = next_entering;
    }

    fn leaving_row(&self, entering: usize) -> Option<usize> {
        let rows = (0..self.basis.len()).filter(|&row| self.tableau[row][entering] > IBig::ZERO);
        rows.min_by(|&one, &other| {
            let one = &self.tableau[one];
            let other = &self.tableau[other];
            let ratios =
                |column: usize| (&one[column] * &other[entering]).cmp(&(&other[column] * &one[entering]));
            let mut orders = [self.width()].into_iter().chain(self.slacks.clone()).map(ratios);
            orders.find(|order| order.is_ne()).unwrap_or(std::cmp::Ordering::Equal)
        })
    }

    fn record(&mut self) {
        let mut values = vec![IBig::ZERO; self.width()];
        for (&variable, row) in self.basis.iter().zip(&self.tableau) {
            values[variable] = row[self.width()].clone();
        }
        let labels = labels((0..self.width()).filter(|&label| values[label].is_zero()));
        if self.seen_vertices.insert(labels) {
            self.vertices.push(Vertex { labels, weights: values[self.own.clone()].to_vec() });
        }
    }
}

pub fn labels(members: impl Iterator<Item = usize>) -> Labels {
    members.fold(0, |set, member| set | 1 << member)
}
