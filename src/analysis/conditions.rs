//! The inequalities that define a strict equilibrium and a dominant strategy.

use crate::model::{Entry, Game, Goal, Line, Shape, Target};

/// `player` must strictly prefer the entry `chosen` to the entry `rival`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub player: usize,
    pub chosen: Entry,
    pub rival: Entry,
}

impl Condition {
    pub fn holds(self, game: &Game) -> bool {
        game.ranks(self.player, self.chosen, self.rival).is_gt()
    }
}

/// The inequalities that `goal` needs of `target` (the paper's Definitions 1 and 6). For uniqueness and
/// iterated dominance they are necessary but not enough. In a Markov game they are between Q-values.
pub fn conditions(shape: &Shape, goal: Goal, target: &Target) -> impl Iterator<Item = Condition> {
    let choices =
        target.cells().iter().flat_map(|&cell| (0..shape.players()).map(move |player| (cell, player)));
    choices.flat_map(move |(cell, player)| {
        let lines: Vec<Line> = match goal {
            Goal::Dominant => shape.lines(player).collect(),
            Goal::SaddlePoint
            | Goal::StrictNash
            | Goal::UniqueNash
            | Goal::IteratedDominance
            | Goal::MarkovPerfect => vec![shape.line(player, cell)],
            Goal::MixedEquilibrium | Goal::UniqueMix | Goal::ZeroSumMix => Vec::new(),
        };
        let action = shape.action(cell, player);
        lines.into_iter().flat_map(move |line| best_response(player, line, action))
    })
}

/// That `action` is `player`'s strict best along `line`.
fn best_response(player: usize, line: Line, action: usize) -> impl Iterator<Item = Condition> {
    let chosen = line.entry(action);
    line.entries().filter(move |&rival| rival != chosen).map(move |rival| Condition { player, chosen, rival })
}
