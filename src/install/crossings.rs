//! The stars of all of a zero-sum game's cells, each the crossing of a column's sweep and a row's.

use super::board::{Board, Side};
use super::leader::Leader;
use super::scalar::Scalar;
use super::star::{Duel, Star};
use super::sweep::{Sweep, partition_near};
use crate::model::{Line, Shape};

/// The sweeps of the few long lines are kept, and the many short lines that cross them are swept
/// one at a time.
pub struct Crossings<'a, T: Scalar> {
    board: &'a Board<'a, T>,
    kept: Vec<Sweep<T>>,
    streamed: Vec<Line>,
    current: Sweep<T>,
    /// The last star's centre, which the next one's is usually near.
    guess: usize,
}

impl<'a, T: Scalar> Crossings<'a, T> {
    pub fn new(board: &'a Board<T>, shape: &Shape) -> Self {
        let sides = [Side::Below, Side::Above];
        let (long, short) = if shape.actions(0) >= shape.actions(1) { (0, 1) } else { (1, 0) };
        let keep = |line: Line| {
            let mut sweep = Sweep::new(sides[long]);
            sweep.run(board, line.entries());
            sweep
        };
        let (kept, streamed) = (shape.lines(long).map(keep).collect(), shape.lines(short).collect());
        Self { board, kept, streamed, current: Sweep::new(sides[short]), guess: 0 }
    }

    /// Sweeps `line`, and calls `visit(cell, star, centre)` for each of its feasible cells.
    #[inline]
    fn for_each_star(&mut self, line: Line, mut visit: impl FnMut(usize, &Star<T>, usize)) {
        self.current.run(self.board, line.entries());
        for (cell, kept) in line.entries().zip(&self.kept) {
            let (below, above) =
                if kept.side == Side::Below { (kept, &self.current) } else { (&self.current, kept) };
            let star = Star::new(self.board, cell, below, Some(above));
            if let Some(centre) = star.centre(self.guess) {
                self.guess = centre;
                visit(cell, &star, centre);
            }
        }
    }

    pub fn price_all(mut self) -> Vec<Option<T>> {
        let (board, mut costs) = (self.board, vec![None; self.board.rounded.len()]);
        for line in std::mem::take(&mut self.streamed) {
            self.for_each_star(line, |cell, star, centre| {
                costs[cell] =
                    Some(board.rounding_cost.plus(&star.least(centre, &Duel::default(), |_, _| {})));
            });
        }
        costs
    }

    pub fn find_best(mut self, leader: &mut Leader<T>) {
        let mut tangents: Option<Tangents<T>> = None;
        for line in std::mem::take(&mut self.streamed) {
            if tangents.as_mut().is_some_and(|tangents| tangents.rule_out(&self, line, leader)) {
                continue;
            }
            self.for_each_star(line, |cell, star, centre| {
                if leader.would_lead(cell, &star.floor(centre)) {
                    leader.offer(cell, &star.least(centre, &Duel::default(), |_, _| {}));
                }
            });
            tangents.get_or_insert_with(|| Tangents {
                pivot: self.guess,
                floors: vec![Vec::new(); line.len + 1],
            });
        }
    }
}

/// A streamed line's sweep is convex, so its tangent at one level bounds all of its stars from
/// below. Finding that tangent takes one pass over the line, and none over Ω.
struct Tangents<T> {
    pivot: usize,
    /// For each slope met so far, and each kept sweep, the least that the two add up to.
    floors: Vec<Vec<T>>,
}

impl<T: Scalar> Tangents<T> {
    /// Whether no cell of `line` can take the lead.
    fn rule_out(&mut self, crossings: &Crossings<T>, line: Line, leader: &Leader<T>) -> bool {
        let (board, side) = (crossings.board, crossings.current.side);
        let (mut height, mut slope) = (T::default(), 0);
        for knot in line.entries().map(|entry| board.knot(entry, side)) {
            height = height.plus(&side.push(&knot, &board.levels[self.pivot]));
            slope += usize::from(side.passes(&knot, &board.levels[self.pivot]));
        }
        if self.floors[slope].is_empty() {
            self.floors[slope] =
                crossings.kept.iter().map(|kept| self.floor(&board.levels, kept, slope)).collect();
        }
        !line
            .entries()
            .zip(&self.floors[slope])
            .any(|(cell, floor)| leader.would_lead(cell, &height.plus(floor)))
    }

    /// The least, over all levels, of `kept` plus a line that is zero at the pivot and rises against it.
    fn floor(&self, levels: &[T], kept: &Sweep<T>, slope: usize) -> T {
        let is_falling = |level| match kept.side {
            Side::Below => slope < kept.paying(levels, level),
            Side::Above => kept.paying(levels, level) < slope,
        };
        let total = |level: usize| {
            let rise = levels[level].minus(&levels[self.pivot]).times(slope);
            match kept.side {
                Side::Below => kept.cost(levels, level).plus(&rise),
                Side::Above => kept.cost(levels, level).minus(&rise),
            }
        };
        let turn = partition_near(self.pivot, 0..levels.len() - 1, is_falling);
        total(turn).lesser(total(turn.saturating_sub(1)))
    }
}
