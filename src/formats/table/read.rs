//! The two stages, one after the other, for each way in which a table's marks might be meant.

use super::cell::{Notation, Space, is_mixed_number};
use super::choice::{Candidate, choose};
use super::failure::explained;
use super::grid::GridCell;
use super::layout::{self, Game};
use super::notes::{Assumption, Attempts, Fault, Question};
use super::options::{Comma, Delimiter, TableOptions};
use super::syntax::{self, Source};
use crate::formats::reading::Readings;
use crate::model::{Result, plainly_typed};

const SPACE: Question =
    Question::because("A space in a cell, as in “7 500”, could mean more than one thing.");

/// Any syntax but HTML.
pub fn read_text(text: &str, options: &TableOptions) -> Result<Readings> {
    read(syntax::sources(&syntax::without_margins(text), options.delimiter), options)
}

pub fn read_html(text: &str, options: &TableOptions) -> Result<Readings> {
    let html = syntax::read_html(text)?;
    // Markdown may have a table in HTML among its others. A web page has only scripts besides.
    let is_a_page = ["<html", "<HTML", "<meta", "<body", "<script"].iter().any(|tag| text.contains(tag));
    read(
        if is_a_page {
            vec![Ok(html)]
        } else {
            syntax::marked_up(&syntax::without_margins(text), Some(html))
        },
        options,
    )
}

pub fn read_workbook(bytes: &[u8], options: &TableOptions) -> Result<Readings> {
    read(vec![syntax::read_workbook(bytes)], options)
}

fn read(sources: Vec<Result<Source>>, options: &TableOptions) -> Result<Readings> {
    // Splits at a delimiter are rivals, but each markup holds tables of its own.
    let are_rivals = sources.iter().flatten().any(|source| source.delimiter().is_some());
    let mut candidates = Vec::new();
    let mut first_error = None;
    for source in sources {
        match source.and_then(|it| candidates_in(&it, options).map_err(|fault| explained(fault.error, &it))) {
            Ok(found) => candidates.extend(found),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    for candidate in candidates.iter_mut().filter(|_| first_error.is_some() && !are_rivals) {
        candidate.game.notes.leave_out("a table that doesn't read as a game");
    }
    // Only a split in the right places finds the players' names.
    prefer(&mut candidates, |it| !it.game.document.players.is_empty());
    // A split that leaves the other delimiter inside the row names has cut in the wrong places.
    prefer(&mut candidates, |it| !it.game.document.labels[0].iter().any(|name| name.contains([',', ';'])));
    // In `3;3 1/2;3` and `0, 100 250, 0`, a space is between two pairs.
    prefer(&mut candidates, |it| !it.has_spaced_numbers);
    // Spaces are everywhere, so they separate cells only if nothing else does.
    prefer(&mut candidates, |it| it.delimiter != Some(Delimiter::Space));
    match first_error {
        Some(error) if candidates.iter().all(|it| it.game.notes.is_unlikely) => Err(error),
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
    for comma in options.comma.map_or_else(|| marks.commas(source), |comma| vec![comma]) {
        for &space in marks.spaces() {
            let games = layout::games(&source.grids, Notation { comma, space }, options.names);
            let candidate = |game| marks.candidate(source, game, Notation { comma, space });
            attempts.add(games.map(|games| games.into_iter().map(candidate).collect()));
        }
    }
    let mut found = attempts.finish()?;
    let reads_with = |comma| found.iter().any(|it| it.notation.comma == comma);
    let is_decimal_unlikely = match reads_with(Comma::Thousands) {
        true => marks.has_round_thousands,
        false => source.favours_pairs && reads_with(Comma::Pair),
    };
    for candidate in found.iter_mut().filter(|it| it.notation.comma == Comma::Decimal) {
        candidate.game.notes.is_unlikely |= is_decimal_unlikely;
    }
    // `7 2; 9 4` is a matrix without its brackets, and no row of pairs.
    let is_one_row_of_pairs =
        |it: &Candidate| it.notation.space == Space::BetweenPayoffs && it.game.document.shape.actions(0) == 1;
    if source.delimiter() == Some(Delimiter::Semicolon) && found.iter().all(is_one_row_of_pairs) {
        return Err(Fault::invalid(
            "Its cells could be rows of a matrix. If they are, put [ and ] around them.".into(),
        ));
    }
    if marks.has_mixed_numbers && found.iter().any(|it| it.notation.space == Space::InsideNumber) {
        found.retain(|it| it.notation.space == Space::InsideNumber);
    }
    Ok(found)
}

/// A comma between two digits.
struct TightComma<'a> {
    cell: &'a str,
    digits_before: usize,
    digits_after: usize,
    /// Those after it end in `00`.
    is_round: bool,
}

impl<'a> TightComma<'a> {
    fn all_in(cell: &'a str) -> Vec<Self> {
        let typed = plainly_typed(cell);
        let is_digit = |letter: char| letter.is_ascii_digit();
        let comma = |(at, _): (usize, &str)| {
            let (before, after) = (&typed[..at], &typed[at + 1..]);
            let digits_before = before.len() - before.trim_end_matches(is_digit).len();
            let digits_after = after.len() - after.trim_start_matches(is_digit).len();
            Self { cell, digits_before, digits_after, is_round: after[..digits_after].ends_with("00") }
        };
        typed
            .match_indices(',')
            .map(comma)
            .filter(|comma| comma.digits_before > 0 && comma.digits_after > 0)
            .collect()
    }
}

/// The marks between digits, among a source's payoffs, that could mean more than one thing.
struct Marks<'a> {
    /// A cell such as `3,5`.
    tight_comma: Option<&'a str>,
    /// Each such comma has three digits after it, and some have fewer before it, as in `2,500`.
    has_thousands: bool,
    /// Nobody types `2,500` for 2.5, and a spreadsheet that pads one number pads them all.
    has_round_thousands: bool,
    has_spaces: bool,
    has_mixed_numbers: bool,
}

impl<'a> Marks<'a> {
    fn in_(source: &'a Source) -> Self {
        let cells = || {
            let all = source.grids.iter().flat_map(|grid| &grid.rows);
            let all = all.flat_map(|row| &row.cells[usize::from(row.has_split_corner())..]);
            all.filter(|cell| cell.has_payoffs).map(GridCell::written)
        };
        let commas: Vec<TightComma> =
            cells().filter(|text| !text.starts_with('\'')).flat_map(TightComma::all_in).collect();
        let are_in_threes = commas.iter().all(|comma| comma.digits_after == 3);
        let is_padded = source.delimiter().is_some() && cells().all(|text| text.contains(','));
        Self {
            tight_comma: commas.first().map(|comma| comma.cell),
            has_thousands: are_in_threes
                && commas.iter().any(|it| it.digits_before < 3 && !it.cell.starts_with('(')),
            has_round_thousands: are_in_threes && !is_padded && commas.iter().any(|comma| comma.is_round),
            has_spaces: cells()
                .any(|text| text.contains([' ', '\u{a0}']) && !text.contains([',', ';', '\\'])),
            has_mixed_numbers: cells().any(is_mixed_number),
        }
    }

    /// What a comma may mean, the likeliest first.
    fn commas(&self, source: &Source) -> Vec<Comma> {
        if self.tight_comma.is_none() {
            return vec![Comma::Pair];
        }
        let are_thousands = match source.delimiter() {
            Some(Delimiter::Semicolon) => self.has_thousands && self.has_round_thousands,
            _ => self.has_thousands,
        };
        let others =
            source.commas.iter().copied().filter(|&comma| !are_thousands || comma != Comma::Thousands);
        are_thousands.then_some(Comma::Thousands).into_iter().chain(others).collect()
    }

    fn spaces(&self) -> &'static [Space] {
        if self.has_spaces { &[Space::InsideNumber, Space::BetweenPayoffs] } else { &[Space::InsideNumber] }
    }

    fn candidate(&self, source: &Source, mut game: Game, notation: Notation) -> Candidate {
        let mut notes = source.notes.clone();
        let mut comma = Assumption::of(notation.comma);
        if let Some((first, second)) =
            self.tight_comma.and_then(|cell| cell.strip_prefix('(')?.strip_suffix(')')?.split_once(','))
            && !second.contains(',')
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
