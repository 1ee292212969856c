//! The ways in and out: files, links, embeds, course packages and worksheets.

mod clipboard;
pub mod embeds;
pub mod export;
mod opening;
pub mod package;
pub mod worksheet;

pub use clipboard::Clipboard;
pub use opening::{Notice, Opened, separate_games};
