//! Every vertex of a best-response polytope { x ≥ 0 : Mx ≤ 1 }, degenerate or not.
//!
//! The walk pivots from basis to basis. The tableau's lexicographic ratio test (Dantzig, Orden and Wolfe
//! 1955) makes the polytope simple, so that every basis has one neighbour for each non-basic variable and every
//! vertex of the true polytope is reached.

use std::collections::HashSet;

use dashu_int::IBig;

use super::linear::Tableau;
use crate::model::Game;

/// A set of actions of both players, one bit each: the rows, and then the columns.
pub type Labels = u64;

pub struct Vertex {
    /// The player's own actions that are unused here, and the other's that are best responses.
    pub labels: Labels,
    /// Proportional to the player's probabilities.
    pub weights: Vec<IBig>,
}

/// The polytope of `player`'s strategies, at the origin. Its unknowns are their own actions, and its slacks
/// the other's.
pub fn best_response_tableau(game: &Game, player: usize) -> Tableau {
    let shape = &game.shape;
    let other = 1 - player;
    let payoff = |reply, own| game.scaled_payoff(other, shape.cell_against(other, reply, own));
    Tableau::of_best_responses(shape.actions(other), shape.actions(player), &payoff)
}

pub struct Polytope {
    tableau: Tableau,
    /// The label of each variable.
    label_of: Vec<usize>,
    /// For each basis on the way here, the row and the column of the pivot that led out of it.
    path: Vec<(usize, usize)>,
    next_column: usize,
    seen_bases: HashSet<Labels>,
    seen_vertices: HashSet<Labels>,
    /// All but the origin.
    pub vertices: Vec<Vertex>,
}

impl Polytope {
    pub fn new(game: &Game, player: usize) -> Self {
        let tableau = best_response_tableau(game, player);
        let mut label_of: Vec<usize> = (0..game.shape.actions(0) + game.shape.actions(1)).collect();
        label_of.rotate_left(player * game.shape.actions(0));
        Self {
            seen_bases: HashSet::from([labels(tableau.basic().iter().copied())]),
            tableau,
            label_of,
            path: Vec::new(),
            next_column: 0,
            seen_vertices: HashSet::new(),
            vertices: Vec::new(),
        }
    }

    /// Makes one pivot, forwards or back. Returns false once every vertex has been found.
    pub fn step(&mut self) -> bool {
        let here = labels(self.tableau.basic().iter().copied());
        let width = self.tableau.nonbasic().len();
        for column in self.next_column..width {
            let Some(row) = self.tableau.leaving_row(column) else { continue };
            let swapped = [self.tableau.basic()[row], self.tableau.nonbasic()[column]];
            if self.seen_bases.insert(here ^ labels(swapped.into_iter())) {
                self.path.push((row, column));
                self.tableau.exchange(row, column);
                self.next_column = 0;
                self.record();
                return true;
            }
        }
        let Some((row, column)) = self.path.pop() else {
            self.next_column = width;
            return false;
        };
        self.tableau.exchange(row, column);
        self.next_column = column + 1;
        true
    }

    fn record(&mut self) {
        let values = self.tableau.values();
        let zeros = values.iter().zip(&self.label_of).filter(|(value, _)| value.is_zero());
        let labels = labels(zeros.map(|(_, &label)| label));
        if self.seen_vertices.insert(labels) {
            self.vertices.push(Vertex { labels, weights: self.tableau.unknowns() });
        }
    }
}

pub fn labels(members: impl Iterator<Item = usize>) -> Labels {
    members.fold(0, |set, member| set | 1 << member)
}
