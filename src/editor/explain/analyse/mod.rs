//! What Analyse says about a game.

pub mod elimination;
pub mod equilibria;
pub mod headline;
pub mod mixing;
pub mod outcomes;
