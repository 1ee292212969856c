//! One payoff as it is written, into the digits that a problem document holds.

use crate::formats::table::options::Comma;
use crate::model::{Number, Result, Text};

pub const CURRENCIES: [char; 10] = ['$', '€', '£', '¥', '₹', '₩', '₽', '₺', '₪', '￥'];
/// What sets a best response apart.
pub const MARKS: [char; 8] = ['*', '∗', '⋆', '★', '†', '^', '_', COMBINING_UNDERLINE];
pub const COMBINING_UNDERLINE: char = '\u{332}';

pub const TIMES: [char; 2] = ['×', '·'];

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
const FRACTIONS: [(char, &str); 18] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅖', "2/5"),
    ('⅗', "3/5"),
    ('⅘', "4/5"),
    ('⅙', "1/6"),
    ('⅚', "5/6"),
    ('⅐', "1/7"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
    ('⅝', "5/8"),
    ('⅞', "7/8"),
    ('⅑', "1/9"),
    ('⅒', "1/10"),
];
const GROUPING_MARKS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

#[derive(Clone, Copy, PartialEq)]
pub enum Script {
    Raised,
    Lowered,
}

impl Script {
    /// `text` with digits that can't run into a number before them.
    pub fn applied_to(self, text: &str) -> String {
        let digits = if self == Self::Raised { SUPERSCRIPTS } else { SUBSCRIPTS };
        text.chars()
            .map(|letter| letter.to_digit(10).map_or(letter, |digit| digits[digit as usize]))
            .collect()
    }
}

pub fn is_part_of_a_fraction(letter: char) -> bool {
    SUPERSCRIPTS.contains(&letter)
        || SUBSCRIPTS.contains(&letter)
        || FRACTIONS.iter().any(|&(symbol, _)| symbol == letter)
}

/// Plain digits stay as they were typed. A percentage is a fraction of 1.
pub fn read_number(written: &str, comma: Comma) -> Result<Text> {
    if written.parse::<i32>().is_ok() {
        return Ok(written.into());
    }
    let text = as_in_accounts(written, comma).unwrap_or_else(|| written.into());
    let text = text.replace(['−', '–'], "-").replace(COMBINING_UNDERLINE, "").replace(" / ", "/");
    let text = bare(&text);
    let (sign, unsigned) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    let percentage = unsigned.strip_suffix('%');
    let magnitude = ungrouped(&in_plain_digits(bare(percentage.unwrap_or(unsigned))), &GROUPING_MARKS);
    let magnitude = match comma {
        Comma::Pair => magnitude,
        Comma::Thousands => ungrouped(&magnitude, &[',']),
        Comma::Decimal => ungrouped(&magnitude, &['.']).replace(',', "."),
    };
    let magnitude = improper_fraction(&magnitude).or_else(|| power_of_ten(&magnitude)).unwrap_or(magnitude);
    let digits = format!("{sign}{magnitude}");
    match digits.parse::<Number>() {
        Ok(number) if percentage.is_some() => Ok((&number / &Number::from(100)).to_string().into()),
        Ok(number) if text.contains("10^") => Ok(number.to_string().into()),
        Ok(_) => Ok(digits.into()),
        // The message should quote what the user wrote.
        Err(error) => Err(written.parse::<Number>().err().unwrap_or(error)),
    }
}

/// An accountant's `$-` as 0, and `$(5)` or `($5)` as −5. Where commas mark thousands, a loss needs no currency.
pub fn as_in_accounts(text: &str, comma: Comma) -> Option<String> {
    let is_money = text.contains(CURRENCIES);
    if is_money && matches!(bare(text), "-" | "–") {
        return Some("0".into());
    }
    let amount = bare(bare(text).strip_prefix('(')?.strip_suffix(')')?);
    let amount = if comma == Comma::Thousands { ungrouped(amount, &[',']) } else { amount.into() };
    let is_plain = amount.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    (is_plain && (is_money || comma == Comma::Thousands)).then(|| format!("-{amount}"))
}

/// `10^3` as `1e3`, and `2 × 10^3` as `2e3`. Any other raised digit could be a footnote.
fn power_of_ten(text: &str) -> Option<String> {
    let (factor, exponent) = text.split_once("10^")?;
    let factor = if factor.is_empty() { "1" } else { factor.trim_end().strip_suffix(TIMES)?.trim_end() };
    Some(format!("{factor}e{exponent}"))
}

/// Without the marks, the currency and the spaces at its ends.
fn bare(text: &str) -> &str {
    text.trim_matches(|letter: char| {
        letter.is_whitespace() || MARKS.contains(&letter) || CURRENCIES.contains(&letter)
    })
}

/// `1½` and `1¹⁄₂` as `1 1/2`.
fn in_plain_digits(text: &str) -> String {
    let has_slash = text.contains(['/', '⁄']);
    let mut plain = String::new();
    let mut previous = ' ';
    for letter in text.chars() {
        let digit_of = |digits: &[char]| digits.iter().position(|&digit| digit == letter);
        let fraction = FRACTIONS.iter().find(|&&(symbol, _)| symbol == letter);
        // Without a slash, a raised digit is a power or a footnote, and is left to be refused.
        let raised = digit_of(&SUPERSCRIPTS).filter(|_| has_slash && !plain.contains('/'));
        if previous.is_ascii_digit() && (fraction.is_some() || raised.is_some()) {
            plain.push(' ');
        }
        match (fraction, raised.or(digit_of(&SUBSCRIPTS).filter(|_| has_slash))) {
            (Some((_, fraction)), _) => plain += &format!("{fraction} "),
            (_, Some(digit)) => plain += &digit.to_string(),
            _ => plain.push(if letter == '⁄' { '/' } else { letter }),
        }
        previous = letter;
    }
    plain.trim_end().into()
}

/// `3/2` for `1 1/2`.
fn improper_fraction(mixed: &str) -> Option<String> {
    let (whole, fraction) = mixed.split_once([' ', '\u{a0}', '\u{2009}'])?;
    let (numerator, denominator) = fraction.split_once('/')?;
    let natural = |text: &str| text.parse::<u32>().ok().filter(|_| !text.starts_with('+')).map(u64::from);
    let numerator = natural(numerator)?;
    let denominator = natural(denominator).filter(|&denominator| numerator < denominator)?;
    Some(format!("{}/{denominator}", natural(whole)? * denominator + numerator))
}

pub fn is_mixed_number(cell: &str) -> bool {
    improper_fraction(cell.trim_start_matches(['-', '−'])).is_some()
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
