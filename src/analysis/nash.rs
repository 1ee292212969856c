//! Nash equilibria: every extreme one for two players, and the pure ones for more.

use std::collections::HashMap;

use super::components::components;
use super::equilibrium::{Equilibrium, Extent, NashList, Unlistable, pure_list};
use super::lemke_howson::lemke_howson;
use super::linear::{TooHard, in_proportion};
use super::maximin::zero_sum_strategies;
use super::polytope::{Labels, Polytope, Vertex, labels};
use crate::model::{Game, Kind, limits, support_pairs};
use crate::pausing::pause;

/// Pairs of supports in a 14×14 game. Lopsided games of up to 64 actions in all may be as hard.
const MAX_SUPPORTS: u128 = 40_116_600;

/// Finds a game's equilibria by vertex enumeration (Mangasarian 1964; Avis, Rosenberg, Savani and von
/// Stengel 2010).
///
/// An extreme equilibrium is a vertex of each player's best-response polytope, such that between them
/// every action is either unused or a best response. It is exact, degenerate games included. The time
/// goes with the number of vertices, which can be exponential in the number of actions.
///
/// # Example
///
/// In the battle of the sexes each player has three vertices: two pure, and the mix that leaves the
/// other indifferent. They pair off into three equilibria.
pub async fn all_equilibria(game: &Game) -> Result<NashList, Unlistable> {
    if game.shape.kind() == Kind::Markov {
        return Err(Unlistable::MarkovGame);
    }
    if game.shape.players() != 2 {
        return Ok(NashList::new(game, pure_list(game, limits::EQUILIBRIA)?, Extent::PureOnly));
    }
    let [mut rows, mut columns] = polytopes(game)?;
    while rows.step() || columns.step() {
        pause().await;
    }
    let vertices = [&rows.vertices[..], &columns.vertices[..]];
    Ok(complete_list(game, vertices, &completely_labelled_pairs(game, vertices).await?))
}

/// The indices of a row vertex and a column vertex that have every label between them.
async fn completely_labelled_pairs(
    game: &Game,
    [rows, columns]: [&[Vertex]; 2],
) -> Result<Vec<(usize, usize)>, Unlistable> {
    let is_degenerate =
        |vertex: &Vertex, player| vertex.labels.count_ones() as usize > game.shape.actions(player);
    let by_labels: HashMap<Labels, usize> = columns.iter().map(|vertex| vertex.labels).zip(0..).collect();
    // These have more labels than they need, so a look-up by labels can miss them.
    let degenerate_columns: Vec<usize> =
        (0..columns.len()).filter(|&index| is_degenerate(&columns[index], 1)).collect();
    let every_label = labels(0..game.shape.actions(0) + game.shape.actions(1));
    let mut pairs = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let missing = every_label & !row.labels;
        let candidates: Vec<usize> = if is_degenerate(row, 0) {
            (0..columns.len()).collect()
        } else {
            by_labels.get(&missing).into_iter().chain(&degenerate_columns).copied().collect()
        };
        let partners = candidates.into_iter().filter(|&column| columns[column].labels & missing == missing);
        pairs.extend(partners.map(|column| (index, column)));
        if pairs.len() > limits::EQUILIBRIA {
            return Err(Unlistable::TooMany);
        }
        pause().await;
    }
    Ok(pairs)
}

fn polytopes(game: &Game) -> Result<[Polytope; 2], Unlistable> {
    let shape = &game.shape;
    let rows = shape.actions(0);
    let columns = shape.actions(1);
    if rows + columns > Labels::BITS as usize || support_pairs(rows, columns) > MAX_SUPPORTS {
        return Err(Unlistable::TooLarge { rows, columns });
    }
    Ok([0, 1].map(|player| Polytope::new(game, player)))
}

fn complete_list(game: &Game, vertices: [&[Vertex]; 2], pairs: &[(usize, usize)]) -> NashList {
    let equilibrium = |&(row, column): &(usize, usize)| {
        let strategies =
            [&vertices[0][row], &vertices[1][column]].map(|vertex| in_proportion(&vertex.weights));
        (Equilibrium::of_two(game, strategies), (row, vertices[0].len() + column))
    };
    let mut found: Vec<_> = pairs.iter().map(equilibrium).collect();
    // The purest first, and among those the ones that favour early actions.
    found.sort_by(|(one, _), (other, _)| {
        (one.support_size(), &other.strategies).cmp(&(other.support_size(), &one.strategies))
    });
    let (equilibria, edges): (Vec<Equilibrium>, Vec<_>) = found.into_iter().unzip();
    let components = components(&edges, vertices[0].len() + vertices[1].len());
    NashList::new(game, equilibria, Extent::Complete { components })
}

/// All of a game's equilibria where that can be done, and some of them where it can't.
pub async fn all_or_some_equilibria(game: &Game) -> Result<NashList, Unlistable> {
    match all_equilibria(game).await {
        Err(Unlistable::TooLarge { .. } | Unlistable::TooMany) if game.shape.players() == 2 => {
            some_equilibria(game).await
        }
        outcome => outcome,
    }
}

/// The pure ones, and one by linear programming or by Lemke–Howson, which may be among them.
async fn some_equilibria(game: &Game) -> Result<NashList, Unlistable> {
    let shape = &game.shape;
    let actions = shape.actions(0) + shape.actions(1);
    let mut equilibria = pure_list(game, limits::EQUILIBRIA.min(limits::LISTED_PROBABILITIES / actions))?;
    let found = if shape.kind() == Kind::ZeroSum {
        zero_sum_strategies(game).await
    } else {
        lemke_howson(game).await
    };
    match found.map(|strategies| Equilibrium::of_two(game, strategies)) {
        Ok(equilibrium) if !equilibria.contains(&equilibrium) => equilibria.push(equilibrium),
        Err(TooHard) if equilibria.is_empty() => {
            return Err(Unlistable::NoneWithinReach { rows: shape.actions(0), columns: shape.actions(1) });
        }
        Ok(_) | Err(TooHard) => {}
    }
    Ok(NashList::new(game, equilibria, Extent::Partial))
}
