//! One entry of the target, with the rivals that must end up on either side of it.

use crate::install::rounding::Side;
use crate::model::{Cell, Entry, Level, Line, PerEntry, Shape};

/// The entries of `below` must end up strictly below `target`, and those of `above` strictly above.
///
/// Both lines pass through `target`. Without it, they are the paper's α and β.
#[derive(Clone, Copy)]
pub struct OrderConstraint {
    pub target: Entry,
    pub below: Line,
    pub above: Option<Line>,
}

/// A game with every payoff in Ω.
pub struct ChangedGame<T> {
    pub levels: PerEntry<Level>,
    /// The L1 distance from the original game.
    pub cost: T,
}

impl OrderConstraint {
    /// A zero-sum game's `cell` is above the rest of its column, and below the rest of its row.
    pub fn saddle_point(shape: &Shape, cell: Cell) -> Self {
        Self { target: shape.entry(0, cell), below: shape.line(0, cell), above: Some(shape.line(1, cell)) }
    }

    /// `action` pays more than any other along `line`.
    pub fn best_response(line: Line, action: usize) -> Self {
        Self { target: line.entry(action), below: line, above: None }
    }

    pub fn rivals(self) -> impl Iterator<Item = (Entry, Side)> {
        let below = self.below.entries().map(|entry| (entry, Side::Below));
        let above = self.above.into_iter().flat_map(Line::entries).map(|entry| (entry, Side::Above));
        below.chain(above).filter(move |&(entry, _)| entry != self.target)
    }

    /// Puts the target's entry on `level` and pushes the rivals aside. `levels` holds their nearest
    /// levels before.
    pub fn place(self, level: Level, levels: &mut PerEntry<Level>) {
        // Over chained lines `for_each` compiles to one loop for each, which a `for` doesn't.
        self.rivals().for_each(|(rival, side)| levels[rival] = side.beside(level, levels[rival]));
        levels[self.target] = level;
    }
}
