//! The pictures in which the equilibrium is dragged, and where each mix lies in them.

use super::plots::draw_best_responses;
use super::svg::{Point, Svg, clipped, tint};
use crate::api::equilibria_of;
use crate::editor::explain::captions;
use crate::editor::explain::change::mixes;
use crate::editor::scene::{Pad, Scene, Stop, Version};
use crate::model::{Document, Number};

const SQUARE_SIZE: Point = (380, 330);
/// The corners at which both first actions have the probability 0, and 1.
const SQUARE_ORIGIN: Point = (72, 280);
const SQUARE_END: Point = (336, 16);

const SIMPLEX_SIZE: Point = (220, 236);
/// Where each action is played for certain.
const TRIANGLE: [Point; 3] = [(110, 46), (14, 206), (206, 206)];
const LINE: [Point; 2] = [(110, 46), (110, 206)];

pub fn size(pad: Pad) -> Point {
    match pad {
        Pad::Square => SQUARE_SIZE,
        Pad::Simplex(_) => SIMPLEX_SIZE,
    }
}

fn in_square(row: &Number, column: &Number) -> Point {
    let between =
        |from: i32, to: i32, share: &Number| from + (f64::from(to - from) * share.to_f64()).round() as i32;
    (between(SQUARE_ORIGIN.0, SQUARE_END.0, row), between(SQUARE_ORIGIN.1, SQUARE_END.1, column))
}

fn corners(actions: usize) -> &'static [Point] {
    if actions == LINE.len() { &LINE } else { &TRIANGLE }
}

pub fn place(pad: Pad, strategies: &[Vec<Number>]) -> Point {
    let Pad::Simplex(player) = pad else { return in_square(&strategies[0][0], &strategies[1][0]) };
    let weighted = || corners(strategies[player].len()).iter().zip(&strategies[player]);
    let mean = |coordinate: fn(&Point) -> i32| {
        weighted()
            .map(|(corner, chance)| f64::from(coordinate(corner)) * chance.to_f64())
            .sum::<f64>()
            .round() as i32
    };
    (mean(|corner| corner.0), mean(|corner| corner.1))
}

pub fn nearest_stop(pad: Pad, stops: &[Stop], (x, y): Point) -> Option<&Stop> {
    stops.iter().min_by_key(|stop| {
        let (stop_x, stop_y) = place(pad, &stop[..]);
        i64::from(stop_x - x).pow(2) + i64::from(stop_y - y).pow(2)
    })
}

/// The next stop from `from` in a direction such as (1, 0). One straight ahead comes before a nearer one
/// that is well to the side.
pub fn stop_towards(pad: Pad, stops: &[Stop], from: Point, (right, down): Point) -> Option<&Stop> {
    const COST_OF_STRAYING: i32 = 4;
    let detour = |stop: &Stop| {
        let (x, y) = place(pad, stop);
        let ahead = (x - from.0) * right + (y - from.1) * down;
        let aside = (x - from.0) * down + (y - from.1) * right;
        (ahead > 0).then(|| ahead + COST_OF_STRAYING * aside.abs())
    };
    stops
        .iter()
        .filter_map(|stop| Some((detour(stop)?, stop)))
        .min_by_key(|&(detour, _)| detour)
        .map(|(_, stop)| stop)
}

/// The dots alone. They lie under the picture, and seldom change.
pub fn dots(pad: Pad, stops: &[Stop]) -> String {
    /// More than this are drawn smaller.
    const MAX_LARGE_DOTS: usize = 600;
    let mut svg = Svg::new(size(pad), "");
    let style = if stops.len() > MAX_LARGE_DOTS { r#"class="stops fine""# } else { r#"class="stops""# };
    svg.dots(&stops.iter().map(|stop| place(pad, stop)).collect::<Vec<_>>(), style);
    svg.finish()
}

/// The frame, the original game's equilibria and the target. The square also has the best responses.
pub fn picture(scene: &Scene, pad: Pad) -> String {
    const ORIGINAL_RADIUS: i32 = 6;
    const HANDLE_RADIUS: i32 = 10;
    let document = scene.document();
    let mut svg = Svg::new(size(pad), "");
    let mix = scene.problem.as_ref().and_then(|problem| problem.document.mix());
    match pad {
        Pad::Square => {
            draw_square(&mut svg, document, mix.map(|mix| mix.chances()));
            if let Some(changed) = scene.game(Version::Changed) {
                draw_best_responses(&mut svg, &changed.game, &in_square);
            }
        }
        Pad::Simplex(player) => draw_simplex(&mut svg, document, player),
    }
    if let Some(mix) = mix {
        let style = if scene.answer.is_ok() { r#"class="handle""# } else { r#"class="handle unmet""# };
        svg.circle(place(pad, mix.chances()), HANDLE_RADIUS, style);
    }
    let analysis = scene.original.as_ref().and_then(|original| equilibria_of(&original.game).ok());
    for equilibrium in analysis.iter().flat_map(|analysis| &analysis.equilibria) {
        svg.circle(place(pad, &equilibrium.strategies), ORIGINAL_RADIUS, r#"class="dot""#);
    }
    svg.finish()
}

fn draw_square(svg: &mut Svg, document: &Document, strategies: Option<&[Vec<Number>]>) {
    const MAX_LETTERS: usize = 36;
    const LABELS: Point = (SQUARE_ORIGIN.0 - 12, SQUARE_ORIGIN.1 + 24);
    const NAMES: Point = (16, SQUARE_ORIGIN.1 + 44);
    const HALF_A_LETTER: i32 = 5;
    /// An end's label gives way to the target's within this distance.
    const MIN_SPACING: Point = (26, 14);
    let (left, bottom) = SQUARE_ORIGIN;
    let (right, top) = SQUARE_END;
    svg.line(&[(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], r#"class="scale""#);

    let handle = strategies.map(|strategies| place(Pad::Square, strategies));
    for (label, (x, y)) in [("0", SQUARE_ORIGIN), ("1", SQUARE_END)] {
        if handle.is_none_or(|handle| (handle.0 - x).abs() >= MIN_SPACING.0) {
            svg.text((x, LABELS.1), "middle", r#"class="remark""#, label);
        }
        if handle.is_none_or(|handle| (handle.1 - y).abs() >= MIN_SPACING.1) {
            svg.text((LABELS.0, y + HALF_A_LETTER), "end", r#"class="remark""#, label);
        }
    }
    if let (Some(strategies), Some((x, y))) = (strategies, handle) {
        svg.text((x, LABELS.1), "middle", &tint("tick", 0), &mixes::chance(&strategies[0][0]).shown);
        svg.text(
            (LABELS.0, y + HALF_A_LETTER),
            "end",
            &tint("tick", 1),
            &mixes::chance(&strategies[1][0]).shown,
        );
    }
    let name = |player| clipped(&captions::first_action_axis(document, player), MAX_LETTERS);
    svg.text(((left + right) / 2, NAMES.1), "middle", &tint("label", 0), &name(0));
    let upright = format!(r#"{} transform="rotate(-90)""#, tint("label", 1));
    svg.text((-(top + bottom) / 2, NAMES.0), "middle", &upright, &name(1));
}

fn draw_simplex(svg: &mut Svg, document: &Document, player: usize) {
    const MAX_LETTERS: usize = 13;
    const NAME_Y: i32 = 13;
    const ABOVE: i32 = -14;
    const BELOW: i32 = 24;
    /// From a lower corner of the triangle out to the picture's edge.
    const OVERHANG: i32 = 12;
    let names = document.names();
    let corners = corners(document.shape.actions(player));
    svg.line(&[corners, &corners[..1]].concat(), r#"class="scale""#);
    svg.text(
        (corners[0].0, NAME_Y),
        "middle",
        &tint("tick", player),
        &clipped(&names.player(player), 2 * MAX_LETTERS),
    );
    for (action, &(x, y)) in corners.iter().enumerate() {
        let (place, anchor) = match (action, corners.len()) {
            (0, _) => ((x, y + ABOVE), "middle"),
            (1, 2) => ((x, y + BELOW), "middle"),
            (1, _) => ((x - OVERHANG, y + BELOW), "start"),
            _ => ((x + OVERHANG, y + BELOW), "end"),
        };
        svg.text(place, anchor, &tint("label", player), &clipped(&names.action(player, action), MAX_LETTERS));
    }
}
