//! Listing a game's equilibria.

use crate::analysis::{Analysis, Enumeration};
use crate::model::{Game, Problem, Result};

/// The equilibria of the problem's game: for two players every extreme Nash equilibrium, exactly,
/// and for any other number the pure ones.
pub fn analyze(problem: &Problem) -> Result<Analysis> {
    equilibria_of(&problem.game)
}

pub fn equilibria_of(game: &Game) -> Result<Analysis> {
    Ok(Enumeration::new(game)?.finish()?)
}
