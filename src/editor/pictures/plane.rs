//! The plane of two players' payoffs.

use super::axes::{Axis, HALF_A_LETTER, RIGHT, TOP, Ticks, WITH_LEGEND, at, frame, share, short};
use super::svg::{Point, Svg};
use crate::analysis::hull::Payoffs;
use crate::editor::explain::analyse::outcomes;
use crate::editor::explain::captions;
use crate::editor::scene::{GameInView, Plane};
use crate::model::{Document, Number};

/// With room for the key's longest word.
pub const SIZE: Point = (WITH_LEGEND.0 + 44, WITH_LEGEND.1);
const POINT_RADIUS: i32 = 3;
const NASH_RADIUS: i32 = 7;

/// The least and the greatest payoff along each axis.
pub struct Scales([(Number, Number); 2]);

impl Scales {
    pub fn of(game: &GameInView) -> Self {
        Self([0, 1].map(|player| game.payoff_range(player)))
    }

    fn place(&self, payoffs: &Payoffs) -> Point {
        at(share(&self.0[0], &payoffs[0]), share(&self.0[1], &payoffs[1]))
    }

    /// The index of the point that is nearest to a place in the picture.
    pub fn nearest(&self, plane: &Plane, (x, y): Point) -> Option<usize> {
        (0..plane.points.len()).min_by_key(|&index| {
            let (across, down) = self.place(&plane.points[index].payoffs);
            (across - x).pow(2) + (down - y).pow(2)
        })
    }
}

/// `chosen` is the index of a point to ring and to label.
pub fn draw(document: &Document, plane: &Plane, scales: &Scales, chosen: usize) -> String {
    const RING_RADIUS: i32 = 12;
    let names = [0, 1].map(|player| captions::payoff_axis(document, player));
    let ends = scales.0.each_ref().map(|(low, high)| [short(low), short(high)]);
    let [across, up] =
        [0, 1].map(|player| Axis { name: &names[player], low: &ends[player][0], high: &ends[player][1] });
    let mut svg = frame(SIZE, &outcomes::plane_description(plane), across, up);

    let places = |corners: &[Payoffs]| corners.iter().map(|corner| scales.place(corner)).collect::<Vec<_>>();
    svg.polygon(&places(&plane.feasible), r#"class="feasible""#);
    svg.line(&places(&plane.frontier), r#"class="frontier""#);
    svg.polygon(&places(&plane.region), r#"class="correlated""#);
    let payoffs = &plane.points[chosen].payoffs;
    Ticks::default().mark(&mut svg, scales.place(payoffs), &payoffs[0], &payoffs[1]);
    svg.circle(scales.place(payoffs), RING_RADIUS, r#"class="chosen""#);
    // The equilibria are drawn last, and so on top.
    for point in plane.points.iter().rev() {
        let place = scales.place(&point.payoffs);
        if point.is_nash {
            svg.circle(place, NASH_RADIUS, r#"class="dot""#);
        }
        let style = if point.outcome().is_some() { r#"class="outcome-dot""# } else { r#"class="corner""# };
        svg.circle(place, POINT_RADIUS, style);
    }
    draw_key(&mut svg);
    svg.finish()
}

fn draw_key(svg: &mut Svg) {
    const X: i32 = RIGHT + 32;
    const LINE_HEIGHT: i32 = 16;
    let mut y = TOP + LINE_HEIGHT;
    let mut named = |svg: &mut Svg, lines: &[&str]| {
        let place = y;
        for line in lines {
            svg.text((X + 2 * NASH_RADIUS, y + HALF_A_LETTER), "start", r#"class="remark""#, line);
            y += LINE_HEIGHT;
        }
        y += LINE_HEIGHT / 2;
        place
    };
    let [outcome, nash, correlated, frontier] =
        [&outcomes::OUTCOME[..], &outcomes::NASH, &outcomes::CORRELATED, &outcomes::FRONTIER]
            .map(|it| named(svg, it));
    svg.circle((X, outcome), POINT_RADIUS, r#"class="outcome-dot""#);
    svg.circle((X, nash), NASH_RADIUS, r#"class="dot""#);
    svg.rect(
        (X - NASH_RADIUS, correlated - NASH_RADIUS),
        (2 * NASH_RADIUS, 2 * NASH_RADIUS),
        r#"class="correlated""#,
    );
    svg.line(&[(X - NASH_RADIUS, frontier), (X + NASH_RADIUS, frontier)], r#"class="frontier""#);
}
