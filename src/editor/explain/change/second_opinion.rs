//! What HiGHS made of the integer program, beside our own answer.

use crate::editor::scene::{HighsOutcome, SecondOpinion, VariantCost};
use crate::install::{MARKOV_GAP_DIVISOR, Solution};
use crate::model::Kind;

pub const CHECK: &str = "Check with an integer-program solver";
pub const DOWNLOAD: &str = "Download the integer program (LP file)";
pub const WORKING: &str = "HiGHS is working…";
pub const STOPPED: &str = "HiGHS was stopped.";
const ROUNDING: &str =
    "HiGHS works in floating point, which can lose a small difference beside a very large number.";

pub fn theirs(ours: &Solution, outcome: &HighsOutcome) -> String {
    match outcome {
        HighsOutcome::NotLoaded => {
            "HiGHS couldn't be loaded here. Reload the page in case it has been updated, or export the integer program as an LP file.".into()
        }
        HighsOutcome::Failed => {
            "HiGHS couldn't solve this program. Its numbers may be too large for floating point.".into()
        }
        HighsOutcome::Ended { status, ones, milliseconds } if status == "Optimal" => {
            comparison(ours, SecondOpinion::of(ours, ones), &duration(*milliseconds))
        }
        HighsOutcome::Ended { status, milliseconds, .. } => {
            let time = duration(*milliseconds);
            let excuse = why_it_misses(ours);
            format!("HiGHS found no game, and ended after {time} with the status “{status}”. {excuse}")
        }
    }
}

fn comparison(ours: &Solution, opinion: SecondOpinion, time: &str) -> String {
    match opinion {
        SecondOpinion::FailsTheCheck => {
            format!("HiGHS's game fails our exact check, so its cost is not shown. {ROUNDING}")
        }
        SecondOpinion::Agrees(cost) => {
            format!("HiGHS: cost {cost}, in {time}. Its game passes our exact check.")
        }
        SecondOpinion::Dearer(cost) => {
            format!(
                "HiGHS: cost {cost}, in {time}. Its game works, but ours is cheaper. {}",
                why_it_misses(ours)
            )
        }
        SecondOpinion::BeatsOurSearch(cost) => format!(
            "HiGHS: cost {cost}, in {time}. Its game passes our exact check, and beats the best that our search had found."
        ),
        SecondOpinion::RefutesUs(cost) => format!(
            "HiGHS: cost {cost}, in {time}. Its game passes our exact check, and beats ours. This is a bug in Game Changer."
        ),
    }
}

fn why_it_misses(ours: &Solution) -> String {
    match ours.problem.shape().kind() {
        Kind::ZeroSum | Kind::GeneralSum => ROUNDING.into(),
        Kind::Markov => format!(
            "Its program needs Q-values to differ by 1/{MARKOV_GAP_DIVISOR} of Ω's least gap, and it works in \
             floating point, so it can miss a game."
        ),
    }
}

/// What our solver had, on the same target, after `milliseconds` of work.
pub fn ours(cost: &VariantCost, milliseconds: f64) -> String {
    let time = duration(milliseconds);
    match cost {
        VariantCost::Least(cost) => format!("Game Changer: cost {cost}, exactly, in {time}."),
        VariantCost::AtMost(cost) => format!("Game Changer: cost {cost} after {time}, not proven cheapest."),
        VariantCost::Pending
        | VariantCost::Impossible
        | VariantCost::NeedsWiderOmega
        | VariantCost::Unknown
        | VariantCost::Failed => {
            format!("Game Changer: no game after {time}.")
        }
    }
}

fn duration(milliseconds: f64) -> String {
    if milliseconds < 1.0 { "under 1 ms".into() } else { format!("{} ms", milliseconds as u64) }
}
