//! The paper's algorithms, which install one pure target in a zero-sum or general-sum game.
//!
//! Read `a_zero` first, then `induced_cost`, and then `a_general`. Only large games in floats
//! use `a_general_fast` and its `short_line`.

mod a_general;
mod a_general_fast;
mod a_zero;
mod cheapest_level;
mod constraint;
mod induced_cost;
mod order_goal;
mod ordering_problem;
mod partition_near;
mod short_line;
mod single_rival_range;
#[cfg(feature = "ui")]
mod trace;

pub use a_general_fast::a_general_fast;
pub use a_zero::saddle_point_extra;
pub use constraint::OrderConstraint;
pub use induced_cost::{InducedCost, InducedCostTable, compute_induced_cost, is_swept};
pub use order_goal::{OrderGoal, install_profile};
pub use ordering_problem::OrderingProblem;
pub use partition_near::partition_near;
pub use single_rival_range::SingleRivalRange;
#[cfg(feature = "ui")]
pub use trace::Trace;
