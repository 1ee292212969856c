//! The Equilibria tab: what a first course says about a game, before the change and after it.

mod correlated;
mod elimination;
mod lists;
mod mixing;
pub mod topics;
