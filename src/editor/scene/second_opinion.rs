//! What HiGHS made of the integer program. It works in floating point, so its game goes through the
//! checker, and the cost that counts is that game's exact one.

use crate::api::checked;
use crate::install::{Solution, read_program_answer};
use crate::model::Number;

/// What came back from HiGHS's worker.
pub enum HighsOutcome {
    NotLoaded,
    /// It loaded, but gave up on reading or solving the program.
    Failed,
    Ended {
        /// In HiGHS's own words, such as `Optimal`.
        status: String,
        /// The binaries that it set to 1.
        ones: Vec<String>,
        milliseconds: f64,
    },
}

/// How HiGHS's game compares with ours, with its exact cost.
pub enum SecondOpinion {
    FailsTheCheck,
    Agrees(Number),
    Dearer(Number),
    /// Cheaper than the best of a search that was cut short.
    BeatsOurSearch(Number),
    /// Cheaper than our lower bound, which must then be wrong.
    RefutesUs(Number),
}

impl SecondOpinion {
    pub fn of(ours: &Solution, ones: &[String]) -> Self {
        let theirs =
            read_program_answer(&ours.problem, &ours.target, ones).and_then(|game| checked(game).ok());
        match theirs.map(|game| game.cost) {
            None => Self::FailsTheCheck,
            Some(cost) if cost == ours.cost => Self::Agrees(cost),
            Some(cost) if cost > ours.cost => Self::Dearer(cost),
            Some(cost) if cost >= *ours.lower_bound() => Self::BeatsOurSearch(cost),
            Some(cost) => Self::RefutesUs(cost),
        }
    }
}
