//! What it costs one player to be content with their part of a mix.

use super::knapsack::{Knapsack, Role};
use super::machine_game::{MachineGame, Packed};
use crate::model::{Line, Mix, Shape, limits};

/// What a unit of work pays for, and what one step does.
pub const SUMS_PER_UNIT: usize = 50;
const SUMS_PER_STEP: usize = 2000;

/// A knapsack for each of a player's actions. Once their *value* is fixed, which is the weighted sum that
/// every played action has, the actions have nothing more to do with each other.
pub struct PlayerKnapsacks {
    /// The played ones come first.
    pub actions: Vec<Knapsack>,
    pub played: usize,
    /// How many of `actions` are full, and the sums that those hold.
    full: usize,
    sums_held: usize,
}

pub enum Filling {
    Worked(u64),
    Full,
    OutOfMemory,
}

impl PlayerKnapsacks {
    pub fn new(actions: Vec<Knapsack>) -> Self {
        let played = actions.iter().filter(|action| action.role == Role::Played).count();
        Self { actions, played, full: 0, sums_held: 0 }
    }

    /// The [`MachineGame`] must have been made for `mix`.
    pub fn against(mix: &Mix, shape: &Shape, player: usize) -> Self {
        let if_played =
            |(line, weight)| Some((line, i128::try_from(weight).ok().filter(|&weight| weight != 0)?));
        let lines: Vec<(Line, i128)> =
            mix.weighted_lines(shape, player).into_iter().filter_map(if_played).collect();
        let knapsack = |action: usize| {
            let role = if mix.plays(player, action) { Role::Played } else { Role::Unplayed };
            Knapsack::new(lines.iter().map(|&(line, weight)| (line.entry(action), weight)).collect(), role)
        };
        let unplayed = (0..shape.actions(player)).filter(|&action| !mix.plays(player, action));
        Self::new(mix.support(player).into_iter().chain(unplayed).map(knapsack).collect())
    }

    /// Does a step's worth of the dynamic programs.
    pub fn fill(&mut self, game: &MachineGame) -> Filling {
        let Some(action) = self.actions.get_mut(self.full) else { return Filling::Full };
        let mut handled = 0;
        while handled < SUMS_PER_STEP && !action.is_full() {
            handled += action.fill(game) + SUMS_PER_UNIT / 4;
        }
        if self.sums_held + action.size() > limits::MIX_SUMS {
            return Filling::OutOfMemory;
        }
        if action.is_full() {
            self.full += 1;
            self.sums_held += action.size();
        }
        Filling::Worked((handled / SUMS_PER_UNIT) as u64)
    }

    /// The least score of the actions from `first` on, at `value`.
    pub fn least(&self, first: usize, value: i128) -> Option<Packed> {
        self.actions[first..].iter().map(|action| action.least(0, value)).sum()
    }

    /// Every value that the player can have, after its least score. The knapsacks must be full.
    pub fn values(&self) -> impl Iterator<Item = (Packed, i128)> {
        self.actions[0].sums().filter_map(|value| Some((self.least(0, value)?, value)))
    }
}
