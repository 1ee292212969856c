//! The payoffs that two players' correlated equilibria reach. They form a convex polygon.

use super::correlated::{Correlated, Deviation, best_correlated};
use super::hull::{Payoffs, convex_hull, distance_outside, outward};
use super::linear::TooHard;
use crate::model::{Game, Number};

/// An equilibrium for each corner, anticlockwise.
///
/// The polygon grows from its four extremes. Each edge is pushed outwards by a linear program, which either
/// finds a point beyond it or proves that it is a side (Lassez and Lassez 1992).
///
/// # Example
///
/// Chicken with payoffs (6, 6), (2, 7), (7, 2) and (0, 0) has the corners (2, 7), (18/5, 18/5), (7, 2) and
/// (21/4, 21/4).
pub async fn correlated_region(game: &Game) -> Result<Vec<Correlated>, TooHard> {
    let mut found = Vec::new();
    for direction in [[1, 0], [0, 1], [-1, 0], [0, -1]] {
        found.push(best_correlated(game, &direction.map(Number::from), Deviation::AfterTheAdvice).await?);
    }
    let mut sides: Vec<(Payoffs, Payoffs)> = Vec::new();
    loop {
        let corners = convex_hull(found.iter().map(payoffs_of).collect());
        let mut edges = corners.iter().cloned().zip(corners.iter().cloned().cycle().skip(1));
        let Some((from, to)) = edges.find(|edge| edge.0 != edge.1 && !sides.contains(edge)) else {
            let reaching = |corner: &Payoffs| found.iter().find(|one| one.payoffs == corner).cloned();
            return Ok(corners.iter().filter_map(reaching).collect());
        };
        let furthest = best_correlated(game, &outward(&from, &to), Deviation::AfterTheAdvice).await?;
        if distance_outside(&from, &to, &payoffs_of(&furthest)) > Number::ZERO {
            found.push(furthest);
        } else {
            sides.push((from, to));
        }
    }
}

fn payoffs_of(equilibrium: &Correlated) -> Payoffs {
    [0, 1].map(|player| equilibrium.payoffs[player].clone())
}
