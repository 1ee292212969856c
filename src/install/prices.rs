//! The cost of every profile, and the best one, from one sweep of each line.

use super::board::{Board, Side};
use super::scalar::Scalar;
use super::star::{Duel, Star};
use super::sweep::Sweep;
use crate::model::{Concept, Kind, Line, Shape};

/// The L1 cost of installing each cell; `None` where it can't be done.
pub fn price_all<T: Scalar>(board: &Board<T>, shape: &Shape, goal: Concept) -> Vec<Option<T>> {
    if shape.kind() == Kind::ZeroSum {
        let mut costs = vec![None; shape.cells()];
        let mut grid = ZeroSumStars::new(board, shape);
        for index in 0..grid.streamed.len() {
            grid.sweep(index);
            grid.for_each_star(index, |cell, star, centre| {
                costs[cell] =
                    Some(board.rounding_cost.plus(&star.least(centre, &Duel::default(), |_, _| {})));
            });
        }
        costs
    } else if goal == Concept::Dominant {
        dominant_costs(board, shape)
    } else {
        strict_costs(board, shape)
    }
}

/// The first cell with the greatest V − cost, if any can be installed.
pub fn best_target<T: Scalar>(
    board: &Board<T>,
    shape: &Shape,
    goal: Concept,
    value: Option<&[T]>,
) -> Option<usize> {
    let mut leader = Leader { value, best: None };
    if shape.kind() == Kind::ZeroSum {
        ZeroSumStars::new(board, shape).find_best(&mut leader);
    } else {
        for (cell, cost) in price_all(board, shape, goal).iter().enumerate() {
            cost.iter().for_each(|cost| leader.offer(cell, cost));
        }
    }
    leader.best.map(|(_, cell)| cell)
}

struct Leader<'a, T> {
    value: Option<&'a [T]>,
    /// The least cost − V so far, and its cell.
    best: Option<(T, usize)>,
}

impl<T: Scalar> Leader<'_, T> {
    #[inline]
    fn rank(&self, cell: usize, cost: &T) -> (T, usize) {
        (self.value.map_or_else(|| cost.clone(), |value| cost.minus(&value[cell])), cell)
    }

    #[inline]
    fn would_lead(&self, cell: usize, cost: &T) -> bool {
        self.best.as_ref().is_none_or(|best| self.rank(cell, cost) < *best)
    }

    #[inline]
    fn offer(&mut self, cell: usize, cost: &T) {
        if self.would_lead(cell, cost) {
            self.best = Some(self.rank(cell, cost));
        }
    }
}

fn add<T: Scalar>(total: &Option<T>, term: &Option<T>) -> Option<T> {
    Some(total.as_ref()?.plus(term.as_ref()?))
}

/// Calls `record(line, action, extra cost)` for making each action the strict best of each of `player`'s lines.
fn price_lines<T: Scalar>(
    board: &Board<T>,
    shape: &Shape,
    player: usize,
    mut record: impl FnMut(Line, usize, Option<T>),
) {
    let mut sweep = Sweep::new(Side::Below);
    for line in shape.lines(player) {
        sweep.run(board, line.entries());
        let duel = Duel::among(board, line.entries());
        for (action, hub) in line.entries().enumerate() {
            let star = Star::new(board, hub, &sweep, None);
            let centre = star.centre(duel.guess().max(board.nearest(hub)));
            record(line, action, centre.map(|centre| star.least(centre, &duel, |_, _| {})));
        }
    }
}

/// A player's constraints depend only on their own target action, so one table each prices every profile.
fn dominant_costs<T: Scalar>(board: &Board<T>, shape: &Shape) -> Vec<Option<T>> {
    let mut costs = vec![Some(board.rounding_cost.clone())];
    for player in 0..shape.players() {
        let mut table = vec![Some(T::default()); shape.actions(player)];
        price_lines(board, shape, player, |_, action, extra| table[action] = add(&table[action], &extra));
        costs = costs.iter().flat_map(|cost| table.iter().map(move |extra| add(cost, extra))).collect();
    }
    costs
}

fn strict_costs<T: Scalar>(board: &Board<T>, shape: &Shape) -> Vec<Option<T>> {
    let mut costs = vec![Some(board.rounding_cost.clone()); shape.cells()];
    for player in 0..shape.players() {
        price_lines(board, shape, player, |line, action, extra| {
            let cell = line.entry(action) - shape.entry(player, 0);
            costs[cell] = add(&costs[cell], &extra);
        });
    }
    costs
}

/// The stars of all of a zero-sum game's cells. The sweeps of the few long lines are kept, and the
/// many short lines that cross them are swept one at a time.
struct ZeroSumStars<'a, T: Scalar> {
    board: &'a Board<'a, T>,
    kept: Vec<Sweep<T>>,
    streamed: Vec<Line>,
    current: Sweep<T>,
    guess: usize,
}

impl<'a, T: Scalar> ZeroSumStars<'a, T> {
    fn new(board: &'a Board<T>, shape: &Shape) -> Self {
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

    fn sweep(&mut self, index: usize) {
        self.current.run(self.board, self.streamed[index].entries());
    }

    /// Calls `visit(cell, star, centre)` for each feasible cell of the line just swept.
    #[inline]
    fn for_each_star(&mut self, index: usize, mut visit: impl FnMut(usize, &Star<T>, usize)) {
        for (cell, kept) in self.streamed[index].entries().zip(&self.kept) {
            let (below, above) =
                if kept.side == Side::Below { (kept, &self.current) } else { (&self.current, kept) };
            let star = Star::new(self.board, cell, below, Some(above));
            if let Some(centre) = star.centre(self.guess) {
                self.guess = centre;
                visit(cell, &star, centre);
            }
        }
    }

    fn find_best(mut self, leader: &mut Leader<T>) {
        for index in 0..self.streamed.len() {
            self.sweep(index);
            self.for_each_star(index, |cell, star, centre| {
                if leader.would_lead(cell, &star.bound(centre)) {
                    leader.offer(cell, &star.least(centre, &Duel::default(), |_, _| {}));
                }
            });
        }
    }
}
