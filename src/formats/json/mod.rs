//! The problem document as JSON. Numbers keep the text that they were written in.

mod layout;
mod node;
mod read;
mod syntax_error;
mod write;

pub use layout::write;
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use node::{Fields, Node};
pub use read::read;
#[cfg(feature = "ui")]
pub use read::{FIELDS, MARKOV_FIELDS, read_document, read_mix, require_version};
#[cfg(feature = "bindings")]
pub use read::{read_concept, read_kind, read_rules};
pub use write::DocumentJson;
#[cfg(feature = "ui")]
pub use write::TypedNumber;
#[cfg(feature = "bindings")]
pub use write::survives_as_a_float;
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use write::{Nested, TargetJson};
