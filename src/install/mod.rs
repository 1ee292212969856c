//! The solver: the cheapest change that installs a target. docs/mathematics.md has the reasoning.

mod board;
pub mod bulk;
mod crossings;
mod elimination;
mod forest;
mod gaps;
mod leader;
mod markov;
mod movement;
mod normal_form;
mod prices;
mod program;
mod rounding;
mod scalar;
mod search;
mod setting;
mod solution;
mod solver;
mod star;
mod sweep;
mod trace;

pub use movement::{Breakdown, Movement};
pub use program::{MARKOV_GAP_DIVISOR, read_program_answer, write_program};
pub use solution::{Change, Solution};
pub use solver::{Price, Pricer, Solver};
pub use trace::Trace;
