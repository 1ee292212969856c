//! One entry, the hub, with rivals that must end up strictly below it and others strictly above.
//!
//! A zero-sum target is one star: its column below, its row above. A dominant action is a star for
//! each choice of the other players. Once the hub's level is fixed, each rival goes to its nearest
//! level on the right side, so the only question is which level.

use std::ops::Range;

use super::board::{Board, Conflict, Side};
use super::scalar::Scalar;
use super::sweep::{Sweep, partition_near};

/// Levels on which the hub pushes exactly one rival down. What the hub pays to rise through them
/// the rival saves, so only the gap between the two matters, and only the narrowest is worth trying.
#[derive(Clone, Default)]
pub struct Duel {
    levels: Range<usize>,
    best: usize,
}

impl Duel {
    /// The duel with the highest of `entries`, for a star that has no rivals above.
    pub fn among<T: Scalar>(board: &Board<T>, entries: impl Iterator<Item = usize>) -> Self {
        const WORTH_SKIPPING: usize = 4;
        let (mut highest, mut second) = (0, 0);
        for level in entries.map(|entry| board.nearest(entry)) {
            (highest, second) = (highest.max(level), second.max(highest.min(level)));
        }
        let levels = second + 2..highest;
        if levels.len() < WORTH_SKIPPING {
            return Self { levels: second..second, best: second };
        }
        Self { best: board.tightest_step(levels.clone()), levels }
    }

    /// A level near the cheapest.
    pub fn guess(&self) -> usize {
        self.levels.start
    }

    #[inline]
    fn after(&self, level: usize) -> usize {
        match level + 1 {
            next if !self.levels.contains(&next) => next,
            _ if level < self.best => self.best,
            _ => self.levels.end,
        }
    }

    /// Wraps around under level 0.
    #[inline]
    fn before(&self, level: usize) -> usize {
        match level.wrapping_sub(1) {
            next if !self.levels.contains(&next) => next,
            _ if level > self.best => self.best,
            _ => self.levels.start - 1,
        }
    }
}

pub struct Star<'a, T: Scalar> {
    levels: &'a [T],
    down_knot: T,
    up_knot: T,
    below: Option<&'a Sweep<T>>,
    above: Option<&'a Sweep<T>>,
    /// The hub's levels that leave room for every rival.
    pub candidates: Range<usize>,
}

impl<'a, T: Scalar> Star<'a, T> {
    /// Each sweep is over the hub *and* its rivals, so that one sweep serves every hub of a line.
    #[inline]
    pub fn new(board: &'a Board<T>, hub: usize, below: &'a Sweep<T>, above: Option<&'a Sweep<T>>) -> Self {
        let under = below.holdout_against(hub);
        let over = above.and_then(|sweep| sweep.holdout_against(hub));
        let own = board.allowed(hub);
        let lowest = under.map_or(0, |holdout| holdout.levels + 1);
        let end = board.levels.len() - over.map_or(0, |holdout| holdout.levels + 1);
        Self {
            levels: &board.levels,
            down_knot: board.knot(hub, Side::Below),
            up_knot: board.knot(hub, Side::Above),
            below: under.map(|_| below),
            above: over.and(above),
            candidates: own.start.max(lowest)..own.end.min(end),
        }
    }

    /// The entries to blame when there are no candidates.
    pub fn conflict(&self, board: &Board<T>, hub: usize) -> Conflict {
        let own = board.allowed(hub);
        let under = self.below.filter(|_| self.candidates.start > own.start);
        let over = self.above.filter(|_| self.candidates.end < own.end);
        let holdouts = under.into_iter().chain(over).filter_map(|sweep| sweep.holdout_against(hub));
        Conflict::Order([hub].into_iter().chain(holdouts.map(|holdout| holdout.entry)).collect())
    }

    #[inline]
    fn knot(&self, side: Side) -> &T {
        if side == Side::Below { &self.down_knot } else { &self.up_knot }
    }

    #[inline]
    fn own(&self, side: Side, level: usize) -> T {
        side.push(self.knot(side), &self.levels[level])
    }

    /// The extra cost of the whole star with the hub on `level`, which is a candidate.
    #[inline]
    pub fn cost(&self, level: usize) -> T {
        let mut cost = self.own(Side::Below, level).plus(&self.own(Side::Above, level));
        if let Some(sweep) = self.below {
            cost = cost.plus(&sweep.cost(self.levels, level - 1).minus(&self.own(Side::Below, level - 1)));
        }
        if let Some(sweep) = self.above {
            cost = cost.plus(&sweep.cost(self.levels, level + 1).minus(&self.own(Side::Above, level + 1)));
        }
        cost
    }

    /// The cost if rivals could tie with the hub. It is never more than the true cost and, unlike
    /// that, it is convex in the level's value however uneven Ω is.
    #[inline]
    fn bound(&self, level: usize) -> T {
        let half = |sweep: Option<&Sweep<T>>, side| match sweep {
            Some(sweep) => sweep.cost(self.levels, level),
            None => self.own(side, level),
        };
        half(self.below, Side::Below).plus(&half(self.above, Side::Above))
    }

    /// The first candidate past which the bound no longer falls, sought from `guess`; `None` if there
    /// are no candidates. It goes by slopes, which are counts: two float costs can differ by noise alone.
    #[inline]
    pub fn centre(&self, guess: usize) -> Option<usize> {
        let paying = |sweep: Option<&Sweep<T>>, side: Side, level| match sweep {
            Some(sweep) => sweep.paying(self.levels, level),
            None => usize::from(side.passes(self.knot(side), &self.levels[level])),
        };
        let is_falling =
            |level| paying(self.above, Side::Above, level) < paying(self.below, Side::Below, level);
        let Range { start, end } = self.candidates;
        (start < end).then(|| partition_near(guess, start..end - 1, is_falling))
    }

    /// No more than the least cost.
    #[inline]
    pub fn floor(&self, centre: usize) -> T {
        self.bound(centre).lesser(self.bound(centre.saturating_sub(1)))
    }

    /// The least cost. Walks out from `centre` until the bound rules out the rest, and tells `visit`
    /// of each level that is the cheapest so far, or ties with it.
    #[inline]
    pub fn least(&self, centre: usize, duel: &Duel, mut visit: impl FnMut(usize, &T)) -> T {
        let mut least = self.cost(centre);
        visit(centre, &least);
        let mut consider = |level: usize| {
            let is_open = self.candidates.contains(&level) && self.bound(level) <= least;
            if is_open
                && let cost = self.cost(level)
                && cost <= least
            {
                visit(level, &cost);
                least = cost;
            }
            is_open
        };
        let (mut up, mut down) = (duel.after(centre), duel.before(centre));
        while consider(up) {
            up = duel.after(up);
        }
        while consider(down) {
            down = duel.before(down);
        }
        least
    }
}
