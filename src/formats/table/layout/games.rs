//! The games in a text's grids: each grid whole or cut, and several apart or together.

use super::cuts::{Cut, cut};
use super::joining::{TABLES, slices};
use super::matrix::{Game, Matrix};
use super::several::{Several, in_several};
use super::table::{Given, matrices};
use crate::formats::table::cell::Notation;
use crate::formats::table::grid::Grid;
use crate::formats::table::notes::{Attempts, Fault};
use crate::formats::table::options::Headers;

/// At least one, the likeliest first.
pub fn games(grids: &[Grid], notation: Notation, headers: Option<Headers>) -> Result<Vec<Game>, Fault> {
    let read = |grid: &Grid| {
        let on_its_sheet =
            |fault: Fault| Fault { error: fault.error.within(&format!("In {}", grid.name(0))), ..fault };
        whole_or_cut(grid, Given { notation, headers })
            .map_err(|it| if grid.is_a_sheet() { on_its_sheet(it) } else { it })
    };
    let found = if let [grid] = grids { read(grid)? } else { in_several(grids, &read, false)?.matrices };
    let mut attempts = Attempts::new();
    for matrix in found {
        // Where the further players have one action each, their game is one table.
        let matrix = slices(std::slice::from_ref(&matrix)).unwrap_or(matrix);
        attempts.add(matrix.into_game().map(|game| vec![game]));
    }
    attempts.finish()
}

fn whole_or_cut(grid: &Grid, given: Given) -> Result<Vec<Matrix>, Fault> {
    let whole = matrices(grid, given);
    let Some(cut) = cut(grid) else { return whole };
    match (whole, in_several(&cut.parts, &|part| matrices(part, given), cut.has_a_size_line)) {
        (Ok(whole), Ok(parts)) => Ok(weigh(whole, parts, &cut)),
        (Err(_), Ok(parts)) if cut.has_gaps || parts.is_joined => Ok(parts.matrices),
        // A gap between the parts says that they were meant as tables.
        (Err(first), Err(second)) if cut.has_gaps => Err(first.or_further(second)),
        (whole, _) => whole,
    }
}

/// The readings of a grid that reads both whole and cut.
fn weigh(mut whole: Vec<Matrix>, parts: Several, cut: &Cut) -> Vec<Matrix> {
    const ONE_TABLE: &str = "it is all one table";
    let mut found = parts.matrices;
    if cut.parts.len() == 1 {
        found =
            found.into_iter().map(|it| guessing(it, "the first line is the matrix's size".into())).collect();
    } else if !parts.is_joined && !cut.has_gaps {
        return whole;
    } else if whole[0].is_in_twos && !whole[0].notes.has_doubt() {
        found.retain(|matrix| matrix.payoffs.len() == whole[0].payoffs.len());
        for matrix in &mut found {
            matrix.notes.is_unlikely = true;
        }
        for matrix in &mut whole {
            matrix.notes.assume(TABLES.answer(ONE_TABLE));
        }
        return [whole, found].concat();
    } else if parts.is_joined && cut.has_gaps && !found.iter().any(|matrix| matrix.notes.has_doubt()) {
        return found;
    } else if parts.is_joined {
        // Parts that make one game together are no more likely to be games of their own.
        let all = &whole[0].payoffs;
        found
            .retain(|it| it.payoffs.len() == all.len() && (it.layers, &it.payoffs) != (whole[0].layers, all));
        if found.is_empty() {
            return whole;
        }
    }
    found.extend(whole.into_iter().map(|matrix| guessing(matrix, ONE_TABLE.into())));
    found
}

fn guessing(mut matrix: Matrix, meaning: String) -> Matrix {
    matrix.notes.assumptions.retain(|assumption| assumption.question != TABLES);
    matrix.notes.assumptions.insert(0, TABLES.guess(meaning));
    matrix
}
