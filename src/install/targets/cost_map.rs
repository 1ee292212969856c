//! The cost of every profile.

use super::row_column_costs::RowColumnCosts;
use crate::install::normal_form::{
    InducedCost, OrderGoal, OrderingProblem, SingleRivalRange, compute_induced_cost,
};
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Line, PerCell, Shape};

/// The L1 cost of installing each cell; `None` where it can't be done. It goes past the paper, whose
/// Theorems 5 and 9 take |A| times as long as for one target.
///
/// This takes one induced cost for each line, and for each entry a walk over the levels near its
/// cheapest. The walk is a few steps as a rule, and O(|Ω|) at worst.
///
/// # Example
///
/// In the prisoner's dilemma, making Cooperate dominant costs each player 5, and Defect nothing. So
/// the four cells cost 5 + 5, 5 + 0, 0 + 5 and 0 + 0.
pub fn cost_map<T: Scalar>(game: &RoundedGame<T>, shape: &Shape, goal: OrderGoal) -> PerCell<Option<T>> {
    match goal {
        OrderGoal::SaddlePoint => saddle_point_costs(game, shape),
        OrderGoal::StrictNash => strict_nash_costs(game, shape),
        OrderGoal::Dominant => dominance_costs(game, shape),
    }
}

fn saddle_point_costs<T: Scalar>(game: &RoundedGame<T>, shape: &Shape) -> PerCell<Option<T>> {
    let mut costs = PerCell::from(vec![None; shape.cell_count()]);
    let mut lines = RowColumnCosts::new(game, shape);
    for line in lines.short_lines() {
        lines.visit_cells_of(line, |cell, problem, centre| {
            costs[cell] = Some(game.rounding_cost.plus(&problem.least_cost(centre, &SingleRivalRange::NONE)));
        });
    }
    costs
}

fn strict_nash_costs<T: Scalar>(game: &RoundedGame<T>, shape: &Shape) -> PerCell<Option<T>> {
    let mut costs = PerCell::from(vec![Some(game.rounding_cost.clone()); shape.cell_count()]);
    for player in 0..shape.players() {
        price_best_responses(game, shape, player, |line, action, extra| {
            let cell = shape.cell_of(line.entry(action));
            costs[cell] = add(&costs[cell], &extra);
        });
    }
    costs
}

/// A player's constraints depend only on their own target action, so one table each prices every profile.
fn dominance_costs<T: Scalar>(game: &RoundedGame<T>, shape: &Shape) -> PerCell<Option<T>> {
    let mut costs = vec![Some(game.rounding_cost.clone())];
    for player in 0..shape.players() {
        let mut table = vec![Some(T::default()); shape.actions(player)];
        price_best_responses(game, shape, player, |_, action, extra| {
            table[action] = add(&table[action], &extra)
        });
        costs = costs.iter().flat_map(|cost| table.iter().map(move |extra| add(cost, extra))).collect();
    }
    costs.into()
}

/// Calls `record(line, action, extra cost)` for making each action the strict best of each of `player`'s lines.
fn price_best_responses<T: Scalar>(
    game: &RoundedGame<T>,
    shape: &Shape,
    player: usize,
    mut record: impl FnMut(Line, usize, Option<T>),
) {
    let mut induced = InducedCost::new(Side::Below);
    for line in shape.lines(player) {
        compute_induced_cost(game, line.entries(), &mut induced);
        let skipped = SingleRivalRange::among(game, line.entries());
        for (action, target) in line.entries().enumerate() {
            let problem = OrderingProblem::new(game, target, &induced, None);
            let centre = problem.centre(skipped.guess().max(game.nearest[target]));
            record(line, action, centre.map(|centre| problem.least_cost(centre, &skipped)));
        }
    }
}

fn add<T: Scalar>(total: &Option<T>, term: &Option<T>) -> Option<T> {
    Some(total.as_ref()?.plus(term.as_ref()?))
}
