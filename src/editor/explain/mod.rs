//! Every sentence that the page shows. A view may name a control in a few words; anything that tells
//! the user something is written here, whole, with slots for what varies.
//!
//! A sentence is a claim, and must be true of every game for which it is shown. The library's own
//! errors are shown as it words them.

pub mod captions;
pub mod designer;
pub mod elimination;
pub mod equilibria;
pub mod exercise;
pub mod findings;
pub mod goals;
pub mod grid;
pub mod guide;
pub mod lead;
pub mod mixes;
pub mod mixing;
pub mod notices;
pub mod outcomes;
pub mod play;
mod prose;
pub mod reasons;
pub mod result;
mod rules;
pub mod saving;
pub mod second_opinion;
pub mod sharing;
pub mod steps;
pub mod templates;

pub use prose::{MOST_LINES, Prose, Span};
