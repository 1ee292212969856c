//! What is computed from a session. It is all facts, which `explain` puts into words.

mod annotated_game;
mod judgement;
mod report;
mod second_opinion;
mod snapshot;
mod variant_cost;
mod viewport;
mod walk;
mod work;

pub use annotated_game::{AnnotatedGame, Answer, BestFor, CellLook, PayoffLook};
pub use judgement::{Breach, Judgement, Requirement, Verdict};
pub use report::report;
pub use second_opinion::{Outcome, SecondOpinion};
pub use snapshot::Scene;
pub use variant_cost::{VARIANT_WORK, Variant, VariantCost, VariantPricing};
pub use viewport::Viewport;
pub use walk::{Step, Walk, WalkError};
pub use work::Work;
