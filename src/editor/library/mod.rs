//! The games that the page comes with: examples, a course, templates, and random games and lessons.

pub mod course;
mod examples;
mod random;
pub mod seeded;
pub mod templates;

#[cfg(test)]
pub use examples::{EXAMPLES, Example};
pub use examples::{RANDOM, RANDOM_TITLE, Shelf, example, first, for_a_lesson, on_shelf, origin};
#[cfg(test)]
pub use random::random_game;
