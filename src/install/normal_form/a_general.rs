//! The paper's A-General, and the cheaper goal of a strict equilibrium that it solves on the way.

use super::cheapest_level::CheapestLevel;
use super::constraint::{ChangedGame, OrderConstraint};
use super::induced_cost::{InducedCost, compute_induced_cost};
use super::ordering_problem::OrderingProblem;
use super::single_rival_range::SingleRivalRange;
use crate::install::refusal::Conflict;
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Cell, Level, Shape};

/// A-General (the paper's Algorithm 4 and Theorem 9): the cheapest general-sum game in Ω in which each
/// player's action of `target` is strictly dominant.
///
/// Each player i and each choice a₋ᵢ of the others is a problem of its own. Of its equally cheap
/// answers, the one that changes the fewest entries is taken, and of those the lowest. If the
/// designer's rules allow none, the entries at fault are named.
///
/// Takes O((|Ω| + n|A|) log |Ω| + Σᵢ |A₋ᵢ|·|Ω|) time at worst, with the rounding.
///
/// # Example
///
/// Cooperation in the prisoner's dilemma, with Ω = {0, …, 5}. These are Row's payoffs:
///
/// ```text
///                 against Cooperate    against Defect
///     Cooperate         3                  0 → 2
///     Defect            5 → 2              1
/// ```
///
/// Row pays 3 + 2, and Column the same, so the cost is 10.
pub fn a_general<T: Scalar>(
    game: RoundedGame<T>,
    shape: &Shape,
    target: Cell,
) -> Result<ChangedGame<T>, Conflict> {
    make_best_responses(game, dominance_constraints(shape, target))
}

/// [`a_general`] against the others' target actions alone, which makes `target` a strict Nash
/// equilibrium. In the same example that costs 3 for each player.
pub fn strict_nash<T: Scalar>(
    game: RoundedGame<T>,
    shape: &Shape,
    target: Cell,
) -> Result<ChangedGame<T>, Conflict> {
    make_best_responses(game, equilibrium_constraints(shape, target))
}

/// For each player and each choice of the others, the player's target action is the best response.
pub fn dominance_constraints(shape: &Shape, target: Cell) -> impl Iterator<Item = OrderConstraint> {
    (0..shape.players()).flat_map(move |player| {
        let action = shape.action(target, player);
        shape.lines(player).map(move |line| OrderConstraint::best_response(line, action))
    })
}

/// Each player's target action is the best response to the others' target actions.
pub fn equilibrium_constraints(shape: &Shape, target: Cell) -> impl Iterator<Item = OrderConstraint> {
    (0..shape.players()).map(move |player| {
        OrderConstraint::best_response(shape.line(player, target), shape.action(target, player))
    })
}

/// Algorithm 4's two loops. No two `constraints` share an entry, and none has rivals above.
fn make_best_responses<T: Scalar>(
    mut game: RoundedGame<T>,
    constraints: impl Iterator<Item = OrderConstraint>,
) -> Result<ChangedGame<T>, Conflict> {
    let mut cost = game.rounding_cost.clone();
    let mut best_response = BestResponse::new();
    for constraint in constraints {
        let (level, extra) = best_response.cheapest_level(&game, constraint)?;
        cost = cost.plus(&extra);
        // No later constraint looks at these entries, so they can move in place.
        constraint.place(level, &mut game.nearest);
    }
    Ok(ChangedGame { levels: game.nearest, cost })
}

/// The body of those loops, with the memory that it reuses.
pub struct BestResponse<T> {
    induced: InducedCost<T>,
    cheapest: CheapestLevel,
}

impl<T: Scalar> BestResponse<T> {
    pub fn new() -> Self {
        Self { induced: InducedCost::new(Side::Below), cheapest: CheapestLevel::default() }
    }

    /// The best level for the target's entry, and the extra cost there.
    pub fn cheapest_level(
        &mut self,
        game: &RoundedGame<T>,
        constraint: OrderConstraint,
    ) -> Result<(Level, T), Conflict> {
        compute_induced_cost(game, constraint.below.entries(), &mut self.induced);
        let problem = OrderingProblem::new(game, constraint.target, &self.induced, None);
        let skipped = SingleRivalRange::among(game, constraint.below.entries());
        self.cheapest.of(game, constraint, &problem, &skipped)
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
        let changed = a_general(dilemma.clone(), &shape, Cell(0)).unwrap();
        let payoffs: Vec<usize> = changed.levels.iter().map(|level| level.index()).collect();
        assert_eq!(payoffs, [3, 2, 2, 1, 3, 2, 2, 1]);
        assert_eq!(changed.cost, 10);
        assert_eq!(strict_nash(dilemma, &shape, Cell(0)).unwrap().cost, 6);
    }
}
