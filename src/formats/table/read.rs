//! Tries each way of reading a table, and says how the games that come of them differ.

use super::cell::looks_like_payoffs;
use super::grid;
use super::options::{Choice, Comma, Delimiter, Headers, TableOptions};
use super::split::{self, Row};
use crate::formats::reading::{Reading, Readings};
use crate::model::{Document, Error, Result};

struct Candidate {
    document: Document,
    delimiter: Delimiter,
    comma: Comma,
    headers: Headers,
    /// The names are numbers, and a slip in one cell of a table without names would look the same.
    are_names_doubtful: bool,
}

pub fn read(text: &str, options: &TableOptions) -> Result<Readings> {
    let mut candidates = Vec::new();
    let mut first_error = None;
    for (delimiter, rows) in split::splits(text, options.delimiter)? {
        match read_rows(&rows, delimiter, options) {
            Ok(found) => candidates.extend(found),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    // A split that leaves the other delimiter inside the row names has cut in the wrong places.
    prefer(&mut candidates, |it| !it.document.labels[0].iter().any(|name| name.contains([',', ';'])));
    // Spaces are everywhere, so they separate cells only if nothing else does.
    prefer(&mut candidates, |it| it.delimiter != Delimiter::Space);
    if candidates.is_empty() {
        return Err(first_error.unwrap_or_else(grid::no_payoffs));
    }
    Ok(compare(candidates))
}

fn prefer(candidates: &mut Vec<Candidate>, is_better: fn(&Candidate) -> bool) {
    if candidates.iter().any(is_better) {
        candidates.retain(is_better);
    }
}

fn read_rows(rows: &[Row], delimiter: Delimiter, options: &TableOptions) -> Result<Vec<Candidate>> {
    let table = grid::Table::new(rows)?;
    let commas = options.comma.map_or_else(|| plausible_commas(rows, delimiter), |comma| vec![comma]);
    let headers = options.names.map_or_else(|| table.plausible_headers(), |headers| vec![headers]);
    let mut candidates: Vec<Candidate> = Vec::new();
    let mut errors = Vec::new();
    for (rank, &headers) in headers.iter().enumerate() {
        for &comma in &commas {
            match table.read(headers, comma) {
                Ok(document) if candidates.iter().any(|known| known.document == document) => {}
                Ok(document) => candidates.push(Candidate {
                    document,
                    delimiter,
                    comma,
                    headers,
                    are_names_doubtful: rank > 0,
                }),
                Err(fault) => errors.push(fault),
            }
        }
    }
    // The reading that got furthest is likeliest to be the one that was meant.
    match errors.into_iter().rev().max_by_key(|fault| fault.cells_read) {
        Some(fault) if candidates.is_empty() => Err(fault.error),
        _ => Ok(candidates),
    }
}

fn plausible_commas(rows: &[Row], delimiter: Delimiter) -> Vec<Comma> {
    let is_tight = |letters: &[u8]| matches!(letters, [b'0'..=b'9', b',', b'0'..=b'9']);
    let mut cells = rows.iter().flat_map(|row| &row.cells);
    if !cells.any(|cell| cell.as_bytes().windows(3).any(is_tight) && looks_like_payoffs(cell)) {
        return vec![Comma::Pair];
    }
    match delimiter {
        // Spreadsheets use semicolons exactly where the comma is their decimal point.
        Delimiter::Semicolon => vec![Comma::Decimal, Comma::Pair],
        Delimiter::Tab | Delimiter::Comma | Delimiter::Space => {
            vec![Comma::Pair, Comma::Decimal, Comma::Thousands]
        }
    }
}

/// An option that the table leaves open.
struct Question {
    doubt: Error,
    /// What each candidate takes it to be.
    meanings: Vec<&'static str>,
}

impl Question {
    fn about<C: Choice>(candidates: &[Candidate], choice: fn(&Candidate) -> C) -> Self {
        let mut values: Vec<String> = Vec::new();
        for value in candidates.iter().map(|candidate| format!("\"{}\"", choice(candidate).name())) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        let doubt = Error::invalid("This table can be read in more than one way.")
            .adding(C::DOUBT)
            .adding(&format!("Set the option {} to {}.", C::OPTION, values.join(" or ")));
        Self { doubt, meanings: candidates.iter().map(|candidate| choice(candidate).meaning()).collect() }
    }
}

/// Describes each candidate by the options in which the candidates differ.
fn compare(candidates: Vec<Candidate>) -> Readings {
    let first = &candidates[0];
    let mut questions = Vec::new();
    if candidates.iter().any(|other| other.delimiter != first.delimiter) {
        questions.push(Question::about(&candidates, |it| it.delimiter));
    }
    if candidates.iter().any(|other| other.comma != first.comma) {
        questions.push(Question::about(&candidates, |it| it.comma));
    }
    if first.are_names_doubtful || candidates.iter().any(|other| other.headers != first.headers) {
        questions.push(Question::about(&candidates, |it| it.headers));
    }
    let reading = |(index, candidate): (usize, Candidate)| {
        let meanings: Vec<&str> = questions.iter().map(|question| question.meanings[index]).collect();
        Reading { description: meanings.join(", "), document: candidate.document }
    };
    Readings {
        options: candidates.into_iter().enumerate().map(reading).collect(),
        doubt: questions.first().map(|question| question.doubt.clone()),
    }
}
