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
        let grid = SpacedTable::new(&lines, names).grid(is_pandoc);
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

struct SpacedTable<'a> {
    lines: &'a [Line],
    row_names: RowNames,
    /// The most names before a row's payoffs.
    side: usize,
    /// The last row's words from its first payoff on, and how many of those are payoffs.
    columns: usize,
    payoffs: usize,
    has_gutter: bool,
    has_indented_rows: bool,
}

impl<'a> SpacedTable<'a> {
    fn new(lines: &'a [Line], row_names: RowNames) -> Self {
        let rows: Vec<&Line> = lines.iter().filter(|line| line.is_of_payoffs()).collect();
        let has_indented_rows = rows.iter().any(|row| row.is_indented());
        let mut table =
            Self { lines, row_names, side: 0, columns: 0, payoffs: 0, has_gutter: false, has_indented_rows };
        if let Some(last) = rows.last() {
            let words = &last.words[last.first_payoff(row_names)..];
            table.columns = words.len();
            table.payoffs = words.iter().filter(|word| word.is_payoffs).count();
            let names = |row: &&Line| {
                table.row(row).len().checked_sub(table.columns).filter(|_| row.first_number() > 0)
            };
            table.side = rows.iter().filter_map(names).filter(|&names| names <= 2).max().unwrap_or(0);
            // Long names over the columns spread them unevenly too.
            let has_names =
                lines.iter().any(|line| !line.is_of_payoffs() && line.words.len() >= table.columns);
            table.has_gutter = rows.len() > 1
                && !has_names
                && rows.iter().all(|row| has_gutter(row, table.columns))
                && !is_aligned(&rows);
        }
        table
    }

    /// A row of payoffs, whose name may be several words.
    fn row(&self, line: &Line) -> Vec<Text> {
        let first_payoff = line.first_payoff(self.row_names);
        let names_the_player = self.has_indented_rows && line.starts_with_a_player();
        let starts_a_name = |index: usize| {
            self.row_names == RowNames::Profiles
                || line.words[index].gap != 1
                || (names_the_player && index == 2)
        };
        let mut cells = line.cells(&|index| index < first_payoff && !starts_a_name(index));
        if self.has_gutter {
            cells.insert(cells.len() - self.columns / 2, Text::default());
        }
        cells
    }

    /// A line without payoffs, which names the columns if `below` has some.
    fn names(&self, line: &Line, below: Option<&Line>) -> Vec<Text> {
        let names = line.names(Some(self.payoffs));
        let Some(below) = below.filter(|below| below.is_of_payoffs()) else { return names };
        let payoffs = &below.words[below.first_payoff(self.row_names)..];
        let is_over =
            |(name, payoff): (&Word, &Word)| name.end == payoff.end || name.start() == payoff.start();
        let has_a_word_over_each = !line.is_indented()
            && line.words.len() == payoffs.len() + 1
            && line.words[1..].iter().zip(payoffs).all(is_over);
        let has_two_words_for_each = line.is_indented() && line.words.len() == 2 * payoffs.len();
        if has_a_word_over_each && names.len() == payoffs.len() && line.has_wide_gaps() {
            line.cells(&|_| false)
        } else if has_two_words_for_each && names.len() != payoffs.len() && !line.has_wide_gaps() {
            line.cells(&|index| index % 2 == 1)
        } else {
            names
        }
    }

    fn grid(&self, has_markdown: bool) -> Grid {
        let mut grid = Grid::new(Context { delimiter: Some(Delimiter::Space), ..Context::default() });
        let is_indexed = is_indexed(self.lines);
        let row_player = row_players_line(self.lines);
        for (index, line) in self.lines.iter().enumerate() {
            if Some(index) == row_player {
                grid.context.players[0] = line.cells(&|_| true).concat();
                continue;
            }
            let mut cells = match line {
                _ if line.is_caption() => line.cells(&|_| true),
                _ if line.is_of_payoffs() => self.row(line),
                _ => self.names(line, self.lines.get(index + 1)),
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

/// A name in the margin, on a line of its own between the header and the last of the indented rows.
fn row_players_line(lines: &[Line]) -> Option<usize> {
    let header = lines.iter().position(|line| line.is_indented() && !line.is_of_payoffs())?;
    let last = lines.iter().rposition(Line::is_of_payoffs)?;
    let mut in_margin = (header..=last).filter(|&at| !lines[at].words.is_empty() && !lines[at].is_indented());
    let (Some(at), None) = (in_margin.next(), in_margin.next()) else { return None };
    let is_player = lines[at].words.len() == 2 && lines[at].starts_with_a_player();
    (is_player && at < last && lines[at + 1].is_of_payoffs()).then_some(at)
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
