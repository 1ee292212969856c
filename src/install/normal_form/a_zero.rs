//! The paper's A-Zero.

use super::cheapest_level::CheapestLevel;
use super::constraint::{ChangedGame, OrderConstraint};
use super::induced_cost::{InducedCost, compute_induced_cost};
use super::ordering_problem::OrderingProblem;
use super::single_rival_range::SingleRivalRange;
use crate::install::refusal::Conflict;
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Cell, Level, Shape};

/// A-Zero (the paper's Algorithm 3 and Theorem 5): the cheapest zero-sum game in Ω in which `target`
/// is a strict Nash equilibrium, and so the only one.
///
/// Of the equally cheap games it returns the one that changes the fewest entries, and of those the
/// one with the target lowest. If the designer's rules allow none, it names the entries at fault.
///
/// Takes O((|Ω| + |A|) log |Ω|) time with the rounding, which `game` has had already.
///
/// # Example
///
/// The paper's own, with Ω = {−1, 0, 1, 2} and the target at the top left:
///
/// ```text
///     0  2        target's level ω_k   0   1          0  2
///     0  0        its own cost         0   1         −1  0
///                 its column's         1   0
///    original     its row's            0   0        changed
/// ```
///
/// The levels −1 and 2 leave no room on one side. The other two both cost 1 and change one entry, so
/// the lower is taken.
pub fn a_zero<T: Scalar>(
    mut game: RoundedGame<T>,
    shape: &Shape,
    target: Cell,
) -> Result<ChangedGame<T>, Conflict> {
    let [column, row] = column_and_row(&game, shape, target);
    let constraint = OrderConstraint::saddle_point(shape, target);
    let problem = OrderingProblem::new(&game, constraint.target, &column, Some(&row));
    let (level, extra) = CheapestLevel::default().of(&game, constraint, &problem, &SingleRivalRange::NONE)?;

    constraint.place(level, &mut game.nearest);
    Ok(ChangedGame { levels: game.nearest, cost: game.rounding_cost.plus(&extra) })
}

/// What [`a_zero`] would pay on top of the rounding; `None` if the rules allow no game.
pub fn saddle_point_extra<T: Scalar>(game: &RoundedGame<T>, shape: &Shape, target: Cell) -> Option<T> {
    let [column, row] = column_and_row(game, shape, target);
    let problem = OrderingProblem::new(game, shape.entry(0, target), &column, Some(&row));
    Some(problem.least_cost(problem.centre(Level::LOWEST)?, &SingleRivalRange::NONE))
}

fn column_and_row<T: Scalar>(game: &RoundedGame<T>, shape: &Shape, target: Cell) -> [InducedCost<T>; 2] {
    let mut column = InducedCost::new(Side::Below);
    compute_induced_cost(game, shape.line(0, target).entries(), &mut column);
    let mut row = InducedCost::new(Side::Above);
    compute_induced_cost(game, shape.line(1, target).entries(), &mut row);
    [column, row]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Kind;

    #[test]
    fn the_worked_example() {
        let omega = [-1i64, 0, 1, 2];
        let shape = Shape::new(Kind::ZeroSum, vec![2, 2]).unwrap();
        let changed = a_zero(RoundedGame::without_rules(&[0, 2, 0, 0], &omega), &shape, Cell(0)).unwrap();
        let payoffs: Vec<i64> = changed.levels.iter().map(|level| omega[level.index()]).collect();
        assert_eq!(payoffs, [0, 2, -1, 0]);
        assert_eq!(changed.cost, 1);
    }
}
