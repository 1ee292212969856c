//! A game as tables: to type in, to click, or only to look at.

mod keyboard;
mod marks;
mod matrix;
mod shown_grid;
mod typed_grid;

pub use matrix::Outline;
pub use shown_grid::{changed_grid, q_values, still_grid};
pub use typed_grid::{Contents, typed_grid};
