//! A grid of cells: what a syntax hands to the layouts.

use std::rc::Rc;

use super::cell::{Notation, Payoffs, looks_like_payoffs, name, read_payoffs};
use super::conventions::CORNER;
use super::options::{Delimiter, Headers};
use crate::model::{Error, Result, Text, is_invisible, quoted};

#[derive(Clone, Default)]
pub struct GridCell {
    /// What it shows, trimmed. A leading apostrophe marks it as text, as it does in a spreadsheet.
    pub text: Text,
    /// Where `text` doesn't tell the payoffs: the number that a format has rounded, or why there is none.
    value: Option<Rc<Result<Text>>>,
    /// Its payoffs, once its letters have been taken for numbers.
    in_letters: Option<Rc<[Text]>>,
    /// Where it stood, from 0, for messages.
    pub column: usize,
    pub has_payoffs: bool,
}

impl GridCell {
    pub fn new(text: Text) -> Self {
        // People split a cell by pushing its upper line to the right.
        if let Some((upper, lower)) = text.split_once('\n').filter(|_| text.starts_with("  "))
            && !upper.trim().is_empty()
            && !lower.starts_with("  ")
            && lower.trim().lines().count() == 1
        {
            return Self::split(lower, upper);
        }
        let shown = text.trim_matches(|letter: char| letter.is_whitespace() || is_invisible(letter));
        let text = if shown.len() == text.len() { text } else { shown.into() };
        Self { has_payoffs: looks_like_payoffs(&text), text, ..Self::default() }
    }

    /// A cell that a diagonal splits. What is on its left is the row player's.
    pub fn split(left: &str, right: &str) -> Self {
        Self::new(format!("{}{CORNER}{}", left.trim(), right.trim()).into())
    }

    /// A spreadsheet's `number`, which is `shown` where it is a name.
    pub fn formatted(shown: Text, number: Text) -> Self {
        Self { has_payoffs: true, value: Some(Rc::new(Ok(number))), ..Self::new(shown) }
    }

    /// This cell can still be a name, but among the payoffs it is refused for that `cause`.
    pub fn refused_as_payoffs(self, cause: String) -> Self {
        Self { value: Some(Rc::new(Err(Error::invalid(cause)))), ..self }
    }

    /// The text that its payoffs are read from.
    pub fn written(&self) -> &str {
        self.value.as_deref().and_then(|value| value.as_deref().ok()).unwrap_or(&self.text)
    }

    pub fn payoffs(&self, notation: Notation) -> Result<Payoffs> {
        match (self.value.as_deref(), &self.in_letters) {
            (Some(Err(error)), _) => Err(error.clone()),
            (_, Some(payoffs)) => Ok(Payoffs { numbers: payoffs.to_vec(), ..Payoffs::default() }),
            (Some(Ok(_)) | None, None) => read_payoffs(self.written(), notation),
        }
    }

    pub fn take_letters_as(&mut self, payoffs: Vec<Text>) {
        (self.in_letters, self.has_payoffs) = (Some(payoffs.into()), true);
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty() && self.value.is_none()
    }

    pub fn is_name(&self) -> bool {
        !self.is_empty() && !self.has_payoffs
    }
}

#[derive(Clone)]
pub struct Row {
    /// Where it stood, from 1, for messages.
    pub number: usize,
    /// An empty row came before it.
    pub is_set_apart: bool,
    /// The last is not empty.
    pub cells: Vec<GridCell>,
}

impl Row {
    /// Past the row's end, every cell is empty.
    pub fn text(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| &cell.text)
    }

    pub fn payoffs(&self, index: usize, notation: Notation) -> Result<Payoffs> {
        self.cells.get(index).unwrap_or(&GridCell::default()).payoffs(notation)
    }

    /// Whether it starts with `Ann \ Bob` or `1 \ 2`, and not with the first of several pairs such as `7 \ 6`.
    pub fn has_split_corner(&self) -> bool {
        let is_pair = |cell: &GridCell| cell.has_payoffs && cell.text.contains('\\');
        self.text(0).contains('\\') && !self.cells.iter().take(2).all(is_pair)
    }

    /// Puts a copy of `cell` in `column`, unless that holds something.
    pub fn fill(&mut self, column: usize, cell: &GridCell) {
        let missing = (self.cells.len()..=column).map(|column| GridCell { column, ..GridCell::default() });
        self.cells.extend(missing);
        if self.cells[column].is_empty() {
            self.cells[column] = GridCell { column, ..cell.clone() };
        }
    }

    pub fn filled(&self) -> impl DoubleEndedIterator<Item = &GridCell> + Clone {
        self.cells.iter().filter(|cell| !cell.is_empty())
    }

    pub fn has_payoffs(&self) -> bool {
        self.cells.iter().any(|cell| cell.has_payoffs)
    }

    /// The empty cells that it starts with.
    pub fn indent(&self) -> usize {
        self.cells.iter().take_while(|cell| cell.is_empty()).count()
    }

    /// The row's cells as one line of text.
    pub fn joined(&self) -> String {
        self.filled().map(|cell| name(&cell.text)).collect::<Vec<_>>().join(" ")
    }
}

/// The cells of `rows` whose index is `wanted`, in the rows that then hold anything.
pub fn with_columns(rows: &[Row], wanted: &dyn Fn(usize) -> bool) -> Vec<Row> {
    let mut kept = Vec::new();
    let mut follows_a_gap = false;
    for row in rows {
        let chosen = row.cells.iter().enumerate().filter(|&(index, _)| wanted(index));
        let cells = trimmed(chosen.map(|(_, cell)| cell.clone()).collect());
        let is_set_apart = row.is_set_apart || follows_a_gap;
        follows_a_gap = cells.is_empty() && is_set_apart;
        if !cells.is_empty() {
            kept.push(Row { number: row.number, is_set_apart, cells });
        }
    }
    kept
}

/// For each column, whether any of `rows` has something in it.
pub fn filled_columns(rows: &[Row]) -> Vec<bool> {
    let mut is_filled = vec![false; rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)];
    for row in rows {
        for (index, cell) in row.cells.iter().enumerate() {
            is_filled[index] |= !cell.is_empty();
        }
    }
    is_filled
}

fn trimmed(mut cells: Vec<GridCell>) -> Vec<GridCell> {
    cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
    cells
}

/// How a message points into a grid.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Numbering {
    /// By the lines of the text.
    #[default]
    Lines,
    /// By the rows of the table, in markup that needn't give each a line.
    Rows,
    /// As a spreadsheet does.
    Sheet,
}

impl Numbering {
    /// `line 3`, or `row 3`.
    pub fn row(self, row: &Row) -> String {
        format!("{} {}", if self == Self::Lines { "line" } else { "row" }, row.number)
    }

    /// `Line 3`, to start a sentence.
    pub fn at_row(self, row: &Row) -> String {
        let mut place = self.row(row);
        place[..1].make_ascii_uppercase();
        place
    }

    /// `Line 3, cell 2`, or `Cell B3`.
    pub fn at_cell(self, row: &Row, index: usize) -> String {
        let past_the_end = || row.cells.last().map_or(0, |last| last.column + 1) + index - row.cells.len();
        let column = row.cells.get(index).map_or_else(past_the_end, |cell| cell.column);
        match self {
            Self::Lines | Self::Rows => format!("{}, cell {}", self.at_row(row), column + 1),
            Self::Sheet => format!("Cell {}{}", column_letters(column), row.number),
        }
    }
}

pub fn column_letters(column: usize) -> String {
    const LETTERS: usize = 26;
    let before = (column / LETTERS).checked_sub(1).map(column_letters).unwrap_or_default();
    format!("{before}{}", char::from(b'A' + (column % LETTERS) as u8))
}

/// What a syntax knows of a grid, apart from its cells.
#[derive(Clone, Default)]
pub struct Context {
    pub numbering: Numbering,
    /// What split the cells, if it could have split a sentence as well.
    pub delimiter: Option<Delimiter>,
    /// Where the names are, if the syntax is sure that the grid is those and payoffs, and nothing else.
    pub headers: Option<Headers>,
    /// The words before it, the `A` of `A = …`, or its sheet's name.
    pub label: String,
    pub title: String,
    /// The row player's and the column player's names, if the markup has a place for them.
    pub players: [String; 2],
    /// The text before it starts another exercise, or another part of one.
    pub starts_a_part: bool,
    /// Why its cells aren't the payoffs, however well they read: a factor, say, or a formula with no value.
    pub fault: Option<Error>,
}

#[derive(Clone, Default)]
pub struct Grid {
    pub rows: Vec<Row>,
    pub context: Context,
    follows_a_gap: bool,
}

impl Grid {
    pub fn new(context: Context) -> Self {
        Self { context, ..Self::default() }
    }

    pub fn push(&mut self, number: usize, texts: Vec<Text>) {
        self.push_cells(number, texts.into_iter().map(GridCell::new).collect());
    }

    /// An empty row is kept only as a gap before the next.
    pub fn push_cells(&mut self, number: usize, mut cells: Vec<GridCell>) {
        for (column, cell) in cells.iter_mut().enumerate() {
            cell.column = column;
        }
        let cells = trimmed(cells);
        let is_set_apart = std::mem::replace(&mut self.follows_a_gap, cells.is_empty());
        if !cells.is_empty() {
            self.rows.push(Row { number, is_set_apart, cells });
        }
    }

    pub fn push_gap(&mut self) {
        self.follows_a_gap = true;
    }

    /// A part of this grid, as a table of its own.
    pub fn part(&self, rows: Vec<Row>) -> Self {
        let context = Context { label: String::new(), starts_a_part: false, ..self.context.clone() };
        Self { rows, ..Self::new(context) }
    }

    /// A part of a sheet has no label.
    pub fn is_a_sheet(&self) -> bool {
        self.context.numbering == Numbering::Sheet && !self.context.label.is_empty()
    }

    /// `the sheet “Bob”` or, by its `index` among a file's tables, `table 2`.
    pub fn name(&self, index: usize) -> String {
        if self.is_a_sheet() {
            format!("the sheet {}", quoted(&self.context.label))
        } else {
            format!("table {}", index + 1)
        }
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    pub fn has_payoffs(&self) -> bool {
        self.rows.iter().any(Row::has_payoffs)
    }
}
