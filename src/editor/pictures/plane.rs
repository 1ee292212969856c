//! The plane of two players' payoffs.

use super::axes::{Axis, Ticks, WITHOUT_LEGEND, at, frame, share, short};
use super::svg::Point;
use crate::analysis::hull::Payoffs;
use crate::editor::explain::analyse::outcomes;
use crate::editor::explain::captions;
use crate::editor::scene::{Games, Plane};
use crate::model::{Document, Number};

pub const SIZE: Point = WITHOUT_LEGEND;

/// The least and the greatest payoff along each axis, which both games share.
pub struct Scales([(Number, Number); 2]);

impl Scales {
    pub fn of(games: &Games) -> Self {
        Self([0, 1].map(|player| games.payoff_range(player)))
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
pub fn draw(document: &Document, plane: &Plane, scales: &Scales, chosen: Option<usize>) -> String {
    const POINT_RADIUS: i32 = 3;
    const NASH_RADIUS: i32 = 7;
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
    if let Some(point) = chosen.map(|index| &plane.points[index]) {
        let place = scales.place(&point.payoffs);
        Ticks::default().mark(&mut svg, place, &point.payoffs[0], &point.payoffs[1]);
        svg.circle(place, RING_RADIUS, r#"class="chosen""#);
    }
    // The equilibria are drawn last, and so on top.
    for point in plane.points.iter().rev() {
        let place = scales.place(&point.payoffs);
        if point.is_nash {
            svg.circle(place, NASH_RADIUS, r#"class="dot""#);
        }
        let style = if point.outcome().is_some() { r#"class="outcome-dot""# } else { r#"class="corner""# };
        svg.circle(place, POINT_RADIUS, style);
    }
    svg.finish()
}
