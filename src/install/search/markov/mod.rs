//! Installs a pure policy in a zero-sum Markov game.
//!
//! Read `constraints` first, then `policy_search` and `relaxation`. `policy_tree` seeks the best policy.

mod box_search;
mod constraints;
mod level_box;
mod markov_game;
mod matrix;
mod partial_policy;
mod policy_search;
mod policy_tree;
mod relaxation;
mod rival_costs;

pub use constraints::Constraints;
pub use markov_game::MarkovGame;
pub use policy_search::PolicySearch;
pub use policy_tree::PolicyTree;
