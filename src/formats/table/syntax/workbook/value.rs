//! A workbook's value as a cell.

use crate::formats::table::cell::{Script, date_among_payoffs};
use crate::formats::table::grid::GridCell;

/// What a font does to what a text says.
#[derive(Clone, Copy, Default)]
pub struct Font {
    pub is_struck: bool,
    pub script: Option<Script>,
}

/// A cell's text, in runs that have a font of their own or else the cell's.
#[derive(Default)]
pub struct RichText(Vec<(String, Option<Font>)>);

impl RichText {
    pub fn push(&mut self, text: &str, font: Option<Font>) {
        self.0.push((text.into(), font));
    }

    /// A cell that is all in one font counts whole: people strike a row out to show that it is eliminated.
    pub fn shown(&self, cell_font: Font) -> String {
        let is_mixed = self.0.iter().any(|(_, font)| font.is_some());
        let run = |(text, font): &(String, Option<Font>)| match font.or(is_mixed.then_some(cell_font)) {
            Some(Font { is_struck: true, .. }) => String::new(),
            Some(Font { script: Some(script), .. }) => script.applied_to(text),
            Some(_) | None => text.clone(),
        };
        self.0.iter().map(run).collect()
    }
}

/// `has_a_diagonal` from its top left to its bottom right, its lower line is on the left.
pub fn text(text: &str, has_a_diagonal: bool) -> GridCell {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    match (lines.next(), lines.next(), lines.next()) {
        (Some(upper), Some(lower), None) if has_a_diagonal => GridCell::split(lower, upper),
        _ => GridCell::new(text.into()),
    }
}

/// As a payoff it is the whole `number`, however that is rounded where it is `shown`.
pub fn number(number: f64, shown: Option<&str>) -> GridCell {
    let exact = exact(number);
    match shown.map(str::trim).filter(|&shown| !shown.is_empty() && shown != exact) {
        Some(shown) => GridCell::formatted(shown.into(), exact.into()),
        None => GridCell::new(exact.into()),
    }
}

/// A date or a time can only be a name.
pub fn date(shown: &str) -> GridCell {
    GridCell::new(shown.into()).refused_as_payoffs(date_among_payoffs(shown))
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
