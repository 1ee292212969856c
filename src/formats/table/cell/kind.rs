//! Telling payoffs from names by their looks, before anything is read.

use super::date::is_date;
use super::number::{CURRENCIES, MARKS, TIMES, as_in_accounts, is_part_of_a_fraction};
use crate::formats::table::options::Comma;
use crate::model::plainly_typed;

/// Whether `cell` was meant as payoffs rather than as a name, even if it doesn't read as any.
pub fn looks_like_payoffs(cell: &str) -> bool {
    let cell = cell.strip_prefix('\'').filter(|marked| needs_text_mark(marked)).unwrap_or(cell);
    let cell = &*plainly_typed(cell);
    let is_mangled = (cell.starts_with('#') && cell.ends_with(['!', '?']) && !cell.contains(' '))
        || cell == "#N/A"
        || cell == "NaN"
        || is_date(cell);
    is_mangled || (is_numeric(cell) && !is_placeholder(cell)) || is_labelled(cell)
}

fn is_numeric(text: &str) -> bool {
    let is_digit = |letter: char| letter.is_ascii_digit() || is_part_of_a_fraction(letter);
    let is_punctuation = |letter: char| {
        letter.is_whitespace()
            || "+-−–.,;\\/⁄()[]{}⟨⟩%eE".contains(letter)
            || (TIMES.contains(&letter) && text.contains('^'))
            || CURRENCIES.contains(&letter)
            || MARKS.contains(&letter)
    };
    text.chars().all(|letter| is_digit(letter) || is_punctuation(letter))
        && (text.contains(is_digit) || as_in_accounts(text, Comma::Pair).is_some())
        && !text.starts_with(['e', 'E'])
}

/// `F: 7, B: 6`
pub fn is_labelled(cell: &str) -> bool {
    let is_payoff = |part: &str| part.split_once([':', '=']).is_some_and(|(_, number)| is_numeric(number));
    cell.contains([':', '=']) && labelled_parts(cell).count() > 1 && labelled_parts(cell).all(is_payoff)
}

pub fn labelled_parts(cell: &str) -> impl Iterator<Item = &str> {
    let lines = cell.split([';', '\n']).flat_map(|line| line.split(", "));
    lines.map(|part| part.trim().trim_end_matches(',')).filter(|part| !part.is_empty())
}

/// `t`, `2c`, `1 - x` or `(a, b)`: letters, but no word. That could be payoffs as well as a name.
pub fn is_symbolic(cell: &str) -> bool {
    let mut words = cell.split(|letter: char| !letter.is_alphabetic());
    // One letter of an East Asian script is a word.
    let is_symbol = |word: &str| {
        word.chars().count() < 2 && word.chars().all(|it| it.is_lowercase() || it.is_uppercase())
    };
    cell.contains(char::is_alphabetic) && !cell.starts_with('\'') && words.all(is_symbol)
}

/// Payoffs that aren't all numbers: `2c`, `-c`, `(a, b)` or `?, 6`, but not `s1` or `A+`.
pub fn is_formula(cell: &str) -> bool {
    if !cell.contains(char::is_alphabetic) {
        return cell.contains(['?', '_', '…', '□']);
    }
    let before_the_end = cell.trim_end_matches(|letter: char| !letter.is_alphanumeric());
    is_symbolic(cell)
        && (cell.starts_with(|it: char| it.is_ascii_digit())
            || before_the_end.contains(['+', '-', '−', '/', ',', ';']))
}

/// `$5` or `70%`
pub fn has_unit(cell: &str) -> bool {
    cell.contains('%') || cell.contains(CURRENCIES)
}

/// `[,1]` or `[1,]`, which R prints where there is no name.
pub fn is_placeholder(cell: &str) -> bool {
    let inner = cell.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
    let index = inner.and_then(|inner| inner.strip_prefix(',').or_else(|| inner.strip_suffix(',')));
    index.is_some_and(|index| index.parse::<usize>().is_ok())
}

/// Whether a spreadsheet would spoil this number unless an apostrophe marked it as text: it would make
/// a date of `1/3`, and round a long one.
pub fn needs_text_mark(number: &str) -> bool {
    const DIGITS_IN_A_SPREADSHEET: usize = 15;
    number.contains('/') || number.bytes().filter(u8::is_ascii_digit).count() > DIGITS_IN_A_SPREADSHEET
}

/// A cell as a name, without the apostrophe that marks it as text.
pub fn name(cell: &str) -> String {
    cell.strip_prefix('\'').unwrap_or(cell).into()
}
