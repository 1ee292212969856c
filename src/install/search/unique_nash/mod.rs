//! Installs a target, pure or mixed, as the only equilibrium of a general-sum game of two players. This is
//! the paper's problem (2) as it is stated, where the paper itself asks for dominance.
//!
//! Read `branching` first. It hands each `side` pairs of `supports` to rule out, which `repair` does with
//! the candidates that `part` lists.

mod branching;
mod dice;
mod part;
mod player;
mod player_search;
mod pure;
mod subproblem;
mod supports;

pub use branching::UniquenessSearch;
pub use pure::PureSearch;
