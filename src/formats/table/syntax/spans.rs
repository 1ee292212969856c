//! Cells that span rows or columns, laid out on a grid.
//!
//! A name goes in the first place that it covers, as a spreadsheet has it. Payoffs go in each place whose row and
//! column hold anything else.

use std::ops::{Range, RangeInclusive};

use crate::formats::table::conventions::CORNER;
use crate::formats::table::grid::{Context, Grid, GridCell, filled_columns};
use crate::model::{Error, Result, Text, limits};

pub struct Spanning {
    pub cell: GridCell,
    pub rows: usize,
    pub columns: usize,
}

/// The places that one cell covers.
pub struct Span {
    /// By the rows' numbers.
    pub rows: RangeInclusive<usize>,
    pub columns: Range<usize>,
}

/// Whether markup has a cell of its own for each place that a span from above covers.
#[derive(Clone, Copy, PartialEq)]
pub enum Covered {
    /// As in LaTeX.
    Written,
    /// As in HTML.
    Skipped,
}

/// The places that spans may still cover, in all of a text's tables.
pub struct Allowance(usize);

impl Allowance {
    pub fn new() -> Self {
        Self(limits::SPANNED_CELLS)
    }

    fn spend(&mut self, places: usize) -> Result<()> {
        let limit = limits::SPANNED_CELLS;
        let refusal = || Error::too_large(format!("Its spanning cells cover more than {limit} others."));
        self.0 = self.0.checked_sub(places).ok_or_else(refusal)?;
        Ok(())
    }
}

/// `rows` has each row's number and its cells.
pub fn lay_out(
    rows: Vec<(usize, Vec<Spanning>)>,
    covered: Covered,
    allowance: &mut Allowance,
    context: Context,
) -> Result<Grid> {
    let numbers: Vec<usize> = rows.iter().map(|&(number, _)| number).collect();
    let mut places: Vec<Vec<Option<GridCell>>> = vec![Vec::new(); rows.len()];
    let mut spans = Vec::new();
    for (top, (_, cells)) in rows.into_iter().enumerate() {
        let mut left = 0;
        for Spanning { cell, rows, columns } in cells {
            while covered == Covered::Skipped && places[top].get(left).is_some_and(Option::is_some) {
                left += 1;
            }
            let down = top..numbers.len().min(top.saturating_add(rows));
            allowance.spend(down.len().saturating_mul(columns) - 1)?;
            let across = left..left + columns;
            for (row, own) in down.clone().zip(&mut places[down.clone()]) {
                allowance.spend(if row > top { left.saturating_sub(own.len()) } else { 0 })?;
                own.resize(own.len().max(across.end), None);
                own[across.clone()].fill(Some(GridCell::default()));
            }
            places[top][left] = Some(cell);
            left = across.end;
            if down.len() * columns > 1 {
                spans.push(Span { rows: numbers[top]..=numbers[down.end - 1], columns: across });
            }
        }
    }
    let mut grid = Grid::new(context);
    for (number, places) in numbers.into_iter().zip(places) {
        let cells: Vec<GridCell> = places.into_iter().map(Option::unwrap_or_default).collect();
        if !cells.iter().all(GridCell::is_empty) {
            grid.push_cells(number, cells);
        }
    }
    spread_payoffs(&mut grid, &spans, allowance)?;
    Ok(grid)
}

/// Copies the payoffs at the top left of each span to its other places.
pub fn spread_payoffs(grid: &mut Grid, spans: &[Span], allowance: &mut Allowance) -> Result<()> {
    if spans.is_empty() {
        return Ok(());
    }
    let is_filled = filled_columns(&grid.rows);
    // A number alone on its row is a title, or a player's name.
    let has_company: Vec<bool> = grid.rows.iter().map(|row| row.filled().count() > 1).collect();
    for span in spans {
        let Ok(top) = grid.rows.binary_search_by_key(span.rows.start(), |row| row.number) else { continue };
        let first = grid.rows[top].cells.get(span.columns.start);
        let Some(cell) = first.filter(|cell| cell.has_payoffs && has_company[top]).cloned() else { continue };
        let end = span.columns.end.min(is_filled.len());
        for row in grid.rows[top..].iter_mut().take_while(|row| span.rows.contains(&row.number)) {
            allowance.spend(1 + end.saturating_sub(span.columns.start.min(row.cells.len())))?;
            for column in (span.columns.start..end).filter(|&column| is_filled[column]) {
                row.fill(column, &cell);
            }
        }
    }
    Ok(())
}

/// Markup has no mark for text, so an apostrophe that starts a name is part of it.
pub fn literally(text: &str) -> Text {
    let marked = |name: &str| if name.starts_with('\'') { format!("'{name}") } else { name.into() };
    match text.split_once(CORNER) {
        Some((row, column)) => format!("{}{CORNER}{}", marked(row), marked(column)).into(),
        None => marked(text).into(),
    }
}
