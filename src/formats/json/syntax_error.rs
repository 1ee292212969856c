//! serde_json's syntax errors, placed as an editor would show them and worded for a teacher.

use crate::formats::decode::line_after;
use crate::model::Error;

const EXPECTED_VALUE: &str = "expected a number, a list, or text in double quotes";
const EXPECTED_NAME: &str = "expected a field's name in double quotes";

/// How serde_json's message starts, and ours. It has no other way to tell causes apart, so the
/// snapshots of these messages guard the list.
const CAUSES: [(&str, &str); 11] = [
    ("EOF", "it ends too soon"),
    ("expected value", EXPECTED_VALUE),
    ("expected ident", EXPECTED_VALUE),
    ("key must be a string", EXPECTED_NAME),
    ("trailing comma", EXPECTED_NAME),
    ("expected `:`", "expected a colon"),
    ("expected `,`", "expected a comma or a closing bracket"),
    ("trailing characters", "there is more after its end"),
    ("invalid number", "expected a number such as 3, 0.5 or -1e3"),
    ("invalid escape", "a backslash in text must be doubled"),
    ("control character", "expected a closing double quote, as text can't hold a line break or a tab"),
];

pub fn syntax_error(text: &str, error: &serde_json::Error) -> Error {
    let before = if error.is_eof() { text } else { &text[..offset_of(error, text)] };
    let line = line_after(before);
    let column = before.chars().rev().take_while(|letter| !matches!(letter, '\n' | '\r')).count() + 1;
    let theirs = error.to_string();
    let cause = CAUSES.iter().find(|(start, _)| theirs.starts_with(start)).map_or(&*theirs, |(_, ours)| ours);
    Error::invalid(format!("The JSON is broken at line {line}, column {column}: {cause}."))
}

/// serde_json counts lines by `\n` alone, and columns in bytes.
fn offset_of(error: &serde_json::Error, text: &str) -> usize {
    let earlier_lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let line_start: usize = earlier_lines.map(str::len).sum();
    text.floor_char_boundary((line_start + error.column()).saturating_sub(1))
}
