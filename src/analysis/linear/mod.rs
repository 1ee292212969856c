//! Exact linear programming: one tableau, under the simplex method, vertex enumeration and Lemke–Howson alike.

mod matrix_game;
mod reach;
mod simplex;
mod tableau;

pub use matrix_game::MatrixGame;
pub use reach::{TooHard, require_within_reach};
pub use simplex::maximise;
pub use tableau::{Tableau, in_proportion};
