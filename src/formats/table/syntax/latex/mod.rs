//! LaTeX's tables and matrices. Macros are never expanded: one that isn't known is refused among the
//! payoffs, and left out of a name.

mod commands;
mod cursor;
mod document;
mod export;
mod formulas;
mod inline;
mod rows;

pub use document::read;
pub use inline::{cell, plain_text};
