//! Tables as people paste and save them.
//!
//! Text is split into cells in each way that might be meant, and each split is read in each way that
//! might be meant. If more than one game comes of it, the user is asked rather than guessed for.

mod cell;
mod grid;
mod options;
mod read;
mod split;
mod write;

pub use options::TableOptions;
pub use read::read;
#[cfg(feature = "ui")]
pub use split::tab_separated;
pub use write::{write_csv, write_markdown};
