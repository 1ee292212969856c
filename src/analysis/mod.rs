//! Facts about a game, worked out from the definitions. Nothing here shares logic with the solver.

mod best_response;
mod certificate;
mod conditions;
mod dominance;
#[cfg(feature = "ui")]
pub mod learning;
mod nash;
mod polytope;
mod pure;
mod q_values;

pub use best_response::Indifference;
pub use certificate::{Claim, meets_goal};
pub use conditions::{Condition, conditions};
pub use dominance::{Dominance, Removal, eliminate};
pub use nash::{Analysis, Enumeration, Equilibrium};
pub use pure::{BestResponses, pure_equilibria};
pub use q_values::decisive_game;
