//! Numbers as people type them into one box, where a comma can't be parting two of them.

use std::borrow::Cow;

use super::omega::is_grouped;
use super::{Error, ErrorCode, Number, Result, is_digits, quoted};

/// Spaces of no width, soft hyphens and marks of direction, which come along with copied text.
pub fn is_invisible(letter: char) -> bool {
    matches!(letter, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

/// `text` without invisible marks, and with an East Asian keyboard's full-width forms as ASCII.
pub fn plainly_typed(text: &str) -> Cow<'_, str> {
    const FULL_WIDTH_OFFSET: u32 = '０' as u32 - '0' as u32;
    if text.is_ascii() {
        return text.into();
    }
    let narrow = |letter: char| match letter {
        '！'..='～' => char::from_u32(u32::from(letter) - FULL_WIDTH_OFFSET).unwrap_or(letter),
        _ => letter,
    };
    text.chars().filter(|&letter| !is_invisible(letter)).map(narrow).collect()
}

/// A [`Number`], which may have a decimal comma.
pub fn read_number(text: &str) -> Result<Number> {
    let text = &*plainly_typed(text);
    let Some((whole, places)) = around_a_decimal_comma(text) else { return text.parse() };
    if is_grouped(whole, places) {
        return Err(Error::invalid(format!(
            "{} could be {whole}{places} or {whole}.{places}. Type one of those.",
            quoted(text.trim())
        )));
    }
    format!("{whole}.{places}").parse()
}

/// A number, or one in per cent. No probability is in the thousands, so a comma is always a decimal one.
pub fn read_probability(text: &str) -> Result<Number> {
    let text = &*plainly_typed(text);
    let per_cent = text.trim().strip_suffix('%');
    let number = per_cent.unwrap_or(text);
    let read = match around_a_decimal_comma(number) {
        Some((whole, places)) => format!("{whole}.{places}").parse::<Number>(),
        None => number.parse(),
    };
    match read {
        Ok(number) if per_cent.is_some() => Ok(&number / &Number::from(100)),
        Err(error) if error.code() == ErrorCode::Invalid && !number.contains('/') => {
            let what = if text.trim().is_empty() {
                "it is empty".into()
            } else {
                format!("{} is not a probability", quoted(text.trim()))
            };
            Err(Error::invalid(format!("{what}. Try 1/4, 0.25 or 25%.")))
        }
        read => read,
    }
}

fn around_a_decimal_comma(text: &str) -> Option<(&str, &str)> {
    let (whole, places) = text.trim().split_once(',')?;
    (is_digits(whole.strip_prefix(['+', '-', '−']).unwrap_or(whole)) && is_digits(places))
        .then_some((whole, places))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(read: Result<Number>) -> String {
        read.map_or_else(|error| error.to_string(), |number| number.to_string())
    }

    #[test]
    fn a_comma_is_decimal_unless_it_could_mark_thousands() {
        for (typed, read) in
            [("2,5", "2.5"), (" −0,125 ", "-0.125"), ("1234,567", "1234.567"), ("1,0001", "1.0001")]
        {
            assert_eq!(shown(read_number(typed)), read);
        }
        assert_eq!(shown(read_number("-1,500")), "“-1,500” could be -1500 or -1.500. Type one of those.");
        for typed in ["3, 5", "1,000,000", "1,2/3", "2,", "50%"] {
            assert!(shown(read_number(typed)).starts_with(&format!("“{typed}” is not a number")), "{typed}");
        }
    }

    #[test]
    fn full_width_digits_and_invisible_marks_are_read_as_they_look() {
        assert_eq!(shown(read_number("－１２．５\u{200b}")), "-12.5");
        assert_eq!(shown(read_probability("\u{200e}５０％")), "0.5");
    }

    #[test]
    fn a_probability_may_be_in_per_cent() {
        for (typed, read) in
            [("50%", "0.5"), ("12,5 %", "0.125"), ("1,000", "1"), ("100/3%", "1/3"), ("1/4", "0.25")]
        {
            assert_eq!(shown(read_probability(typed)), read);
        }
        assert_eq!(shown(read_probability("half%")), "“half%” is not a probability. Try 1/4, 0.25 or 25%.");
    }
}
