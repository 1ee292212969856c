//! Exact linear programming: one tableau, under the simplex method, vertex enumeration and Lemke–Howson alike.
//! A large program is first tried in floats, and that answer is kept only if it is proven exactly.

mod cramer;
mod float_simplex;
mod matrix_game;
mod optimum;
mod reach;
mod simplex;
mod tableau;

pub use matrix_game::MatrixGame;
pub use reach::{TooHard, require_within_reach};
pub use simplex::maximise;
pub use tableau::{Tableau, in_proportion};
