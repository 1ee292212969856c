//! Which syntax a text is in.

use strum::VariantArray;

use super::code::{self, Setting};
use super::source::{Source, WHICH_GAME};
use super::{delimited, latex, piped, spaced, typst};
use crate::formats::table::cell::{Notation, Space};
use crate::formats::table::conventions::is_our_table;
use crate::formats::table::grid::{Grid, GridCell, Row};
use crate::formats::table::letters::has_pairs_in_letters;
use crate::formats::table::notes::Assumption;
use crate::formats::table::options::{Comma, Delimiter};
use crate::model::{Error, Result};

/// Whether `bytes` starts as a zip file does.
pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub fn is_html(text: &str) -> bool {
    let has_tag = |name: &str| {
        text.split('<').skip(1).any(|tag| {
            tag.split_at_checked(name.len()).is_some_and(|(start, rest)| {
                start.eq_ignore_ascii_case(name) && rest.starts_with(['>', ' ', '\n', '\t'])
            })
        })
    };
    has_tag("tr") && (has_tag("td") || has_tag("th")) && !is_our_table(text)
}

/// The ways in which `text` holds tables, the likeliest first: each markup that it has or, if it has none, each
/// split at a delimiter. Its lines end in `\n`.
pub fn sources(text: &str, chosen: Option<Delimiter>) -> Vec<Result<Source>> {
    // Excel's own hint. The line stays, empty, so that later lines keep their numbers.
    let (text, chosen) = match text.strip_prefix("sep=").and_then(|rest| rest.split_at_checked(1)) {
        Some((";", rest)) => (rest, Some(Delimiter::Semicolon)),
        Some((",", rest)) => (rest, Some(Delimiter::Comma)),
        _ => (text, chosen),
    };
    let plain = match chosen {
        Some(delimiter) => split(text, delimiter),
        // A name in a table of ours may look like any markup.
        None if is_our_table(text) => {
            piped::read(text).map_or_else(|| plausible_splits(text), |piped| vec![piped])
        }
        None => match marked_up(text, None) {
            found if !found.is_empty() => return found,
            _ if sets_numbers_one_by_one(text) => {
                return vec![Err(Error::invalid(
                    "This seems to be code that sets its numbers one by one, and code is never run. Paste the payoffs as a matrix or a table.",
                ))];
            }
            _ => plausible_splits(text),
        },
    };
    plain.into_iter().map(Ok).collect()
}

/// `g[0, 1] = 3, 5`, or nothing but lines such as `R = 3`. Split at their spaces, those would pass for rows.
fn sets_numbers_one_by_one(text: &str) -> bool {
    let is_a_name = |text: &str| !text.is_empty() && text.chars().all(|it| it.is_alphanumeric() || it == '_');
    fn sides(line: &str) -> Option<(&str, &str)> {
        line.split_once("<-")
            .or_else(|| line.split_once('='))
            .map(|(target, value)| (target.trim(), value.trim()))
    }
    let sets_an_entry = |(target, _): (&str, &str)| {
        target.ends_with(']') && target.split_once('[').is_some_and(|(name, _)| is_a_name(name))
    };
    let sets_a_name =
        |(target, value): (&str, &str)| is_a_name(target) && !value.contains([' ', '\t', ',', ';']);
    let mut with_digits =
        text.lines().filter(|line| line.contains(|letter: char| letter.is_ascii_digit())).peekable();
    text.lines().filter_map(sides).any(sets_an_entry)
        || (with_digits.peek().is_some() && with_digits.all(|line| sides(line).is_some_and(sets_a_name)))
}

/// The tables of each markup in `text`, after its `html`. Notes often give a game as a formula, and then as code.
pub fn marked_up(text: &str, html: Option<Source>) -> Vec<Result<Source>> {
    let is_of_a_game = |grid: &Grid| grid.has_payoffs() || has_pairs_in_letters(grid);
    let (piped, only_words): (Vec<_>, Vec<_>) =
        piped::read(text).into_iter().partition(|piped| piped.grids.iter().any(is_of_a_game));
    let mut found: Vec<Result<Source>> =
        html.into_iter().chain(piped).chain(typst::read(text)).map(Ok).collect();
    found.extend(latex::read(text, found.is_empty()));
    for source in found.iter_mut().flatten() {
        source
            .notes
            .assume(WHICH_GAME.answer(format!("it is written as {}", source.syntax)).picking(source.syntax));
    }
    // Code goes first, since it says how its matrices make a game.
    found
        .splice(..0, code::read(text, if found.is_empty() { Setting::Alone } else { Setting::BesideMarkup }));
    if found.is_empty() { only_words.into_iter().map(Ok).collect() } else { found }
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
    // Where nothing else parts the cells, full-width commas do.
    if text.contains('，') && !text.contains(['\t', ';', ',', ' ', '\u{3000}']) {
        return plausible_splits(&text.replace('，', ","));
    }
    let mut splits: Vec<(usize, Vec<Source>)> = Vec::new();
    for (delimiter, letters) in [
        (Delimiter::Tab, "\t"),
        (Delimiter::Semicolon, ";"),
        (Delimiter::Comma, ","),
        (Delimiter::Space, " \u{a0}\u{3000}"),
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
        let read = cell.has_payoffs.then(|| cell.payoffs(Notation { comma, space }).ok());
        Some(read??.numbers.len())
    };
    let delimiter = grid.context.delimiter;
    let in_row = |row: &Row| {
        let in_cell =
            |cell| Comma::VARIANTS.iter().find_map(|&comma| count(cell, comma, Space::InsideNumber));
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
