//! Practise: can I do it myself? Exercises, and rounds of the game.

mod exercise;
mod exercise_set;
mod lobby;
mod play;
mod rounds;
mod view;

pub use exercise::kept_back;
pub use play::PlayState;
pub use view::view;
