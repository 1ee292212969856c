//! One equilibrium of a two-player game, degenerate or not, by the algorithm of Lemke and Howson (1964).

use super::linear::{Tableau, TooHard, in_proportion, require_within_reach};
use super::polytope::best_response_tableau;
use crate::model::{Game, Number};
use crate::pausing::pause;

/// Entries that all the pivots together may rewrite. Some games have only exponentially long paths.
const MAX_WORK: usize = 100_000_000;
const FIRST_PATIENCE: usize = 8;

/// There is a path to an equilibrium for each action. Their lengths differ widely, so each is followed for a
/// few pivots, and then for twice as many, until one ends.
///
/// # Example
///
/// In matching pennies Row takes up Heads, to which Tails is Column's best response. Column takes that up,
/// then Row takes up Tails and Column Heads. Now Heads is a best response for Row, and the path ends.
pub async fn lemke_howson(game: &Game) -> Result<[Vec<Number>; 2], TooHard> {
    let shape = &game.shape;
    require_within_reach(shape.actions(0), shape.actions(1), game.payoffs.bits())?;
    let origins = [0, 1].map(|player| best_response_tableau(game, player));
    let mut pivots_left = MAX_WORK / shape.cell_count();
    let mut patience = FIRST_PATIENCE;
    loop {
        for player in 0..2 {
            for action in 0..shape.actions(player) {
                pivots_left = pivots_left.checked_sub(patience).ok_or(TooHard)?;
                if let Some(ends) = follow(origins.clone(), player, action, patience).await {
                    return Ok(ends.map(|tableau| in_proportion(&tableau.unknowns())));
                }
            }
        }
        patience *= 2;
    }
}

/// The end of the path on which every action but this one is unused or a best response.
async fn follow(
    mut tableaux: [Tableau; 2],
    first_player: usize,
    action: usize,
    most_pivots: usize,
) -> Option<[Tableau; 2]> {
    let mut player = first_player;
    let mut entering = action;
    for _ in 0..most_pivots {
        let tableau = &mut tableaux[player];
        let column = tableau.column_of(entering)?;
        let row = tableau.leaving_row(column)?;
        let leaving = tableau.basic()[row];
        tableau.exchange(row, column);
        // An action is an unknown in its own player's tableau, and a slack in the other's.
        let unknowns = tableau.nonbasic().len();
        let twin = if leaving < unknowns { leaving + tableau.basic().len() } else { leaving - unknowns };
        if action == if player == first_player { leaving } else { twin } {
            return Some(tableaux);
        }
        player = 1 - player;
        entering = twin;
        pause().await;
    }
    None
}
