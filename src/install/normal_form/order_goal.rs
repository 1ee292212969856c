//! The goals that only put entries in a known order, and so need no search.

use super::a_general::{a_general, dominance_constraints, equilibrium_constraints, strict_nash};
use super::a_zero::a_zero;
use super::constraint::{ChangedGame, OrderConstraint};
use crate::install::refusal::Conflict;
use crate::install::rounding::{RoundedGame, Scalar};
use crate::model::{Cell, Shape};

#[derive(Clone, Copy, Debug)]
pub enum OrderGoal {
    SaddlePoint,
    StrictNash,
    Dominant,
}

impl OrderGoal {
    /// What it asks for at `target`. No two constraints share an entry.
    pub fn constraints(self, shape: &Shape, target: Cell) -> Vec<OrderConstraint> {
        match self {
            Self::SaddlePoint => vec![OrderConstraint::saddle_point(shape, target)],
            Self::StrictNash => equilibrium_constraints(shape, target).collect(),
            Self::Dominant => dominance_constraints(shape, target).collect(),
        }
    }
}

/// The cheapest game in Ω in which `target` meets `goal`.
pub fn install_profile<T: Scalar>(
    game: RoundedGame<T>,
    shape: &Shape,
    goal: OrderGoal,
    target: Cell,
) -> Result<ChangedGame<T>, Conflict> {
    match goal {
        OrderGoal::SaddlePoint => a_zero(game, shape, target),
        OrderGoal::StrictNash => strict_nash(game, shape, target),
        OrderGoal::Dominant => a_general(game, shape, target),
    }
}
