//! A Markov game's states on a circle, with an arrow for each transition that the policy can take.

use super::{Point, Svg, clipped};
use crate::model::{Document, Dynamics};

const NODE: f64 = 34.0;
/// Past this many arrows their probabilities would cover one another.
const MOST_LABELLED: usize = 12;

type Vector = (f64, f64);

fn along(from: Vector, direction: Vector, distance: f64) -> Vector {
    (from.0 + direction.0 * distance, from.1 + direction.1 * distance)
}

fn towards(from: Vector, to: Vector) -> Vector {
    let length = ((to.0 - from.0).powi(2) + (to.1 - from.1).powi(2)).sqrt();
    ((to.0 - from.0) / length, (to.1 - from.1) / length)
}

fn across(direction: Vector) -> Vector {
    (direction.1, -direction.0)
}

/// By many small steps, which is exact to the pixel and keeps sine and cosine out of the download.
fn turned(direction: Vector, turns: f64) -> Vector {
    const STEPS: u32 = 256;
    let step = |direction: Vector, _| {
        towards(
            (0.0, 0.0),
            along(direction, across(direction), -std::f64::consts::TAU * turns / f64::from(STEPS)),
        )
    };
    (0..STEPS).fold(direction, step)
}

fn point(vector: Vector) -> Point {
    (vector.0 as i32, vector.1 as i32)
}

pub fn diagram(document: &Document, dynamics: &Dynamics, policy: &[usize]) -> String {
    let (names, states) = (document.names(), policy.len());
    let radius = (states as f64 * 22.0).max(110.0);
    let centre = (radius + 130.0, if states > 2 { radius + 110.0 } else { 90.0 });
    let outward = |state: usize| turned((-1.0, 0.0), state as f64 / states as f64);
    let node = |state: usize| along(centre, outward(state), if states == 1 { 0.0 } else { radius });
    let arrows: Vec<(usize, usize, String)> = (0..states)
        .flat_map(|from| {
            dynamics.transitions[policy[from]].iter().enumerate().map(move |(to, chance)| (from, to, chance))
        })
        .filter(|(.., chance)| !chance.is_zero())
        .map(|(from, to, chance)| (from, to, chance.to_fraction()))
        .collect();
    let spoken: String = arrows
        .iter()
        .take(MOST_LABELLED)
        .map(|(from, to, chance)| format!(" {} to {}: {chance}.", names.state(*from), names.state(*to)))
        .collect();
    let mut svg = Svg::new(
        point((2.0 * centre.0, 2.0 * centre.1)),
        &format!("Transitions under the target policy.{spoken}"),
    );

    for (from, to, chance) in &arrows {
        let (start, end) = (node(*from), node(*to));
        let bends = if from == to {
            [-48.0, 48.0].map(|side| along(along(start, outward(*from), 88.0), across(outward(*from)), side))
        } else {
            [0.35, 0.65].map(|part| {
                along(
                    along(start, (end.0 - start.0, end.1 - start.1), part),
                    across(towards(start, end)),
                    30.0,
                )
            })
        };
        let back = towards(end, bends[1]);
        let (tail, tip) = (along(start, towards(start, bends[0]), NODE), along(end, back, NODE + 2.0));
        let [(ax, ay), (bx, by), (cx, cy), (dx, dy)] = [tail, bends[0], bends[1], tip].map(point);
        svg.0 +=
            &format!(r#"<path d="M{ax},{ay} C{bx},{by} {cx},{cy} {dx},{dy}" fill="none" class="line"/>"#);
        let barb = |side: f64| point(along(along(tip, back, 10.0), across(back), side));
        svg.line(&[barb(-5.0), point(tip), barb(5.0)], r#"class="line""#);
        if arrows.len() <= MOST_LABELLED {
            let away = if from == to { outward(*from) } else { across(towards(start, end)) };
            let middle =
                along((bends[0].0.midpoint(bends[1].0), bends[0].1.midpoint(bends[1].1) + 4.0), away, 10.0);
            svg.text(point(middle), "middle", r#"class="label""#, chance);
        }
    }
    for (state, &cell) in policy.iter().enumerate() {
        let (x, y) = point(node(state));
        svg.circle((x, y), NODE as i32, r#"class="state""#);
        svg.text((x, y + 4), "middle", r#"class="label""#, &clipped(&names.state(state), 8));
        svg.text(
            (x, y + NODE as i32 + 20),
            "middle",
            r#"class="note haloed""#,
            &clipped(&format!("★ {}", names.profile(cell)), 24),
        );
    }
    svg.finish()
}
