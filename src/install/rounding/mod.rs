//! Where every method starts: a problem's numbers as integers, and its game rounded into Ω.

mod finite_levels;
#[cfg(test)]
pub mod float_samples;
mod gaps;
mod gaps_fast;
#[cfg(feature = "ui")]
mod movement;
mod round;
mod round_fast;
mod rounded_game;
mod scalar;
mod scaled_problem;
mod side;
mod two_by_two;

pub use finite_levels::{finite_levels, require_room, window, window_size};
pub use gaps_fast::GapTable;
#[cfg(feature = "ui")]
pub use movement::{Breakdown, Movement};
pub use round_fast::round_fast;
pub use rounded_game::RoundedGame;
pub use scalar::{Exact, Scalar};
pub use scaled_problem::ScaledProblem;
pub use side::Side;
