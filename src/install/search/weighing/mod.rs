//! What the searches that weigh entries share: a game in machine integers, knapsacks over its entries, and
//! exact tests on small matrices.

mod knapsack;
mod machine_game;
mod player_knapsacks;
mod tableau;

pub use knapsack::{Knapsack, Role};
pub use machine_game::{MachineGame, Packed};
pub use player_knapsacks::{Filling, PlayerKnapsacks, SUMS_PER_UNIT};
pub use tableau::{are_independent_of_constants, has_nonpositive_mix};
