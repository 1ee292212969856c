//! Reading and writing from outside. Every random test is seeded.

mod encodings;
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
