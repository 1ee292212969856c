//! Where every method starts: a problem's numbers as integers, and its game rounded into Ω.

mod finite_levels;
mod gaps;
#[cfg(feature = "ui")]
mod movement;
mod round;
mod rounded_game;
mod scalar;
mod scaled_problem;
mod side;
mod two_by_two;

pub use finite_levels::{finite_levels, require_room, window};
#[cfg(feature = "ui")]
pub use movement::{Breakdown, Movement};
pub use rounded_game::RoundedGame;
pub use scalar::{Exact, Scalar};
pub use scaled_problem::ScaledProblem;
pub use side::Side;
