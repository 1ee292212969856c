//! The cost of every profile, and the best one, from one sweep of each line.

use super::board::{Board, Side};
use super::crossings::Crossings;
use super::leader::Leader;
use super::scalar::Scalar;
use super::star::{Duel, Star};
use super::sweep::Sweep;
use crate::model::{Concept, Kind, Line, Shape};

/// The L1 cost of installing each cell; `None` where it can't be done.
pub fn price_all<T: Scalar>(board: &Board<T>, shape: &Shape, goal: Concept) -> Vec<Option<T>> {
    if shape.kind() == Kind::ZeroSum {
        Crossings::new(board, shape).price_all()
    } else if goal == Concept::Dominant {
        dominant_costs(board, shape)
    } else {
        strict_costs(board, shape)
    }
}

/// The first cell with the greatest V − cost, if any can be installed.
pub fn best_target<T: Scalar>(
    board: &Board<T>,
    shape: &Shape,
    goal: Concept,
    value: Option<&[T]>,
) -> Option<usize> {
    let mut leader = Leader::new(value);
    if shape.kind() == Kind::ZeroSum {
        Crossings::new(board, shape).find_best(&mut leader);
    } else {
        for (cell, cost) in price_all(board, shape, goal).iter().enumerate() {
            cost.iter().for_each(|cost| leader.offer(cell, cost));
        }
    }
    leader.cell()
}

fn add<T: Scalar>(total: &Option<T>, term: &Option<T>) -> Option<T> {
    Some(total.as_ref()?.plus(term.as_ref()?))
}

/// Calls `record(line, action, extra cost)` for making each action the strict best of each of `player`'s lines.
fn price_lines<T: Scalar>(
    board: &Board<T>,
    shape: &Shape,
    player: usize,
    mut record: impl FnMut(Line, usize, Option<T>),
) {
    let mut sweep = Sweep::new(Side::Below);
    for line in shape.lines(player) {
        sweep.run(board, line.entries());
        let duel = Duel::among(board, line.entries());
        for (action, hub) in line.entries().enumerate() {
            let star = Star::new(board, hub, &sweep, None);
            let centre = star.centre(duel.guess().max(board.nearest(hub)));
            record(line, action, centre.map(|centre| star.least(centre, &duel, |_, _| {})));
        }
    }
}

/// A player's constraints depend only on their own target action, so one table each prices every profile.
fn dominant_costs<T: Scalar>(board: &Board<T>, shape: &Shape) -> Vec<Option<T>> {
    let mut costs = vec![Some(board.rounding_cost.clone())];
    for player in 0..shape.players() {
        let mut table = vec![Some(T::default()); shape.actions(player)];
        price_lines(board, shape, player, |_, action, extra| table[action] = add(&table[action], &extra));
        costs = costs.iter().flat_map(|cost| table.iter().map(move |extra| add(cost, extra))).collect();
    }
    costs
}

fn strict_costs<T: Scalar>(board: &Board<T>, shape: &Shape) -> Vec<Option<T>> {
    let mut costs = vec![Some(board.rounding_cost.clone()); shape.cells()];
    for player in 0..shape.players() {
        price_lines(board, shape, player, |line, action, extra| {
            let cell = line.entry(action) - shape.entry(player, 0);
            costs[cell] = add(&costs[cell], &extra);
        });
    }
    costs
}
