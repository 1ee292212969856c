//! Nash equilibria: every extreme one for two players, and the pure ones for more.

use std::collections::HashMap;

use dashu_int::IBig;
use dashu_int::ops::UnsignedAbs;

use super::components::components;
use super::polytope::{Labels, Polytope, Vertex, labels};
use super::pure::pure_equilibria;
use crate::model::{Game, Kind, Number, limits, sort_by, support_pairs};

/// Pairs of supports in a 14×14 game. Lopsided games of up to 64 actions in all may be as hard.
const MOST_SUPPORTS: u128 = 40_116_600;

/// One equilibrium.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Equilibrium {
    /// For each player, the probability of each action.
    pub strategies: Vec<Vec<Number>>,
    /// Each player's expected payoff.
    pub payoffs: Vec<Number>,
}

/// A game's equilibria.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// Every extreme equilibrium, once; or only the pure ones, if `pure_only`.
    pub equilibria: Vec<Equilibrium>,
    /// Indices into `equilibria`, grouped into connected sets. A set of several holds infinitely
    /// many equilibria. Empty if `pure_only`.
    pub components: Vec<Vec<usize>>,
    /// Whether mixed equilibria were left out, as they are unless there are two players.
    pub pure_only: bool,
    /// The value of a zero-sum game to its row player.
    pub value: Option<Number>,
}

/// Why a game's equilibria aren't listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unlistable {
    MarkovGame,
    TooLarge { rows: usize, columns: usize },
    TooMany,
}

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

    /// How many candidate strategies have been found so far.
    #[cfg(feature = "ui")]
    pub fn candidates(&self) -> usize {
        self.polytopes.iter().flatten().map(|polytope| polytope.vertices.len()).sum()
    }

    /// Does a little more, and returns the analysis once it is complete.
    pub fn step(&mut self) -> Option<Result<Analysis, Unlistable>> {
        let Some([rows, columns]) = &mut self.polytopes else { return Some(self.pure_analysis()) };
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
            return Some(Ok(mixed_analysis(&self.game, [&rows.vertices, &columns.vertices], &self.pairs)));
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

    pub fn finish(mut self) -> Result<Analysis, Unlistable> {
        loop {
            if let Some(analysis) = self.step() {
                return analysis;
            }
        }
    }

    fn pure_analysis(&self) -> Result<Analysis, Unlistable> {
        let game = &self.game;
        let shape = &game.shape;
        let cells = pure_equilibria(game);
        if cells.len() > limits::EQUILIBRIA {
            return Err(Unlistable::TooMany);
        }
        let strategy = |cell, player| {
            (0..shape.actions(player))
                .map(|action| i64::from(action == shape.action(cell, player)).into())
                .collect()
        };
        let equilibrium = |cell| Equilibrium {
            strategies: (0..shape.players()).map(|player| strategy(cell, player)).collect(),
            payoffs: (0..shape.players()).map(|player| game.payoff(player, cell)).collect(),
        };
        Ok(Analysis {
            equilibria: cells.into_iter().map(equilibrium).collect(),
            components: Vec::new(),
            pure_only: true,
            value: None,
        })
    }
}

fn polytopes(game: &Game) -> Result<[Polytope; 2], Unlistable> {
    let shape = &game.shape;
    let rows = shape.actions(0);
    let columns = shape.actions(1);
    if rows + columns > Labels::BITS as usize || support_pairs(rows, columns) > MOST_SUPPORTS {
        return Err(Unlistable::TooLarge { rows, columns });
    }
    // Adding a constant changes no equilibrium, and positive payoffs bound the polytopes.
    let positive = |player: usize| {
        let sign = if shape.minimises(player) { -1 } else { 1 };
        let payoffs: Vec<IBig> =
            shape.cells().map(|cell| game.payoffs.numerator(shape.entry(player, cell)) * sign).collect();
        let shift = IBig::ONE - payoffs.iter().min().cloned().unwrap_or_default();
        // The columns' labels follow the rows'.
        move |row: usize, column: usize| &payoffs[row * columns + column - rows] + &shift
    };
    let row_payoff = positive(0);
    let column_payoff = positive(1);
    Ok([
        Polytope::new(0..rows, rows..rows + columns, column_payoff),
        Polytope::new(rows..rows + columns, 0..rows, |column, row| row_payoff(row, column)),
    ])
}

fn mixed_analysis(game: &Game, vertices: [&[Vertex]; 2], pairs: &[(usize, usize)]) -> Analysis {
    let equilibrium = |&(row, column): &(usize, usize)| {
        let strategies = vec![probabilities(&vertices[0][row]), probabilities(&vertices[1][column])];
        // Every action in use earns the same, so one of them gives the player's payoff.
        let payoff = |player: usize| {
            let used = strategies[player].iter().position(|chance| !chance.is_zero()).unwrap_or(0);
            strategies[1 - player]
                .iter()
                .enumerate()
                .map(|(other, chance)| chance * &game.payoff_against(player, used, other))
                .sum()
        };
        (Equilibrium { payoffs: vec![payoff(0), payoff(1)], strategies }, (row, vertices[0].len() + column))
    };
    let mut found: Vec<_> = pairs.iter().map(equilibrium).collect();
    let support = |equilibrium: &Equilibrium| {
        equilibrium.strategies.iter().flatten().filter(|chance| !chance.is_zero()).count()
    };
    // The purest first, and among those the ones that favour early actions.
    sort_by(&mut found, |(one, _), (other, _)| {
        (support(one), &other.strategies).cmp(&(support(other), &one.strategies))
    });
    let (equilibria, edges): (Vec<Equilibrium>, Vec<_>) = found.into_iter().unzip();
    let value = equilibria
        .first()
        .filter(|_| game.shape.kind() == Kind::ZeroSum)
        .map(|first| first.payoffs[0].clone());
    Analysis {
        equilibria,
        components: components(&edges, vertices[0].len() + vertices[1].len()),
        pure_only: false,
        value,
    }
}

fn probabilities(vertex: &Vertex) -> Vec<Number> {
    let total = vertex.weights.iter().sum::<IBig>().unsigned_abs();
    vertex.weights.iter().map(|weight| Number::ratio(weight.clone(), total.clone())).collect()
}
