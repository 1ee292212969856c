//! Installs a target by iterated strict dominance, over all orders of elimination. It goes past the paper.

mod elimination;
mod forest;
mod player;

pub use elimination::{EliminationSearch, profiles_worth_trying};
