//! A relaxation that holds for every policy with given cells in some of the states.
//!
//! Give each *free* state the mean of its cells' transitions. Whichever cell it really plays, the values
//! are then those of some *stand-in reward* there, which lies within a known radius of Ω's middle. The
//! other states' rivals get all the room that such rewards could give them.

use dashu_int::IBig;

use super::markov_game::{MarkovGame, quotient};
use super::matrix::{Matrix, add_multiple, mass};
use super::relaxation::Relaxation;
use super::rival_costs::{FLOAT_ERROR, RivalCosts, sign_of};
use crate::install::normal_form::OrderConstraint;
use crate::model::{Cell, Entry, PerCell};

/// The middle of Ω, and half its span, once it is mapped onto [0, 1].
const HALF: f64 = 0.5;

/// γ times each transition probability, in floats.
pub struct FloatFlows {
    by_cell: Matrix,
    mean_by_state: Matrix,
    /// For each cell, the first in its state that has exactly its transitions.
    twins: PerCell<Cell>,
    /// 1 / (1 − γ).
    horizon: f64,
    /// One unit of cost.
    unit: f64,
}

impl FloatFlows {
    /// `None` if γ is so near 1 that floats can tell nothing.
    pub fn new(game: &MarkovGame) -> Option<Self> {
        let shape = &game.shape;
        let states = 0..shape.states();
        let mut by_cell = Matrix::with_columns(states.len());
        let mut mean_by_state = by_cell.clone();
        for state in states.clone() {
            let mut mean = vec![0.0; states.len()];
            for cell in shape.cells_in(state) {
                let row: Vec<f64> =
                    shape.transitions_from(cell).map(|index| game.flows.get(index).to_f64()).collect();
                by_cell.push(&row);
                add_multiple(&mut mean, 1.0 / shape.profiles_per_state() as f64, &row);
            }
            mean_by_state.push(&mean);
        }
        let twin_of = |cell: Cell| {
            let is_twin =
                |other: &Cell| states.clone().all(|next| game.flow(cell, next) == game.flow(*other, next));
            shape.cells_in(shape.state(cell)).find(is_twin).unwrap_or(cell)
        };
        let horizon = 1.0 / (1.0 - mass(by_cell.row(0)));
        (horizon > 0.0 && FLOAT_ERROR * horizon * horizon < 1.0).then(|| Self {
            by_cell,
            mean_by_state,
            twins: shape.cells().map(twin_of).collect(),
            horizon,
            unit: quotient(&IBig::ONE, &game.span),
        })
    }

    /// For the policies that play `cells`, each of another state. Only those states are in the relaxation, in
    /// that order, and only their entries count in its costs.
    pub fn relax(&self, game: &MarkovGame, cells: &[Cell]) -> Relaxation {
        let shape = &game.shape;
        let fixed: Vec<usize> = cells.iter().map(|&cell| shape.state(cell)).collect();
        let free: Vec<usize> = (0..shape.states()).filter(|state| !fixed.contains(state)).collect();
        let mut flows = self.mean_by_state.clone();
        for (&state, cell) in fixed.iter().zip(cells) {
            flows.set_row(state, self.by_cell.row(cell.index()));
        }
        let resolvent = flows.resolvent();
        let radius = self.stand_in_radius(game, &resolvent, &free);

        let mut rivals = Vec::with_capacity(cells.len() * (shape.actions(0) + shape.actions(1)));
        let mut shift = vec![0.0; shape.states()];
        for (place, &own) in cells.iter().enumerate() {
            for (entry, side) in OrderConstraint::saddle_point(shape, own).rivals() {
                let cell = shape.cell_of(entry);
                find_shift(
                    &resolvent,
                    self.by_cell.row(own.index()),
                    self.by_cell.row(cell.index()),
                    &mut shift,
                );
                let margin = if self.twins[own] == self.twins[cell] {
                    // With the same future, the two rewards themselves must differ.
                    self.unit
                } else {
                    let room_from =
                        |&state: &usize| sign_of(side) * shift[state] * HALF + shift[state].abs() * radius;
                    -free.iter().map(room_from).sum::<f64>() - self.error() * (1.0 + radius)
                };
                let mut weights: Vec<f64> = fixed.iter().map(|&state| shift[state]).collect();
                weights[place] += 1.0;
                rivals.push(RivalCosts::new(game, entry, side, place, weights, margin));
            }
        }
        let own: Vec<Entry> = cells.iter().map(|&cell| shape.entry(0, cell)).collect();
        Relaxation::new(game, &own, rivals)
    }

    /// What a sum of weights may be off by. The resolvent's entries are up to the horizon, and so is the
    /// factor by which it magnifies errors.
    fn error(&self) -> f64 {
        FLOAT_ERROR * self.horizon * self.horizon
    }

    /// A stand-in reward is the true one, plus what the cell's shift from the mean transitions is worth.
    /// That is a weighted sum of all the rewards, stand-ins too. Writing this out for the stand-in that is
    /// furthest from the middle gives a bound, unless the stand-ins weigh 1 or more in it.
    fn stand_in_radius(&self, game: &MarkovGame, resolvent: &Matrix, free: &[usize]) -> f64 {
        let mut radius = 0f64;
        let mut shift = vec![0.0; game.shape.states()];
        for &state in free {
            for cell in game.shape.cells_in(state) {
                find_shift(
                    resolvent,
                    self.by_cell.row(cell.index()),
                    self.mean_by_state.row(state),
                    &mut shift,
                );
                let free_mass: f64 = free.iter().map(|&state| shift[state].abs()).sum();
                let fixed_mass = mass(&shift) - free_mass + self.error();
                radius = radius.max(HALF * (1.0 + fixed_mass) / (1.0 - free_mass - self.error()).max(0.0));
            }
        }
        // No two values differ by more than the horizon.
        radius.min(HALF + self.horizon)
    }
}

/// How much more each state's reward counts after the flows `ours` than after `theirs`.
fn find_shift(resolvent: &Matrix, ours: &[f64], theirs: &[f64], shift: &mut [f64]) {
    shift.fill(0.0);
    for (next, (ours, theirs)) in ours.iter().zip(theirs).enumerate() {
        add_multiple(shift, ours - theirs, resolvent.row(next));
    }
}
