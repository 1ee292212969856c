//! The appendix's integer programs, for another solver to give a second opinion.

#[cfg(feature = "ui")]
mod read_answer;
mod write;

#[cfg(feature = "ui")]
pub use read_answer::read_program_answer;
pub use write::write_program;
#[cfg(feature = "ui")]
pub use write::{MARKOV_GAP_DIVISOR, has_program};
