//! Which part of a game is drawn, when it is too large to draw whole.

use std::ops::Range;

use crate::model::{Kind, Shape, Sheet};

const MOST_ACTIONS: usize = 50;
const MOST_CELLS: usize = MOST_ACTIONS * MOST_ACTIONS;
const PAGE_ROWS: usize = 10;
const PAGE_COLUMNS: usize = 5;

/// The page of rows and columns, and the slice, that hold one cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Viewport {
    pub shape: Shape,
    pub sheet: Sheet,
}

impl Viewport {
    pub fn around(shape: &Shape, cell: usize) -> Self {
        let (mut sheet, cell) = (Sheet::whole(shape), cell.min(shape.cells() - 1));
        let (row, column) =
            (shape.action(cell, 0), if shape.players() > 1 { shape.action(cell, 1) } else { 0 });
        let most_slices = if shape.kind() == Kind::Markov { 12 } else { 4 };
        if sheet.slices.len() > most_slices || shape.cells() > MOST_CELLS {
            sheet.slices = vec![cell - sheet.cell(0, row, column)];
        }
        if sheet.rows.len().max(sheet.columns.len()) > MOST_ACTIONS {
            (sheet.rows, sheet.columns) =
                (page(row, PAGE_ROWS, sheet.rows.end), page(column, PAGE_COLUMNS, sheet.columns.end));
        }
        Self { shape: shape.clone(), sheet }
    }

    pub fn first_cell(&self) -> usize {
        self.sheet.cell(self.sheet.slices[0], self.sheet.rows.start, self.sheet.columns.start)
    }

    /// The axes along which there is more than is shown.
    pub fn hidden_axes(&self) -> Vec<usize> {
        let whole = Sheet::whole(&self.shape);
        let paged = [self.sheet.rows != whole.rows, self.sheet.columns != whole.columns];
        let paged = (0..2).filter(|&player| paged[player]).map(|player| self.shape.axis_of(player));
        paged.chain(Sheet::slice_axes(&self.shape).filter(|_| self.sheet.slices != whole.slices)).collect()
    }

    /// How many of `axis`'s states or actions are shown at a time, if it is hidden.
    pub fn page_size(&self, axis: usize) -> usize {
        match axis.checked_sub(self.shape.axis_of(0)) {
            Some(0) => PAGE_ROWS,
            Some(1) => PAGE_COLUMNS,
            _ => 1,
        }
    }

    /// The cell to look around in order to see `index` along `axis`.
    pub fn moved(&self, axis: usize, index: usize) -> usize {
        let (cell, stride) = (self.first_cell(), self.shape.stride(axis));
        cell - self.shape.coordinate(cell, axis) * stride + index.min(self.shape.axes()[axis] - 1) * stride
    }
}

fn page(index: usize, size: usize, len: usize) -> Range<usize> {
    let start = index / size * size;
    start..(start + size).min(len)
}
