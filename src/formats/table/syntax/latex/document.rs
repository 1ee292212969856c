//! The tables in a piece of LaTeX, and what the text around them says of each.

use super::commands::{is_matrix, table_arguments};
use super::cursor::{Cursor, Token, without_comments};
use super::formulas::{changed_by, derived_from, operation_on_a_matrix};
use super::inline::{lines, plain_text};
use super::{export, rows};
use crate::formats::table::cell::{is_symbolic, looks_like_payoffs};
use crate::formats::table::conventions::{CHANGE, FITTED};
use crate::formats::table::grid::{Context, Grid, GridCell};
use crate::formats::table::labels::{BULLET, starts_a_part};
use crate::formats::table::options::{Comma, Headers};
use crate::formats::table::syntax::matrices::{keep_matrices, with_names};
use crate::formats::table::syntax::source::Source;
use crate::formats::table::syntax::spans::Allowance;
use crate::model::{Error, Result, limits, quoted};

/// `None` if the text has no table. Rows with no environment around them count only if it `may_be_bare`.
pub fn read(text: &str, may_be_bare: bool) -> Option<Result<Source>> {
    // `\\\begin` is a line's end, and then an environment.
    let is_doubled = |(at, _): (usize, &str)| (at - text[..at].trim_end_matches('\\').len()) % 2 == 1;
    if text.contains("\\begin{") && text.match_indices("\\begin{").all(is_doubled) {
        return Some(source(&unescaped(text)));
    }
    let has_environment =
        text.split("\\begin").skip(1).any(|after| table_arguments(Cursor::new(after).argument()).is_some());
    let has_table = has_environment || text.contains("matrix{") && text.contains('&');
    (has_table || (may_be_bare && are_bare_rows(text))).then(|| source(text))
}

/// LaTeX in a notebook's file or a program's string has each backslash doubled.
fn unescaped(text: &str) -> String {
    let line = |line: &str| {
        let inside = line.trim().trim_end_matches(',').trim_matches('"');
        inside.split("\\\\").map(|piece| piece.replace("\\n", " ")).collect::<Vec<_>>().join("\\") + "\n"
    };
    text.lines().map(line).collect()
}

/// `7 & 2 \\`, with no environment around.
fn are_bare_rows(text: &str) -> bool {
    let ends_in_payoffs = |line: &str| {
        let last = line.split("\\\\").next().and_then(|row| row.rsplit_once('&'));
        last.is_some_and(|(_, cell)| plain_text(cell).is_ok_and(|cell| looks_like_payoffs(&cell)))
    };
    text.lines().rfind(|line| line.contains('&')).is_some_and(ends_in_payoffs)
}

fn source(text: &str) -> Result<Source> {
    let is_ours = text.contains(FITTED);
    // A page's source has entities for its ampersands.
    let mut text = without_comments(&if is_ours { text.into() } else { text.replace("&amp;", "&") });
    let has_changes = text.contains(CHANGE);
    if is_ours || has_changes {
        text = export::with_plain_payoffs(&text);
    }
    if is_ours {
        text = export::with_plain_letters(&text);
    }
    let mut reader = LatexReader {
        is_ours,
        allowance: Allowance::new(),
        grids: Vec::new(),
        next_label: String::new(),
        has_prose: false,
        line: 1,
    };
    reader.read(&text)?;
    let mut source = Source::typed("LaTeX", Vec::new());
    source.grids = keep_matrices(reader.grids, &mut source.notes);
    // In a formula, a comma within a number is written in braces.
    source.favours_pairs = !text.as_bytes().windows(4).any(|it| it[0].is_ascii_digit() && it[1..] == *b"{,}");
    source.commas = if source.favours_pairs { &[Comma::Pair] } else { &[Comma::Thousands, Comma::Decimal] };
    if has_changes {
        source.notes.leave_out("the payoffs from before the change");
    }
    if reader.has_prose && !is_ours {
        source.notes.leave_out("the text around the table");
    }
    Ok(source)
}

struct LatexTable<'a> {
    name: &'a str,
    /// sgame's players and caption.
    options: Vec<&'a str>,
    body: &'a str,
    /// From the start of the body.
    onwards: &'a str,
}

struct LatexReader {
    is_ours: bool,
    allowance: Allowance,
    grids: Vec<Grid>,
    next_label: String,
    has_prose: bool,
    /// The line that has been read up to.
    line: usize,
}

impl LatexReader {
    fn read(&mut self, text: &str) -> Result<()> {
        let document = text.split_once("\\begin{document}").map_or(text, |(_, document)| document);
        let mut counted = text;
        let mut cursor = Cursor::new(document);
        let mut prose = document;
        loop {
            let before = cursor.since(prose);
            let Some(token) = cursor.next() else { break };
            let line_here =
                |rest: &str| self.line + counted[..counted.len() - rest.len()].matches('\n').count();
            let at = cursor.rest;
            let table = table_at(token, &mut cursor)
                .map_err(|error| error.within(&format!("Line {}", line_here(at))))?;
            if let Some(table) = table {
                self.line = line_here(table.onwards);
                counted = table.onwards;
                self.add(&table, before, cursor.rest)?;
                prose = cursor.rest;
            }
        }
        if self.grids.is_empty() {
            let rows =
                if document.contains("\\\\") { document.into() } else { document.replace('\n', "\\\\\n") };
            self.grids.push(rows::grid(&rows, 1, Context::default(), &mut self.allowance)?);
            return Ok(());
        }
        self.read_prose(prose).map(drop)
    }

    /// Gives the table before any caption that is its own, and says what there is for the next.
    fn read_prose(&mut self, prose: &str) -> Result<(String, Vec<String>)> {
        let mut title = String::new();
        let mut rest = prose.to_string();
        if let Some((before, after)) = prose.split_once("\\caption") {
            let mut cursor = Cursor::new(after.trim_start_matches('*'));
            cursor.option();
            title = plain_text(cursor.argument())?;
            if let Some(last) = self
                .grids
                .last_mut()
                .filter(|last| last.context.title.is_empty() && !before.contains("\\begin"))
            {
                last.context.title = std::mem::take(&mut title);
            }
            rest = format!("{before}{}", cursor.rest);
        }
        let mut lines = lines(&rest)?;
        lines.retain(|line| {
            self.is_ours || line.contains(char::is_alphanumeric) || line.ends_with('-') || line == BULLET
        });
        let last = self.grids.last().filter(|_| !self.is_ours);
        let derived = last.and_then(|last| lines.iter().find_map(|line| derived_from(last, line)));
        let prose_lines = lines.iter().filter(|line| !line.trim_end_matches(['(', '[', ' ']).ends_with('='));
        self.has_prose |= prose_lines.count() > usize::from(derived.is_some());
        self.grids.extend(derived);
        Ok((title, lines))
    }

    fn add(&mut self, table: &LatexTable, before: &str, after: &str) -> Result<()> {
        let (mut title, mut lines) = self.read_prose(before)?;
        let starts_a_part = !self.is_ours && lines.iter().any(|line| starts_a_part(line));
        let mut label = lines.pop().unwrap_or_default();
        if self.is_ours && self.grids.is_empty() && before.contains("\\textbf") {
            title = lines.pop().unwrap_or_else(|| std::mem::take(&mut label));
        }
        let is_in_a_formula = is_matrix(table.name) || table.name == "array";
        let operation = if is_in_a_formula { operation_on_a_matrix(before, after)? } else { None };
        let fault = operation.map(|operation| changed_by(&operation).within(&format!("Line {}", self.line)));
        if fault.is_some() {
            label.truncate(label.rfind('=').map_or(0, |sign| sign + 1));
        }
        if let Some(formula) = label.trim_end_matches(['(', '[', ' ']).strip_suffix('=').map(str::trim_end)
            && !self.is_ours
        {
            // `(A, B) =` names this matrix and the next.
            let both = formula.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')?.1.split_once(','));
            let (name, next) = both.unwrap_or((formula.rsplit([' ', ',']).next().unwrap_or_default(), ""));
            self.next_label = next.trim().into();
            label = name.into();
        } else if label.is_empty() {
            label = std::mem::take(&mut self.next_label);
        }
        let mut context = Context { label, title, starts_a_part, fault, ..Context::default() };
        let mut options =
            table.options.iter().map(|option| plain_text(option)).collect::<Result<Vec<_>>>()?;
        match &mut options[..] {
            [caption] => context.title = std::mem::take(caption),
            [row, column, caption @ ..] => {
                context.players = [std::mem::take(row), std::mem::take(column)];
                context.title = caption.concat();
            }
            [] => {}
        }
        if !context.title.is_empty() && !self.is_ours {
            context.label.clear();
        }
        let mut grid = rows::grid(table.body, self.line, context, &mut self.allowance)?;
        let is_bare = grid.rows.iter().all(|row| row.cells.iter().all(|cell| cell.has_payoffs));
        // Within brackets, letters are payoffs, unless an empty corner says that they are names.
        let is_bracketed = after.trim_start().starts_with("\\right")
            || (is_matrix(table.name) && !matches!(table.name, "matrix" | "bordermatrix" | "kbordermatrix"));
        let is_a_payoff = |cell: &GridCell| cell.has_payoffs || is_symbolic(&cell.text);
        if self.is_ours {
            grid.context.headers = Some(Headers::Both);
        } else if !is_bare && is_bracketed && grid.has_payoffs() && grid.rows[0].cells.iter().all(is_a_payoff)
        {
            grid.context.headers = Some(Headers::None);
        } else if is_bare {
            grid = with_names(grid, &mut self.grids);
            grid.context.headers = grid.context.headers.or(is_matrix(table.name).then_some(Headers::None));
        }
        self.grids.push(grid);
        Ok(())
    }
}

/// The table that `token` starts, with `cursor` moved past it. One that holds another only arranges
/// the page, and is passed into.
fn table_at<'a>(token: Token<'a>, cursor: &mut Cursor<'a>) -> Result<Option<LatexTable<'a>>> {
    const SGAME_OPTIONS: usize = 3;
    let Token::Command(command) = token else { return Ok(None) };
    if is_matrix(command) && cursor.rest.trim_start().starts_with('{') {
        let onwards = cursor.rest;
        return Ok(Some(LatexTable { name: command, options: Vec::new(), body: cursor.argument(), onwards }));
    }
    if command != "begin" {
        return Ok(None);
    }
    let mut ahead = cursor.clone();
    let name = ahead.argument();
    let Some(arguments) = table_arguments(name) else { return Ok(None) };
    if name.ends_with('*') || name.contains("Nice") {
        ahead.option();
    }
    ahead.skip_arguments(arguments);
    let is_sgame = name.starts_with("game");
    let options =
        std::iter::from_fn(|| ahead.option()).take(if is_sgame { SGAME_OPTIONS } else { 0 }).collect();
    let onwards = ahead.rest;
    let mut depth = 0;
    let mut holds_a_table = false;
    loop {
        let body = ahead.since(onwards);
        match ahead.next() {
            None => {
                return Err(Error::invalid(format!(
                    "{} is never ended.",
                    quoted(&format!("\\begin{{{name}}}"))
                )));
            }
            Some(Token::Command("begin")) if table_arguments(ahead.argument()).is_some() => depth += 1,
            Some(Token::Command("end")) if table_arguments(ahead.argument()).is_some() => match depth {
                0 if holds_a_table => return Ok(None),
                0 => {
                    *cursor = ahead;
                    return Ok(Some(LatexTable { name, options, body, onwards }));
                }
                _ => depth -= 1,
            },
            Some(Token::Letter('&')) => holds_a_table |= depth > 0,
            Some(_) => {}
        }
        if depth > limits::NESTING {
            return Err(Error::too_large("its tables nest too deeply."));
        }
    }
}
