//! What each action earns against the other players' mixes.

use std::cmp::Ordering;

use crate::model::{Entry, Game, Mix, Number};

/// One action's expected payoff. For a zero-sum game's column player it is what they expect to pay.
#[derive(Clone, Debug, PartialEq)]
pub struct Expectation {
    pub player: usize,
    pub action: usize,
    /// Each entry that the action can meet, with its probability.
    pub terms: Vec<(Number, Entry)>,
    pub total: Number,
}

impl Expectation {
    /// One for each of `player`'s actions.
    pub fn of_each_action(game: &Game, mix: &Mix, player: usize) -> Vec<Self> {
        let shape = &game.shape;
        let mut lines: Vec<_> = shape
            .lines(player)
            .map(|line| (mix.chance_of(shape, shape.cell_of(line.first), Some(player)), line))
            .collect();
        lines.retain(|(chance, _)| !chance.is_zero());
        let of_action = |action| {
            let terms: Vec<_> =
                lines.iter().map(|(chance, line)| (chance.clone(), line.entry(action))).collect();
            let total = terms.iter().map(|(chance, entry)| chance * &game.payoffs.get(*entry)).sum();
            Self { player, action, terms, total }
        };
        (0..shape.actions(player)).map(of_action).collect()
    }
}

/// An action against its player's first played one. They must tie if it is played, and else it must be worse.
#[derive(Clone, Debug, PartialEq)]
pub struct Incentive {
    pub first_played: Expectation,
    pub other: Expectation,
    pub must_tie: bool,
    pub holds: bool,
}

/// All that `mix` needs in order to be an equilibrium in which unplayed actions are strictly worse.
pub fn incentives(game: &Game, mix: &Mix) -> Vec<Incentive> {
    let mut all = Vec::new();
    for player in 0..game.shape.players() {
        let mut others = Expectation::of_each_action(game, mix, player);
        let first_played = others.remove(mix.support(player)[0]);
        let worse = if game.shape.minimises(player) { Ordering::Greater } else { Ordering::Less };
        for other in others {
            let must_tie = mix.plays(player, other.action);
            let holds =
                other.total.cmp(&first_played.total) == if must_tie { Ordering::Equal } else { worse };
            all.push(Incentive { first_played: first_played.clone(), other, must_tie, holds });
        }
    }
    all
}
