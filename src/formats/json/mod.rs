//! The problem document as JSON. Numbers keep the text that they were written in.

mod read;
mod syntax;
mod write;

pub use read::{Node, read};
pub use write::*;

/// The version that this release writes. It reads every version up to this one.
const VERSION: usize = 1;
