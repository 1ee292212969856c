//! What the Equilibria tab says about a game.

pub mod elimination;
pub mod equilibria;
pub mod mixing;
pub mod outcomes;
