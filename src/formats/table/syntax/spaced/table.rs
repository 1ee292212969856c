//! The lines together, as a grid.

use super::line::{Line, Word};
use super::row_names::{RowNames, is_aligned, plausible_row_names};
use crate::formats::table::grid::{Context, Grid};
use crate::formats::table::notes::Question;
use crate::formats::table::options::Delimiter;
use crate::formats::table::syntax::markdown;
use crate::formats::table::syntax::source::Source;
use crate::model::Text;

const SYNTAX: &str = "a table with spaces between its cells";
const NUMBERED_NAMES: Question =
    Question::because("The number after each row's name could be part of the name.");

/// One source, or two if a number could end each row's name.
pub fn read(text: &str) -> Vec<Source> {
    let is_pandoc = text.lines().any(is_rule);
    let lines: Vec<Line> =
        (1..).zip(text.lines()).filter(|(_, text)| !is_rule(text)).map(Line::new).collect();
    let source = |names: RowNames| {
        let grid = Table::new(&lines, names).grid(is_pandoc);
        Source { favours_pairs: is_pandoc, ..Source::plain(SYNTAX, grid) }
    };
    let choices = plausible_row_names(&lines);
    let mut sources: Vec<Source> = choices.iter().map(|&names| source(names)).collect();
    if let [words, numbered] = &mut sources[..] {
        words.notes.assume(NUMBERED_NAMES.answer("the number after each name is a payoff"));
        numbered.notes.assume(NUMBERED_NAMES.answer("the number after each name is part of it"));
    }
    sources
}

/// `----  -----` or `====  =====`
fn is_rule(line: &str) -> bool {
    (line.contains("---") || line.contains("===") || line.contains("-- -") || line.contains("--  -"))
        && line.chars().all(|letter| "-=+".contains(letter) || letter.is_whitespace())
}

struct Table<'a> {
    lines: &'a [Line],
    row_names: RowNames,
    /// The most names before a row's payoffs.
    side: usize,
    /// The last row's words from its first payoff on, and how many of those are payoffs.
    columns: usize,
    payoffs: usize,
    has_gutter: bool,
}

impl<'a> Table<'a> {
    fn new(lines: &'a [Line], row_names: RowNames) -> Self {
        let rows: Vec<&Line> = lines.iter().filter(|line| line.is_of_payoffs()).collect();
        let mut table = Self { lines, row_names, side: 0, columns: 0, payoffs: 0, has_gutter: false };
        if let Some(last) = rows.last() {
            let words = &last.words[last.first_payoff(row_names)..];
            table.columns = words.len();
            table.payoffs = words.iter().filter(|word| word.is_payoffs).count();
            let names = |row: &&Line| {
                table.row(row).len().checked_sub(table.columns).filter(|_| row.first_number() > 0)
            };
            table.side = rows.iter().filter_map(names).filter(|&names| names <= 2).max().unwrap_or(0);
            table.has_gutter =
                rows.len() > 1 && rows.iter().all(|row| has_gutter(row, table.columns)) && !is_aligned(&rows);
        }
        table
    }

    /// A row of payoffs, whose name may be several words.
    fn row(&self, line: &Line) -> Vec<Text> {
        let first_payoff = line.first_payoff(self.row_names);
        let has_one_name = self.row_names != RowNames::Profiles;
        let mut cells =
            line.cells(&|index| has_one_name && index < first_payoff && line.words[index].gap == 1);
        if self.has_gutter {
            cells.insert(cells.len() - self.columns / 2, Text::default());
        }
        cells
    }

    fn grid(&self, has_markdown: bool) -> Grid {
        let mut grid = Grid::new(Context { delimiter: Some(Delimiter::Space), ..Context::default() });
        let is_indexed = is_indexed(self.lines);
        for line in self.lines {
            let mut cells = match line {
                _ if line.is_caption() => line.cells(&|_| true),
                _ if line.is_of_payoffs() => self.row(line),
                _ => line.names(Some(self.payoffs)),
            };
            // An indent stands for the names that a line lacks.
            let side = self.side.max(usize::from(is_indexed));
            let missing = (side + self.columns - usize::from(is_indexed)).saturating_sub(cells.len());
            let is_short_of_names = if line.is_of_payoffs() { missing <= side } else { side > 0 };
            if line.is_indented() && is_short_of_names && !cells.is_empty() && !self.has_gutter {
                cells.splice(..0, vec![Text::default(); missing.min(side)]);
            }
            if has_markdown {
                cells = cells.iter().map(|cell| markdown::plain_text(cell).into()).collect();
            }
            grid.push(line.number, cells);
        }
        grid
    }
}

/// A gap down the middle that is much wider than the others.
fn has_gutter(row: &Line, columns: usize) -> bool {
    let payoffs = &row.words[row.first_number()..];
    let is_narrow =
        |(index, word): (usize, &Word)| index == columns / 2 || word.gap + 2 <= payoffs[columns / 2].gap;
    columns >= 4
        && columns.is_multiple_of(2)
        && payoffs.len() == columns
        && payoffs.iter().enumerate().skip(1).all(is_narrow)
}

/// A data frame's printout: 0, 1, 2… along the top and down the side, and nothing in the corner.
fn is_indexed(lines: &[Line]) -> bool {
    let mut rows = lines.iter().filter(|line| line.is_of_payoffs());
    let Some(top) = rows.next().filter(|top| top.is_indented()) else { return false };
    let Ok(start @ (0 | 1)) = top.words[0].text.parse::<usize>() else { return false };
    let is_count = |word: &Word, count: usize| word.text == count.to_string();
    let mut rows = rows.zip(start..).peekable();
    rows.peek().is_some()
        && top.words.iter().zip(start..).all(|(word, count)| is_count(word, count))
        && rows.all(|(row, count)| row.words.len() == top.words.len() + 1 && is_count(&row.words[0], count))
}
