//! What the formula around a matrix does to it, and the other player's matrix that a formula makes of it.

use super::cursor::Cursor;
use super::inline::{lines, plain_text};
use crate::formats::table::cell::{is_symbolic, looks_like_payoffs};
use crate::formats::table::grid::{Context, Grid};
use crate::formats::table::labels::{BULLET, names_the_other_matrix, starts_a_part};
use crate::formats::table::options::Headers;
use crate::model::{Error, Result, quoted};

/// A factor before a matrix, or a power after it, which would make it another game.
pub fn operation_on_a_matrix(before: &str, after: &str) -> Result<Option<String>> {
    let formula = before.rsplit('$').next().unwrap_or_default().rsplit("\\(").next().unwrap_or_default();
    let line = lines(formula)?.pop().unwrap_or_default();
    let factor = line.rsplit(['=', ':']).next().unwrap_or_default().trim_start_matches(BULLET);
    let factor = factor.trim_end_matches(['(', '[', ' ', '·', '×']).trim_start();
    let is_a_number = factor == "-" || looks_like_payoffs(factor);
    let is_a_factor = if line.contains('=') {
        is_a_number || is_symbolic(factor)
    } else {
        is_a_number && !formula.trim_end_matches(' ').ends_with(['\n', '[']) && !starts_a_part(factor)
    };
    if is_a_factor {
        return Ok(Some(factor.into()));
    }
    let mut after = Cursor::new(after);
    if after.eat("\\right") {
        after.next();
    }
    after.eat("^").then(|| Ok(format!("^{}", plain_text(after.argument())?))).transpose()
}

pub fn changed_by(operation: &str) -> Error {
    Error::invalid(format!(
        "{} changes the matrix. Write the payoffs out as they are meant.",
        quoted(operation)
    ))
}

/// The other player's matrix, if a `line` of text defines it by `matrix`: `B = A^T`, `B = A`, or `B = 2A`, which
/// is refused. `B = -A` only says that the game is zero-sum.
pub fn derived_from(matrix: &Grid, line: &str) -> Option<Grid> {
    const TRANSPOSING: [&str; 4] = ["^T", "^t", "^⊤", "'"];
    let name = matrix.context.label.as_str();
    let (before, after) = line.split_once('=').filter(|_| matrix.context.headers == Some(Headers::None))?;
    let label = before.split_whitespace().next_back()?;
    let formula: String = after
        .split_whitespace()
        .take_while(|word| is_symbolic(word) || !word.contains(char::is_alphabetic))
        .collect();
    let formula = formula.split([',', ';']).next()?.trim_end_matches('.');
    let is_transposed = formula.strip_prefix(name).is_some_and(|mark| TRANSPOSING.contains(&mark));
    let is_the_other = names_the_other_matrix(name, label) && formula.contains(name);
    if label == name || formula.strip_prefix('-') == Some(name) || !(is_transposed || is_the_other) {
        return None;
    }
    let mut grid = Grid::new(Context { label: label.into(), starts_a_part: false, ..matrix.context.clone() });
    let size = matrix.rows.len();
    if is_transposed && matrix.rows.iter().all(|row| row.cells.len() == size) {
        for (column, row) in matrix.rows.iter().enumerate() {
            grid.push_cells(row.number, matrix.rows.iter().map(|row| row.cells[column].clone()).collect());
        }
    } else {
        grid.rows.clone_from(&matrix.rows);
        grid.context.fault = grid
            .context
            .fault
            .take()
            .or((formula != name).then(|| changed_by(&format!("{label} = {formula}"))));
    }
    Some(grid)
}
