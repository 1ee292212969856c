//! The square that plots are drawn in, with its axes and their labels.

use super::svg::{Point, Svg, clipped};
use crate::editor::scene::Numeral;
use crate::model::Number;

/// A plot, with room for names to the right of its square.
pub const WITH_LEGEND: Point = (380, 260);
/// The edges of the plotted square.
pub const LEFT: i32 = 68;
pub const RIGHT: i32 = 290;
pub const TOP: i32 = 16;
pub const BOTTOM: i32 = 210;
/// Between an axis and the labels beside it.
pub const LABEL_GAP: i32 = 8;
/// From the middle of a line of text down to its baseline.
pub const HALF_A_LETTER: i32 = 4;
/// Letters that fit to the right of the square.
pub const MAX_LEGEND_LETTERS: usize = 11;
const END_LABELS_Y: i32 = BOTTOM + 20;
const MAX_END_LETTERS: usize = 7;
const MAX_CENTRED_LETTERS: usize = 4;
const AXIS: &str = r#"class="scale""#;
const NOTE: &str = r#"class="remark""#;

/// An axis's name, and the labels at its two ends.
pub struct Axis<'a> {
    pub name: &'a str,
    pub low: &'a str,
    pub high: &'a str,
}

impl<'a> Axis<'a> {
    pub fn of_probability(name: &'a str) -> Self {
        Self { name, low: "0", high: "1" }
    }
}

/// Both coordinates run from 0 to 1.
pub fn at(x: f64, y: f64) -> Point {
    (LEFT + (x * f64::from(RIGHT - LEFT)) as i32, BOTTOM - (y * f64::from(BOTTOM - TOP)) as i32)
}

pub fn frame(size: Point, description: &str, across: Axis, up: Axis) -> Svg {
    const NAME_Y: i32 = BOTTOM + 42;
    const UPRIGHT_NAME_X: i32 = 12;
    const MAX_LETTERS_ACROSS: usize = 44;
    const MAX_LETTERS_UP: usize = 28;
    let mut svg = Svg::new(size, description);
    svg.line(&[at(0.0, 1.0), at(0.0, 0.0), at(1.0, 0.0)], AXIS);
    svg.text((LEFT, END_LABELS_Y), "middle", NOTE, across.low);
    // A long label can't be centred this near the edge.
    let is_long = across.high.chars().count() > MAX_CENTRED_LETTERS;
    let (x, anchor) = if is_long { (RIGHT + 2 * LABEL_GAP, "end") } else { (RIGHT, "middle") };
    svg.text((x, END_LABELS_Y), anchor, NOTE, across.high);
    svg.text(((LEFT + RIGHT) / 2, NAME_Y), "middle", NOTE, &clipped(across.name, MAX_LETTERS_ACROSS));
    svg.text((LEFT - LABEL_GAP, BOTTOM + HALF_A_LETTER), "end", NOTE, up.low);
    svg.text((LEFT - LABEL_GAP, TOP + HALF_A_LETTER), "end", NOTE, up.high);
    let upright = format!(r#"{NOTE} transform="rotate(-90)""#);
    svg.text((-(TOP + BOTTOM) / 2, UPRIGHT_NAME_X), "middle", &upright, &clipped(up.name, MAX_LETTERS_UP));
    svg
}

/// A number where it falls on a plot.
pub fn short(number: &Number) -> String {
    Numeral::fraction(number).within(number, MAX_END_LETTERS).shown.into()
}

/// Labels the points at which something happens on their axes, with a dotted line to each.
#[derive(Default)]
pub struct Ticks {
    across: Vec<i32>,
    up: Vec<i32>,
}

impl Ticks {
    const STYLE: &str = r#"class="tick""#;

    /// A label that would cover an end's or an earlier one is left out.
    pub fn mark(&mut self, svg: &mut Svg, (x, y): Point, across: &Number, up: &Number) {
        const MIN_SPACING: Point = (24, 13);
        if Self::claim(&mut self.across, [LEFT, RIGHT], x, MIN_SPACING.0) {
            svg.line(&[(x, y), (x, BOTTOM)], r#"class="guide""#);
            svg.text((x, END_LABELS_Y), "middle", Self::STYLE, &short(across));
        }
        if Self::claim(&mut self.up, [TOP, BOTTOM], y, MIN_SPACING.1) {
            svg.line(&[(x, y), (LEFT, y)], r#"class="guide""#);
            svg.text((LEFT - LABEL_GAP, y + HALF_A_LETTER), "end", Self::STYLE, &short(up));
        }
    }

    fn claim(taken: &mut Vec<i32>, ends: [i32; 2], place: i32, spacing: i32) -> bool {
        let is_free = taken.iter().chain(&ends).all(|other| (other - place).abs() >= spacing);
        if is_free {
            taken.push(place);
        }
        is_free
    }
}

/// Where `number` lies between `low` and `high`, from 0 to 1.
pub fn share((low, high): &(Number, Number), number: &Number) -> f64 {
    if low == high { 0.5 } else { (&(number - low) / &(high - low)).to_f64() }
}
