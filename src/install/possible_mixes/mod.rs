//! Which mixes a finite Ω can produce, so that nobody has to guess.

mod alternatives;
mod nearest;
mod trial;
mod two_by_two;

pub use alternatives::Alternatives;
#[cfg(feature = "ui")]
pub use {
    trial::Trial,
    two_by_two::{chances_of, two_by_two_mixes},
};
