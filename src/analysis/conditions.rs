//! The inequalities that define a strict equilibrium and a dominant strategy.

use crate::model::{Concept, Game, Line, Shape};

/// `player` must strictly prefer the entry `chosen` to the entry `rival`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub player: usize,
    pub chosen: usize,
    pub rival: usize,
}

impl Condition {
    pub fn holds(self, game: &Game) -> bool {
        game.ranks(self.player, self.chosen, self.rival).is_gt()
    }
}

/// What makes each cell of `target` dominant or, for any other `goal`, a strict equilibrium.
pub fn conditions(shape: &Shape, goal: Concept, target: &[usize]) -> impl Iterator<Item = Condition> {
    let choices = target.iter().flat_map(|&cell| (0..shape.players()).map(move |player| (cell, player)));
    choices.flat_map(move |(cell, player)| {
        let (own_line, action) = (shape.line(player, cell), shape.action(cell, player));
        let lines: Vec<Line> =
            if goal == Concept::Dominant { shape.lines(player).collect() } else { vec![own_line] };
        lines.into_iter().flat_map(move |line| {
            let chosen = line.entry(action);
            line.entries().filter(move |&rival| rival != chosen).map(move |rival| Condition {
                player,
                chosen,
                rival,
            })
        })
    })
}
