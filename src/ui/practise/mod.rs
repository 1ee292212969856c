//! The tabs in which the student does the work: exercises, and rounds of the game.

pub mod exercise;
mod exercise_set;
mod lobby;
pub mod play;
mod rounds;
