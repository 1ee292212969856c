//! Installs a mix as an equilibrium, or as a zero-sum game's only one. It goes past the paper.

mod equilibrium;
mod zero_sum;

pub use equilibrium::IndifferenceSearch;
pub use zero_sum::BlockSearch;
