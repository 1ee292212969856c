//! The best profile to install.

use typed_index_collections::TiSlice;

use super::best_so_far::BestSoFar;
use super::cost_map::cost_map;
use super::row_column_costs::RowColumnCosts;
use super::tangent_bound::TangentBound;
use crate::install::normal_form::{OrderGoal, SingleRivalRange};
use crate::install::rounding::{RoundedGame, Scalar};
use crate::model::{Cell, Shape};

/// The outer maximum of the paper's problem (2): the first cell with the greatest V − cost, or `None`
/// if none can be installed. Without a `value`, V is 0.
///
/// It takes no longer than [`cost_map`], and in a zero-sum game usually far less, since bounds rule
/// out most cells unpriced.
///
/// # Example
///
/// The prisoner's dilemma's cells cost 10, 5, 5 and 0, so with no V the best is (Defect, Defect). If
/// (Cooperate, Cooperate) is worth 11 and the rest nothing, it is the best.
pub fn best_target<T: Scalar>(
    game: &RoundedGame<T>,
    shape: &Shape,
    goal: OrderGoal,
    value: Option<&TiSlice<Cell, T>>,
) -> Option<Cell> {
    let mut best = BestSoFar::new(value);
    match goal {
        OrderGoal::SaddlePoint => offer_saddle_points(game, shape, &mut best),
        OrderGoal::StrictNash | OrderGoal::Dominant => {
            for (cell, cost) in cost_map(game, shape, goal).iter_enumerated() {
                if let Some(cost) = cost {
                    best.offer(cell, cost);
                }
            }
        }
    }
    best.cell()
}

/// Offers extra costs: the rounding is the same for every cell.
fn offer_saddle_points<T: Scalar>(game: &RoundedGame<T>, shape: &Shape, best: &mut BestSoFar<T>) {
    let mut costs = RowColumnCosts::new(game, shape);
    // It needs a level near the cheapest, which the first line supplies.
    let mut bound: Option<TangentBound<T>> = None;
    for line in costs.short_lines() {
        if bound.as_mut().is_some_and(|bound| bound.rules_out(&costs, line, best)) {
            continue;
        }
        costs.visit_cells_of(line, |cell, problem, centre| {
            if best.is_beaten_by(cell, &problem.lower_bound(centre)) {
                best.offer(cell, &problem.least_cost(centre, &SingleRivalRange::NONE));
            }
        });
        bound.get_or_insert_with(|| TangentBound::new(costs.last_centre, line.len));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Kind;

    #[test]
    fn the_worked_example() {
        let shape = Shape::new(Kind::GeneralSum, vec![2, 2]).unwrap();
        let dilemma = RoundedGame::without_rules(&[3i64, 0, 5, 1, 3, 5, 0, 1], &[0, 1, 2, 3, 4, 5]);
        let best = |value| best_target(&dilemma, &shape, OrderGoal::Dominant, value);
        assert_eq!(cost_map(&dilemma, &shape, OrderGoal::Dominant).raw, [10, 5, 5, 0].map(Some));
        assert_eq!(best(None), Some(Cell(3)));
        assert_eq!(best(Some(TiSlice::from_ref(&[11, 0, 0, 0]))), Some(Cell(0)));
    }
}
