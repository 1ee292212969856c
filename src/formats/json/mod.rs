//! The problem document as JSON. Numbers keep the text that they were written in.

mod layout;
pub mod lesson;
mod node;
mod read;
mod syntax_error;
mod write;

pub use layout::write;
pub use node::Fields;
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use node::Node;
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use read::read_kind;
#[cfg(feature = "ui")]
pub use read::{FIELDS, MARKOV_FIELDS, read_mix, require_version};
pub use read::{read, read_document};
#[cfg(feature = "bindings")]
pub use read::{read_concept, read_rules};
pub use write::DocumentJson;
#[cfg(feature = "ui")]
pub use write::TypedNumber;
#[cfg(feature = "bindings")]
pub use write::survives_as_a_float;
#[cfg(any(feature = "ui", feature = "bindings"))]
pub use write::{Nested, TargetJson};
