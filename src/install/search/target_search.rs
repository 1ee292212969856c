//! What the driver asks of the search for one target.

use dashu_int::IBig;

use super::score::Score;
use crate::model::{Level, PerEntry};

pub trait TargetSearch {
    /// Does a little work. The same steps must follow on every machine, as answers depend on them.
    fn step(&mut self) -> Progress;
    fn incumbent(&self) -> &Incumbent;
    /// No game that beats the incumbent has less extra cost.
    fn lower_bound(&self) -> IBig;
    /// The least work that a proof would take it in all, given that no game has less `extra` cost. Each call may
    /// see further, and none changes its steps.
    fn foresee_work(&mut self, _extra: &IBig) -> u64 {
        0
    }
}

pub enum Progress {
    /// Did this much work, in units of very roughly a microsecond.
    Worked(u64),
    /// Nothing beats the incumbent.
    Proven,
    /// Going on would take too much memory.
    GaveUp,
}

/// What a game must beat to be of interest.
#[derive(Clone)]
pub enum Incumbent {
    None,
    /// Another target has a game that is as good as one of this score.
    Elsewhere(Score),
    /// The best game that this search has found.
    Found(Score, PerEntry<Level>),
}

impl Incumbent {
    pub fn score(&self) -> Option<&Score> {
        match self {
            Self::None => None,
            Self::Elsewhere(score) | Self::Found(score, _) => Some(score),
        }
    }

    pub fn is_beaten_by(&self, score: &Score) -> bool {
        self.score().is_none_or(|to_beat| score < to_beat)
    }
}
