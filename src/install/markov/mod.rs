//! Installs a pure policy in a zero-sum Markov game.
//!
//! Fixing the reward on the policy's own cell in each state fixes every state's value, and then each
//! rival is an independent choice of its nearest allowed level. So the search is over one level for
//! each state. Floats prune it, with a margin on the safe side; every answer is decided in integers.

mod branch;
mod exact;
mod relaxation;

pub use branch::PolicySearch;
pub use exact::Chain;
