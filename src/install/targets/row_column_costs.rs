//! The induced costs of a zero-sum game's rows and columns. A cell's cost is made of one of each.

use crate::install::normal_form::{InducedCost, OrderingProblem, compute_induced_cost};
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Cell, Level, Line, Shape};

/// The few long lines' induced costs are kept. The many short lines that cross them take turns.
pub struct RowColumnCosts<'a, T: Scalar> {
    pub game: &'a RoundedGame<'a, T>,
    pub shape: &'a Shape,
    pub long_lines: Vec<InducedCost<T>>,
    pub short_line: InducedCost<T>,
    /// The player who chooses along the short lines.
    short_player: usize,
    /// The last cell's centre, which the next one's is usually near.
    pub last_centre: Level,
}

impl<'a, T: Scalar> RowColumnCosts<'a, T> {
    pub fn new(game: &'a RoundedGame<T>, shape: &'a Shape) -> Self {
        let long_player = if shape.actions(0) >= shape.actions(1) { 0 } else { 1 };
        let short_player = 1 - long_player;
        let side_of = |player| if shape.minimises(player) { Side::Above } else { Side::Below };
        let induced_by = |line: Line| {
            let mut induced = InducedCost::new(side_of(long_player));
            compute_induced_cost(game, line.entries(), &mut induced);
            induced
        };
        Self {
            game,
            shape,
            long_lines: shape.lines(long_player).map(induced_by).collect(),
            short_line: InducedCost::new(side_of(short_player)),
            short_player,
            last_centre: Level::LOWEST,
        }
    }

    pub fn short_lines(&self) -> impl Iterator<Item = Line> + use<T> {
        self.shape.lines(self.short_player)
    }

    /// Calls `visit(cell, problem, centre)` for each cell of the short `line` that can be installed.
    #[inline]
    pub fn visit_cells_of(&mut self, line: Line, mut visit: impl FnMut(Cell, &OrderingProblem<T>, Level)) {
        compute_induced_cost(self.game, line.entries(), &mut self.short_line);
        for (entry, long_line) in line.entries().zip(&self.long_lines) {
            let (column, row) = match long_line.side {
                Side::Below => (long_line, &self.short_line),
                Side::Above => (&self.short_line, long_line),
            };
            let problem = OrderingProblem::new(self.game, entry, column, Some(row));
            if let Some(centre) = problem.centre(self.last_centre) {
                self.last_centre = centre;
                visit(self.shape.cell_of(entry), &problem, centre);
            }
        }
    }
}
