//! What is computed from a session. It is all facts, which `explain` puts into words.

mod annotated_game;
mod findings;
mod goal_pricing;
mod judgement;
mod level_choice;
mod numeral;
mod overlay;
mod playback;
mod report;
mod second_opinion;
mod snapshot;
mod squeeze;
mod stops;
mod value_offer;
mod variant_cost;
mod viewport;
mod walk;
mod work;

pub use annotated_game::{AnnotatedGame, Answer, BestFor, PayoffLook, Quantity, Switch};
pub use findings::Findings;
pub use judgement::{Breach, Judgement, Requirement, Verdict};
pub use level_choice::LevelChoice;
pub use numeral::Numeral;
pub use overlay::{Overlay, Part};
pub use playback::{Frame, Playback, Programme};
pub use report::report;
pub use second_opinion::{Outcome, SecondOpinion};
pub use snapshot::{Scene, Showing, Version};
pub use squeeze::{Squeeze, SqueezeCause};
pub use stops::{Pad, Stop, StopBasis, StopSearch};
pub use value_offer::ValueOffer;
pub use variant_cost::{VARIANT_WORK, Variant, VariantCost, VariantPricing};
pub use viewport::Viewport;
pub use walk::{Step, Walk, WalkError};
pub use work::Work;
