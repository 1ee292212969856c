//! Facts about a game, worked out from the definitions. Nothing here shares logic with the solver.

#[cfg(feature = "ui")]
mod best_response;
mod certificate;
mod components;
mod conditions;
mod correlated;
#[cfg(feature = "ui")]
mod correlated_region;
mod dominance;
mod equilibrium;
mod expectation;
#[cfg(feature = "ui")]
pub mod hull;
#[cfg(feature = "ui")]
pub mod learning;
mod lemke_howson;
mod linear;
mod maximin;
#[cfg(feature = "ui")]
mod mixed_dominance;
mod nash;
mod pareto;
#[cfg(feature = "ui")]
mod polynomial;
mod polytope;
mod pure;
mod q_values;
#[cfg(feature = "ui")]
mod symmetric;
#[cfg(feature = "ui")]
mod thresholds;
#[cfg(feature = "ui")]
mod two_by_two;
mod uniqueness;

pub use certificate::{Claim, Flaw};
pub use correlated::{Correlated, Deviation, best_correlated};
pub use equilibrium::{Equilibrium, Extent, NashList, Unlistable};
pub use linear::TooHard;
pub use maximin::{Maximin, maximin};
pub use nash::{all_equilibria, all_or_some_equilibria};
pub use pareto::pareto_efficient;
#[cfg(feature = "ui")]
pub use {
    best_response::Indifference,
    certificate::meets_goal,
    conditions::{Condition, conditions},
    correlated::independent,
    correlated_region::correlated_region,
    dominance::{Dominance, Removal, eliminate},
    expectation::{Expectation, Incentive, incentives},
    mixed_dominance::{Elimination, EliminationStep, MixedRemoval, eliminate_with_mixes},
    polynomial::Root,
    pure::{BestResponses, pure_equilibria},
    q_values::decisive_game,
    symmetric::{SymmetricMixes, symmetric_mixes},
    thresholds::{LinearPayoff, Threshold, Thresholds},
    two_by_two::mixed_equilibrium,
    uniqueness::{Uniqueness, uniqueness},
};
