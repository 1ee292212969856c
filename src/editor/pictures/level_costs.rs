//! The cost of each level that a target's payoff could take, as bars.

use super::svg::{Point, Svg, clipped};
use crate::editor::explain::captions;
use crate::editor::scene::Numeral;
use crate::model::Number;

/// Low, so that it is on screen together with the grid.
const SIZE: Point = (380, 110);
const FLOOR: i32 = 72;
const TALLEST: f64 = 52.0;
const MAX_LABELLED: usize = 12;
const MAX_BARS: usize = 190;
const MAX_LETTERS: usize = 8;
/// How far a label that is centred on its bar may reach.
const LABEL_REACH: i32 = 20;

/// `options` is each level's label and cost, ascending; `picked` is an index into it.
pub fn bars(options: &[(Numeral, Number)], picked: usize) -> String {
    let costs = || options.iter().map(|(_, cost)| cost);
    let least = costs().min().cloned().unwrap_or_default();
    let most = costs().max().cloned().unwrap_or_default();
    let pitch = f64::from(SIZE.0 - 2 * LABEL_REACH) / options.len() as f64;
    let width = (pitch * 0.6).clamp(1.0, 36.0) as i32;
    let stride = options.len().div_ceil(MAX_BARS);

    let mut svg = Svg::new(SIZE, &captions::cost_by_level_description(&least));
    for (index, (level, cost)) in options.iter().enumerate() {
        if index % stride != 0 && index != picked {
            continue;
        }
        let middle = LABEL_REACH + ((index as f64 + 0.5) * pitch) as i32;
        let height = 2 + if most.is_zero() { 0 } else { ((cost / &most).to_f64() * TALLEST) as i32 };
        let cheapest = if *cost == least { " cheapest" } else { "" };
        let chosen = if index == picked { " picked" } else { "" };
        svg.rect(
            (middle - width / 2, FLOOR - height),
            (width, height),
            &format!(r#"class="bar{cheapest}{chosen}""#),
        );
        if options.len() <= MAX_LABELLED || index == picked {
            let cost = Numeral::among(cost, costs()).within(cost, MAX_LETTERS).shown;
            svg.text((middle, FLOOR - height - 5), "middle", r#"class="label""#, &cost);
            svg.text((middle, FLOOR + 16), "middle", r#"class="tick""#, &clipped(&level.shown, MAX_LETTERS));
        }
    }
    svg.line(&[(0, FLOOR), (SIZE.0, FLOOR)], r#"class="scale""#);
    svg.text((SIZE.0 / 2, SIZE.1 - 5), "middle", r#"class="remark""#, captions::LEVEL_AXIS);
    svg.finish()
}
