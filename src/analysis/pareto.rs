//! The outcomes that can't be bettered for one player without hurting another.

use std::cmp::Ordering;

use crate::model::{Cell, Game};
use crate::pausing::pause;

/// With three or more players, each outcome may have to be held against every efficient one.
const MAX_COMPARISONS: usize = 50_000_000;

/// The cells that no other cell Pareto-dominates, in order. `None` past the limit on comparisons.
///
/// The cells are taken from best to worst for the first player, with ties left to the next, so only an earlier
/// one can dominate. With two players, the latest efficient one does if any does (Kung, Luccio and
/// Preparata 1975).
///
/// # Example
///
/// In the prisoner's dilemma, every outcome is efficient but the equilibrium.
pub async fn pareto_efficient(game: &Game) -> Option<Vec<Cell>> {
    let shape = &game.shape;
    let ranks = |one: Cell, other: Cell| {
        (0..shape.players())
            .map(move |player| game.ranks(player, shape.entry(player, one), shape.entry(player, other)))
    };
    let lexicographic = |one, other| ranks(one, other).find(|rank| rank.is_ne()).unwrap_or(Ordering::Equal);
    let dominates = |one, other| ranks(one, other).all(Ordering::is_ge) && lexicographic(one, other).is_gt();
    let most_rivals = if shape.players() <= 2 { 1 } else { usize::MAX };
    let mut efficient: Vec<Cell> = Vec::new();
    let mut comparisons = 0;
    let mut best_first: Vec<Cell> = shape.cells().collect();
    best_first.sort_by(|&one, &other| lexicographic(other, one));
    for cell in best_first {
        let mut rivals = efficient.iter().rev().take(most_rivals).inspect(|_| comparisons += 1);
        if !rivals.any(|&rival| dominates(rival, cell)) {
            efficient.push(cell);
            pause().await;
        }
        if comparisons > MAX_COMPARISONS {
            return None;
        }
    }
    efficient.sort();
    Some(efficient)
}
