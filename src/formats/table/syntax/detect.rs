//! Which syntax a text is in.

use super::source::Source;
use super::{code, delimited, latex, piped, spaced};
use crate::formats::table::cell::{Notation, Space, read_payoffs};
use crate::formats::table::conventions::is_our_table;
use crate::formats::table::grid::{Grid, GridCell, Row};
use crate::formats::table::notes::Assumption;
use crate::formats::table::options::{Comma, Delimiter};
use crate::model::Result;

/// The splits of `text` that might be meant, the likeliest first. Its lines end in `\n`.
pub fn sources(text: &str, chosen: Option<Delimiter>) -> Result<Vec<Source>> {
    // Excel's own hint. The line stays, empty, so that later lines keep their numbers.
    let (text, chosen) = match text.strip_prefix("sep=").and_then(|rest| rest.split_at_checked(1)) {
        Some((";", rest)) => (rest, Some(Delimiter::Semicolon)),
        Some((",", rest)) => (rest, Some(Delimiter::Comma)),
        _ => (text, chosen),
    };
    if let Some(delimiter) = chosen {
        return Ok(split(text, delimiter));
    }
    // A name in a table of ours may look like any markup.
    let may_be_markup = !is_our_table(text);
    let piped = piped::read(text);
    if may_be_markup && !piped.as_ref().is_some_and(|piped| piped.grids[0].has_payoffs()) {
        if let Some(latex) = latex::read(text) {
            return Ok(vec![latex?]);
        }
        if let Some(code) = code::read(text) {
            return code;
        }
    }
    Ok(piped.map_or_else(|| plausible_splits(text), |piped| vec![piped]))
}

fn split(text: &str, delimiter: Delimiter) -> Vec<Source> {
    let fields = |syntax, byte| vec![Source::plain(syntax, delimited::read(text, delimiter, byte))];
    let mut sources = match delimiter {
        Delimiter::Tab => fields("a table with tabs between its cells", b'\t'),
        Delimiter::Semicolon => fields("a table with semicolons between its cells", b';'),
        Delimiter::Comma => fields("a table with commas between its cells", b','),
        Delimiter::Space => spaced::read(text),
    };
    for source in &mut sources {
        source.notes.assume(Assumption::of(delimiter));
    }
    sources
}

/// The splits that set any payoffs apart, those that set the most apart first.
fn plausible_splits(text: &str) -> Vec<Source> {
    let mut splits: Vec<(usize, Vec<Source>)> = Vec::new();
    for (delimiter, letters) in [
        (Delimiter::Tab, "\t"),
        (Delimiter::Semicolon, ";"),
        (Delimiter::Comma, ","),
        (Delimiter::Space, " \u{a0}"),
    ] {
        if !letters.chars().any(|letter| text.contains(letter)) {
            continue;
        }
        let sources = split(text, delimiter);
        let score = payoffs_set_apart(&sources[0].grids[0]);
        let behind = splits.iter().filter(|&&(other, _)| other >= score).count();
        match delimiter {
            _ if score == 0 => {}
            Delimiter::Tab => return sources,
            Delimiter::Space if splits.iter().any(|&(other, _)| other > score) => {}
            Delimiter::Semicolon | Delimiter::Comma | Delimiter::Space => {
                splits.insert(behind, (score, sources))
            }
        }
    }
    if splits.is_empty() {
        return split(text, if text.contains('\t') { Delimiter::Tab } else { Delimiter::Comma });
    }
    splits.into_iter().flat_map(|(_, sources)| sources).collect()
}

fn payoffs_set_apart(grid: &Grid) -> usize {
    let count = |cell: &GridCell, comma, space| {
        let read = cell.has_payoffs.then(|| read_payoffs(&cell.text, Notation { comma, space }).ok());
        Some(read??.numbers.len())
    };
    let delimiter = grid.context.delimiter;
    let in_row = |row: &Row| {
        let in_cell = |cell| Comma::ALL.iter().find_map(|&comma| count(cell, comma, Space::InsideNumber));
        let plain = row.filled().filter_map(in_cell);
        // Another split may have cut these pairs in two, and so have more cells.
        let plain = if delimiter == Some(Delimiter::Space) { plain.sum() } else { plain.count() };
        // `7 6` is as likely two cells that this split has failed to part.
        let is_sure = delimiter == Some(Delimiter::Tab) || row.cells[0].is_name();
        let spaced =
            || row.filled().filter_map(|cell| count(cell, Comma::Pair, Space::BetweenPayoffs)).count();
        if plain == 0 && is_sure && spaced() > 1 { spaced() } else { plain }
    };
    grid.rows.iter().filter(|row| row.filled().count() > 1).map(in_row).sum()
}
