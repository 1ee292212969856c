//! A game laid out as textbooks do: the first player's actions down the side, the second's along
//! the top, and one table, a *slice*, for each state or each choice of the other players.

use std::ops::Range;

#[cfg(feature = "ui")]
use crate::model::Document;
use crate::model::{Cell, Kind, Shape};

/// The part of a game that is on show.
#[derive(Clone, Debug, PartialEq)]
pub struct TableLayout {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// The first cell of each slice.
    pub slices: Vec<Cell>,
    row_stride: usize,
    column_stride: usize,
}

impl TableLayout {
    pub fn whole(shape: &Shape) -> Self {
        let has_columns = shape.players() > 1;
        let column_stride = if has_columns { shape.stride(shape.axis_of(1)) } else { 1 };
        let slices = match shape.kind() {
            Kind::Markov => (0..shape.states()).map(|state| shape.first_cell_in(state)).collect(),
            Kind::ZeroSum | Kind::GeneralSum => shape.cells().take(column_stride).collect(),
        };
        Self {
            rows: 0..shape.actions(0),
            columns: if has_columns { 0..shape.actions(1) } else { 0..1 },
            slices,
            row_stride: shape.stride(shape.axis_of(0)),
            column_stride,
        }
    }

    /// The axes that tell slices apart.
    #[cfg(feature = "ui")]
    pub fn slice_axes(shape: &Shape) -> Range<usize> {
        if shape.kind() == Kind::Markov { 0..1 } else { shape.players().min(2)..shape.players() }
    }

    /// The cell that is `row` down and `column` across from `corner`.
    pub fn cell(&self, corner: Cell, row: usize, column: usize) -> Cell {
        Cell(corner.index() + row * self.row_stride + column * self.column_stride)
    }

    /// The name of the column player's action, if there is a column player.
    #[cfg(feature = "ui")]
    pub fn column_label(document: &Document, column: usize) -> String {
        if document.shape.players() > 1 { document.names().action(1, column) } else { "Payoff".into() }
    }

    /// `Carol: Stay, Dan: Go`, a state's name, or nothing if there is only one slice by nature.
    #[cfg(feature = "ui")]
    pub fn caption(document: &Document, slice: Cell) -> String {
        let shape = &document.shape;
        let names = document.names();
        if shape.kind() == Kind::Markov {
            return names.state(shape.state(slice));
        }
        let choice = |player| format!("{}: {}", names.player(player), names.action_in(slice, player));
        Self::slice_axes(shape).map(choice).collect::<Vec<_>>().join(", ")
    }
}
