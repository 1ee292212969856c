//! Tables as people write, paste and save them, read in two stages.
//!
//! A `syntax` turns text or a workbook into grids of cells, and the `layout`s turn those into the games
//! that they could be. If more than one game comes of it, the user is asked rather than guessed for.

mod cell;
mod choice;
pub mod conventions;
mod failure;
mod grid;
mod labels;
mod layout;
mod letters;
mod marks;
mod notes;
mod options;
mod read;
mod syntax;
mod write;

pub use options::TableOptions;
pub use read::read_text;
#[cfg(feature = "all-formats")]
pub use read::{read_html, read_workbook};
pub use syntax::{is_html, is_workbook};
#[cfg(feature = "ui")]
pub use syntax::{is_plain_text_enough, tab_separated};
pub use write::{distinct_actions, write_csv, write_markdown};
