//! One table into the matrices that it could be.

use super::axes::{players_in_corner, take_players};
use super::body::Body;
use super::captions::{Captioned, names_players, set_apart};
use super::division::corner_width;
use super::edges::plausible_headers;
use super::matrix::Matrix;
use super::{profiles, summaries};
use crate::formats::table::cell::{Notation, is_symbolic, name};
use crate::formats::table::grid::{Grid, Numbering, Row, filled_columns, with_columns};
use crate::formats::table::labels::starts_a_part;
use crate::formats::table::notes::{Assumption, Attempts, Fault, Notes, Question, no_payoffs};
use crate::formats::table::options::Headers;

const SUMMARY: Question = Question::because("Its last row or column could be an action or a summary.");

/// What is settled before a table is read.
#[derive(Clone, Copy)]
pub struct Given {
    pub notation: Notation,
    pub headers: Option<Headers>,
}

/// At least one, the likeliest first.
pub fn matrices(grid: &Grid, given: Given) -> Result<Vec<Matrix>, Fault> {
    let context = &grid.context;
    if let Some(error) = &context.fault {
        return Err(error.clone().into());
    }
    let Some(Captioned { above, table, below }) = set_apart(&grid.rows, context) else {
        return Err(first_unread_cell(grid, given.notation));
    };
    let mut blank = Matrix {
        players: context.players.to_vec(),
        captions: above.iter().map(Row::joined).collect(),
        label: context.label.clone(),
        title: context.title.clone(),
        starts_a_part: context.starts_a_part || above.iter().any(|row| starts_a_part(&row.joined())),
        ..Matrix::default()
    };
    for note in below {
        blank.notes.leave_out_text(&note.joined());
    }
    let is_filled = filled_columns(table);
    let rows = with_columns(table, &|index| is_filled[index]);
    let reader = GridReader {
        numbering: context.numbering,
        notation: given.notation,
        is_plain: context.headers.is_some(),
    };

    let mut attempts = Attempts::new();
    let list = profiles::read(&rows, &blank, context.numbering, given.notation);
    match list {
        Some(list) if !list.as_ref().is_ok_and(|list| list.notes.has_doubt()) => {
            return list.map(|list| vec![list]);
        }
        Some(list) if given.headers.or(context.headers).is_none() => {
            attempts.add(list.map(|list| vec![list]))
        }
        _ => {}
    }
    attempts.add(reader.read(rows, given.headers.or(context.headers), blank));
    attempts.finish()
}

/// A table of symbols, such as `R, S, T, P`, has its last cell where a payoff belongs.
fn first_unread_cell(grid: &Grid, notation: Notation) -> Fault {
    let is_wide = |row: &&Row| row.cells.len() > 1;
    let has_header = grid.rows.first().is_some_and(|row| row.indent() > 0 || names_players(row));
    let corner = usize::from(has_header);
    let cause = grid.rows.iter().skip(corner).find(is_wide).and_then(|row| {
        let error = row.payoffs(corner, notation).err()?;
        Some(error.within(&grid.context.numbering.at_cell(row, corner)))
    });
    cause.map_or_else(no_payoffs, Fault::from)
}

struct GridReader {
    numbering: Numbering,
    notation: Notation,
    /// The syntax vouches that there is nothing but names and payoffs.
    is_plain: bool,
}

impl GridReader {
    fn read(
        &self,
        mut rows: Vec<Row>,
        headers: Option<Headers>,
        mut blank: Matrix,
    ) -> Result<Vec<Matrix>, Fault> {
        if !self.is_plain {
            take_players(&mut rows, &mut blank);
            let is_filled = filled_columns(&rows);
            rows = with_columns(&rows, &|index| is_filled[index]);
        }
        let subheader = take_subheader(&mut rows, &mut blank.notes);
        let choices =
            headers.map_or_else(|| plausible_headers(&rows, self.notation), |headers| vec![headers]);
        let mut attempts = Attempts::new();
        for &headers in &choices {
            let mut blank = blank.clone();
            if choices.len() > 1 {
                blank.notes.assume(Assumption::of(headers));
            }
            attempts.add(self.with_or_without_summaries(&rows, subheader.as_ref(), headers, blank));
        }
        attempts.finish()
    }

    fn with_or_without_summaries(
        &self,
        rows: &[Row],
        subheader: Option<&Row>,
        headers: Headers,
        blank: Matrix,
    ) -> Result<Vec<Matrix>, Fault> {
        let (top, side) = edge_sizes(rows, headers);
        let Some(summaries) = summaries::find(rows, top, side, self.notation).filter(|_| !self.is_plain)
        else {
            return self.read_body(rows, subheader, (top, side), blank);
        };
        let listed = summaries.names.join(" and ");
        let mut without = blank.clone();
        without.notes.assume(SUMMARY.answer(format!("the game is without {listed}")));
        for name in summaries.names {
            without.notes.leave_out(name);
        }
        let mut attempts = Attempts::new();
        attempts.add(self.read_body(&summaries.rest, subheader, (top, side), without));
        // We write that corner ourselves, and never a summary.
        if !summaries.is_certain || names_players(&rows[0]) {
            let mut with = blank;
            with.notes.assume(SUMMARY.answer(format!("the game includes {listed}")));
            attempts.add(self.read_body(rows, subheader, (top, side), with));
        }
        attempts.finish()
    }

    fn read_body(
        &self,
        rows: &[Row],
        subheader: Option<&Row>,
        (top, side): (usize, usize),
        mut blank: Matrix,
    ) -> Result<Vec<Matrix>, Fault> {
        let (header, body) = rows.split_at(top);
        let width = body.iter().take(2).map(|row| row.cells.len()).max().ok_or_else(no_payoffs)?;
        let header = header.first();
        if let Some(header) =
            header.filter(|header| corner_width(header, side, width.saturating_sub(side)) > 0)
        {
            match players_in_corner(header.text(0)) {
                Some(players) => blank.players = players.into(),
                None => blank.corner = name(header.text(0)),
            }
            blank.is_block = self.is_plain && names_players(header);
        }
        Body { numbering: self.numbering, notation: self.notation, header, subheader, rows: body, side }
            .read(blank)
    }
}

/// A second row of names, which may give units or say whose each column is. A row of a mixed strategy's
/// probabilities, over the names or under them, is left out.
fn take_subheader(rows: &mut Vec<Row>, notes: &mut Notes) -> Option<Row> {
    let [top, second, _, ..] = &rows[..] else { return None };
    if top.has_payoffs() || second.has_payoffs() {
        return None;
    }
    let is_of_probabilities = |row: &Row| {
        let last = row.text(row.cells.len() - 1).replace(['[', '(', ' '], "").replace(['−', '–'], "-");
        row.indent() > 0 && last.starts_with("1-") && row.filled().all(|cell| is_symbolic(&cell.text))
    };
    if let Some(index) = rows[..2].iter().position(is_of_probabilities) {
        notes.leave_out_text(&rows.remove(index).joined());
        return None;
    }
    (rows[1].indent() > 0).then(|| rows.remove(1))
}

/// The rows above the payoffs and the columns left of them.
fn edge_sizes(rows: &[Row], headers: Headers) -> (usize, usize) {
    let top = usize::from(matches!(headers, Headers::Top | Headers::Both));
    let body = rows.get(top..).unwrap_or_default();
    let has_owners = body.len() > 1 && body.iter().all(|row| row.cells.len() > 2 && row.cells[1].is_name());
    match headers {
        Headers::None | Headers::Top => (top, 0),
        Headers::Side | Headers::Both => (top, 1 + usize::from(has_owners)),
    }
}
