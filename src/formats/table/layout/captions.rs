//! The lines above and below a table that are no part of it.

use crate::formats::table::conventions::{CORNER, PAYOFFS};
use crate::formats::table::grid::{Context, Row};
use crate::formats::table::labels::{first_word_is, is_prose};
use crate::formats::table::options::Delimiter;

const NOTE_WORDS: &str = "fig figure table tab source note notes caption games";

pub struct Captioned<'a> {
    pub above: &'a [Row],
    pub table: &'a [Row],
    pub below: &'a [Row],
}

/// `None` if there are no payoffs.
pub fn set_apart<'a>(rows: &'a [Row], context: &Context) -> Option<Captioned<'a>> {
    let last = last_of_payoffs(rows)?;
    if context.headers.is_some() {
        return Some(Captioned { above: &[], table: rows, below: &[] });
    }
    let end = if rows.get(last + 1).is_some_and(is_note) { last + 1 } else { rows.len() };
    let start = Top::of(&rows[..=last], context).start_of_table();
    Some(Captioned { above: &rows[..start], table: &rows[start..end], below: &rows[end..] })
}

/// The last row of payoffs. A note such as `Value of the game, 4` has a number too, but is narrower.
fn last_of_payoffs(rows: &[Row]) -> Option<usize> {
    let numbers = |row: &Row| row.cells.iter().filter(|cell| cell.has_payoffs).count();
    let ends_in_payoffs = |row: &Row| row.cells.last().is_some_and(|cell| cell.has_payoffs);
    let most = rows.iter().map(numbers).max()?;
    let width = rows.iter().filter(|row| ends_in_payoffs(row)).map(|row| row.cells.len()).max().unwrap_or(0);
    // An action may be called Source, or Table 2.
    let is_like_the_rest = |row: &Row| ends_in_payoffs(row) && row.cells.len() == width && !row.is_set_apart;
    let is_remark = |row: &Row| numbers(row) < most && starts_as_a_note(row) && !is_like_the_rest(row);
    rows.iter().rposition(|row| row.has_payoffs() && !is_remark(row))
}

/// A name alone under the last row is more likely a row that was cut short.
fn is_note(row: &Row) -> bool {
    starts_as_a_note(row) || (row.filled().count() == 1 && (row.is_set_apart || is_prose(&row.joined())))
}

fn starts_as_a_note(row: &Row) -> bool {
    const FEWEST_WORDS: usize = 3;
    let Some(first) = row.filled().next() else { return false };
    // A sentence that has been cut at its spaces.
    let words = row.filled().filter(|cell| cell.is_name()).count();
    let is_mostly_words =
        words >= FEWEST_WORDS && 2 * words > row.cells.len() && row.joined().ends_with(['.', '?', ':']);
    first_word_is(&first.text, NOTE_WORDS)
        || is_mostly_words
        || (row.is_set_apart && first.is_name() && is_prose(&first.text))
}

/// Whether it starts with a corner such as `Row \ Column`.
pub fn names_players(row: &Row) -> bool {
    row.cells.len() > 1 && row.text(0).contains(CORNER) && row.has_split_corner()
}

/// Whether it is the players' names and then “Payoffs”.
pub fn heads_profiles(row: &Row) -> bool {
    let is_full = row.filled().count() == row.cells.len();
    matches!(&row.cells[..], [_, .., last] if last.text == PAYOFFS) && is_full && !names_players(row)
}

/// The rows down to the last one of payoffs, among which the table starts.
struct Top<'a> {
    rows: &'a [Row],
    delimiter: Option<Delimiter>,
    /// The number of filled cells in the last row.
    width: usize,
}

impl<'a> Top<'a> {
    fn of(rows: &'a [Row], context: &Context) -> Self {
        Self { rows, delimiter: context.delimiter, width: rows[rows.len() - 1].filled().count() }
    }

    fn start_of_table(&self) -> usize {
        let last = self.rows.len() - 1;
        let first = (0..last).find(|&index| self.is_body(index)).unwrap_or(last);
        let margin = self.rows[first..].iter().map(Row::indent).min().unwrap_or(0);
        // A title may be a number.
        let corner =
            self.rows.iter().take(first.max(1) + 1).position(|row| names_players(row) || heads_profiles(row));
        // An indented row of names belongs to the table, even if what follows it is broken.
        let is_indented_header = |row: &Row| row.indent() > margin && row.filled().count() > 1;
        let indented = || self.rows[..first].iter().position(is_indented_header);
        let mut start = corner.or_else(indented).unwrap_or(first);
        if start == first && corner.is_none() && first > 0 && self.is_header(first - 1, margin) {
            start -= 1;
        }
        while start > 0 && !self.rows[start].is_set_apart && self.is_over_the_header(start - 1, margin) {
            start -= 1;
        }
        start
    }

    /// A title may hold a number too, but then it holds several words, or a gap or a header follows it.
    fn is_body(&self, index: usize) -> bool {
        let row = &self.rows[index];
        let next = &self.rows[index + 1];
        let filled = row.filled().count();
        let words = row.filled().filter(|cell| cell.is_name()).count();
        let is_lone = filled == 1 && self.width > 1 && (next.is_set_apart || !next.has_payoffs());
        let closing_payoffs = row.filled().rev().take_while(|cell| cell.has_payoffs).count();
        let is_mostly_payoffs = closing_payoffs > 1 && (closing_payoffs >= words || !next.is_set_apart);
        row.has_payoffs() && !is_lone && (words <= 1 || filled == self.width || is_mostly_payoffs)
    }

    /// Whether the row just above the payoffs names the columns, rightly or not.
    fn is_header(&self, index: usize, margin: usize) -> bool {
        let row = &self.rows[index];
        let body = &self.rows[index + 1];
        let names = row.filled().count();
        if names == 1 {
            return row.indent() > margin && !body.is_set_apart || (row.indent() > margin && self.width <= 2);
        }
        let has_side = body.filled().next().is_some_and(|cell| cell.is_name());
        let fits = names == self.width || (has_side && names + 1 == self.width);
        if body.is_set_apart {
            return fits && !row.cells.iter().any(|cell| cell.text.contains(' '));
        }
        let is_over_numbered_names = body.indent() > row.indent() && !has_side && names < self.width;
        fits || !(self.is_split_sentence(row) || is_over_numbered_names)
    }

    /// A title that a delimiter has cut into cells.
    fn is_split_sentence(&self, row: &Row) -> bool {
        let starts_with = |index, test: fn(char) -> bool| row.text(index).starts_with(test);
        match self.delimiter {
            Some(Delimiter::Space) => row.filled().any(|cell| cell.text.chars().count() > 2),
            Some(Delimiter::Comma | Delimiter::Semicolon) => {
                row.has_payoffs()
                    || row.filled().any(|cell| is_prose(&cell.text))
                    || (starts_with(0, char::is_uppercase) && starts_with(1, char::is_lowercase))
            }
            Some(Delimiter::Tab) | None => row.has_payoffs(),
        }
    }

    /// Whether a row above a header is a header too: the column player's name, or names over units.
    fn is_over_the_header(&self, index: usize, margin: usize) -> bool {
        let row = &self.rows[index];
        let header = &self.rows[index + 1];
        if row.indent() > margin {
            return header.filled().count() > 1;
        }
        let names = row.filled().count();
        let is_tabular = self.delimiter.is_none_or(|delimiter| delimiter == Delimiter::Tab);
        let is_both_players = is_tabular && header.indent() > margin && names < header.cells.len();
        // Taken for a caption, it would make names of the row below, which may be payoffs in letters.
        let is_as_wide = row.cells.len() == header.cells.len() && !self.is_split_sentence(row);
        names > 1 && !header.has_payoffs() && (repeats_itself(header) || is_both_players || is_as_wide)
    }
}

/// `kg, kg, kg` or `Ferry, Bridge, Ferry, Bridge`, after an empty corner.
fn repeats_itself(row: &Row) -> bool {
    let names = &row.cells[row.indent()..];
    let has_period = |period: usize| {
        names.len() > period && names.iter().zip(&names[period..]).all(|(one, other)| one.text == other.text)
    };
    row.indent() > 0 && (has_period(1) || has_period(2))
}
