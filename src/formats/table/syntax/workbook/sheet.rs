//! A workbook's sheets as they fill, in either dialect.

use std::ops::Range;

use super::archive::{damaged, too_many_bytes};
use crate::formats::table::grid::{
    Context, Grid, GridCell, Numbering, Row, column_letters, filled_columns, with_columns,
};
use crate::formats::table::notes::Notes;
use crate::formats::table::syntax::source::Source;
use crate::formats::table::syntax::spans::{Allowance, Span, spread_payoffs};
use crate::model::{Error, Result, limits, quoted};

/// Stands for a formula that has no value.
const UNCALCULATED: &str = "=…";

pub fn uncalculated() -> GridCell {
    GridCell::formatted(UNCALCULATED.into(), UNCALCULATED.into())
}

pub struct Book {
    pub source: Source,
    /// What is left of the limits.
    cells_left: usize,
    bytes_left: usize,
    allowance: Allowance,
}

/// A sheet as it is filled in, cell by cell in reading order. Rows and columns count from 0.
pub struct Sheet {
    grid: Grid,
    row: usize,
    cells: Vec<GridCell>,
    spans: Vec<Span>,
    pub hidden_rows: Vec<Range<usize>>,
    pub hidden_columns: Vec<Range<usize>>,
}

impl Sheet {
    pub fn new(name: &str) -> Self {
        Self {
            grid: Grid::new(Context {
                numbering: Numbering::Sheet,
                label: name.into(),
                ..Context::default()
            }),
            row: 0,
            cells: Vec::new(),
            spans: Vec::new(),
            hidden_rows: Vec::new(),
            hidden_columns: Vec::new(),
        }
    }

    pub fn merge(&mut self, rows: Range<usize>, columns: Range<usize>) {
        self.spans.push(Span { rows: rows.start.saturating_add(1)..=rows.end, columns });
    }

    fn finish_row(&mut self) {
        self.grid.push_cells(self.row.saturating_add(1), std::mem::take(&mut self.cells));
    }
}

impl Book {
    pub fn new() -> Self {
        Self {
            source: Source::typed("a workbook", Vec::new()),
            cells_left: limits::WORKBOOK_CELLS,
            bytes_left: limits::WORKBOOK_BYTES,
            allowance: Allowance::new(),
        }
    }

    /// The cells that would be left after `count` more.
    pub fn check_room(&self, count: usize) -> Result<usize> {
        let limit = limits::WORKBOOK_CELLS;
        let refusal =
            || Error::too_large(format!("This workbook's sheets reach over more than {limit} cells."));
        self.cells_left.checked_sub(count).ok_or_else(refusal)
    }

    pub fn take_bytes(&mut self, count: usize) -> Result<()> {
        self.bytes_left = self.bytes_left.checked_sub(count).ok_or_else(too_many_bytes)?;
        Ok(())
    }

    pub fn put(&mut self, sheet: &mut Sheet, row: usize, column: usize, cell: GridCell) -> Result<()> {
        if cell.is_empty() {
            return Ok(());
        }
        if row != sheet.row {
            sheet.finish_row();
            if row.checked_sub(sheet.row).ok_or_else(damaged)? > 1 {
                sheet.grid.push_gap();
            }
            sheet.row = row;
        }
        self.cells_left =
            self.check_room(column.checked_sub(sheet.cells.len()).ok_or_else(damaged)?.saturating_add(1))?;
        self.take_bytes(cell.text.len())?;
        sheet.cells.resize(column, GridCell::default());
        sheet.cells.push(cell);
        Ok(())
    }

    pub fn pass_over(&mut self, name: &str) {
        self.source.notes.leave_out(format!("the sheet {}", quoted(name)));
    }

    pub fn add(&mut self, mut sheet: Sheet) -> Result<()> {
        sheet.finish_row();
        let mut grid = sheet.grid;
        spread_payoffs(&mut grid, &sheet.spans, &mut self.allowance)?;
        let notes = &mut self.source.notes;
        grid.rows =
            without_columns(without_rows(grid.rows, sheet.hidden_rows, notes), sheet.hidden_columns, notes);
        grid.context.fault = grid.rows.iter().find_map(|row| {
            let index = row.cells.iter().position(|cell| cell.written() == UNCALCULATED)?;
            let cause = "its formula has not been calculated. Open the file in a spreadsheet, save it, and open it here again.";
            Some(Error::invalid(cause).within(&Numbering::Sheet.at_cell(row, index)))
        });
        if !grid.rows.is_empty() {
            self.source.grids.push(grid);
        }
        Ok(())
    }
}

/// Whether one of the `ranges`, which are sorted, holds `line`.
fn holds(ranges: &[Range<usize>], line: usize) -> bool {
    ranges[..ranges.partition_point(|range| range.start <= line)]
        .last()
        .is_some_and(|range| range.contains(&line))
}

fn without_rows(rows: Vec<Row>, mut hidden: Vec<Range<usize>>, notes: &mut Notes) -> Vec<Row> {
    hidden.sort_unstable_by_key(|range| range.start);
    let mut follows_a_gap = false;
    let keep = |mut row: Row| {
        row.is_set_apart |= std::mem::take(&mut follows_a_gap);
        if !holds(&hidden, row.number - 1) {
            return Some(row);
        }
        follows_a_gap = row.is_set_apart;
        notes.leave_out(format!("the hidden row {}", row.number));
        None
    };
    rows.into_iter().filter_map(keep).collect()
}

fn without_columns(rows: Vec<Row>, mut hidden: Vec<Range<usize>>, notes: &mut Notes) -> Vec<Row> {
    if hidden.is_empty() {
        return rows;
    }
    hidden.sort_unstable_by_key(|range| range.start);
    for (column, is_filled) in filled_columns(&rows).into_iter().enumerate() {
        if is_filled && holds(&hidden, column) {
            notes.leave_out(format!("the hidden column {}", column_letters(column)));
        }
    }
    with_columns(&rows, &|column| !holds(&hidden, column))
}
