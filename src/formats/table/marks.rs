//! The commas and spaces between a table's digits, and what each may mean there.

use super::cell::{Notation, Space, is_mixed_number};
use super::choice::PossibleReading;
use super::grid::GridCell;
use super::layout::Game;
use super::notes::{Assumption, Question};
use super::options::{Comma, Delimiter};
use super::syntax::Source;
use crate::model::plainly_typed;

const SPACE: Question =
    Question::because("A space in a cell, as in “7 500”, could mean more than one thing.");

/// A comma between two digits.
struct TightComma<'a> {
    cell: &'a str,
    digits_before: usize,
    digits_after: usize,
    /// The digits after it end in `00`.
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
pub struct Marks<'a> {
    source: &'a Source,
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
    pub fn in_(source: &'a Source) -> Self {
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
            source,
            tight_comma: commas.first().map(|comma| comma.cell),
            has_thousands: are_in_threes
                && commas.iter().any(|it| it.digits_before < 3 && !it.cell.starts_with('(')),
            has_round_thousands: are_in_threes && !is_padded && commas.iter().any(|comma| comma.is_round),
            has_spaces: cells()
                .any(|text| text.contains([' ', '\u{a0}']) && !text.contains([',', ';', '\\'])),
            has_mixed_numbers: cells().any(is_mixed_number),
        }
    }

    /// The ways in which the marks may be meant, the likeliest first. `comma` is the user's own choice.
    pub fn notations(&self, comma: Option<Comma>) -> Vec<Notation> {
        let with_spaces = |comma| self.spaces().iter().map(move |&space| Notation { comma, space });
        comma.map_or_else(|| self.commas(), |comma| vec![comma]).into_iter().flat_map(with_spaces).collect()
    }

    fn commas(&self) -> Vec<Comma> {
        let source = self.source;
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
        // `7 2; 9 4` is a matrix without its brackets, and no row of pairs.
        let is_one_line =
            self.source.delimiter() == Some(Delimiter::Semicolon) && self.source.grids[0].rows.len() == 1;
        if self.has_spaces && !is_one_line {
            &[Space::InsideNumber, Space::BetweenPayoffs]
        } else {
            &[Space::InsideNumber]
        }
    }

    /// Drops, or marks as unlikely, those of the `found` readings that another explains better.
    pub fn weigh(&self, found: &mut Vec<PossibleReading>) {
        let reads_with = |comma| found.iter().any(|it| it.notation.comma == comma);
        let is_decimal_unlikely = if reads_with(Comma::Thousands) {
            self.has_round_thousands
        } else {
            self.source.favours_pairs && reads_with(Comma::Pair)
        };
        for candidate in found.iter_mut().filter(|it| it.notation.comma == Comma::Decimal) {
            candidate.game.notes.is_unlikely |= is_decimal_unlikely;
        }
        if self.has_mixed_numbers && found.iter().any(|it| it.notation.space == Space::InsideNumber) {
            found.retain(|it| it.notation.space == Space::InsideNumber);
        }
    }

    pub fn candidate(&self, mut game: Game, notation: Notation) -> PossibleReading {
        let mut notes = self.source.notes.clone();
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
        PossibleReading {
            game,
            notation,
            delimiter: self.source.delimiter(),
            has_spaced_numbers: self.has_spaces && notation.space == Space::InsideNumber,
        }
    }
}
