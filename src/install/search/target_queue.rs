//! Where the driver gets its targets. A target's *gain* is its V less its extra cost, and its *ceiling* is
//! the most that this can be.

use std::cmp::Reverse;

use dashu_int::IBig;

use crate::model::Target;

pub trait TargetQueue {
    /// The first call gives a target at once, if there is one.
    fn next(&mut self, gain_to_beat: Option<&IBig>) -> Next;
    /// The greatest ceiling of the targets that are left, among games of at least this extra cost.
    fn ceiling(&self, least_extra: &IBig) -> Option<IBig>;
    /// The greatest V of any target. It is asked before the first is taken.
    fn greatest_value(&self) -> Option<IBig>;
}

pub enum Next {
    Target(Target),
    /// Did this much work towards the next one.
    Worked(u64),
    /// No target that is left can beat the gain.
    Empty,
}

pub struct RankedTarget {
    pub target: Target,
    pub value: IBig,
    pub least_extra: IBig,
}

impl RankedTarget {
    fn ceiling(&self) -> IBig {
        &self.value - &self.least_extra
    }
}

/// Targets that are few enough to list. The one with the greatest ceiling is last, and is taken first.
pub struct TargetList(Vec<RankedTarget>);

impl TargetList {
    pub fn new(mut candidates: Vec<RankedTarget>) -> Self {
        candidates.sort_by(|one, other| {
            (one.ceiling(), Reverse(&one.target)).cmp(&(other.ceiling(), Reverse(&other.target)))
        });
        Self(candidates)
    }
}

impl TargetQueue for TargetList {
    fn next(&mut self, gain_to_beat: Option<&IBig>) -> Next {
        match self.0.pop() {
            Some(next) if gain_to_beat.is_none_or(|gain| next.ceiling() > *gain) => Next::Target(next.target),
            Some(_) | None => Next::Empty,
        }
    }

    fn ceiling(&self, least_extra: &IBig) -> Option<IBig> {
        self.0.iter().map(|candidate| &candidate.value - least_extra.max(&candidate.least_extra)).max()
    }

    fn greatest_value(&self) -> Option<IBig> {
        self.0.iter().map(|candidate| &candidate.value).max().cloned()
    }
}
