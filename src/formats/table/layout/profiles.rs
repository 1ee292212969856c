//! A list of profiles: on each line an action for each player, and then their payoffs.

use std::collections::HashMap;

use super::captions::{heads_profiles, names_players};
use super::matrix::Matrix;
use crate::formats::table::cell::{Notation, name};
use crate::formats::table::grid::{Numbering, Row};
use crate::formats::table::labels::words;
use crate::formats::table::notes::{Fault, Question};
use crate::model::{Cell, Error, Kind, Shape, Text, counted, limits, quoted};

const LIST: Question =
    Question::because("Its first columns could be payoffs, or numbered actions in a list of profiles.");

/// `None` if the rows don't look like a list.
pub fn read(
    rows: &[Row],
    blank: &Matrix,
    numbering: Numbering,
    notation: Notation,
) -> Option<Result<Matrix, Fault>> {
    let (header, body) = split(rows);
    let list = List { header, body, numbering, notation, form: Form::of(header, body)? };
    let read = list.read(blank.clone());
    match list.form {
        // Numbers that don't make a whole list are a matrix, and need no message.
        Form::Numbered(_) => {
            read.ok().filter(|matrix| matrix.axes.iter().all(|&actions| actions > 1)).map(Ok)
        }
        Form::Tuples(_) => read.ok().map(Ok),
        Form::Named(players) => {
            // A word among a matrix's first payoffs only makes it look like a list.
            let has_numbers =
                || body.iter().any(|row| row.cells.iter().take(players).any(|cell| cell.has_payoffs));
            (read.is_ok() || header.is_some_and(heads_profiles) || !has_numbers()).then_some(read)
        }
    }
}

/// Whether the rows start with a name for each of several players, as a list's do.
pub fn is_list(rows: &[Row]) -> bool {
    let (header, body) = split(rows);
    matches!(Form::of(header, body), Some(Form::Named(_)))
}

fn split(rows: &[Row]) -> (Option<&Row>, &[Row]) {
    match rows {
        [header, body @ ..] if heads_profiles(header) || !header.has_payoffs() => (Some(header), body),
        _ => (None, rows),
    }
}

/// How the profiles are written, with the number of players.
#[derive(Clone, Copy)]
enum Form {
    /// A column of names for each player.
    Named(usize),
    /// A column of numbers for each player.
    Numbered(usize),
    /// `(Hold, Wait)`
    Tuples(usize),
}

impl Form {
    fn of(header: Option<&Row>, body: &[Row]) -> Option<Self> {
        let first = body.first()?;
        if let Some(header) = header.filter(|header| heads_profiles(header)) {
            return Some(Self::Named(header.cells.len() - 1));
        }
        // Under “Player”, a column says whose payoffs are on each line.
        let is_of_a_matrix =
            |header: &Row| header.indent() > 0 || header.filled().any(|it| words(&it.text) == ["player"]);
        if header.is_some_and(is_of_a_matrix) || names_players(header.unwrap_or(first)) {
            return None;
        }
        let fits = |players: usize, columns: usize| {
            let payoffs = first.cells.len() - columns;
            (2..=limits::PLAYERS).contains(&players) && (payoffs == 1 || payoffs == players)
        };
        let names = first.cells.iter().take_while(|cell| cell.is_name()).count();
        let varies = |index: usize| body.iter().any(|row| row.text(index) != first.text(index));
        let is_full = |row: &Row| (0..names).all(|index| !row.text(index).is_empty());
        if fits(names, names) && (0..names).all(varies) && body.iter().all(is_full) {
            return Some(Self::Named(names));
        }
        let parts = tuple(first.text(0)).len();
        if names == 1 && fits(parts, 1) && body.len() > parts {
            return Some(Self::Tuples(parts));
        }
        let width = first.cells.len();
        let ends_in_a_tuple = first.text(width - 1).contains([',', ';']);
        let players = if ends_in_a_tuple { width - 1 } else { width.div_ceil(2) };
        // Only profiles that are in some order look like a list, and with no header only those in the usual one.
        let keeps_an_action =
            body.get(1).is_some_and(|second| (0..players).any(|at| second.text(at) == first.text(at)));
        let is_list = match header {
            Some(header) => header.cells.len() == width && !is_a_series(header) && keeps_an_action,
            None => body.is_sorted_by_key(|row| [row.text(0), row.text(1)]),
        };
        (is_list && fits(players, players)).then_some(Self::Numbered(players))
    }

    fn players(self) -> usize {
        let (Self::Named(players) | Self::Numbered(players) | Self::Tuples(players)) = self;
        players
    }

    /// The columns that a profile takes.
    fn columns(self) -> usize {
        if matches!(self, Self::Tuples(_)) { 1 } else { self.players() }
    }

    fn actions(self, row: &Row) -> Vec<&str> {
        match self {
            Self::Named(players) | Self::Numbered(players) => {
                (0..players).map(|index| row.text(index)).collect()
            }
            Self::Tuples(_) => tuple(row.text(0)),
        }
    }
}

/// `A, B, C, D` or `C1, C2, C3, C4`, which are actions.
fn is_a_series(header: &Row) -> bool {
    header.cells.windows(2).all(|two| match (two[0].text.as_bytes(), two[1].text.as_bytes()) {
        ([stem @ .., last], [next_stem @ .., next]) => {
            stem == next_stem && last.checked_add(1) == Some(*next)
        }
        _ => false,
    })
}

fn tuple(cell: &str) -> Vec<&str> {
    cell.trim_end_matches(['-', '>', '→'])
        .trim_matches(['(', ')', ':', '=', ' '])
        .split(',')
        .map(str::trim)
        .collect()
}

struct List<'a> {
    header: Option<&'a Row>,
    body: &'a [Row],
    form: Form,
    numbering: Numbering,
    notation: Notation,
}

impl List<'_> {
    fn read(&self, mut matrix: Matrix) -> Result<Matrix, Fault> {
        let players = self.form.players();
        let mut known = HashMap::new();
        let mut actions = vec![Vec::new(); players];
        let mut listed = Vec::new();
        for (cells_read, row) in self.body.iter().enumerate() {
            let payoffs = self.payoffs(row).map_err(|error| Fault { error, cells_read })?;
            let index_of = |(player, text): (usize, &str)| {
                *known.entry((player, Text::from(text))).or_insert_with(|| {
                    actions[player].push(name(text));
                    actions[player].len() - 1
                })
            };
            let profile: Vec<usize> =
                self.form.actions(row).into_iter().enumerate().take(players).map(index_of).collect();
            listed.push((row, profile, payoffs));
        }
        matrix.axes = actions.iter().map(Vec::len).collect();
        matrix.actions = actions;
        matrix.layers = listed[0].2.len();
        matrix.place = self.numbering.at_row(&self.body[0]);
        matrix.payoffs = self.in_order(&listed, &matrix)?;
        matrix.players = vec![String::new(); players];
        if let Some(header) = self.header {
            self.name_players(header, &mut matrix);
        }
        if matches!(self.form, Form::Numbered(_)) {
            matrix.notes.assume(LIST.guess("each line is a profile and its payoffs"));
        }
        Ok(matrix)
    }

    fn payoffs(&self, row: &Row) -> Result<Vec<Text>, Error> {
        let players = self.form.players();
        let mut payoffs = Vec::new();
        for index in self.form.columns()..row.cells.len().max(self.form.columns() + 1) {
            let read = row.payoffs(index, self.notation);
            payoffs.extend(read.map_err(|error| error.within(&self.numbering.at_cell(row, index)))?.numbers);
        }
        let is_zero_sum = players == 2 && payoffs.len() == 1;
        if (payoffs.len() == players || is_zero_sum) && self.form.actions(row).len() == players {
            return Ok(payoffs);
        }
        let cause = format!("each profile needs a payoff for each of {}.", counted(players, "player"));
        Err(Error::invalid(cause).within(&self.numbering.at_row(row)))
    }

    /// The payoffs cell by cell, if each profile is listed once.
    fn in_order(
        &self,
        listed: &[(&Row, Vec<usize>, Vec<Text>)],
        matrix: &Matrix,
    ) -> Result<Vec<Text>, Fault> {
        let refuse = |row: &Row, cause: String| Fault {
            error: Error::invalid(cause).within(&self.numbering.at_row(row)),
            cells_read: listed.len(),
        };
        let shape = Shape::new(Kind::GeneralSum, matrix.axes.clone())?;
        if shape.cell_count() > listed.len() {
            let cause = format!("the list ends after {} of {} profiles.", listed.len(), shape.cell_count());
            return Err(refuse(listed[listed.len() - 1].0, cause));
        }
        let mut payoffs = vec![Text::default(); shape.cell_count() * matrix.layers];
        for (row, profile, own) in listed {
            let slot =
                &mut payoffs[shape.cell(profile).map_or(0, Cell::index) * matrix.layers..][..matrix.layers];
            if !slot[0].is_empty() {
                return Err(refuse(row, "this profile is listed twice.".into()));
            }
            if own.len() != slot.len() {
                let count = counted(own.len(), "payoff");
                return Err(refuse(
                    row,
                    format!("this profile has {count}, but the first has {}.", slot.len()),
                ));
            }
            slot.clone_from_slice(own);
        }
        Ok(payoffs)
    }

    fn name_players(&self, header: &Row, matrix: &mut Matrix) {
        let players = self.form.players();
        let names = self.form.actions(header);
        if header.cells.len() != self.body[0].cells.len() || names.len() != players {
            return matrix.notes.leave_out(format!("the heading {}", quoted(&header.joined())));
        }
        matrix.players = names.into_iter().map(name).collect();
        if let [first, second] = &header.cells[self.form.columns()..] {
            matrix.credit([&first.text, &second.text]);
        }
    }
}
