//! Which mixes a finite Ω can produce, so that nobody has to guess.

mod alternatives;
mod nearest;
mod two_by_two;

pub use alternatives::Alternatives;
#[cfg(feature = "ui")]
pub use {
    nearest::can_install,
    two_by_two::{chances_of, two_by_two_mixes},
};
