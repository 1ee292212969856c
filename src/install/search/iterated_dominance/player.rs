//! One player's part in an elimination. Actions are numbered across all players here.

use std::ops::Range;

use super::forest::Dominators;
use crate::model::{Cell, Line, Shape};

pub struct EliminatingPlayer {
    pub actions: Range<usize>,
    /// Counted among the player's own actions, as dominators are.
    pub target: u8,
    pub choices: Vec<PlayerLine>,
}

/// One of a player's lines.
pub struct PlayerLine {
    pub line: Line,
    /// The other players' actions that it needs in play.
    against: Vec<usize>,
    is_against_target: bool,
}

impl EliminatingPlayer {
    pub fn new(shape: &Shape, player: usize, target: Cell) -> Self {
        let first_action = |player| (0..player).map(|earlier| shape.actions(earlier)).sum::<usize>();
        let choice = |line: Line| {
            let cell = shape.cell_of(line.first);
            let others = (0..shape.players()).filter(|&other| other != player);
            PlayerLine {
                line,
                against: others.map(|other| first_action(other) + shape.action(cell, other)).collect(),
                is_against_target: line == shape.line(player, target),
            }
        };
        Self {
            actions: first_action(player)..first_action(player + 1),
            target: shape.action(target, player) as u8,
            choices: shape.lines(player).map(choice).collect(),
        }
    }

    pub fn target_action(&self) -> usize {
        self.actions.start + usize::from(self.target)
    }

    /// The choices that are still in play under all players' `dominators`.
    pub fn open_choices<'a>(&'a self, dominators: &'a Dominators) -> impl Iterator<Item = &'a PlayerLine> {
        self.choices.iter().filter(|choice| choice.against.iter().all(|&action| dominators[action].is_none()))
    }

    /// The forest on `choice`. Against the others' targets, whatever is still in play must end up
    /// under the target too; charging for that from the start prunes far more.
    pub fn forest(&self, choice: &PlayerLine, dominators: &Dominators) -> Vec<Option<u8>> {
        let mut forest = dominators[self.actions.clone()].to_vec();
        if choice.is_against_target {
            for dominator in &mut forest {
                dominator.get_or_insert(self.target);
            }
            forest[usize::from(self.target)] = None;
        }
        forest
    }
}
