//! Convex hulls in the plane of two players' payoffs, exactly, by the monotone chain (Andrew 1979).

use crate::model::Number;

/// The first player's payoff, and the second's.
pub type Payoffs = [Number; 2];

/// The corners, anticlockwise from the lowest of the leftmost. A segment has two, and a point one.
pub fn convex_hull(mut points: Vec<Payoffs>) -> Vec<Payoffs> {
    points.sort();
    points.dedup();
    if points.len() <= 2 {
        return points;
    }
    let mut corners = chain(points.iter());
    corners.extend(chain(points.iter().rev()));
    corners
}

/// The half of the hull that turns left through sorted points, without its last corner.
fn chain<'a>(points: impl Iterator<Item = &'a Payoffs>) -> Vec<Payoffs> {
    let mut corners: Vec<Payoffs> = Vec::new();
    for point in points {
        while let [.., before, last] = &corners[..]
            && distance_outside(before, last, point) >= Number::ZERO
        {
            corners.pop();
        }
        corners.push(point.clone());
    }
    corners.pop();
    corners
}

/// Points to the right of an edge, which is out of an anticlockwise hull.
pub fn outward(from: &Payoffs, to: &Payoffs) -> [Number; 2] {
    [&to[1] - &from[1], &from[0] - &to[0]]
}

/// How far `point` is to the right of the edge, times the edge's length.
pub fn distance_outside(from: &Payoffs, to: &Payoffs, point: &Payoffs) -> Number {
    outward(from, to)
        .iter()
        .zip(point)
        .zip(from)
        .map(|((normal, point), from)| normal * &(point - from))
        .sum()
}

/// The corners of the part of `hull` that no point of it Pareto-dominates, from the right to the top.
pub fn pareto_frontier(hull: &[Payoffs]) -> Vec<Payoffs> {
    let Some((start, rightmost)) = hull.iter().enumerate().max_by_key(|&(_, corner)| corner) else {
        return Vec::new();
    };
    let mut frontier = vec![rightmost.clone()];
    for corner in hull.iter().cycle().skip(start + 1) {
        if frontier.last().is_some_and(|last| corner[1] <= last[1]) {
            break;
        }
        frontier.push(corner.clone());
    }
    frontier
}
