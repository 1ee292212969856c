//! One cell's payoffs.

use super::options::Comma;
use crate::model::{Error, Number, Result, Text, quoted};

/// Whether `cell` was meant as payoffs rather than as a name, even if it doesn't read as any.
pub fn looks_like_payoffs(cell: &str) -> bool {
    let cell = cell.strip_prefix('\'').filter(|marked| needs_text_mark(marked)).unwrap_or(cell);
    let is_numeric =
        |letter: char| letter.is_ascii_digit() || letter.is_whitespace() || "+-−–.,;/()eE".contains(letter);
    let is_mangled = (cell.starts_with('#') && cell.ends_with(['!', '?']))
        || cell == "#N/A"
        || cell == "NaN"
        || is_date(cell);
    is_mangled
        || (cell.chars().all(is_numeric)
            && cell.contains(|letter: char| letter.is_ascii_digit())
            && !cell.starts_with(['e', 'E']))
}

/// Whether a spreadsheet would spoil this number unless an apostrophe marked it as text: it would make
/// a date of `1/3`, and round a long one.
pub fn needs_text_mark(number: &str) -> bool {
    const DIGITS_IN_A_SPREADSHEET: usize = 15;
    number.contains('/') || number.bytes().filter(u8::is_ascii_digit).count() > DIGITS_IN_A_SPREADSHEET
}

/// `2-Jan`, `02. Mai`, `Jan-02`, `1/2/2024` or `2024-01-02`.
fn is_date(cell: &str) -> bool {
    const MONTHS: &str =
        "jan feb mar apr may jun jul aug sep oct nov dec mär mrz mai okt dez fév avr ene abr ago dic";
    /// `2024-01-02T00:00:00.000Z`
    const LONGEST_DATE: usize = 24;
    const YEAR_DIGITS: usize = 4;
    const LONGEST_SHORT_MONTH: usize = 5;
    if cell.len() > LONGEST_DATE || !cell.contains(['-', '/', '.']) {
        return false;
    }
    let date = cell
        .split_once(':')
        .and_then(|(stamp, _)| stamp.rsplit_once([' ', 'T']))
        .map_or(cell, |(date, _)| date);
    let is_digits = |part: &str| {
        (1..=YEAR_DIGITS).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_digit())
    };
    let is_month = |part: &str| {
        part.len() <= LONGEST_SHORT_MONTH
            && MONTHS.split(' ').any(|month| part.to_ascii_lowercase().starts_with(month))
    };
    let is_numeric = |mark| {
        date.split(mark).count() == 3
            && date.split(mark).all(is_digits)
            && date.split(mark).nth(1).is_some_and(|middle| middle.len() <= 2)
    };
    let parts = || date.split(['-', '/', '.', ' ']).filter(|part| !part.is_empty());
    ['-', '/', '.'].into_iter().any(is_numeric)
        || (parts().any(is_month)
            && parts().any(is_digits)
            && parts().all(|part| is_digits(part) || is_month(part)))
}

pub fn read_payoffs(cell: &str, comma: Comma) -> Result<Vec<Text>> {
    if is_date(cell) {
        return Err(Error::invalid(format!(
            "{} is a date. A spreadsheet has probably turned a fraction into it: format the cells as text, and type the fraction again.",
            quoted(cell)
        )));
    }
    let cell = cell.strip_prefix('\'').unwrap_or(cell);
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let inner = bracketed.unwrap_or(cell);
    let is_spaced = inner.split(',').skip(1).any(|rest| rest.starts_with(char::is_whitespace));
    let parts: Vec<String> = match comma {
        _ if inner.contains(';') => inner.split(';').map(String::from).collect(),
        Comma::Decimal | Comma::Thousands if is_spaced => {
            inner.replace('\u{a0}', " ").split(", ").map(String::from).collect()
        }
        Comma::Decimal | Comma::Thousands if bracketed.is_none() => vec![inner.into()],
        Comma::Pair | Comma::Decimal | Comma::Thousands => inner.split(',').map(String::from).collect(),
    };
    if bracketed.is_some() && parts.len() == 1 {
        return Err(Error::invalid(format!(
            "{} could be a negative number or half a pair. Write it without brackets.",
            quoted(cell)
        )));
    }
    // Nobody writes the pair (1, 5) as 1,05.
    let has_padding =
        |part: &String| part.len() > 1 && part.starts_with('0') && part.as_bytes()[1].is_ascii_digit();
    if comma == Comma::Pair
        && bracketed.is_none()
        && !inner.contains(';')
        && parts[1..].iter().any(has_padding)
    {
        return Err(Error::invalid(format!("{} is not a pair of payoffs.", quoted(cell))));
    }
    parts.iter().map(|part| read_number(part.trim(), comma)).collect()
}

fn read_number(text: &str, comma: Comma) -> Result<Text> {
    let text = ungrouped(&text.replace(['−', '–'], "-"), &['\u{a0}', '\u{202f}', '\u{2009}', '\'', '’']);
    let text = match comma {
        Comma::Pair => text,
        Comma::Thousands => ungrouped(&text, &[',']),
        Comma::Decimal => ungrouped(&text, &['.']).replace(',', "."),
    };
    text.parse::<Number>().map(|_| text.into())
}

/// `text` without `marks`, if they set off its digits in threes; otherwise as it is.
fn ungrouped(text: &str, marks: &[char]) -> String {
    let mut groups = text.trim_start_matches(['+', '-']).split(marks);
    let digits = |group: &str| group.bytes().take_while(u8::is_ascii_digit).count();
    let leads = groups.next().is_some_and(|first| {
        (1..=3).contains(&first.len()) && digits(first) == first.len() && !first.starts_with('0')
    });
    if leads && groups.all(|group| digits(group) == 3) { text.replace(marks, "") } else { text.into() }
}
