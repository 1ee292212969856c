//! A Markov game's states on a circle, with an arrow for each transition that the policy can take.

use std::f64::consts::TAU;

use super::svg::{Point, Svg, clipped};
use crate::editor::explain::captions;
use crate::model::{Cell, Document, Dynamics, Number};

const STATE_RADIUS: f64 = 34.0;
const MIN_RING_RADIUS: f64 = 110.0;
const RING_RADIUS_PER_STATE: f64 = 22.0;
/// Beside the ring and above it, for loops and labels.
const MARGINS: Vector = (130.0, 110.0);
/// One or two states lie in a row, and need only this much above them.
const ROW_MARGIN: f64 = 90.0;
/// From the middle of a line of text down to its baseline.
const HALF_A_LETTER: i32 = 4;
/// Past this many arrows their probabilities would cover one another.
const MAX_LABELLED: usize = 12;

type Vector = (f64, f64);

fn along(from: Vector, direction: Vector, distance: f64) -> Vector {
    (from.0 + direction.0 * distance, from.1 + direction.1 * distance)
}

fn towards(from: Vector, to: Vector) -> Vector {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    ((to.0 - from.0) / length, (to.1 - from.1) / length)
}

fn across(direction: Vector) -> Vector {
    (direction.1, -direction.0)
}

fn point(vector: Vector) -> Point {
    (vector.0.round() as i32, vector.1.round() as i32)
}

/// Where the states are: the first on the left, and the rest clockwise.
struct Ring {
    states: usize,
    centre: Vector,
    radius: f64,
}

impl Ring {
    fn new(states: usize) -> Self {
        let radius = (states as f64 * RING_RADIUS_PER_STATE).max(MIN_RING_RADIUS);
        let centre = (radius + MARGINS.0, if states > 2 { radius + MARGINS.1 } else { ROW_MARGIN });
        Self { states, centre, radius: if states == 1 { 0.0 } else { radius } }
    }

    fn outward(&self, state: usize) -> Vector {
        let (sine, cosine) = (TAU * state as f64 / self.states as f64).sin_cos();
        (-cosine, -sine)
    }

    fn place(&self, state: usize) -> Vector {
        along(self.centre, self.outward(state), self.radius)
    }

    /// The control points of the arrow between two states, and the direction in which it bulges.
    fn bends(&self, from: usize, to: usize) -> ([Vector; 2], Vector) {
        const LOOP_LENGTH: f64 = 88.0;
        const LOOP_HALF_WIDTH: f64 = 48.0;
        const BULGE: f64 = 30.0;
        const PARTS_OF_THE_WAY: [f64; 2] = [0.35, 0.65];
        let start = self.place(from);
        if from == to {
            let outward = self.outward(from);
            let far = along(start, outward, LOOP_LENGTH);
            return (
                [-LOOP_HALF_WIDTH, LOOP_HALF_WIDTH].map(|side| along(far, across(outward), side)),
                outward,
            );
        }
        let end = self.place(to);
        let way = (end.0 - start.0, end.1 - start.1);
        let aside = across(towards(start, end));
        (PARTS_OF_THE_WAY.map(|part| along(along(start, way, part), aside, BULGE)), aside)
    }
}

pub fn diagram(document: &Document, dynamics: &Dynamics, policy: &[Cell]) -> String {
    let ring = Ring::new(policy.len());
    let mut arrows: Vec<(usize, usize, &Number)> = Vec::new();
    for (from, &cell) in policy.iter().enumerate() {
        let possible = dynamics.transitions[cell].iter().enumerate().filter(|(_, chance)| !chance.is_zero());
        arrows.extend(possible.map(|(to, chance)| (from, to, chance)));
    }
    let description = captions::states_description(document, arrows.iter().copied().take(MAX_LABELLED));
    let mut svg = Svg::new(point((2.0 * ring.centre.0, 2.0 * ring.centre.1)), &description);
    for &(from, to, chance) in &arrows {
        draw_arrow(&mut svg, &ring, from, to, (arrows.len() <= MAX_LABELLED).then_some(chance));
    }
    for (state, &cell) in policy.iter().enumerate() {
        draw_state(&mut svg, document, cell, point(ring.place(state)));
    }
    svg.finish()
}

fn draw_arrow(svg: &mut Svg, ring: &Ring, from: usize, to: usize, chance: Option<&Number>) {
    const TIP_GAP: f64 = 2.0;
    const HEAD_LENGTH: f64 = 10.0;
    const HEAD_HALF_WIDTH: f64 = 5.0;
    const LABEL_GAP: f64 = 10.0;
    let ([first, second], bulge) = ring.bends(from, to);
    let start = ring.place(from);
    let end = ring.place(to);
    let back = towards(end, second);
    let tail = along(start, towards(start, first), STATE_RADIUS);
    let tip = along(end, back, STATE_RADIUS + TIP_GAP);
    svg.curve([tail, first, second, tip].map(point), r#"class="line""#);
    let barb = |side: f64| point(along(along(tip, back, HEAD_LENGTH), across(back), side));
    svg.line(&[barb(-HEAD_HALF_WIDTH), point(tip), barb(HEAD_HALF_WIDTH)], r#"class="line""#);
    if let Some(chance) = chance {
        let (x, y) = point(along((first.0.midpoint(second.0), first.1.midpoint(second.1)), bulge, LABEL_GAP));
        svg.text((x, y + HALF_A_LETTER), "middle", r#"class="label""#, &chance.to_fraction());
    }
}

/// The state in which the policy plays `cell`.
fn draw_state(svg: &mut Svg, document: &Document, cell: Cell, (x, y): Point) {
    const MAX_NAME_LETTERS: usize = 8;
    const MAX_PROFILE_LETTERS: usize = 24;
    const PROFILE_BELOW_STATE: i32 = STATE_RADIUS as i32 + 20;
    let names = document.names();
    let name = clipped(&names.state(document.shape.state(cell)), MAX_NAME_LETTERS);
    let profile = clipped(&format!("★ {}", names.profile(cell)), MAX_PROFILE_LETTERS);
    svg.circle((x, y), STATE_RADIUS as i32, r#"class="state""#);
    svg.text((x, y + HALF_A_LETTER), "middle", r#"class="label""#, &name);
    svg.text((x, y + PROFILE_BELOW_STATE), "middle", r#"class="remark haloed""#, &profile);
}
