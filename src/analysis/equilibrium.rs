//! Nash equilibria, as they are reported.

use super::pure::pure_equilibria;
use crate::model::{Cell, Game, Kind, Number};

/// One equilibrium.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Equilibrium {
    /// For each player, the probability of each action.
    pub strategies: Vec<Vec<Number>>,
    /// Each player's expected payoff.
    pub payoffs: Vec<Number>,
}

impl Equilibrium {
    fn pure(game: &Game, cell: Cell) -> Self {
        let shape = &game.shape;
        let strategy = |player| Number::certain(shape.action(cell, player), shape.actions(player));
        Self {
            strategies: (0..shape.players()).map(strategy).collect(),
            payoffs: (0..shape.players()).map(|player| game.payoff(player, cell)).collect(),
        }
    }

    /// `strategies` must be an equilibrium: every action in use then earns the same, so one gives the payoff.
    pub(super) fn of_two(game: &Game, strategies: [Vec<Number>; 2]) -> Self {
        let payoff = |player: usize| {
            let used = strategies[player].iter().position(|chance| !chance.is_zero()).unwrap_or(0);
            let chances = strategies[1 - player].iter().enumerate();
            chances.map(|(other, chance)| chance * &game.payoff_against(player, used, other)).sum()
        };
        Self { payoffs: vec![payoff(0), payoff(1)], strategies: strategies.into() }
    }

    #[cfg(feature = "ui")]
    pub(crate) fn is_pure(&self) -> bool {
        self.support_size() == self.strategies.len()
    }

    /// How many actions are played, by all the players together.
    pub(super) fn support_size(&self) -> usize {
        self.strategies.iter().flatten().filter(|chance| !chance.is_zero()).count()
    }
}

/// Which of a game's equilibria a list holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Extent {
    /// Every extreme one, with their indices grouped into connected sets.
    Complete { components: Vec<Vec<usize>> },
    /// The pure ones, since there aren't two players.
    PureOnly,
    /// The pure ones and perhaps a mixed one, since there are too many actions to find all. It is never empty.
    Partial,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NashList {
    pub equilibria: Vec<Equilibrium>,
    pub extent: Extent,
    /// A zero-sum game's value to its row player.
    pub value: Option<Number>,
}

impl NashList {
    pub(super) fn new(game: &Game, equilibria: Vec<Equilibrium>, extent: Extent) -> Self {
        let first = equilibria.first().filter(|_| game.shape.kind() == Kind::ZeroSum);
        Self { value: first.map(|first| first.payoffs[0].clone()), equilibria, extent }
    }
}

/// Why a game's equilibria aren't listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unlistable {
    MarkovGame,
    TooLarge {
        rows: usize,
        columns: usize,
    },
    TooMany,
    /// There is no pure equilibrium, and even one mixed one is past the limit.
    NoneWithinReach {
        rows: usize,
        columns: usize,
    },
}

/// The pure equilibria, unless there are more than `most`.
pub(super) fn pure_list(game: &Game, most: usize) -> Result<Vec<Equilibrium>, Unlistable> {
    let cells = pure_equilibria(game);
    if cells.len() > most {
        return Err(Unlistable::TooMany);
    }
    Ok(cells.into_iter().map(|cell| Equilibrium::pure(game, cell)).collect())
}
