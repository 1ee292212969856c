//! Best responses and pure equilibria.

use crate::model::{Cell, Game, PerCell};

/// For each player and each cell, whether that player can do no better there.
#[derive(Clone, Debug)]
pub struct BestResponses(Vec<PerCell<bool>>);

impl BestResponses {
    pub fn new(game: &Game) -> Self {
        let shape = &game.shape;
        let of_player = |player| {
            let mut is_best = PerCell::from(vec![false; shape.cell_count()]);
            for line in shape.lines(player) {
                let best = line
                    .entries()
                    .max_by(|&one, &other| game.ranks(player, one, other))
                    .unwrap_or(line.first);
                for entry in line.entries().filter(|&entry| game.ranks(player, entry, best).is_eq()) {
                    is_best[shape.cell_of(entry)] = true;
                }
            }
            is_best
        };
        Self((0..shape.players()).map(of_player).collect())
    }

    pub fn is_best(&self, player: usize, cell: Cell) -> bool {
        self.0[player][cell]
    }

    pub fn is_equilibrium(&self, cell: Cell) -> bool {
        (0..self.0.len()).all(|player| self.is_best(player, cell))
    }
}

pub fn pure_equilibria(game: &Game) -> Vec<Cell> {
    let responses = BestResponses::new(game);
    game.shape.cells().filter(|&cell| responses.is_equilibrium(cell)).collect()
}
