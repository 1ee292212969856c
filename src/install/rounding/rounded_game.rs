//! A game rounded into Ω.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

use typed_index_collections::TiSlice;

use super::gaps::Gaps;
use super::round::Rounder;
use super::scalar::Scalar;
use super::side::Side;
use crate::install::refusal::Conflict;
use crate::model::{Direction, Entry, Level, PerEntry, PerLevel, Rules};

/// Each payoff on its nearest level, which no game in Ω can do better than.
///
/// Every later cost is *extra*: what an entry pays on top of rounding. On the level ω that is
/// `(down − ω)⁺ + (ω − up)⁺`, where `down` and `up` are the entry's [breakpoints](Self::breakpoint).
///
/// # Example
///
/// With Ω = {0, 4, 10}, the payoff 3 rounds to 4 and pays 1. Its breakpoints are 2 and 4. On the
/// level 0 it pays 3 in all, which is 2 − 0 extra; on 10 it pays 7, which is 10 − 4 extra.
#[derive(Clone)]
pub struct RoundedGame<'a, T: Scalar> {
    pub payoffs: Cow<'a, TiSlice<Entry, T>>,
    pub levels: PerLevel<T>,
    /// For each entry, the cheapest level that the rules allow.
    pub nearest: PerEntry<Level>,
    pub rounding_cost: T,
    rules: Rules,
    gaps: OnceCell<Gaps>,
}

impl<'a, T: Scalar> RoundedGame<'a, T> {
    /// `levels` is ascending, distinct and not empty. Takes O(log |Ω|) time for each entry at worst.
    pub fn new(
        payoffs: Cow<'a, TiSlice<Entry, T>>,
        levels: PerLevel<T>,
        rules: &Rules,
    ) -> Result<Self, Conflict> {
        let rounder = Rounder::new(&levels.raw, rules.direction, payoffs.len());
        let mut nearest = PerEntry::from(vec![Level::LOWEST; payoffs.len()]);
        let mut rounding_cost = T::default();
        for (level, payoff) in nearest.iter_mut().zip(payoffs.iter()) {
            *level = rounder.round(payoff);
            rounding_cost = rounding_cost.plus(&payoff.distance(&levels[*level]));
        }
        Self::from_rounding(payoffs, levels, rules, nearest, rounding_cost)
    }

    pub(super) fn from_rounding(
        payoffs: Cow<'a, TiSlice<Entry, T>>,
        levels: PerLevel<T>,
        rules: &Rules,
        nearest: PerEntry<Level>,
        rounding_cost: T,
    ) -> Result<Self, Conflict> {
        let game =
            Self { payoffs, levels, nearest, rounding_cost, rules: rules.clone(), gaps: OnceCell::new() };
        match game.stranded() {
            Some(entry) => Err(Conflict::Stranded(entry)),
            None => Ok(game),
        }
    }

    /// An entry that the rules leave no level.
    fn stranded(&self) -> Option<Entry> {
        let locked_outside = self.rules.locked.iter().copied().find(|&entry| !self.is_on_level(entry));
        locked_outside.or_else(|| match self.rules.direction {
            Direction::Any => None,
            Direction::Raise => self.payoffs.position(|payoff| Some(payoff) > self.levels.last()),
            Direction::Lower => self.payoffs.position(|payoff| Some(payoff) < self.levels.first()),
        })
    }

    pub fn into_owned(self) -> RoundedGame<'static, T> {
        let Self { payoffs, levels, nearest, rounding_cost, rules, gaps } = self;
        RoundedGame { payoffs: Cow::Owned(payoffs.into_owned()), levels, nearest, rounding_cost, rules, gaps }
    }

    #[inline]
    pub fn all_levels(&self) -> Range<Level> {
        Level::LOWEST..self.levels.next_key()
    }

    /// Whether the entry was in Ω already, so that moving it changes one entry more.
    pub fn is_on_level(&self, entry: Entry) -> bool {
        self.payoffs[entry] == self.levels[self.nearest[entry]]
    }

    #[inline]
    pub fn has_rules(&self) -> bool {
        !self.rules.restrict_nothing()
    }

    /// The levels that the rules allow `entry`.
    #[inline]
    pub fn allowed(&self, entry: Entry) -> Range<Level> {
        let nearest = self.nearest[entry];
        if self.rules.locks(entry) {
            return nearest..nearest + 1;
        }
        let all = self.all_levels();
        match self.rules.direction {
            Direction::Any => all,
            Direction::Raise => nearest..all.end,
            Direction::Lower => all.start..nearest + 1,
        }
    }

    /// The point past which moving `entry` towards `side` costs extra: its nearest level, or that
    /// level's mirror image in the payoff, since going back across the payoff undoes the rounding.
    #[inline]
    pub fn breakpoint(&self, entry: Entry, side: Side) -> T {
        let payoff = &self.payoffs[entry];
        let level = &self.levels[self.nearest[entry]];
        if self.rules.direction != Direction::Any {
            // Rounding already went the only way that is allowed.
            return level.clone();
        }
        match side {
            Side::Below => level.minus(&level.excess_over(payoff).times(2)),
            Side::Above => level.plus(&payoff.excess_over(level).times(2)),
        }
    }

    /// The extra cost of putting `entry` on `level`.
    pub fn extra(&self, entry: Entry, level: Level) -> T {
        let push = |side: Side| side.push(&self.breakpoint(entry, side), &self.levels[level]);
        push(Side::Below).plus(&push(Side::Above))
    }

    /// The lowest of the levels `among` that is closest to the level under it.
    pub fn narrowest_gap(&self, among: Range<Level>) -> Level {
        self.gaps.get_or_init(|| Gaps::new(&self.levels)).narrowest(&self.levels, among)
    }
}

#[cfg(test)]
impl<T: Scalar> RoundedGame<'static, T> {
    pub fn without_rules(payoffs: &[T], levels: &[T]) -> Self {
        Self::new(Cow::Owned(payoffs.to_vec().into()), levels.to_vec().into(), &Rules::default()).unwrap()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let game = RoundedGame::without_rules(&[3i64], &[0, 4, 10]);
        assert_eq!(game.rounding_cost, 1);
        assert_eq!([Side::Below, Side::Above].map(|side| game.breakpoint(Entry(0), side)), [2, 4]);
        assert_eq!([0, 1, 2].map(|level| game.extra(Entry(0), Level(level))), [2, 0, 6]);
    }
}
