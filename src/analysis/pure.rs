//! Best responses and pure equilibria.

use crate::model::Game;

/// For each player and each cell, whether that player can do no better there.
#[derive(Clone, Debug)]
pub struct BestResponses(Vec<Vec<bool>>);

impl BestResponses {
    pub fn new(game: &Game) -> Self {
        let shape = &game.shape;
        let of_player = |player| {
            let (mut is_best, first) = (vec![false; shape.cells()], shape.entry(player, 0));
            for line in shape.lines(player) {
                let best = line
                    .entries()
                    .max_by(|&one, &other| game.ranks(player, one, other))
                    .unwrap_or(line.first);
                line.entries()
                    .for_each(|entry| is_best[entry - first] = game.ranks(player, entry, best).is_eq());
            }
            is_best
        };
        Self((0..shape.players()).map(of_player).collect())
    }

    pub fn is_best(&self, player: usize, cell: usize) -> bool {
        self.0[player][cell]
    }

    pub fn is_equilibrium(&self, cell: usize) -> bool {
        (0..self.0.len()).all(|player| self.is_best(player, cell))
    }
}

pub fn pure_equilibria(game: &Game) -> Vec<usize> {
    let responses = BestResponses::new(game);
    (0..game.shape.cells()).filter(|&cell| responses.is_equilibrium(cell)).collect()
}
