//! Text in an encoding that the file doesn't name.

mod guess;
mod read;
mod spelling;

pub use read::read;
