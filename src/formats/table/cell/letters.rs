//! A cell whose payoffs have letters, such as `11 - f, 2` or `((v - c)/2, 0)`.

use super::number::{COMBINING_UNDERLINE, MARKS, read_number};
use super::payoffs::BRACKETS;
use crate::formats::table::options::Comma;
use crate::model::{Expression, Text, is_letter, letters_of, plainly_typed, words};

/// The first of these that a cell has parts its payoffs.
const SEPARATORS: [&str; 4] = [";", "\\", ", ", ","];

/// `None` unless each is a number or an expression, and one has a letter. A run such as `pv` must be of `known` letters.
pub fn read_with_letters(cell: &str, known: &[Text]) -> Option<Vec<Text>> {
    let text =
        plainly_typed(cell).replace(COMBINING_UNDERLINE, "").replace(['−', '–'], "-").replace('½', "(1/2)");
    let is_a_product = |word: &str| letters_of(word).all(|letter| known.iter().any(|it| it == letter));
    let payoff = |part: &str| {
        let part = part.trim().trim_matches(MARKS).trim();
        let is_in_letters = words(part).all(|it| is_letter(it) || is_a_product(it));
        let expression =
            || (is_in_letters && Expression::parse(part, is_a_product).is_ok()).then(|| part.into());
        read_number(part, Comma::Pair).ok().or_else(expression)
    };
    let payoffs = |text: &str| match SEPARATORS.iter().find(|&separator| text.contains(separator)) {
        Some(separator) => text.split(separator).map(payoff).collect::<Option<Vec<_>>>(),
        None => payoff(text).map(|only| vec![only]),
    };
    // That is a missing payoff, and no quotient.
    let text = Some(text.trim().trim_matches(MARKS)).filter(|text| !text.eq_ignore_ascii_case("n/a"))?;
    let inside = BRACKETS.iter().find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    inside.and_then(payoffs).or_else(|| payoffs(text)).filter(|_| words(text).next().is_some())
}
