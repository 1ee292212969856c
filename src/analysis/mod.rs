//! Facts about a game, worked out from the definitions. Nothing here shares logic with the solver.

#[cfg(feature = "ui")]
mod best_response;
mod certificate;
mod components;
mod conditions;
mod dominance;
mod expectation;
#[cfg(feature = "ui")]
pub mod learning;
mod nash;
mod polytope;
mod pure;
mod q_values;
mod uniqueness;

pub use certificate::{Claim, Flaw};
pub use nash::{Analysis, Enumeration, Equilibrium, Unlistable};
#[cfg(feature = "ui")]
pub use {
    best_response::Indifference,
    certificate::meets_goal,
    conditions::{Condition, conditions},
    dominance::{Dominance, Removal, eliminate},
    expectation::{Expectation, Incentive, incentives},
    pure::{BestResponses, pure_equilibria},
    q_values::decisive_game,
    uniqueness::{Uniqueness, uniqueness},
};
