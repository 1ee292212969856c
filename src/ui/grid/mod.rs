//! A game as tables: to type in, to click, or only to look at.

mod band;
mod card;
mod dragging;
mod finding_grid;
mod fit;
mod guess;
mod keyboard;
mod letters;
mod level_pad;
mod marks;
mod matrix;
mod paint;
mod prices;
mod shown_grid;
mod shown_payoff;
pub mod transitions;
mod typed_grid;
mod typed_payoff;
mod window;

pub use card::{foot, game_in_view, kind_menu, legend};
pub use finding_grid::finding_grid;
pub use guess::{check_button, guess_button};
pub use letters::letters;
pub use level_pad::level_pad;
pub use shown_grid::{changed_grid, original_q_values};
pub use typed_grid::{TypedContents, typed_grid};
pub use window::window;
