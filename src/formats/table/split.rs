//! Text into rows of cells.

use csv_core::{ReadFieldResult, ReaderBuilder};

use super::cell::{looks_like_payoffs, read_payoffs};
use super::options::{Comma, Delimiter};
use crate::model::{Error, Result, Text};

pub struct Row {
    /// Counted from 1.
    pub line: usize,
    /// Trimmed. A leading apostrophe marks a cell as text, as it does in a spreadsheet.
    pub cells: Vec<Text>,
}

/// The splits of `text` that might be meant, the likeliest first.
pub fn splits(text: &str, chosen: Option<Delimiter>) -> Result<Vec<(Delimiter, Vec<Row>)>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Excel's own hint. The line stays, empty, so that later lines keep their numbers.
    let (text, chosen) = match text.strip_prefix("sep=").and_then(|rest| rest.split_at_checked(1)) {
        Some((";", rest)) => (rest, Some(Delimiter::Semicolon)),
        Some((",", rest)) => (rest, Some(Delimiter::Comma)),
        _ => (text.as_str(), chosen),
    };
    if let Some(delimiter) = chosen {
        return Ok(vec![(delimiter, split(text, delimiter))]);
    }
    if let Some(rows) = markdown(text).map(Ok).or_else(|| brackets(text)) {
        return Ok(vec![(Delimiter::Tab, rows?)]);
    }

    let score = |rows: &[Row]| {
        let split_rows =
            rows.iter().filter(|row| row.cells.iter().filter(|cell| !cell.is_empty()).count() > 1);
        let reads = |cell: &&Text| looks_like_payoffs(cell) && read_payoffs(cell, Comma::Pair).is_ok();
        split_rows.flat_map(|row| &row.cells).filter(reads).count()
    };
    let mut splits: Vec<(usize, Delimiter, Vec<Row>)> = Vec::new();
    for (delimiter, letters) in [
        (Delimiter::Tab, "\t"),
        (Delimiter::Semicolon, ";"),
        (Delimiter::Comma, ","),
        (Delimiter::Space, " \u{a0}"),
    ] {
        let rows = if letters.chars().any(|letter| text.contains(letter)) {
            split(text, delimiter)
        } else {
            Vec::new()
        };
        match (delimiter, score(&rows)) {
            (_, 0) => {}
            (Delimiter::Tab, _) => return Ok(vec![(delimiter, rows)]),
            (Delimiter::Space, score) if splits.iter().any(|&(other, ..)| other > score) => {}
            (_, score) => splits.push((score, delimiter, rows)),
        }
    }
    splits.sort_by_key(|&(score, ..)| std::cmp::Reverse(score));
    if splits.is_empty() {
        let delimiter = if text.contains('\t') { Delimiter::Tab } else { Delimiter::Comma };
        return Ok(vec![(delimiter, split(text, delimiter))]);
    }
    Ok(splits.into_iter().map(|(_, delimiter, rows)| (delimiter, rows)).collect())
}

fn split(text: &str, delimiter: Delimiter) -> Vec<Row> {
    match delimiter {
        Delimiter::Tab => delimited(text, b'\t'),
        Delimiter::Semicolon => delimited(text, b';'),
        Delimiter::Comma => delimited(text, b','),
        Delimiter::Space => numbered(text).map(|(line, text)| Row { line, cells: words(text, "") }).collect(),
    }
}

/// The cells of a block copied from a spreadsheet, whatever they hold.
#[cfg(feature = "ui")]
pub fn tab_separated(text: &str) -> Vec<Vec<Text>> {
    delimited(text, b'\t').into_iter().map(|row| row.cells).collect()
}

fn numbered(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(text.lines())
}

fn delimited(text: &str, delimiter: u8) -> Vec<Row> {
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let mut input = text.as_bytes();
    let mut field = vec![0; text.len() + 1];
    let mut filled = 0;
    let mut rows = Vec::new();
    let mut cells: Vec<Text> = Vec::new();
    let mut line = 1;
    loop {
        if cells.is_empty() && filled == 0 {
            line = reader.line() as usize + input.iter().take_while(|&&byte| byte == b'\n').count();
        }
        // A space after the delimiter would hide the quotation mark that follows it.
        let spaces = input.iter().take_while(|&&byte| byte == b' ').count();
        if input.get(spaces) == Some(&b'"') {
            input = &input[spaces..];
        }
        let (result, read, written) = reader.read_field(input, &mut field[filled..]);
        input = &input[read..];
        filled += written;
        match result {
            ReadFieldResult::Field { record_end } => {
                let cell = String::from_utf8_lossy(&field[..std::mem::take(&mut filled)]);
                match cells.last_mut().filter(|last| is_unclosed_tuple(last)) {
                    Some(last) => {
                        *last = format!("{last}{}{}", char::from(delimiter), cell.trim_end()).into()
                    }
                    None => cells.push(cell.trim().into()),
                }
                if record_end {
                    rows.push(Row { line, cells: std::mem::take(&mut cells) });
                }
            }
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::OutputFull | ReadFieldResult::End => return rows,
        }
    }
}

/// The `(3` of an unquoted `(3, 5)`.
fn is_unclosed_tuple(cell: &str) -> bool {
    const LONGEST: usize = 2000;
    cell.len() < LONGEST && !cell.contains(')') && cell.strip_prefix('(').is_some_and(looks_like_payoffs)
}

/// Splits at spaces and at any of `also`, but not inside brackets or quotation marks, nor in `3, 5`.
fn words(text: &str, also: &str) -> Vec<Text> {
    let mut words = Vec::new();
    let mut word = String::new();
    let mut closer = None;
    for letter in text.chars().chain([' ']) {
        match (letter, closer) {
            ('"', Some('"')) => closer = None,
            ('"', None) if word.is_empty() => closer = Some('"'),
            (_, None) if letter.is_whitespace() && word.ends_with([',', ';']) => word.push(' '),
            (_, None) if letter.is_whitespace() && (word.ends_with(", ") || word.ends_with("; ")) => {}
            (_, None) if letter.is_whitespace() || also.contains(letter) => {
                words.push(std::mem::take(&mut word))
            }
            _ => {
                closer = if letter == '(' {
                    closer.or(Some(')'))
                } else {
                    closer.filter(|&closer| closer != letter)
                };
                word.push(letter);
            }
        }
    }
    words.iter().chain([&word]).map(|word| Text::from(word.trim())).filter(|word| !word.is_empty()).collect()
}

/// `[[1, 2], [3, 4]]` or `[1 2; 3 4]`, perhaps after `A =`.
fn brackets(text: &str) -> Option<Result<Vec<Row>>> {
    let (before, matrix) = text.split_at(text.find('[')?);
    let is_named = before.trim_end().ends_with('=') || before.trim().is_empty();
    let opens_on_a_number = words(
        matrix.lines().find(|line| line.contains(|letter: char| letter.is_ascii_alphanumeric()))?,
        "[],;",
    )
    .first()
    .is_some_and(|word| looks_like_payoffs(word));
    if !is_named || !opens_on_a_number {
        return None;
    }
    let is_nested = matrix[1..].trim_start().starts_with('[');
    let mut rows = Vec::new();
    let mut row = String::new();
    let mut line = before.matches('\n').count() + 1;
    let mut depth = 0;
    let mut in_tuple = false;
    let fail = |line, cause: &str| Some(Err(Error::invalid(format!("Line {line}: {cause}"))));
    for (index, letter) in matrix.char_indices() {
        match letter {
            '(' => in_tuple = true,
            ')' => in_tuple = false,
            '[' => depth += 1,
            ']' => depth -= 1,
            _ => {}
        }
        match letter {
            '[' if depth > 2 => {
                return fail(line, "the brackets nest too deeply. Write two players' payoffs as (3, 5).");
            }
            '[' => {}
            ']' | ';' | '\n' if letter == ']' || !(is_nested || in_tuple) => {
                rows.push(Row { line, cells: words(&std::mem::take(&mut row), ",") });
            }
            _ => row.push(letter),
        }
        if depth == 0 {
            let is_last = matrix[index + 1..].trim().trim_end_matches(';').is_empty();
            return if is_last {
                Some(Ok(rows))
            } else {
                fail(line, "there is more after the closing bracket.")
            };
        }
        if letter == '\n' {
            line += 1;
        }
    }
    fail(line, "a bracket is never closed.")
}

/// A table whose cells are set off by `|`.
fn markdown(text: &str) -> Option<Vec<Row>> {
    let is_rule = |line: &str| {
        line.contains('-')
            && line.contains('|')
            && line.chars().all(|letter| "|-:+".contains(letter) || letter.is_whitespace())
    };
    let has_fields = |line: &str| line.split('|').skip(1).any(|cell| looks_like_payoffs(cell.trim()));
    if !text.lines().any(is_rule)
        && !text
            .lines()
            .rfind(|line| !line.trim().is_empty())
            .is_some_and(|line| has_fields(line) && !line.contains('"'))
    {
        return None;
    }
    let row = |(line, text): (usize, &str)| {
        let text = text.trim().trim_start_matches('#');
        Row { line, cells: markdown_cells(text.strip_prefix('|').unwrap_or(text)) }
    };
    Some(numbered(text).filter(|(_, text)| !is_rule(text)).map(row).collect())
}

fn markdown_cells(text: &str) -> Vec<Text> {
    let mut cells = Vec::new();
    let mut cell = String::new();
    let mut letters = text.chars().peekable();
    while let Some(letter) = letters.next() {
        match letter {
            '\\' => cell.push(letters.next_if(char::is_ascii_punctuation).unwrap_or('\\')),
            '|' => cells.push(std::mem::take(&mut cell)),
            '*' | '`' | '$' => {}
            _ => cell.push(letter),
        }
    }
    cells.iter().chain([&cell]).map(|cell| cell.trim().into()).collect()
}
