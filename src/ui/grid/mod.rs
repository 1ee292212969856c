//! A game as tables: to type in, to click, or only to look at.

mod dragging;
mod finding_grid;
mod fit;
mod guess;
mod keyboard;
mod level_pad;
mod marks;
mod matrix;
mod paint;
mod prices;
mod shown_grid;
mod shown_payoff;
mod typed_grid;
mod typed_payoff;

pub use finding_grid::finding_grid;
pub use guess::guess_button;
pub use level_pad::level_pad;
pub use matrix::Outline;
pub use shown_grid::{changed_grid, original_q_values};
pub use typed_grid::{TypedContents, typed_grid};
