//! The inside of a table, into rows of cells.

use super::cursor::{Cursor, Token};
use super::inline;
use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::syntax::spans::{Allowance, Covered, Spanning, lay_out};
use crate::model::Result;

/// `body` starts on line `line`.
pub fn grid(body: &str, mut line: usize, mut context: Context, allowance: &mut Allowance) -> Result<Grid> {
    let mut rows = Vec::new();
    for sources in split(body) {
        let cells: Vec<Spanning> = sources.iter().map(|source| cell(source)).collect::<Result<_>>()?;
        let first = sources[0].trim_start().trim_start_matches("\\hline").trim_start();
        let number = line + sources[0][..sources[0].len() - first.len()].matches('\n').count();
        line += sources.iter().map(|source| source.matches('\n').count()).sum::<usize>();
        if cells.iter().any(|spanning| !spanning.cell.is_empty()) {
            rows.push((number, cells));
        }
    }
    if rows.windows(2).any(|pair| pair[0].0 == pair[1].0) {
        context.numbering = Numbering::Rows;
        for (number, row) in (1..).zip(&mut rows) {
            row.0 = number;
        }
    }
    lay_out(rows, Covered::Written, allowance, context)
}

/// Each row's cells. What is inside braces, or in a table within a cell, stays in its cell.
fn split(body: &str) -> Vec<Vec<&str>> {
    let mut rows = Vec::new();
    let mut cells = Vec::new();
    let mut cursor = Cursor::new(body);
    let mut start = body;
    let mut depth = 0usize;
    // sgamevar has its own sign between cells.
    let has_ampersands = body.contains('&');
    loop {
        let source = cursor.since(start);
        let token = cursor.next();
        let ends_the_row = match token {
            None => true,
            Some(Token::Command("\\" | "cr" | "tabularnewline")) if depth == 0 => true,
            Some(Token::Letter('&')) if depth == 0 => false,
            Some(Token::Command(">")) if depth == 0 && !has_ampersands => false,
            Some(token) => {
                depth = depth.saturating_add_signed(nesting(token, &cursor));
                continue;
            }
        };
        cells.push(source);
        if ends_the_row {
            rows.push(std::mem::take(&mut cells));
            skip_row_spacing(&mut cursor);
        }
        if token.is_none() {
            return rows;
        }
        start = cursor.rest;
    }
}

/// blkarray's `block` groups rows, and doesn't hide them.
fn nesting(token: Token, after: &Cursor) -> isize {
    match token {
        Token::Command("begin" | "end") if after.rest.starts_with("{block}") => 0,
        Token::Letter('{') | Token::Command("begin") => 1,
        Token::Letter('}') | Token::Command("end") => -1,
        Token::Letter(_) | Token::Command(_) => 0,
    }
}

/// The `[2pt]` of `\\[2pt]`, but not a cell such as `[7, 6]`.
fn skip_row_spacing(cursor: &mut Cursor) {
    let mut ahead = cursor.clone();
    if ahead.option().is_some_and(|length| length.contains(|letter: char| letter.is_ascii_alphabetic())) {
        *cursor = ahead;
    }
}

fn cell(source: &str) -> Result<Spanning> {
    let span = |command: &str| {
        let mut cursor = Cursor::new(source.split_once(command)?.1);
        cursor.option();
        cursor.argument().trim().parse().ok().filter(|&count| count > 0)
    };
    Ok(Spanning {
        cell: inline::cell(source)?,
        rows: span("\\multirow").unwrap_or(1),
        columns: span("\\multicolumn").unwrap_or(1),
    })
}
