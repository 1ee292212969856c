//! Installs a target, pure or mixed, as the only equilibrium of a general-sum game of two players. This is
//! the paper's problem (2) as it is stated, where the paper itself asks for dominance.
//!
//! An equilibrium lies on a pair of supports. A player *best-responds on* such a pair if some mix of the other's
//! support makes every action of their own support a best response. That depends on their own payoffs alone, and the
//! pair holds an equilibrium just if both players best-respond on it.
//!
//! Read `branching` first. It decides which player must rule out which of the unwanted pairs of `supports`. Each
//! `player_search` keeps the resulting `subproblem`s, which are solved with the candidates that `part` lists.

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
pub use supports::{SupportPair, best_responds, members, unwanted_pairs};
