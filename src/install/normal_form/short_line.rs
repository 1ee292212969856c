//! A best response on a line of floats that is much shorter than Ω.
//!
//! Such a line's entries lie far apart in Ω, so as a rule only the two highest have to move, and no
//! induced cost is needed. The levels that are tried, and the order in which numbers are added, are those
//! of [`OrderingProblem`](super::OrderingProblem), so that rounding errors break ties the same way.

use super::single_rival_range::WORTH_SKIPPING;
use crate::install::rounding::{GapTable, RoundedGame, Scalar, Side};
use crate::model::{Entry, Level, Line};

/// A level and an action then share 32 bits, and the table of gaps takes about 4 MB at most.
pub const MAX_LEVELS: usize = 1 << 16;

/// Makes `target` the strict best of `line`, in a game with no rules, and returns the extra cost. Where a
/// third entry might have to move, or the target's payoff is halfway between two levels, it does nothing.
#[inline(never)]
pub fn make_best(game: &mut RoundedGame<f64>, gaps: &GapTable, line: Line, target: Entry) -> Option<f64> {
    let own = game.nearest[target];
    let [down, up] = [Side::Below, Side::Above].map(|side| game.breakpoint(target, side));
    if own.below().is_some_and(|below| down <= game.levels[below])
        || game.levels.get(own + 1).is_some_and(|&above| up >= above)
    {
        return None;
    }
    let [highest, second, third] = three_highest(game, line);
    if own > second.level {
        return Some(0.0);
    }

    let [one, other] = [highest, second].map(|ranked| game.breakpoint(ranked.entry, Side::Below));
    let (higher, lower) = if one < other { (other, one) } else { (one, other) };
    let mut search =
        LevelSearch { game, line, target, down, up, higher, lower, best: own, least: f64::INFINITY };
    search.try_above(second.level, highest.level, gaps);
    search.walk_down(second.level, third.level)?;

    let LevelSearch { best, least, .. } = search;
    for rival in [highest, second] {
        game.nearest[rival.entry] = Side::Below.beside(best, rival.level);
    }
    game.nearest[target] = best;
    Some(least)
}

#[derive(Clone, Copy)]
struct Ranked {
    entry: Entry,
    level: Level,
}

/// The target may be among them. A line of fewer than three is padded at the lowest level.
#[inline]
fn three_highest(game: &RoundedGame<f64>, line: Line) -> [Ranked; 3] {
    // As single integers they are ranked without a branch.
    let [mut first, mut second, mut third] = [0; 3];
    for (action, entry) in (0..).zip(line.entries()) {
        let packed = game.nearest[entry].0 << 16 | action;
        third = third.max(second.min(packed));
        second = second.max(first.min(packed));
        first = first.max(packed);
    }
    [first, second, third]
        .map(|packed| Ranked { entry: line.entry(packed as usize & 0xffff), level: Level(packed >> 16) })
}

/// The search for the target's level.
struct LevelSearch<'a> {
    game: &'a RoundedGame<'a, f64>,
    line: Line,
    target: Entry,
    /// The target's breakpoints.
    down: f64,
    up: f64,
    /// The downward breakpoints of the two highest entries.
    higher: f64,
    lower: f64,
    best: Level,
    least: f64,
}

impl LevelSearch<'_> {
    /// The levels on which the target pushes the highest entry at most. Most of them differ only in
    /// their gap: see [`SingleRivalRange`](super::SingleRivalRange).
    #[inline(always)]
    fn try_above(&mut self, second: Level, highest: Level, gaps: &GapTable) {
        let single_rival = second + 2..highest;
        if Level::each(&single_rival).len() >= WORTH_SKIPPING {
            self.try_pushing_one(second + 1);
            self.try_pushing_one(gaps.narrowest(single_rival));
            self.try_pushing_one(highest);
        } else {
            for level in Level::each(&(second + 1..highest + 1)) {
                self.try_pushing_one(level);
            }
        }
        if highest + 1 < self.game.levels.next_key() {
            self.try_pushing_one(highest + 1);
        }
    }

    #[inline(always)]
    fn try_pushing_one(&mut self, level: Level) {
        let levels = &self.game.levels;
        self.offer(level, levels[level].excess_over(&self.up) + self.higher.excess_over(&levels[level - 1]));
    }

    /// Tries `level` and those under it, until the convex bound rules out the rest; `None` if it comes to
    /// the `third` entry's level first.
    #[inline(always)]
    fn walk_down(&mut self, mut level: Level, third: Level) -> Option<()> {
        let levels = &self.game.levels;
        while self.induced_cost(levels[level]) + levels[level].excess_over(&self.up) <= self.least {
            if level <= third {
                return None;
            }
            let [value, under] = [levels[level], levels[level - 1]];
            let own_cost = self.down.excess_over(&value) + value.excess_over(&self.up);
            self.offer(level, own_cost + (self.induced_cost(under) - self.down.excess_over(&under)));
            level = level - 1;
        }
        Some(())
    }

    /// What the two highest entries pay to get down to `limit`.
    #[inline(always)]
    fn induced_cost(&self, limit: f64) -> f64 {
        if self.lower > limit {
            (self.higher - self.lower) + (self.lower - limit) * 2.0
        } else {
            self.higher.excess_over(&limit)
        }
    }

    #[inline(always)]
    fn offer(&mut self, level: Level, cost: f64) {
        let rank = |level| (changes(self.game, self.line, self.target, level), level);
        if cost < self.least || cost == self.least && rank(level) < rank(self.best) {
            (self.best, self.least) = (level, cost);
        }
    }
}

/// How many entries of `line` were in Ω, but move if `target` goes to `level`.
#[inline(never)]
fn changes(game: &RoundedGame<f64>, line: Line, target: Entry, level: Level) -> usize {
    let moves =
        |entry| if entry == target { game.nearest[entry] != level } else { game.nearest[entry] >= level };
    line.entries().filter(|&entry| game.is_on_level(entry) && moves(entry)).count()
}
