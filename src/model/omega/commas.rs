//! Commas that could be part of a number, as in `1,000, 2,000`. These are asked about, not guessed at.

use super::items::{is_between_digits, items, spans, uses_semicolons};
use crate::model::{Error, Number, Remedy, quoted};

/// Why `text` could mean two sets of levels, with a remedy for each.
pub fn doubt(text: &str) -> Option<Error> {
    if !text.match_indices(',').any(|(at, _)| is_between_digits(text, at)) {
        return None;
    }
    if uses_semicolons(text) { decimal_or_thousands(text) } else { one_number_or_two(text) }
}

/// Between semicolons a comma is a decimal point, unless every comma could mark thousands instead.
fn decimal_or_thousands(text: &str) -> Option<Error> {
    let with_commas: Vec<&str> = items(text).filter(|item| item.contains(',')).collect();
    let marks_thousands =
        |item: &&str| item.split_once(',').is_some_and(|(lead, rest)| is_grouped(lead, rest));
    if !with_commas.iter().all(marks_thousands) {
        return None;
    }
    let retyped =
        |comma: &str| items(text).map(|item| item.replace(',', comma)).collect::<Vec<_>>().join(", ");
    let cause = format!("the comma in {} could mark thousands or decimals.", quoted(with_commas[0].trim()));
    Some(either(&cause, retyped(""), retyped(".")))
}

/// `1,2,3` is plainly a list. The doubt needs a sign: a level such as `000`, or spaces after the
/// other commas while the list is a strange one.
fn one_number_or_two(text: &str) -> Option<Error> {
    let words = words(text);
    let as_list = items(text).collect::<Vec<_>>().join(", ");
    let as_numbers = words.iter().map(|word| with_commas_in_numbers(word)).collect::<Vec<_>>().join(", ");
    let has_spaced_commas = words.len() > 1;
    // Any two numbers are in order, so that alone is no sign.
    let is_telling = words.len() > 2 || (has_spaced_commas && words.iter().all(|word| word.contains(',')));
    let is_better_ordered = is_telling && is_in_order(&as_numbers) && !is_in_order(&as_list);
    let is_sign = |(lead, rest): (&str, &str)| {
        let is_padded = has_leading_zero(first_digits(rest)) && !has_leading_zero(last_digits(lead));
        let is_lopsided = is_grouped(lead, rest) && last_digits(lead).len() < first_digits(rest).len();
        is_padded || (has_spaced_commas && is_lopsided) || is_better_ordered
    };
    let is_doubtful = |word: &&String| word.split(',').zip(word.split(',').skip(1)).any(is_sign);
    let word = words.iter().find(is_doubtful).filter(|_| as_numbers != as_list)?;
    let cause = format!("a comma in {} could be part of a number, or separate two levels.", quoted(word));
    Some(either(&cause, as_numbers, as_list))
}

fn either(cause: &str, likelier: String, other: String) -> Error {
    Error::invalid(format!("{cause} Write {} or {}.", quoted(&likelier), quoted(&other)))
        .offering(Remedy::RetypeOmega(likelier))
        .offering(Remedy::RetypeOmega(other))
}

/// The items, with those that a comma joins digit to digit left as one.
fn words(text: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    for span in spans(text).filter(|span| !span.is_empty()) {
        let is_joined = text[..span.start].ends_with(',') && is_between_digits(text, span.start - 1);
        match words.last_mut() {
            Some(word) if is_joined => *word += &format!(",{}", &text[span]),
            _ => words.push(text[span].into()),
        }
    }
    words
}

/// `word` with each comma read as a mark of thousands if it can be one, and a lone one as a decimal point.
fn with_commas_in_numbers(word: &str) -> String {
    let parts: Vec<&str> = word.split(',').collect();
    let mut written = String::from(parts[0]);
    let mut is_in_thousands = false;
    for (&lead, &rest) in parts.iter().zip(&parts[1..]) {
        is_in_thousands = is_grouped(lead, rest) || (is_in_thousands && first_digits(rest).len() == GROUP);
        if !is_in_thousands {
            written += if parts.len() == 2 { "." } else { ", " };
        }
        written += rest;
    }
    written
}

/// Digits in a group of thousands.
const GROUP: usize = 3;

/// Whether a comma between `lead` and `rest` could be the first to mark a number's thousands.
pub fn is_grouped(lead: &str, rest: &str) -> bool {
    let digits = last_digits(lead);
    let before = &lead[..lead.len() - digits.len()];
    let is_fraction = before.ends_with('.') && !before.ends_with("..");
    digits.len() <= GROUP && !digits.starts_with('0') && !is_fraction && first_digits(rest).len() == GROUP
}

fn first_digits(text: &str) -> &str {
    text.split(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default()
}

fn last_digits(text: &str) -> &str {
    text.rsplit(|letter: char| !letter.is_ascii_digit()).next().unwrap_or_default()
}

fn has_leading_zero(digits: &str) -> bool {
    digits.len() > 1 && digits.starts_with('0')
}

/// Whether `text` lists numbers that rise throughout, or fall throughout.
fn is_in_order(text: &str) -> bool {
    let level = |item: &str| item.rsplit('=').next()?.parse().ok();
    let levels: Option<Vec<Number>> = items(text).filter(|item| !item.is_empty()).map(level).collect();
    levels.is_some_and(|levels| levels.is_sorted_by(|a, b| a < b) || levels.is_sorted_by(|a, b| a > b))
}
