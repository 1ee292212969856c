//! Ω's text, split into its items: levels, ranges and ellipses.

use std::ops::Range;

/// Whether semicolons separate the levels, which frees the comma to be a decimal point. A semicolon
/// after a letter is part of a level's name.
pub fn uses_semicolons(text: &str) -> bool {
    text.match_indices(';').any(|(at, _)| !text[..at].ends_with(char::is_alphabetic))
}

/// Whether the comma at byte `at` has a digit on each side.
pub fn is_between_digits(text: &str, at: usize) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit();
    text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit)
}

/// Where each item lies in `text`. Space after an item is kept, since more may be typed there.
pub fn spans(text: &str) -> impl Iterator<Item = Range<usize>> {
    let inside = inside_braces(text);
    let uses_semicolons = uses_semicolons(text);
    let separates = move |&(at, mark): &(usize, &str)| match mark {
        ";" => uses_semicolons,
        _ => !(uses_semicolons && is_between_digits(text, at)),
    };
    let ends = text.match_indices([',', ';']).filter(separates).map(|(at, _)| at).chain([inside.end]);
    let mut start = inside.start;
    ends.map(move |end| {
        let span = end - text[start..end].trim_start().len()..end;
        start = end + 1;
        span
    })
}

pub fn items(text: &str) -> impl Iterator<Item = &str> {
    spans(text).map(|span| &text[span])
}

/// All of `text`, less the braces of `{0, 1}`.
fn inside_braces(text: &str) -> Range<usize> {
    let start = text.len() - text.trim_start().len();
    let end = text.trim_end().len();
    if text[start..].starts_with('{') && text[..end].ends_with('}') {
        start + 1..end - 1
    } else {
        0..text.len()
    }
}
