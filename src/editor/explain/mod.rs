//! Every sentence that the page shows. A view may name a control in a few words; anything that tells
//! the user something is written here as a whole sentence. Its slots take names, numbers, lists and clauses that
//! are themselves whole, such as the designer's rules, and never a loose verb or adverb.
//!
//! A sentence is a claim, and must be true of every game for which it is shown. The library's own
//! errors are shown as it words them.

pub mod analyse;
pub mod captions;
pub mod change;
pub mod dialogs;
pub mod grid;
pub mod letters;
pub mod practise;
mod prose;

pub use prose::{MAX_LINES, Prose, Span};
