//! A game rounded into Ω, which is where every solver starts.
//!
//! Every later cost is *extra*: what an entry pays on top of rounding. For an entry placed on the
//! level ω that is a sum of two hinges, `(down − ω)⁺ + (ω − up)⁺`, where `down` and `up` are its knots.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::ops::Range;

use super::gaps::Gaps;
use super::rounding::Rounder;
use super::scalar::Scalar;
use crate::model::{Direction, Rules};

/// Why no allowed game will do.
#[derive(Debug, PartialEq)]
pub enum Conflict {
    /// The rules leave this entry no level at all.
    Stranded(usize),
    /// These entries can't be put in the order that the target needs.
    Order(Vec<usize>),
}

impl Conflict {
    pub fn entries(self) -> Vec<usize> {
        match self {
            Self::Stranded(entry) => vec![entry],
            Self::Order(entries) => entries,
        }
    }
}

/// Where rivals must end up, relative to the target's entry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    Below,
    Above,
}

impl Side {
    /// The level closest to `nearest` that is strictly on this side of `hub`.
    #[inline]
    pub fn beside(self, hub: u32, nearest: u32) -> u32 {
        match self {
            Self::Below => nearest.min(hub - 1),
            Self::Above => nearest.max(hub + 1),
        }
    }

    /// Whether it costs anything to move from `knot` to this side of `limit`.
    #[inline]
    pub fn passes<T: Scalar>(self, knot: &T, limit: &T) -> bool {
        match self {
            Self::Below => knot > limit,
            Self::Above => knot < limit,
        }
    }

    /// What it costs to move from `knot` to this side of `limit`, or onto it.
    #[inline]
    pub fn push<T: Scalar>(self, knot: &T, limit: &T) -> T {
        match self {
            Self::Below => knot.excess_over(limit),
            Self::Above => limit.excess_over(knot),
        }
    }
}

pub struct Board<'a, T: Scalar> {
    pub payoffs: Cow<'a, [T]>,
    pub levels: Vec<T>,
    /// For each entry, the cheapest level that the rules allow.
    pub rounded: Vec<u32>,
    pub rounding_cost: T,
    rules: Rules,
    gaps: OnceCell<Gaps>,
}

impl<'a, T: Scalar> Board<'a, T> {
    /// `levels` is ascending, distinct and not empty.
    pub fn new(payoffs: Cow<'a, [T]>, levels: Vec<T>, rules: &Rules) -> Result<Self, Conflict> {
        let rounder = Rounder::new(&levels, rules.direction, payoffs.len());
        let mut rounded = vec![0; payoffs.len()];
        let mut rounding_cost = T::default();
        for (slot, payoff) in rounded.iter_mut().zip(payoffs.iter()) {
            let level = rounder.nearest(payoff);
            *slot = level as u32;
            rounding_cost = rounding_cost.plus(&payoff.distance(&levels[level]));
        }
        let board =
            Self { payoffs, levels, rounded, rounding_cost, rules: rules.clone(), gaps: OnceCell::new() };
        match board.stranded() {
            Some(entry) => Err(Conflict::Stranded(entry)),
            None => Ok(board),
        }
    }

    fn stranded(&self) -> Option<usize> {
        let outside = self.rules.locked.iter().copied().find(|&entry| !self.is_on_level(entry));
        let (lowest, highest) = (&self.levels[0], &self.levels[self.levels.len() - 1]);
        outside.or_else(|| match self.rules.direction {
            Direction::Any => None,
            Direction::Raise => self.payoffs.iter().position(|payoff| payoff > highest),
            Direction::Lower => self.payoffs.iter().position(|payoff| payoff < lowest),
        })
    }

    pub fn into_owned(self) -> Board<'static, T> {
        let Self { payoffs, levels, rounded, rounding_cost, rules, gaps } = self;
        Board { payoffs: Cow::Owned(payoffs.into_owned()), levels, rounded, rounding_cost, rules, gaps }
    }

    #[inline]
    pub fn nearest(&self, entry: usize) -> usize {
        self.rounded[entry] as usize
    }

    /// Whether the entry was in Ω already, so that moving it changes one entry more.
    pub fn is_on_level(&self, entry: usize) -> bool {
        self.payoffs[entry] == self.levels[self.nearest(entry)]
    }

    #[inline]
    pub fn is_free(&self) -> bool {
        self.rules.restrict_nothing()
    }

    /// The levels that the rules allow `entry`.
    #[inline]
    pub fn allowed(&self, entry: usize) -> Range<usize> {
        let nearest = self.nearest(entry);
        match self.rules.direction {
            _ if self.rules.locks(entry) => nearest..nearest + 1,
            Direction::Any => 0..self.levels.len(),
            Direction::Raise => nearest..self.levels.len(),
            Direction::Lower => 0..nearest + 1,
        }
    }

    /// The point past which moving `entry` towards `side` costs extra: its nearest level, or that
    /// level's mirror image in the payoff, since going back across the payoff undoes the rounding.
    #[inline]
    pub fn knot(&self, entry: usize, side: Side) -> T {
        let (payoff, level) = (&self.payoffs[entry], &self.levels[self.nearest(entry)]);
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
    pub fn extra(&self, entry: usize, level: usize) -> T {
        let push = |side: Side| side.push(&self.knot(entry, side), &self.levels[level]);
        push(Side::Below).plus(&push(Side::Above))
    }

    /// The lowest of the levels `among` that is closest to the level under it.
    pub fn tightest_step(&self, among: Range<usize>) -> usize {
        self.gaps.get_or_init(|| Gaps::new(&self.levels)).narrowest(&self.levels, among)
    }
}
