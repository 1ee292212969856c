//! Reading and writing from outside. Every random test is seeded.

mod encodings;
mod expressions;
mod fuzz;
mod round_trip;
mod samples;
mod tables;
mod workbooks;

use game_changer::{Format, Problem, format};
use serde_json::Value;

fn document(problem: &Problem) -> Value {
    serde_json::from_str(&format(problem, Format::Json).unwrap()).unwrap()
}

/// `FUZZ_ROUNDS` makes the random tests longer.
fn rounds() -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(30_000, |rounds| rounds.parse().unwrap())
}
