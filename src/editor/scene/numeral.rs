//! Numbers as the page shows them: with a real minus sign, and rounded where they are unwieldy.

use crate::model::{Number, Text};

/// In letters, without the sign: `10/11` and `123.456` are the longest that are shown as they are.
const LONGEST_FRACTION: usize = 5;
const LONGEST_DECIMAL: usize = 7;
const MIN_PLACES: usize = 2;
/// Two numbers that need more places than this to differ are both shown exactly.
const MAX_PLACES: usize = 12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Numeral {
    pub shown: Text,
    /// Only if `shown` is rounded, which it then says with ≈.
    pub exact: Option<Text>,
}

impl Numeral {
    pub fn of(number: &Number) -> Self {
        Self::written(&number.to_string(), || None)
    }

    /// Equilibria are worked out in fractions, and read best so.
    pub fn fraction(number: &Number) -> Self {
        let text = number.to_fraction();
        let rounded = if is_unwieldy(&text) { Self::rounded(number, &text, None) } else { None };
        rounded.unwrap_or_else(|| Self::exactly(&text))
    }

    /// A fraction, with enough digits to differ from `rival` if it has to be rounded.
    pub fn fraction_against(number: &Number, rival: &Number) -> Self {
        Self::written(&number.to_fraction(), || gap(number, [rival]))
    }

    /// `text` is a number or a level's name. `gap` is the distance to the nearest other number that it
    /// will be compared with, from which it must be seen to differ.
    pub fn written(text: &str, gap: impl FnOnce() -> Option<Number>) -> Self {
        // Beside the other player's payoff, a decimal comma would look like a third.
        let text: &str = &text.replace(',', ".");
        let number = Some(text).filter(|text| is_unwieldy(text)).and_then(|text| text.parse().ok());
        number.and_then(|number| Self::rounded(&number, text, gap())).unwrap_or_else(|| Self::exactly(text))
    }

    /// Never a fraction, since fractions with unlike denominators are hard to compare.
    pub fn decimal(number: &Number, gap: impl FnOnce() -> Option<Number>) -> Self {
        let text = number.to_string();
        let is_rounded = text.contains('/') || is_unwieldy(&text);
        let rounded = if is_rounded { Self::rounded(number, &text, gap()) } else { None };
        rounded.unwrap_or_else(|| Self::exactly(&text))
    }

    /// A probability in per cent, with enough digits to differ from 100%. If it is rounded, its fraction is exact.
    pub fn per_cent(chance: &Number) -> Self {
        let hundred = Number::from(100);
        let share = chance * &hundred;
        let Self { shown, exact } = Self::decimal(&share, || gap(&share, [&hundred]));
        Self { shown: format!("{shown}%").into(), exact: exact.map(|_| chance.to_fraction().into()) }
    }

    /// An irrational probability in per cent, which has no exact form. It differs from 100% and from the `others`,
    /// unless that takes more than the most places.
    pub fn irrational_per_cent(near: &Number, others: &[Number]) -> Self {
        let hundred = Number::from(100);
        let share = near * &hundred;
        let gap = gap(near, others.iter().chain([&Number::ONE])).map(|gap| &gap * &hundred);
        let digits = to_places(&share, places_for(&share, gap).unwrap_or(MAX_PLACES));
        Self { shown: format!("≈\u{202f}{digits}%").into(), exact: None }
    }

    /// One of `numbers`, with enough digits to differ from the others.
    pub fn among<'a>(number: &Number, numbers: impl IntoIterator<Item = &'a Number>) -> Self {
        Self::written(&number.to_string(), || gap(number, numbers))
    }

    pub fn exactly(text: &str) -> Self {
        Self { shown: with_real_minus(text), exact: None }
    }

    /// In at most `letters`, for a plot: as a power of ten if it has to be, but never cut off.
    pub fn within(self, number: &Number, letters: usize) -> Self {
        if self.shown.chars().count() <= letters {
            return self;
        }
        let power = format!("{:.1e}", number.to_f64()).replace(".0e", "e");
        match power.parse::<Number>() {
            Ok(rounded) if rounded == *number => Self::exactly(&power),
            Ok(_) => Self { shown: format!("≈{}", with_real_minus(&power)).into(), ..self },
            Err(_) => Self { shown: "…".into(), ..self },
        }
    }

    pub fn in_full(&self) -> &Text {
        self.exact.as_ref().unwrap_or(&self.shown)
    }

    /// This numeral without its rounding.
    pub fn unrounded(&self) -> Self {
        Self { shown: self.in_full().clone(), exact: None }
    }

    fn rounded(number: &Number, exact: &str, gap: Option<Number>) -> Option<Self> {
        let size = number.clone().abs();
        let sign = if *number < Number::ZERO { "−" } else { "" };
        let digits = to_places(&size, places_for(&size, gap)?);
        Some(if digits.parse() == Ok(size) {
            Self::exactly(&number.to_string())
        } else {
            Self { shown: format!("≈\u{202f}{sign}{digits}").into(), exact: Some(with_real_minus(exact)) }
        })
    }
}

/// The fewest places, if the most are enough, of which the last is finer than `gap` and leaves two significant digits.
fn places_for(size: &Number, gap: Option<Number>) -> Option<usize> {
    (MIN_PLACES..=MAX_PLACES).find(|&places| {
        let unit = last_place(places);
        gap.as_ref().is_none_or(|gap| unit < *gap) && (size.is_zero() || &unit * &Number::from(10) <= *size)
    })
}

fn last_place(places: usize) -> Number {
    &Number::ONE / &Number::from(10i64.pow(places as u32))
}

/// A half goes up.
fn to_places(size: &Number, places: usize) -> String {
    (size + &(&last_place(places) / &Number::from(2))).with_places(places)
}

/// From `number` to the nearest of `others` that isn't equal to it.
pub fn gap<'a>(number: &Number, others: impl IntoIterator<Item = &'a Number>) -> Option<Number> {
    let (below, above): (Vec<_>, Vec<_>) =
        others.into_iter().filter(|&other| other != number).partition(|&other| other < number);
    let nearest = below.into_iter().max().into_iter().chain(above.into_iter().min());
    nearest.map(|other| other.distance(number)).min()
}

fn is_unwieldy(text: &str) -> bool {
    let letters = text.trim().trim_start_matches(['-', '−']).len();
    (text.contains('/') && letters > LONGEST_FRACTION) || (text.contains('.') && letters > LONGEST_DECIMAL)
}

/// A hyphen after a letter or a digit, as in `1e-3` or the grade `A-`, is left alone.
fn with_real_minus(text: &str) -> Text {
    let is_sign = |at: usize| {
        !text[..at].ends_with(char::is_alphanumeric)
            && text[at + 1..].starts_with(|next: char| next.is_ascii_digit() || next == '.')
    };
    text.char_indices().map(|(at, letter)| if letter == '-' && is_sign(at) { '−' } else { letter }).collect()
}
