//! Cells that span rows or columns, laid out on a grid.
//!
//! A name goes in the first place that it covers, as a spreadsheet has it. Payoffs go in each place
//! that is in the row and the column of other payoffs.

use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::conventions::CORNER;
use crate::formats::table::grid::{Context, Grid};
use crate::model::{Error, Result, Text, limits};

pub struct Spanning {
    pub text: Text,
    pub rows: usize,
    pub columns: usize,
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
    let mut places: Vec<Vec<Option<Text>>> = vec![Vec::new(); rows.len()];
    let mut spanning_payoffs = Vec::new();
    for (top, (_, cells)) in rows.iter().enumerate() {
        let mut left = 0;
        for cell in cells {
            while covered == Covered::Skipped && places[top].get(left).is_some_and(Option::is_some) {
                left += 1;
            }
            let down = top..rows.len().min(top.saturating_add(cell.rows));
            allowance.spend(down.len().saturating_mul(cell.columns) - 1)?;
            let across = left..left + cell.columns;
            for (row, own) in down.clone().zip(&mut places[down.clone()]) {
                allowance.spend(if row > top { left.saturating_sub(own.len()) } else { 0 })?;
                own.resize(own.len().max(across.end), None);
                own[across.clone()].fill(Some(Text::default()));
            }
            places[top][left] = Some(cell.text.clone());
            left = across.end;
            // A number alone on its row is a title, or a player's name.
            let has_company =
                || cells.iter().any(|other| !other.text.is_empty() && !std::ptr::eq(other, cell));
            if down.len() * across.len() > 1 && looks_like_payoffs(&cell.text) && has_company() {
                spanning_payoffs.push((down, across, &cell.text));
            }
        }
    }
    let mut texts: Vec<Vec<Text>> =
        places.into_iter().map(|row| row.into_iter().map(Option::unwrap_or_default).collect()).collect();
    if !spanning_payoffs.is_empty() {
        let (is_payoff_row, is_payoff_column) = lines_with_payoffs(&texts);
        for (down, across, text) in spanning_payoffs {
            for row in down.filter(|&row| is_payoff_row[row]) {
                for column in across.clone().filter(|&column| is_payoff_column[column]) {
                    if texts[row][column].is_empty() {
                        texts[row][column] = text.clone();
                    }
                }
            }
        }
    }
    let mut grid = Grid::new(context);
    for ((number, _), texts) in
        rows.iter().zip(texts).filter(|(_, texts)| texts.iter().any(|it| !it.is_empty()))
    {
        grid.push(*number, texts);
    }
    Ok(grid)
}

fn lines_with_payoffs(texts: &[Vec<Text>]) -> (Vec<bool>, Vec<bool>) {
    let mut rows = vec![false; texts.len()];
    let mut columns = vec![false; texts.iter().map(Vec::len).max().unwrap_or(0)];
    for (row, cells) in texts.iter().enumerate() {
        for (column, _) in cells.iter().enumerate().filter(|(_, text)| looks_like_payoffs(text)) {
            rows[row] = true;
            columns[column] = true;
        }
    }
    (rows, columns)
}

/// Markup has no mark for text, so an apostrophe that starts a name is part of it.
pub fn literally(text: &str) -> Text {
    let marked = |name: &str| if name.starts_with('\'') { format!("'{name}") } else { name.into() };
    match text.split_once(CORNER) {
        Some((row, column)) => format!("{}{CORNER}{}", marked(row), marked(column)).into(),
        None => marked(text).into(),
    }
}
