//! The paper's ComputeInducedCost: for every level, what it costs to push some entries to one side of it.

use std::cell::Cell;
use std::ops::Range;

use super::board::{Board, Side};
use super::scalar::Scalar;

/// Past this many levels for each entry, sorting the entries beats a table over the levels.
const TABLE_LEVELS_PER_ENTRY: usize = 12;

/// An entry that the rules keep from the last `levels` levels on the sweep's side.
#[derive(Clone, Copy, Default)]
pub struct Holdout {
    pub entry: usize,
    pub levels: usize,
}

/// Takes O(n + |Ω|) or O(n log n) time for n entries, whichever is less, and O(n) memory.
pub struct Sweep<T> {
    pub side: Side,
    /// The cost at each level or, if there are `knots`, at each of them.
    costs: Vec<T>,
    /// The entries' knots, in the order in which they are reached.
    knots: Vec<T>,
    /// How many entries pay at each level, unless there are `knots`.
    counts: Vec<u32>,
    /// How many knots the last look-up had passed; the next is usually near it.
    passed: Cell<usize>,
    /// The two entries that can give way least.
    holdouts: [Holdout; 2],
    len: usize,
}

impl<T: Scalar> Sweep<T> {
    pub fn new(side: Side) -> Self {
        let (costs, knots, counts) = (Vec::new(), Vec::new(), Vec::new());
        Self { side, costs, knots, counts, passed: Cell::new(0), holdouts: Default::default(), len: 0 }
    }

    /// Sweeps `entries`, reusing this sweep's memory.
    pub fn run(&mut self, board: &Board<T>, entries: impl ExactSizeIterator<Item = usize> + Clone) {
        self.len = entries.len();
        self.costs.clear();
        self.knots.clear();
        self.find_holdouts(board, entries.clone());
        if board.levels.len() <= self.len * TABLE_LEVELS_PER_ENTRY {
            self.tabulate(board, entries);
        } else {
            self.knots.extend(entries.map(|entry| board.knot(entry, self.side)));
            self.accumulate_knots();
        }
    }

    fn tabulate(&mut self, board: &Board<T>, entries: impl Iterator<Item = usize>) {
        let (side, levels) = (self.side, &board.levels[..]);
        self.costs.resize(levels.len(), T::default());
        self.counts.clear();
        self.counts.resize(levels.len(), 0);
        let (costs, counts) = (&mut self.costs[..], &mut self.counts[..]);
        for entry in entries {
            let first_paid = match side {
                Side::Below => board.nearest(entry).wrapping_sub(1),
                Side::Above => board.nearest(entry) + 1,
            };
            if let Some(level) = levels.get(first_paid) {
                costs[first_paid] = costs[first_paid].plus(&side.push(&board.knot(entry, side), level));
                counts[first_paid] += 1;
            }
        }
        let (mut total, mut moving) = (T::default(), 0);
        let mut advance = |level: usize, gap: &[T]| {
            total = total.plus(&gap[1].minus(&gap[0]).times(moving).plus(&costs[level]));
            moving += counts[level] as usize;
            (costs[level], counts[level]) = (total.clone(), moving as u32);
        };
        let gaps = levels.windows(2).enumerate();
        match side {
            Side::Below => gaps.rev().for_each(|(lower, gap)| advance(lower, gap)),
            Side::Above => gaps.for_each(|(lower, gap)| advance(lower + 1, gap)),
        }
    }

    fn accumulate_knots(&mut self) {
        self.knots.sort_unstable_by(T::order);
        if self.side == Side::Below {
            self.knots.reverse();
        }
        let mut total = T::default();
        self.costs.push(total.clone());
        for (passed, pair) in self.knots.windows(2).enumerate() {
            total = total.plus(&self.side.push(&pair[0], &pair[1]).times(passed + 1));
            self.costs.push(total.clone());
        }
    }

    fn find_holdouts(&mut self, board: &Board<T>, entries: impl Iterator<Item = usize>) {
        // Without rules every entry gives way, so any two will do.
        let candidates = if board.is_free() { 2 } else { usize::MAX };
        for (seen, entry) in entries.take(candidates).enumerate() {
            let levels = match self.side {
                Side::Below => board.allowed(entry).start,
                Side::Above => board.levels.len() - board.allowed(entry).end,
            };
            let holdout = Holdout { entry, levels };
            if seen == 0 || levels > self.holdouts[0].levels {
                self.holdouts = [holdout, self.holdouts[0]];
            } else if seen == 1 || levels > self.holdouts[1].levels {
                self.holdouts[1] = holdout;
            }
        }
    }

    /// Of the entries but `hub`, the one that can give way least; `None` if there are no others.
    #[inline]
    pub fn holdout_against(&self, hub: usize) -> Option<Holdout> {
        (self.len > 1).then(|| self.holdouts[usize::from(self.holdouts[0].entry == hub)])
    }

    /// The extra cost of moving every entry onto `level` or beyond it, rules aside.
    #[inline]
    pub fn cost(&self, levels: &[T], level: usize) -> T {
        if self.knots.is_empty() { self.costs[level].clone() } else { self.cost_from_knots(&levels[level]) }
    }

    /// How many entries pay at `level`, which is the cost's slope there.
    #[inline]
    pub fn paying(&self, levels: &[T], level: usize) -> usize {
        if self.knots.is_empty() { self.counts[level] as usize } else { self.knots_passed(&levels[level]) }
    }

    fn knots_passed(&self, limit: &T) -> usize {
        let is_passed = |index: usize| self.side.passes(&self.knots[index], limit);
        self.passed.set(partition_near(self.passed.get(), 0..self.knots.len(), is_passed));
        self.passed.get()
    }

    fn cost_from_knots(&self, limit: &T) -> T {
        let passed = self.knots_passed(limit);
        passed.checked_sub(1).map_or_else(T::default, |last| {
            self.costs[last].plus(&self.side.push(&self.knots[last], limit).times(passed))
        })
    }
}

/// The first index of `range` at which `is_before` fails, or its end. Takes O(log d) tests for an
/// answer d away from `guess`.
#[inline]
pub fn partition_near(guess: usize, range: Range<usize>, is_before: impl Fn(usize) -> bool) -> usize {
    let Range { start: mut low, end: mut high } = range;
    let (mut probe, mut stride) = (guess.min(high.saturating_sub(1)).max(low), 1);
    while low < high {
        if is_before(probe) {
            low = probe + 1;
            probe = (probe + stride).min(low.midpoint(high));
        } else {
            high = probe;
            probe = probe.saturating_sub(stride).max(low.midpoint(high));
        }
        stride = stride.saturating_mul(2).min(high);
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Rules;

    #[test]
    fn table_and_knots_both_match_the_definition() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..400 {
            let levels: Vec<i64> = (0..random.i64(1..90)).map(|level| level * 7 + random.i64(0..6)).collect();
            let payoffs: Vec<i64> = (0..random.usize(1..8)).map(|_| random.i64(-20..700)).collect();
            let board = Board::new((&payoffs).into(), levels.clone(), &Rules::default()).unwrap();
            for side in [Side::Below, Side::Above] {
                let mut sweep = Sweep::new(side);
                sweep.run(&board, 0..payoffs.len());
                for level in 0..levels.len() {
                    let open = if side == Side::Below { &levels[..=level] } else { &levels[level..] };
                    let least = |payoff: &i64| open.iter().map(|level| level.distance(payoff)).min().unwrap();
                    let total: i64 = payoffs.iter().map(least).sum();
                    assert_eq!(board.rounding_cost + sweep.cost(&levels, level), total);
                }
            }
        }
    }
}
