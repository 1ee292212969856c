//! Rules out a whole line of a zero-sum game without computing its induced cost.

use super::best_so_far::BestSoFar;
use super::row_column_costs::RowColumnCosts;
use crate::install::normal_form::{InducedCost, partition_near};
use crate::install::rounding::{Scalar, Side};
use crate::model::{Level, Line, PerLevel};

/// A short line's induced cost is convex, so its tangent at one level bounds all of its cells from
/// below. Finding that tangent takes one pass over the line, and none over Ω.
pub struct TangentBound<T> {
    /// Where the tangents touch.
    pivot: Level,
    /// For each slope met so far, and each long line, the least that the two add up to.
    floors: Vec<Vec<T>>,
}

impl<T: Scalar> TangentBound<T> {
    pub fn new(pivot: Level, line_length: usize) -> Self {
        Self { pivot, floors: vec![Vec::new(); line_length + 1] }
    }

    /// Whether no cell of the short `line` can beat `best`.
    pub fn rules_out(&mut self, costs: &RowColumnCosts<T>, line: Line, best: &BestSoFar<T>) -> bool {
        let game = costs.game;
        let side = costs.short_line.side;
        let limit = &game.levels[self.pivot];
        let mut height = T::default();
        let mut slope = 0;
        for breakpoint in line.entries().map(|entry| game.breakpoint(entry, side)) {
            height = height.plus(&side.push(&breakpoint, limit));
            slope += usize::from(side.pays(&breakpoint, limit));
        }
        if self.floors[slope].is_empty() {
            self.floors[slope] =
                costs.long_lines.iter().map(|long| self.floor(&game.levels, long, slope)).collect();
        }
        let cells = line.entries().map(|entry| costs.shape.cell_of(entry));
        !cells.zip(&self.floors[slope]).any(|(cell, floor)| best.is_beaten_by(cell, &height.plus(floor)))
    }

    /// The least, over all levels, of `long_line` plus a line that is zero at the pivot and rises against it.
    fn floor(&self, levels: &PerLevel<T>, long_line: &InducedCost<T>, slope: usize) -> T {
        let is_falling = |level| match long_line.side {
            Side::Below => slope < long_line.paying(levels, level),
            Side::Above => long_line.paying(levels, level) < slope,
        };
        let total = |level: Level| {
            let rise = levels[level].minus(&levels[self.pivot]).times(slope);
            match long_line.side {
                Side::Below => long_line.at(levels, level).plus(&rise),
                Side::Above => long_line.at(levels, level).minus(&rise),
            }
        };
        let turn = partition_near(self.pivot, Level::LOWEST..levels.next_key() - 1, is_falling);
        total(turn).lesser(total(turn.below().unwrap_or(turn)))
    }
}
