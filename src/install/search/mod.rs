//! Searches that keep a valid answer and a lower bound at all times, and can stop between any two steps.
//!
//! The `driver` takes targets in turn. To add a goal, write a `TargetSearch` for it in a folder of its
//! own, and add it to `space`. On a long Ω, the `portfolio` runs helpers beside the driver.

mod coarser;
mod driver;
mod hopeless;
mod inequalities;
mod iterated_dominance;
mod lattice;
mod markov;
mod mixed;
mod obstacle;
mod portfolio;
mod prospects;
mod score;
mod space;
mod target_queue;
mod target_search;
mod unique_nash;
mod weighing;

pub use driver::Search;
pub use portfolio::Portfolio;
pub use space::{MixGoal, SearchGoal, SearchSpace};
