//! Taking a table's letters for payoffs, where they aren't the names of its actions.
//!
//! This is a second try, for a text that doesn't read whole as numbers. In `· L R / U a b / D c d`, the capitals along
//! the edges stay names. In `R S / T P` they are payoffs, since too little would be left of the table.

use super::cell::read_with_letters;
use super::grid::{Grid, GridCell, Row};
use crate::model::{Text, is_letter, words};

/// Says whether any cell has become payoffs. `are_names_placed` if nothing is left to guess about the edges.
pub fn take_letters_as_payoffs(grid: &mut Grid, are_names_placed: bool) -> bool {
    let (top, side) = if are_names_placed { (0, 0) } else { edges_of_names(&grid.rows) };
    let mut cells: Vec<&mut GridCell> =
        grid.rows[top..].iter_mut().flat_map(|row| row.cells.iter_mut().skip(side)).collect();
    cells.retain(|cell| cell.text.contains(char::is_alphabetic) && !reads_as_numbers(cell));
    let mut letters: Vec<Text> =
        cells.iter().flat_map(|cell| words(&cell.text)).filter(|it| is_letter(it)).map(Text::new).collect();
    letters.sort();
    letters.dedup();
    let mut found: Vec<(&mut GridCell, Vec<Text>)> = cells
        .into_iter()
        .filter_map(|cell| read_with_letters(&cell.text, &letters).map(|payoffs| (cell, payoffs)))
        .collect();
    // Among pairs, a lone letter is a name.
    if found.iter().any(|(_, payoffs)| payoffs.len() > 1) {
        found.retain(|(_, payoffs)| payoffs.len() > 1);
    }
    let has_any = !found.is_empty();
    for (cell, payoffs) in found {
        cell.take_letters_as(payoffs);
    }
    has_any
}

/// Whether its last cell is such as `(v/2, v/2)`.
pub fn has_pairs_in_letters(grid: &Grid) -> bool {
    let last = grid.rows.last().and_then(|row| row.cells.last());
    last.and_then(|cell| read_with_letters(&cell.text, &[])).is_some_and(|payoffs| payoffs.len() > 1)
}

/// As `2e3` does, but not `2e`.
fn reads_as_numbers(cell: &GridCell) -> bool {
    cell.has_payoffs && (words(&cell.text).next().is_none() || cell.text.contains([':', '=']))
}

/// The rows above the payoffs and the columns left of them, as far as they hold only names.
fn edges_of_names(rows: &[Row]) -> (usize, usize) {
    let top = lines_of_names(rows.len(), |index| rows[index].filled().collect());
    let body = &rows[top..];
    let width = body.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let column = |index: usize| {
        body.iter().filter_map(|row| row.cells.get(index)).filter(|it| !it.is_empty()).collect()
    };
    (top, lines_of_names(width, column))
}

/// Of `count` lines, those up to the first that names several actions. Two are always left for the payoffs.
fn lines_of_names<'a>(count: usize, line: impl Fn(usize) -> Vec<&'a GridCell>) -> usize {
    let most = count.saturating_sub(2);
    for index in 0..most {
        let cells = line(index);
        if !cells.iter().all(|cell| is_like_a_name(cell)) {
            return index;
        }
        if cells.len() > 1 {
            return index + 1;
        }
    }
    most
}

/// A word, a capital, `s1` or `A/B`, but not `c` or `2T`.
fn is_like_a_name(cell: &GridCell) -> bool {
    let is_a_label = |part: &str| is_letter(part) && part.contains(|it: char| !it.is_lowercase());
    cell.is_name()
        && (cell.text.split(['/', '\\']).map(str::trim).all(is_a_label)
            || read_with_letters(&cell.text, &[]).is_none())
}
