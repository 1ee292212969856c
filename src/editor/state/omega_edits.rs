//! Edits to Ω's text, and what they mean for payoffs that were typed as names.

use std::sync::Arc;

use crate::model::{Document, Levels, Number, Omega, Text, common_denominator};

/// What the menu calls each preset, and its text.
pub const PRESETS: [(&str, &str); 7] = [
    ("0 to 5", "0, 1, 2, 3, 4, 5"),
    ("Lose, draw, win", "-1, 0, 1"),
    ("0 to 10", "0..10"),
    ("−10 to 10", "-10..10"),
    ("Quarters", "0..1 step 1/4"),
    ("Letter grades", "F=0, D=1, C=2, B=3, A=4"),
    ("All integers", "integers"),
];

/// An Ω with more parts than this is typed as one line, not as a box for each.
pub const MAX_BOXES: usize = 14;

/// The first parts of `text`: enough to tell whether there are too many for boxes.
pub fn items(text: &str) -> Vec<&str> {
    Omega::items(text).take(MAX_BOXES + 1).collect()
}

/// `text` with `item` in place of its `index`th. The rest stays as typed, since the spaces after the
/// commas are what tell `1,500` from `1, 500`.
pub fn with_item(text: &str, index: usize, item: &str) -> String {
    let mut text = String::from(text);
    let span = Omega::item_spans(&text).nth(index).unwrap_or(text.len()..text.len());
    text.replace_range(span, item);
    text
}

/// Which item holds the end of `item`, once that is typed over the `index`th of `text`. A separator
/// starts the next one, and the digit after a decimal comma rejoins the one before.
pub fn item_after_typing(text: &str, index: usize, item: &str) -> usize {
    let start = Omega::item_spans(text).nth(index).map_or(text.len(), |span| span.start);
    let typed = with_item(text, index, item);
    Omega::item_spans(&typed).take_while(|span| span.end < start + item.len()).count()
}

pub fn without_item(text: &str, index: usize) -> String {
    let items = Omega::items(text).enumerate().filter(|&(at, _)| at != index);
    listed(items.map(|(_, item)| item))
}

/// Between commas, a decimal comma has to become a point.
fn listed<'a>(items: impl Iterator<Item = &'a str>) -> String {
    items.map(|item| item.replace(',', ".")).collect::<Vec<_>>().join(", ")
}

/// With the next level above the highest, as far above it as the one before is below.
pub fn extended(text: &str) -> String {
    const MAX_LISTED: usize = 100_000;
    let levels = Omega::parse(text).ok().and_then(|omega| omega.levels.list(MAX_LISTED));
    let highest: Vec<Number> = levels.map(|levels| levels.iter().rev().take(2).collect()).unwrap_or_default();
    let next = match &highest[..] {
        [] => Number::ZERO,
        [only] => only + &Number::ONE,
        [top, second, ..] => top + &(top - second),
    };
    let next = if text.contains('/') { next.to_fraction() } else { next.to_string() };
    listed(Omega::items(text).filter(|item| !item.is_empty()).chain([next.as_str()]))
}

pub fn grown(text: &str, levels: usize) -> String {
    let count = Omega::parse(text).ok().and_then(|omega| omega.levels.count()).unwrap_or(levels);
    let mut text = String::from(text);
    for _ in count..levels {
        text = extended(&text);
    }
    text
}

/// Payoffs typed as names that Ω no longer has become the numbers that they stood for in `before`.
pub fn keep_values_of_lost_names(document: &mut Document, before: &Omega, now: &Omega) {
    if !before.has_names() {
        return;
    }
    let value = |text: &Text| before.level_named(text).filter(|_| now.level_named(text).is_none());
    if document.payoffs.iter().any(|text| value(text).is_some()) {
        let keep = |text: &Text| value(text).map_or_else(|| text.clone(), |value| before.text_of(value));
        document.payoffs = Arc::new(document.payoffs.iter().map(keep).collect());
    }
}

/// The coarsest even grid, of whole numbers or of a fraction of one, that holds the game's payoffs with a level to
/// spare at each end.
pub fn fitted(document: &Document) -> String {
    fitted_with_room(document, &Number::ONE)
}

pub fn fitted_tightly(document: &Document) -> String {
    fitted_with_room(document, &Number::ZERO)
}

fn fitted_with_room(document: &Document, spare_levels: &Number) -> String {
    let numbers: Vec<Number> = document
        .with_vocabulary(|words| document.payoffs.iter().filter_map(|text| words.read(text).ok()).collect());
    let (Some(lowest), Some(highest)) = (numbers.iter().min(), numbers.iter().max()) else {
        return PRESETS[0].1.into();
    };
    let unit = common_denominator(numbers.iter().map(Number::denominator), numbers.len());
    let step = Number::ratio(1.into(), unit.unwrap_or(1u8.into()));
    let room = &step * spare_levels;
    let lowest = lowest - &room;
    // Three levels are enough for any target.
    evenly_spaced(&lowest, &(highest + &room).max(&lowest + &(&step + &step)), &step)
}

fn evenly_spaced(lowest: &Number, highest: &Number, step: &Number) -> String {
    /// As many as 0 to 10 has. A longer grid is written as a range.
    const MAX_SPELT_OUT: usize = 11;
    let range = format!("{lowest}..{highest} step {step}");
    match Omega::parse(&range).ok().and_then(|omega| omega.levels.list(MAX_SPELT_OUT)) {
        Some(levels) => levels.iter().map(|level| level.to_string()).collect::<Vec<_>>().join(", "),
        None if *step == Number::ONE => format!("{lowest}..{highest}"),
        None => range,
    }
}

/// From the lowest level to the next, and from the last but one to the highest.
pub fn steps_at_the_ends(levels: &Levels) -> Option<(Number, Number)> {
    let (bottom, top) = levels.ends()?;
    Some((&levels.step_from(&bottom, 1) - &bottom, &top - &levels.step_from(&top, -1)))
}

/// `text`, carried on at each end in the steps that it ends with, until it reaches `lowest` and `highest`. `None`
/// unless it has two ends.
pub fn widened(text: &str, lowest: &Number, highest: &Number) -> Option<String> {
    let levels = Omega::parse(text).ok()?.levels;
    let (bottom, top) = levels.ends().filter(|(bottom, top)| bottom < top)?;
    let (step_down, step_up) = steps_at_the_ends(&levels)?;
    let in_whole_steps = |distance: Number, step: &Number| {
        step * &Number::ratio(-(&-distance.max(Number::ZERO) / step).floor(), 1u8.into())
    };
    let lowest = &bottom - &in_whole_steps(&bottom - lowest, &step_down);
    let highest = &top + &in_whole_steps(highest - &top, &step_up);
    if let Levels::Grid { step, .. } = &levels {
        return Some(evenly_spaced(&lowest, &highest, step));
    }
    let below = (lowest < bottom).then(|| evenly_spaced(&lowest, &(&bottom - &step_down), &step_down));
    let above = (highest > top).then(|| evenly_spaced(&(&top + &step_up), &highest, &step_up));
    let own = listed(Omega::items(text).filter(|item| !item.is_empty()));
    Some(below.into_iter().chain([own]).chain(above).collect::<Vec<_>>().join(", "))
}
