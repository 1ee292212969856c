//! Installs a pure policy in a zero-sum Markov game.

mod branch_and_bound;
mod constraints;
mod policies;
mod relaxation;
mod rival_costs;

pub use branch_and_bound::PolicySearch;
pub use constraints::Chain;
pub use policies::all_policies;
