//! Nash equilibria: every extreme one for two players, and the pure ones for more.

use std::collections::HashMap;

use super::components::components;
use super::equilibrium::{Equilibrium, Extent, NashList, Unlistable, pure_list};
use super::linear::in_proportion;
use super::polytope::{Labels, Polytope, Vertex, labels};
use crate::model::{Game, Kind, limits, sort_by, support_pairs};

/// Pairs of supports in a 14×14 game. Lopsided games of up to 64 actions in all may be as hard.
const MOST_SUPPORTS: u128 = 40_116_600;

/// Finds a game's equilibria in small steps, by vertex enumeration.
///
/// An extreme equilibrium is a vertex of each player's best-response polytope, such that between them
/// every action is either unused or a best response. It is exact, degenerate games included. The time
/// goes with the number of vertices, which can be exponential in the number of actions.
///
/// # Example
///
/// In the battle of the sexes each player has three vertices: two pure, and the mix that leaves the
/// other indifferent. They pair off into three equilibria.
pub struct Enumeration {
    game: Game,
    polytopes: Option<[Polytope; 2]>,
    /// The column player's vertices by their labels, once all are known.
    columns: HashMap<Labels, usize>,
    /// Those with more labels than they need, which a look-up by labels can miss.
    degenerate_columns: Vec<usize>,
    rows_matched: usize,
    pairs: Vec<(usize, usize)>,
}

impl Enumeration {
    pub fn new(game: &Game) -> Result<Self, Unlistable> {
        if game.shape.kind() == Kind::Markov {
            return Err(Unlistable::MarkovGame);
        }
        Ok(Self {
            game: game.clone(),
            polytopes: (game.shape.players() == 2).then(|| polytopes(game)).transpose()?,
            columns: HashMap::new(),
            degenerate_columns: Vec::new(),
            rows_matched: 0,
            pairs: Vec::new(),
        })
    }

    /// Does a little more, and returns the list once it is complete.
    pub fn step(&mut self) -> Option<Result<NashList, Unlistable>> {
        let Some([rows, columns]) = &mut self.polytopes else {
            let pure = pure_list(&self.game, limits::EQUILIBRIA);
            return Some(pure.map(|pure| NashList::new(&self.game, pure, Extent::PureOnly)));
        };
        if rows.step() || columns.step() {
            return None;
        }
        let row_count = self.game.shape.actions(0);
        let column_count = self.game.shape.actions(1);
        let is_degenerate = |vertex: &Vertex, needed: usize| vertex.labels.count_ones() as usize > needed;
        if self.columns.is_empty() {
            self.columns
                .extend(columns.vertices.iter().enumerate().map(|(index, vertex)| (vertex.labels, index)));
            let indices = 0..columns.vertices.len();
            self.degenerate_columns
                .extend(indices.filter(|&index| is_degenerate(&columns.vertices[index], column_count)));
        }
        let Some(row) = rows.vertices.get(self.rows_matched) else {
            return Some(Ok(complete_list(&self.game, [&rows.vertices, &columns.vertices], &self.pairs)));
        };
        let missing = labels(0..row_count + column_count) & !row.labels;
        let candidates: Vec<usize> = if is_degenerate(row, row_count) {
            (0..columns.vertices.len()).collect()
        } else {
            self.columns.get(&missing).into_iter().chain(&self.degenerate_columns).copied().collect()
        };
        let partners =
            candidates.into_iter().filter(|&index| columns.vertices[index].labels & missing == missing);
        self.pairs.extend(partners.map(|column| (self.rows_matched, column)));
        self.rows_matched += 1;
        (self.pairs.len() > limits::EQUILIBRIA).then_some(Err(Unlistable::TooMany))
    }

    pub fn finish(mut self) -> Result<NashList, Unlistable> {
        loop {
            if let Some(list) = self.step() {
                return list;
            }
        }
    }
}

fn polytopes(game: &Game) -> Result<[Polytope; 2], Unlistable> {
    let shape = &game.shape;
    let rows = shape.actions(0);
    let columns = shape.actions(1);
    if rows + columns > Labels::BITS as usize || support_pairs(rows, columns) > MOST_SUPPORTS {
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
    sort_by(&mut found, |(one, _), (other, _)| {
        (one.support_size(), &other.strategies).cmp(&(other.support_size(), &one.strategies))
    });
    let (equilibria, edges): (Vec<Equilibrium>, Vec<_>) = found.into_iter().unzip();
    let components = components(&edges, vertices[0].len() + vertices[1].len());
    NashList::new(game, equilibria, Extent::Complete { components })
}
