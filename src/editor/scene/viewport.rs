//! Which part of a game is drawn, when it is too large to draw whole.

use std::ops::Range;

use crate::formats::TableLayout;
use crate::model::{Cell, Entry, Kind, Shape};

const MAX_ACTIONS: usize = 50;
const MAX_CELLS: usize = MAX_ACTIONS * MAX_ACTIONS;
const MAX_STATES: usize = 12;
/// Tables for the choices of a third player and any more.
const MAX_SLICES: usize = 4;
const MAX_CELLS_OF_A_SMALL_GRID: usize = 25;
const PAGE_ROWS: usize = 10;
const PAGE_COLUMNS: usize = 5;

/// The page of rows and columns, and the slice, that hold one cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    pub shape: Shape,
    pub layout: TableLayout,
}

impl Viewport {
    /// `cell` may be left over from a larger game.
    pub fn around(shape: &Shape, cell: Cell) -> Self {
        let cell = cell.min(Cell(shape.cell_count() - 1));
        let mut layout = TableLayout::whole(shape);
        let has_columns = shape.players() > 1;
        let most_slices = if shape.kind() == Kind::Markov { MAX_STATES } else { MAX_SLICES };
        if layout.slices.len() > most_slices || shape.cell_count() > MAX_CELLS {
            let in_top_row = shape.with_action(cell, 0, 0);
            layout.slices = vec![if has_columns { shape.with_action(in_top_row, 1, 0) } else { in_top_row }];
        }
        if layout.rows.len().max(layout.columns.len()) > MAX_ACTIONS {
            let column = if has_columns { shape.action(cell, 1) } else { 0 };
            layout.rows = page(shape.action(cell, 0), PAGE_ROWS, layout.rows.end);
            layout.columns = page(column, PAGE_COLUMNS, layout.columns.end);
        }
        Self { shape: shape.clone(), layout }
    }

    pub fn first_cell(&self) -> Cell {
        self.layout.cell(self.layout.slices[0], self.layout.rows.start, self.layout.columns.start)
    }

    /// Whether it is too large to be sure of fitting on a screen.
    pub fn is_large(&self) -> bool {
        self.layout.slices.len() * self.layout.rows.len() * self.layout.columns.len()
            > MAX_CELLS_OF_A_SMALL_GRID
    }

    /// The cells in view, in reading order.
    pub fn cells(&self) -> Vec<Cell> {
        let TableLayout { slices, rows, columns, .. } = &self.layout;
        let mut cells = Vec::new();
        for &slice in slices {
            for row in rows.clone() {
                cells.extend(columns.clone().map(|column| self.layout.cell(slice, row, column)));
            }
        }
        cells
    }

    /// Each cell's entries in turn.
    pub fn entries(&self) -> Vec<Entry> {
        let of_cell = |cell| (0..self.shape.layers()).map(move |owner| self.shape.entry(owner, cell));
        self.cells().into_iter().flat_map(of_cell).collect()
    }

    /// The axes along which there is more than is shown.
    pub fn hidden_axes(&self) -> Vec<usize> {
        let whole = TableLayout::whole(&self.shape);
        let mut axes = Vec::new();
        if self.layout.rows != whole.rows {
            axes.push(self.shape.axis_of(0));
        }
        if self.layout.columns != whole.columns {
            axes.push(self.shape.axis_of(1));
        }
        if self.layout.slices != whole.slices {
            axes.extend(TableLayout::slice_axes(&self.shape));
        }
        axes
    }

    /// How many of `axis`'s states or actions are shown at a time, if it is hidden.
    pub fn page_size(&self, axis: usize) -> usize {
        match self.shape.player_along(axis) {
            Some(0) => PAGE_ROWS,
            Some(1) => PAGE_COLUMNS,
            _ => 1,
        }
    }

    /// The cell to look around in order to see `index` along `axis`.
    pub fn moved(&self, axis: usize, index: usize) -> Cell {
        self.shape.with_coordinate(self.first_cell(), axis, index.min(self.shape.axes()[axis] - 1))
    }
}

fn page(index: usize, size: usize, len: usize) -> Range<usize> {
    let start = index / size * size;
    start..(start + size).min(len)
}
