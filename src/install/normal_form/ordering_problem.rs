//! What an order constraint costs at each level of the target's entry: the paper's C_k.

use std::ops::Range;

use super::induced_cost::InducedCost;
use super::partition_near::partition_near;
use super::single_rival_range::SingleRivalRange;
use crate::install::refusal::Conflict;
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Entry, Level, PerLevel};

/// The target's entry, with rivals that must end up strictly below it and others strictly above.
///
/// Once its level is fixed, each rival goes to its nearest level on the right side, so the only
/// question is which level. The paper tries them all. With uneven gaps C_k has several local minima,
/// so a binary search won't do; but the cost with ties allowed is a convex lower bound. The search
/// starts at that bound's minimum, the [`centre`](Self::centre), and walks outwards until the bound
/// passes the best cost found.
///
/// A cost map runs that walk for every cell, so all of it is inlined by force.
pub struct OrderingProblem<'a, T: Scalar> {
    levels: &'a PerLevel<T>,
    /// The target entry's own breakpoints.
    down: T,
    up: T,
    /// `None` on a side with no rivals.
    below: Option<&'a InducedCost<T>>,
    above: Option<&'a InducedCost<T>>,
    /// The levels that leave room for every rival. This replaces the paper's sentinels ±∞.
    pub candidates: Range<Level>,
}

impl<'a, T: Scalar> OrderingProblem<'a, T> {
    /// Each induced cost is over `target` *and* its rivals, so that one serves every target of a line.
    #[inline]
    pub fn new(
        game: &'a RoundedGame<T>,
        target: Entry,
        below: &'a InducedCost<T>,
        above: Option<&'a InducedCost<T>>,
    ) -> Self {
        let tightest_below = below.tightest_rival_of(target);
        let tightest_above = above.and_then(|induced| induced.tightest_rival_of(target));
        let all = game.all_levels();
        let start = tightest_below.map_or(all.start, |rival| all.start + rival.barred_levels + 1);
        let end = tightest_above.map_or(all.end, |rival| all.end - rival.barred_levels - 1);
        let own = game.allowed(target);
        Self {
            levels: &game.levels,
            down: game.breakpoint(target, Side::Below),
            up: game.breakpoint(target, Side::Above),
            below: tightest_below.and(Some(below)),
            above: tightest_above.and(above),
            candidates: own.start.max(start)..own.end.min(end),
        }
    }

    /// The entries to blame when there are no candidates.
    pub fn conflict(&self, game: &RoundedGame<T>, target: Entry) -> Conflict {
        let own = game.allowed(target);
        let below = self.below.filter(|_| self.candidates.start > own.start);
        let above = self.above.filter(|_| self.candidates.end < own.end);
        let rivals = below.into_iter().chain(above).filter_map(|induced| induced.tightest_rival_of(target));
        Conflict::Order([target].into_iter().chain(rivals.map(|rival| rival.entry)).collect())
    }

    #[inline]
    fn breakpoint(&self, side: Side) -> &T {
        match side {
            Side::Below => &self.down,
            Side::Above => &self.up,
        }
    }

    /// What the target's entry itself pays to get onto `level`, or to `side` of it.
    #[inline]
    fn own_cost(&self, side: Side, level: Level) -> T {
        side.push(self.breakpoint(side), &self.levels[level])
    }

    /// What the rivals in `induced` pay to get onto `level` or beyond it.
    #[inline(always)]
    fn rivals_cost(&self, induced: &InducedCost<T>, side: Side, level: Level) -> T {
        induced.at(self.levels, level).minus(&self.own_cost(side, level))
    }

    /// C_k, less the rounding: the extra cost with the target's entry on `level`, which is a candidate.
    #[inline(always)]
    pub fn cost(&self, level: Level) -> T {
        let mut cost = self.own_cost(Side::Below, level).plus(&self.own_cost(Side::Above, level));
        if let Some(below) = self.below {
            cost = cost.plus(&self.rivals_cost(below, Side::Below, level - 1));
        }
        if let Some(above) = self.above {
            cost = cost.plus(&self.rivals_cost(above, Side::Above, level + 1));
        }
        cost
    }

    /// The cost if rivals could tie with the target. It is never more than the true cost and, unlike
    /// that, it is convex in the level's value however uneven Ω is.
    #[inline(always)]
    fn bound(&self, level: Level) -> T {
        let below = match self.below {
            Some(induced) => induced.at(self.levels, level),
            None => self.own_cost(Side::Below, level),
        };
        let above = match self.above {
            Some(induced) => induced.at(self.levels, level),
            None => self.own_cost(Side::Above, level),
        };
        below.plus(&above)
    }

    /// The first candidate past which the bound no longer falls, sought from `guess`; `None` if there
    /// are no candidates. It goes by slopes, which are counts: two float costs can differ by noise alone.
    #[inline(always)]
    pub fn centre(&self, guess: Level) -> Option<Level> {
        let paying = |induced: Option<&InducedCost<T>>, side: Side, level| match induced {
            Some(induced) => induced.paying(self.levels, level),
            None => usize::from(side.pays(self.breakpoint(side), &self.levels[level])),
        };
        let is_falling =
            |level| paying(self.above, Side::Above, level) < paying(self.below, Side::Below, level);
        let Range { start, end } = self.candidates;
        (start < end).then(|| partition_near(guess, start..end - 1, is_falling))
    }

    /// No more than the least cost.
    #[inline]
    pub fn lower_bound(&self, centre: Level) -> T {
        self.bound(centre).lesser(self.bound(centre.below().unwrap_or(centre)))
    }

    #[inline(always)]
    pub fn least_cost(&self, centre: Level, skipped: &SingleRivalRange) -> T {
        self.visit_cheapest(centre, skipped, |_, _| {})
    }

    /// The least cost. Tells `visit` of each level that is the cheapest so far, or ties with it.
    #[inline(always)]
    pub fn visit_cheapest(
        &self,
        centre: Level,
        skipped: &SingleRivalRange,
        mut visit: impl FnMut(Level, &T),
    ) -> T {
        let mut least = self.cost(centre);
        visit(centre, &least);
        self.walk(centre, Side::Above, skipped, &mut least, &mut visit);
        self.walk(centre, Side::Below, skipped, &mut least, &mut visit);
        least
    }

    /// Tries the levels on `side` of `centre`, until the bound rules out the rest.
    #[inline(always)]
    fn walk(
        &self,
        centre: Level,
        side: Side,
        skipped: &SingleRivalRange,
        least: &mut T,
        visit: &mut impl FnMut(Level, &T),
    ) {
        let mut next = skipped.next_to(centre, side);
        while let Some(level) = next
            && self.candidates.contains(&level)
            && self.bound(level) <= *least
        {
            let cost = self.cost(level);
            if cost <= *least {
                visit(level, &cost);
                *least = cost;
            }
            next = skipped.next_to(level, side);
        }
    }
}
