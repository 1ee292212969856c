//! How wide a grid's contents are, from which the stylesheet finds the largest type that fits.
//!
//! Widths are estimates for a wide font, in ems: measuring would lay the page out twice for a keystroke.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::editor::scene::{Numeral, PayoffLook};
use crate::ui::dom::set_flag;
use crate::ui::runtime::App;

/// These widths follow `.payoff` and `.before` in payoffs.css.
const PAYOFF_PADDING: f64 = 0.5;
const BETWEEN_PAYOFFS: f64 = 0.2;
const BEFORE_SCALE: f64 = 0.75;
const ARROW: f64 = 1.35;
/// A longer number is cut short.
const WIDEST: f64 = 24.0;

pub fn width(text: &str) -> f64 {
    let letter = |letter: char| match letter {
        '0'..='9' => 0.64,
        '.' | ',' | '/' | ' ' | '\u{202f}' | 'i' | 'j' | 'l' => 0.35,
        'f' | 'r' | 't' => 0.5,
        'm' | 'w' | 'M' | 'W' | '\u{2e80}'.. => 1.05,
        'a'..='z' => 0.7,
        _ => 0.84,
    };
    text.chars().map(letter).sum::<f64>().min(WIDEST)
}

/// Leaves an equal value alone, since a new one restyles the whole grid.
pub fn set_measure(matrix: &Element, name: &str, measure: f64) {
    let style = matrix.unchecked_ref::<HtmlElement>().style();
    let tenths = (measure * 10.0).ceil() as u64;
    // A count has to be written as a whole number.
    let text = match tenths % 10 {
        0 => (tenths / 10).to_string(),
        last => format!("{}.{last}", tenths / 10),
    };
    if style.get_property_value(name).ok().as_ref() != Some(&text) {
        let _ = style.set_property(name, &text);
    }
}

/// Under a slider a width only grows, or the type would change its size with every step from 9.9 to 10.
pub fn set_width(app: App, matrix: &Element, name: &str, width: f64) {
    let style = matrix.unchecked_ref::<HtmlElement>().style();
    let has_room = || style.get_property_value(name).ok()?.parse().ok().map(|now: f64| width <= now);
    if !(app.scene().is_sliding && has_room() == Some(true)) {
        set_measure(matrix, name, width);
    }
}

/// Sizes `matrix` for `looks`, which come `layers` to a cell. It undoes their rounding if exact values were asked for.
pub fn fit_payoffs(app: App, matrix: &Element, looks: &mut [PayoffLook], layers: usize) {
    let is_exact = app.is_exact.get();
    let mut has_rounded = false;
    let mut widest_now: f64 = 0.0;
    let mut widest_before: f64 = 0.0;
    let mut widest_whole: f64 = 0.0;
    for PayoffLook { numeral, change, .. } in looks {
        let mut measure = |numeral: &mut Numeral| {
            has_rounded |= numeral.exact.is_some();
            if is_exact {
                *numeral = numeral.unrounded();
            }
            width(&numeral.shown)
        };
        let now = measure(numeral);
        let before = change.as_mut().map_or(0.0, |(before, _)| (measure(before) + ARROW) * BEFORE_SCALE);
        widest_now = widest_now.max(now);
        widest_before = widest_before.max(before);
        widest_whole = widest_whole.max(before + now);
    }
    let whole = widest_whole + PAYOFF_PADDING;
    let broken = widest_now.max(widest_before) + PAYOFF_PADDING;
    // Where a cell is too narrow for one line, payoffs stack; a lone one breaks after its arrow.
    let (stacked, lines) = match layers {
        1 if widest_before > 0.0 => (broken, 2),
        _ => (whole, layers),
    };
    set_width(app, matrix, "--in-line", (whole + BETWEEN_PAYOFFS) * layers as f64);
    set_width(app, matrix, "--stacked", stacked);
    set_width(app, matrix, "--narrowest", broken);
    set_measure(matrix, "--lines", lines as f64);
    set_flag(matrix, "data-cut-short", widest_now.max(widest_before / BEFORE_SCALE) >= WIDEST);
    set_flag(matrix, "data-has-rounded", has_rounded);
}
