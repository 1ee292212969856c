//! The literals in a listing, with the names that they are given.

use super::listing::bare_code;
use super::lists::{Rows, broken_rows};
use super::literal::{Finder, Nesting, never_run};
use super::tree::{Group, OPENERS, Parser, Unreadable};
use crate::formats::table::grid::Grid;
use crate::formats::table::notes::{Notes, Question};
use crate::formats::table::options::Comma;
use crate::formats::table::syntax::matrices::{keep_matrices, named, transpose_of};
use crate::formats::table::syntax::source::Source;
use crate::model::{Error, Result, Text};

const SYNTAX: &str = "a matrix in code";
const NESTING: Question =
    Question::because("Lists that nest three deep could be [player][row][column] or [row][column][player].");

/// `None` if the text has no matrix in code. Otherwise one source, or two if its nesting is in doubt.
pub fn read(text: &str) -> Option<Result<Vec<Source>>> {
    let may_hold_code =
        text.contains(['[', '{']) || ["((", "c(", "matrix("].iter().any(|sign| text.contains(sign));
    // R prints these over a matrix's columns.
    let is_printout = text.contains("[,1]") && !text.contains("c(");
    if !may_hold_code || is_printout {
        return None;
    }
    let code = bare_code(text);
    let sources =
        Listing::read(&code, Nesting::PlayerFirst).transpose()?.and_then(|(mut first, fits_both)| {
            if !fits_both {
                return Ok(vec![first]);
            }
            first.notes.assume(NESTING.answer("the outer list has each player's matrix"));
            let second = Listing::read(&code, Nesting::PlayerLast)?.map(|(mut second, _)| {
                second.notes.assume(NESTING.answer("each innermost list is a cell's two payoffs"));
                second
            });
            Ok([first].into_iter().chain(second).collect())
        });
    Some(sources.map_err(|error| error.adding(&format!("It was read as {SYNTAX}."))))
}

struct Listing {
    finder: Finder,
    /// Lists that each have a line to themselves, as Sage and a loop of `print` give a matrix.
    rows: Rows,
    /// The last line of text, which may say whose the next matrix is.
    heading: String,
    /// R's `rownames(A) <- …` and `colnames(A) <- …`, for the last matrix.
    names: [Vec<Text>; 2],
    has_more: bool,
}

impl Listing {
    /// The source, and whether it could nest the other way.
    fn read(code: &str, nesting: Nesting) -> Result<Option<(Source, bool)>> {
        let finder =
            Finder { nesting, fits_both_nestings: false, grids: Vec::new(), notes: Notes::default() };
        let mut listing = Self {
            finder,
            rows: Vec::new(),
            heading: String::new(),
            names: Default::default(),
            has_more: false,
        };
        let mut parser = Parser { rest: code, line: 1 };
        while !parser.rest.is_empty() {
            let line = parser.line;
            listing.statement(&mut parser).map_err(|error| error.within(&format!("Line {line}")))?;
        }
        listing.finish_rows();
        let Finder { grids, mut notes, fits_both_nestings, .. } = listing.finder;
        if listing.has_more {
            notes.leave_out("the rest of the code");
        }
        let grids = keep_matrices(grids, &mut notes);
        let is_table = |grid: &Grid| grid.has_payoffs() || grid.rows.len() > 1;
        let source = Source { notes, commas: &[Comma::Pair], ..Source::typed(SYNTAX, grids) };
        Ok(source.grids.iter().any(is_table).then_some((source, fits_both_nestings)))
    }

    /// Reads up to the end of a line that leaves no bracket open.
    fn statement(&mut self, parser: &mut Parser) -> Result<()> {
        let start = parser.rest;
        let first_line = parser.line;
        let known = self.finder.grids.len();
        let mut is_row = false;
        loop {
            let at = parser
                .rest
                .find(|letter| letter == '\n' || OPENERS.contains(&letter))
                .unwrap_or(parser.rest.len());
            let (before, rest) = parser.rest.split_at(at);
            let is_first = parser.rest.len() == start.len();
            parser.rest = rest;
            if !rest.starts_with(OPENERS) {
                break;
            }
            let is_name = |letter: char| letter.is_alphanumeric() || "_.!".contains(letter);
            let (lead, callee) = before.split_at(before.trim_end_matches(is_name).len());
            let Some(group) = bracketed(parser, callee)? else { continue };
            let after = near(parser.rest).lines().next().unwrap_or_default();
            let name = assigned_name(lead);
            let is_alone = is_first
                && (name.is_some() || lead.trim().is_empty())
                && after.trim_matches([' ', ';', ',']).is_empty();
            let named_axis = ["rownames(", "colnames("].iter().position(|call| start.starts_with(call));
            if let Some(axis) = named_axis.filter(|_| group.callee == "c") {
                self.name_axis(axis, start, &group);
            }
            match lone_row(&group).filter(|_| is_alone) {
                Some(cells) if name.is_none() => {
                    self.rows.push((first_line, cells));
                    is_row = true;
                }
                Some(cells) => self.finder.add(vec![(first_line, cells)], name.unwrap_or_default()),
                None => self.literal(&group, lead, after)?,
            }
        }
        let text = &start[..start.len() - parser.rest.len()];
        parser.rest = parser.rest.get(1..).unwrap_or_default();
        parser.line += 1;
        if !is_row {
            let is_plain = self.finder.grids.len() == known;
            self.finish_rows();
            if is_plain {
                self.other_statement(text.trim())?;
            }
        }
        Ok(())
    }

    /// Once both are known, gives the last matrix the `names` that `statement` has for it.
    fn name_axis(&mut self, axis: usize, statement: &str, names: &Group) {
        let is_its_own = |grid: &&mut Grid| statement.split(['(', ')']).nth(1) == Some(&grid.context.label);
        let Some(matrix) = self.finder.grids.last_mut().filter(is_its_own) else { return };
        self.names[axis] = names.items.iter().filter_map(|item| item.node.text()).map(Text::from).collect();
        if !self.names[1 - axis].is_empty() {
            let [rows, columns] = std::mem::take(&mut self.names);
            *matrix = named(matrix, &rows, &columns);
        }
    }

    fn finish_rows(&mut self) {
        if !self.rows.is_empty() {
            self.finder.add(std::mem::take(&mut self.rows), &std::mem::take(&mut self.heading));
        }
    }

    /// `lead` and `after` are the rest of its line.
    fn literal(&mut self, group: &Group, lead: &str, after: &str) -> Result<()> {
        let known = self.finder.grids.len();
        let words = lead.trim_matches([' ', ',', ';']);
        let label = assigned_name(lead).unwrap_or(if words.is_empty() { &self.heading } else { words });
        self.finder.search(group, label)?;
        if self.finder.grids.len() == known {
            return Ok(());
        }
        self.heading.clear();
        let operators = ['-', '+', '*', '/', '@', '^'];
        let lead = lead.rsplit('=').next().unwrap_or_default().rsplit("<-").next().unwrap_or_default().trim();
        let after = after.trim();
        let is_method = after.starts_with('.')
            && after.len() > 1
            && !after.starts_with(". ")
            && !after.starts_with(".astype");
        if lead.ends_with(operators) {
            return Err(never_run(lead));
        }
        if after.starts_with(operators) || after.starts_with(['\'', '%']) || is_method {
            return Err(never_run(after));
        }
        Ok(())
    }

    /// A line with no matrix in it may still change one, or give the other player's.
    fn other_statement(&mut self, text: &str) -> Result<()> {
        /// Each statement is held against this many of the matrices before it, so that time stays linear.
        const RECENT: usize = 8;
        if text.is_empty() {
            return Ok(());
        }
        let mut recent = self.finder.grids.iter().rev().take(RECENT);
        if recent.any(|grid| grid.rows.len() > 1 && assigns_to(text, &grid.context.label)) {
            return Err(never_run(text));
        }
        if let Some(turned) = self.finder.grids.last().and_then(|last| transpose_of(last, text)) {
            self.finder.grids.push(turned);
            return Ok(());
        }
        self.has_more |= !text.ends_with([':', '=']) || !self.heading.is_empty();
        self.heading = assigned_name(text).unwrap_or(text).into();
        Ok(())
    }
}

/// The start of `text`, so that a look ahead doesn't cost the whole of a long line.
fn near(text: &str) -> &str {
    const LETTERS: usize = 80;
    &text[..text.floor_char_boundary(LETTERS)]
}

/// The group that `parser` is at. An unclosed bracket in prose is passed over, but not a matrix's.
fn bracketed(parser: &mut Parser, callee: &str) -> Result<Option<Group>> {
    let mut ahead = Parser { rest: parser.rest, line: parser.line };
    let start = near(parser.rest);
    let inside = start.trim_start_matches(|it: char| OPENERS.contains(&it) || it.is_whitespace());
    let has_square = start[..start.len() - inside.len()].contains(['[', '{']);
    let opens_on_a_number =
        has_square && inside.trim_start_matches('-').starts_with(|letter: char| letter.is_ascii_digit());
    match ahead.group(callee.into(), 0) {
        Ok(group) => {
            *parser = ahead;
            Ok(Some(group))
        }
        Err(Unreadable::Unclosed) if opens_on_a_number => Err(Error::invalid("a bracket is never closed.")),
        Err(Unreadable::TooDeep) if opens_on_a_number => Err(Error::invalid("the brackets nest too deeply.")),
        Err(_) => {
            parser.rest = &parser.rest[1..];
            Ok(None)
        }
    }
}

/// The `A` of `A =`, `A <-` or `A :=`, if nothing follows but a sign or a factor.
fn assigned_name(lead: &str) -> Option<&str> {
    let (target, _) = lead.rsplit_once("<-").or_else(|| lead.rsplit_once('='))?;
    target.trim_end_matches([':', ' ']).rsplit([' ', ';', ',']).next()
}

/// `A = …`, `A *= …` or `A[0, 1] = …`
fn assigns_to(statement: &str, name: &str) -> bool {
    let Some(rest) = statement.strip_prefix(name).filter(|_| !name.is_empty()) else { return false };
    let Some((target, value)) = rest.split_once("<-").or_else(|| rest.split_once('=')) else { return false };
    let is_the_matrix =
        target.trim_matches([' ', '+', '-', '*', '/']).is_empty() || target.starts_with(['[', '(']);
    is_the_matrix && !value.starts_with('=') && !value.trim().is_empty()
}

/// `[7, 2]` or `[(7, 6), (2, 8)]`.
fn lone_row(group: &Group) -> Option<Vec<Text>> {
    let is_flat = group.items.iter().all(|item| item.node.group().is_none_or(|inner| inner.bracket == '('));
    let mut rows = broken_rows(group).filter(|rows| rows.len() == 1 && is_flat && group.callee.is_empty())?;
    rows.pop().map(|(_, cells)| cells)
}
