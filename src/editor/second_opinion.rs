//! What HiGHS made of the integer program, beside our own answer. It works in floating point, so its
//! game goes through the checker, and the cost shown is that game's exact one.

use std::cmp::Ordering;

use super::designer::Quote;
use crate::api::checked;
use crate::install::{MARKOV_GAP_DIVISOR, Solution, read_program_answer};
use crate::model::Kind;

pub enum Outcome {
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

const ROUNDING: &str =
    "HiGHS works in floating point, which can lose a small difference beside a very large number.";

pub fn theirs(ours: &Solution, outcome: &Outcome) -> String {
    let (status, ones, time) = match outcome {
        Outcome::NotLoaded => {
            return "HiGHS couldn't be loaded here. Export the integer program as an LP file instead.".into();
        }
        Outcome::Failed => {
            return "HiGHS couldn't solve this program. Its numbers may be too large for floating point."
                .into();
        }
        Outcome::Ended { status, ones, milliseconds } => (status, ones, duration(*milliseconds)),
    };
    if status != "Optimal" {
        return format!(
            "HiGHS found no game, and ended after {time} with the status “{status}”. {}",
            why_it_misses(ours)
        );
    }
    let game = read_program_answer(&ours.problem, &ours.target, ones);
    let Some(game) = game.and_then(|game| checked(game).ok()) else {
        return format!("HiGHS's game fails our exact check, so its cost is not shown. {ROUNDING}");
    };
    let remark = match game.cost.cmp(&ours.cost) {
        Ordering::Equal => "Its game passes our exact check.".into(),
        Ordering::Greater => format!("Its game works, but ours is cheaper. {}", why_it_misses(ours)),
        Ordering::Less if game.cost >= *ours.lower_bound() => {
            "Its game passes our exact check, and beats the best that our search had found.".into()
        }
        Ordering::Less => {
            "Its game passes our exact check, and beats ours. This is a bug in Game Changer.".into()
        }
    };
    format!("HiGHS: cost {}, in {time}. {remark}", game.cost)
}

fn why_it_misses(ours: &Solution) -> String {
    if ours.problem.shape().kind() != Kind::Markov {
        return ROUNDING.into();
    }
    format!(
        "Its program needs Q-values to differ by 1/{MARKOV_GAP_DIVISOR} of Ω's least gap, and it works in floating point, so it can miss a game."
    )
}

/// What our solver had, on the same target, after `milliseconds` of work.
pub fn ours(quote: &Quote, milliseconds: f64) -> String {
    let time = duration(milliseconds);
    match quote {
        Quote::Least(cost) => format!("Game Changer: cost {cost}, exactly, in {time}."),
        Quote::AtMost(cost) => format!("Game Changer: cost {cost} after {time}, not proven cheapest."),
        Quote::Pending | Quote::Impossible | Quote::Unknown | Quote::Failed => {
            format!("Game Changer: no game after {time}.")
        }
    }
}

fn duration(milliseconds: f64) -> String {
    if milliseconds < 1.0 { "under 1 ms".into() } else { format!("{} ms", milliseconds as u64) }
}
