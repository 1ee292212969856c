//! The problem document as JSON. Numbers keep the text that they were written in.

mod read;
mod syntax;
mod write;

pub use read::{Fields, Node, read};
pub use write::*;

/// The version that this release writes. It reads every version up to this one.
const VERSION: usize = 1;

/// The fields that are read. Any other is ignored, so that a newer document still opens.
pub const FIELDS: &[&str] = &[
    "version",
    "kind",
    "title",
    "players",
    "actions",
    "payoffs",
    "omega",
    "target",
    "value",
    "locked",
    "direction",
    "concept",
];
pub const MARKOV_FIELDS: &[&str] = &["states", "transitions", "discount"];
