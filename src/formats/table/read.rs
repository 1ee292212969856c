//! The two stages, one after the other, for each way in which a table's marks might be meant.

use super::cell::{Notation, Space, is_mixed_number};
use super::choice::{Candidate, choose};
use super::failure::explained;
use super::layout::{self, Game};
use super::notes::{Assumption, Attempts, Fault, Question};
use super::options::{Comma, Delimiter, TableOptions};
use super::syntax::{self, Source};
use crate::formats::reading::Readings;
use crate::model::Result;

const SPACE: Question =
    Question::because("A space in a cell, as in “7 500”, could mean more than one thing.");

/// Any syntax but HTML.
pub fn read_text(text: &str, options: &TableOptions) -> Result<Readings> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let is_fence =
        |line: &str| line.strip_prefix("```").is_some_and(|it| it.trim().chars().all(char::is_alphanumeric));
    let lines: Vec<&str> = text.split('\n').map(|line| if is_fence(line) { "" } else { line }).collect();
    read(syntax::sources(&lines.join("\n"), options.delimiter)?, options)
}

pub fn read_html(text: &str, options: &TableOptions) -> Result<Readings> {
    read(vec![syntax::read_html(text)?], options)
}

pub fn read_workbook(bytes: &[u8], options: &TableOptions) -> Result<Readings> {
    read(vec![syntax::read_workbook(bytes)?], options)
}

fn read(sources: Vec<Source>, options: &TableOptions) -> Result<Readings> {
    let mut candidates = Vec::new();
    let mut first_error = None;
    for source in &sources {
        match candidates_in(source, options) {
            Ok(found) => candidates.extend(found),
            Err(fault) => first_error = first_error.or_else(|| Some(explained(fault.error, source))),
        }
    }
    // A split that leaves the other delimiter inside the row names has cut in the wrong places.
    prefer(&mut candidates, |it| !it.game.document.labels[0].iter().any(|name| name.contains([',', ';'])));
    // In `3;3 1/2;3` and `0, 100 250, 0`, a space is between two pairs.
    prefer(&mut candidates, |it| !it.has_spaced_numbers);
    // Spaces are everywhere, so they separate cells only if nothing else does.
    prefer(&mut candidates, |it| it.delimiter != Some(Delimiter::Space));
    match first_error {
        Some(error) if candidates.is_empty() => Err(error),
        _ => Ok(choose(candidates)),
    }
}

fn prefer(candidates: &mut Vec<Candidate>, is_better: fn(&Candidate) -> bool) {
    let is_one_split = candidates.iter().all(|it| it.delimiter == candidates[0].delimiter);
    if !is_one_split && candidates.iter().any(is_better) {
        candidates.retain(is_better);
    }
}

fn candidates_in(source: &Source, options: &TableOptions) -> Result<Vec<Candidate>, Fault> {
    let mut attempts = Attempts::new();
    let marks = Marks::in_(source);
    let commas = match &options.comma {
        Some(comma) => std::slice::from_ref(comma),
        None if marks.tight_comma.is_some() => source.commas,
        None => &[Comma::Pair],
    };
    for &comma in commas {
        for &space in marks.spaces() {
            let games = layout::games(&source.grids, Notation { comma, space }, options.names);
            let candidate = |game| marks.candidate(source, game, Notation { comma, space });
            attempts.add(games.map(|games| games.into_iter().map(candidate).collect()));
        }
    }
    let mut found = attempts.finish()?;
    if source.favours_pairs && found.iter().any(|it| it.notation.comma == Comma::Pair) {
        // `1,200` is too like a thousand to be passed over.
        let could_be_thousands = found.iter().any(|it| it.notation.comma == Comma::Thousands);
        for candidate in found.iter_mut().filter(|it| it.notation.comma == Comma::Decimal) {
            candidate.game.notes.is_unlikely |= !could_be_thousands;
        }
    }
    if marks.has_mixed_numbers && found.iter().any(|it| it.notation.space == Space::InsideNumber) {
        found.retain(|it| it.notation.space == Space::InsideNumber);
    }
    Ok(found)
}

/// The marks between digits, among a source's payoffs, that could mean more than one thing.
struct Marks<'a> {
    /// A cell such as `3,5`.
    tight_comma: Option<&'a str>,
    has_spaces: bool,
    has_mixed_numbers: bool,
}

impl<'a> Marks<'a> {
    fn in_(source: &'a Source) -> Self {
        let cells = || {
            let all = source.grids.iter().flat_map(|grid| &grid.rows).flat_map(|row| &row.cells);
            all.filter(|cell| cell.has_payoffs).map(|cell| cell.text.as_str())
        };
        let is_tight = |letters: &[u8]| matches!(letters, [b'0'..=b'9', b',', b'0'..=b'9']);
        Self {
            tight_comma: cells().find(|text| text.as_bytes().windows(3).any(is_tight)),
            has_spaces: cells().any(|text| text.contains([' ', '\u{a0}']) && !text.contains([',', ';'])),
            has_mixed_numbers: cells().any(is_mixed_number),
        }
    }

    fn spaces(&self) -> &'static [Space] {
        if self.has_spaces { &[Space::InsideNumber, Space::BetweenPayoffs] } else { &[Space::InsideNumber] }
    }

    fn candidate(&self, source: &Source, mut game: Game, notation: Notation) -> Candidate {
        let mut notes = source.notes.clone();
        let mut comma = Assumption::of(notation.comma);
        if let Some((first, second)) =
            self.tight_comma.and_then(|cell| cell.strip_prefix('(')?.strip_suffix(')')?.split_once(','))
        {
            comma.meaning = match notation.comma {
                Comma::Thousands => format!("({first},{second}) is minus {first}{second}"),
                Comma::Pair | Comma::Decimal => {
                    format!("({first},{second}) is the pair {first} and {second}")
                }
            };
        }
        notes.assume(comma);
        notes.assume(match notation.space {
            Space::InsideNumber => SPACE.answer("a space is within a number"),
            // `7 2; 9 4` is a matrix without its brackets.
            Space::BetweenPayoffs if game.document.shape.actions(0) == 1 => {
                SPACE.guess("a space separates two players' payoffs")
            }
            Space::BetweenPayoffs => SPACE.answer("a space separates two players' payoffs"),
        });
        notes.add(&game.notes);
        game.notes = notes;
        Candidate {
            game,
            notation,
            delimiter: source.delimiter(),
            has_spaced_numbers: self.has_spaces && notation.space == Space::InsideNumber,
        }
    }
}
