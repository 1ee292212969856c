//! A game laid out as textbooks do: the first player's actions down the side, the second's along
//! the top, and one table, a *slice*, for each state or each choice of the other players.

use std::ops::Range;

use super::{Document, Kind, Shape};

/// The part of a game that is on show.
#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    /// The first cell of each slice.
    pub slices: Vec<usize>,
    row_stride: usize,
    column_stride: usize,
}

impl Sheet {
    pub fn whole(shape: &Shape) -> Self {
        let (rows, row_stride) = (0..shape.actions(0), shape.stride(shape.axis_of(0)));
        let (columns, column_stride) = match shape.players() {
            1 => (0..1, 1),
            _ => (0..shape.actions(1), shape.stride(shape.axis_of(1))),
        };
        let slices = match shape.kind() {
            Kind::Markov => (0..shape.cells()).step_by(shape.profiles_per_state()).collect(),
            _ => (0..column_stride).collect(),
        };
        Self { rows, columns, slices, row_stride, column_stride }
    }

    /// The axes that tell slices apart.
    pub fn slice_axes(shape: &Shape) -> Range<usize> {
        if shape.kind() == Kind::Markov { 0..1 } else { shape.players().min(2)..shape.players() }
    }

    pub fn cell(&self, slice: usize, row: usize, column: usize) -> usize {
        slice + row * self.row_stride + column * self.column_stride
    }

    /// The name of the column player's action, if there is a column player.
    pub fn column_label(document: &Document, column: usize) -> String {
        if document.shape.players() > 1 { document.names().action(1, column) } else { "Payoff".into() }
    }

    /// `Carol: Stay, Dan: Go`, a state's name, or nothing if there is only one slice by nature.
    pub fn caption(document: &Document, slice: usize) -> String {
        let (shape, names) = (&document.shape, document.names());
        if shape.kind() == Kind::Markov {
            return names.state(shape.state(slice));
        }
        let choice = |player| {
            format!("{}: {}", names.player(player), names.action(player, shape.action(slice, player)))
        };
        Self::slice_axes(shape).map(choice).collect::<Vec<_>>().join(", ")
    }
}
