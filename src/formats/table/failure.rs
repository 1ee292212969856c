//! What to say of a text in which no game was found: what it seems to be, and where reading stopped.

use super::grid::Row;
use super::syntax::Source;
use crate::model::{Error, quoted};

const WHAT_OPENS: &str = "Open JSON, a Gambit .nfg file, or a table of numbers such as “3, 5”.";

pub fn explained(error: Error, source: &Source) -> Error {
    let rows: Vec<&Row> = source.grids.iter().flat_map(|grid| &grid.rows).collect();
    if rows.is_empty() && source.grids.iter().all(|grid| grid.context.fault.is_none()) {
        return Error::invalid("There is nothing here to read.").adding(WHAT_OPENS);
    }
    // Any text splits at its commas or its spaces, so that is no sign of a table.
    match source.delimiter().and_then(|_| other_than_a_table(&rows)) {
        Some(what) => Error::invalid(format!(
            "This seems to be {what}, with no table of payoffs: it starts {}.",
            quoted(&rows[0].joined())
        ))
        .adding(WHAT_OPENS),
        None => error.adding(&format!("It was read as {}.", source.syntax)),
    }
}

fn other_than_a_table(rows: &[&Row]) -> Option<&'static str> {
    const WORDS_TO_A_NUMBER: usize = 3;
    let width = rows[0].cells.len();
    let is_even = rows.len() > 1 && width > 1 && rows.iter().all(|row| row.cells.len() == width);
    let ends_in_payoffs = |row: &&&Row| row.cells.len() > 1 && row.cells[row.cells.len() - 1].has_payoffs;
    let cells = || rows.iter().flat_map(|row| row.filled());
    let numbers = cells().filter(|cell| cell.has_payoffs).count();
    let words: usize = cells().filter(|cell| cell.is_name()).map(|cell| cell.text.split(' ').count()).sum();
    if is_even || rows.iter().filter(ends_in_payoffs).count() > 1 {
        return None;
    }
    let lines: Vec<String> = rows.iter().map(|row| row.joined()).collect();
    let is_code = |line: &String| {
        ["import ", "def ", "library("].iter().any(|start| line.starts_with(start))
            || (line.contains(['=', '<']) && line.ends_with([')', ']', ';']))
    };
    if lines.iter().any(|line| line.starts_with('\\') || line.contains("\\begin{")) {
        Some("LaTeX")
    } else if lines.iter().any(is_code) {
        Some("code")
    } else {
        (words > WORDS_TO_A_NUMBER * numbers).then_some("prose")
    }
}
