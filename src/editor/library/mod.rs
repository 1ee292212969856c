//! The games that the page comes with: examples, a course of exercises, templates and random games.

pub mod course;
mod examples;
mod random;
pub mod templates;

#[cfg(test)]
pub use examples::EXAMPLES;
pub use examples::{Example, RANDOM, RANDOM_TITLE, Shelf, example, first, on_shelf, origin};
pub use random::random_game;
