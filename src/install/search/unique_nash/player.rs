//! One player's payoffs, as a candidate for each of their parts.

use std::rc::Rc;

use super::part::{Part, PartCandidate};
use super::supports::{SupportPair, best_responds, members, support_of};
use crate::install::search::weighing::{Knapsack, MachineGame, PlayerKnapsacks, Role};
use crate::model::{Cell, Level, Mix, PerEntry, Shape};

pub struct PlayerParts {
    pub game: Rc<MachineGame>,
    index: usize,
    actions: usize,
    /// Against the other's support, and then against each other action.
    pub parts: Vec<Part>,
}

impl PlayerParts {
    pub fn new(game: Rc<MachineGame>, shape: &Shape, target: &Mix, index: usize) -> Self {
        let other = 1 - index;
        let action_of = |entry| shape.action(shape.cell_of(entry), index);
        let free_column = |against: usize| {
            // With no weight, every level ties.
            let entries = shape.line(index, shape.with_action(Cell(0), other, against)).entries();
            let rows = entries.map(|entry| Knapsack::new(vec![(entry, 0)], Role::Played));
            Part::new(1 << against, PlayerKnapsacks::new(rows.collect()), &action_of)
        };
        let knapsacks = PlayerKnapsacks::against(target, shape, index);
        let mut parts = vec![Part::new(support_of(target, other), knapsacks, &action_of)];
        parts.extend(
            (0..shape.actions(other)).filter(|&action| !target.plays(other, action)).map(free_column),
        );
        Self { game, index, actions: shape.actions(index), parts }
    }

    /// The parts on which it depends whether the player best-responds on `pair`.
    pub fn parts_in(&self, pair: SupportPair) -> impl Iterator<Item = usize> {
        (0..self.parts.len()).filter(move |&part| self.parts[part].against & pair[1 - self.index] != 0)
    }

    /// Whether some mix of the other's side of `pair` makes all of the player's side best responses.
    /// `picks` is a part and its candidate, for each part whose columns the mix may use.
    pub fn best_responds_on<'a>(
        &self,
        pair: SupportPair,
        picks: impl Iterator<Item = (usize, &'a PartCandidate)>,
    ) -> bool {
        let mut columns: Vec<&[Level]> = Vec::with_capacity(self.actions);
        for (part, candidate) in picks {
            let all = members(self.parts[part].against).zip(candidate.levels.chunks(self.actions));
            columns.extend(
                all.filter(|(against, _)| pair[1 - self.index] >> against & 1 == 1).map(|(_, column)| column),
            );
        }
        let height = |action: usize, column: usize| self.game.heights[columns[column][action]];
        !columns.is_empty() && best_responds(pair[self.index], self.actions, columns.len(), height)
    }

    /// Writes a candidate for each part into `levels`.
    pub fn place(&self, candidates: &[PartCandidate], levels: &mut PerEntry<Level>) {
        for (part, candidate) in self.parts.iter().zip(candidates) {
            for (entry, level) in part.placed(candidate) {
                levels[entry] = level;
            }
        }
    }
}
