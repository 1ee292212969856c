//! A workbook's cell as text.

use calamine::Data;

use crate::model::Text;

#[expect(
    clippy::wildcard_enum_match_arm,
    reason = "the reader's later versions may have more kinds of value"
)]
pub fn text(value: Data) -> Text {
    match value {
        Data::Empty => Text::default(),
        Data::Float(number) => exact(number).into(),
        Data::DateTime(date) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            format!("{year:04}-{month:02}-{day:02}").into()
        }
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => text.into(),
        other => other.to_string().into(),
    }
}

/// The number that was meant. A spreadsheet keeps 15 digits of it: more are the noise of arithmetic
/// in binary, and all 15 are the sign of a fraction such as `=1/3`.
fn exact(number: f64) -> String {
    const LARGEST_DENOMINATOR: u32 = 1000;
    const LONGEST_TYPED: usize = 14;
    let rounded = |number: f64| format!("{number:.14e}").parse::<f64>().unwrap_or(number);
    let shortest = number.to_string();
    if shortest.len() <= LONGEST_TYPED {
        return shortest;
    }
    let shown = rounded(number);
    let digits = shown.to_string();
    let fraction = |denominator: u32| {
        let numerator = (number * f64::from(denominator)).round();
        let quotient = numerator / f64::from(denominator);
        // Comparing floats first spares writing each of them out.
        let is_near = (quotient - number).abs() <= number.abs() * 1e-13;
        (is_near && rounded(quotient) == shown).then(|| format!("{numerator}/{denominator}"))
    };
    // A large number has few places left, and some fraction always agrees with those.
    let is_recurring = digits.len() > LONGEST_TYPED && number.abs() < f64::from(LARGEST_DENOMINATOR);
    is_recurring.then(|| (2..=LARGEST_DENOMINATOR).find_map(fraction)).flatten().unwrap_or(digits)
}
