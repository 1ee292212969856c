//! The solver: the cheapest change that installs a target. It returns facts, and words none of them.
//!
//! [`solve`] picks the method. Every method starts from the game rounded into Ω, in `rounding`. The
//! paper's algorithms are in `normal_form`, its outer problem in `targets`, and the goals that no
//! formula settles in `search`. docs/mathematics.md has a table from the paper to this code.

mod integer_program;
mod method;
mod normal_form;
mod possible_mixes;
mod prices;
mod refusal;
mod rounding;
mod search;
mod solution;
mod solver;
mod targets;

pub use integer_program::write_program;
#[cfg(feature = "ui")]
pub use integer_program::{MARKOV_GAP_DIVISOR, has_program, read_program_answer};
pub use method::Method;
#[cfg(feature = "ui")]
pub use normal_form::Trace;
pub use normal_form::{OrderGoal, a_general_fast, install_profile};
pub use possible_mixes::Alternatives;
#[cfg(feature = "ui")]
pub use possible_mixes::{can_install, chances_of, two_by_two_mixes};
pub use prices::{Allowance, Price, price_cells};
pub use refusal::{Conflict, Refusal, Room, TooFewLevels};
#[cfg(feature = "ui")]
pub use rounding::{Breakdown, Movement};
pub use rounding::{RoundedGame, require_room, round_fast};
pub use solution::{Change, Solution};
pub use solver::{Solver, solve};
pub use targets::{best_target, cost_map_fast};
