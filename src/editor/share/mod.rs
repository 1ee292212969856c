//! The ways in and out: files, links, embeds and worksheets.

pub mod embeds;
pub mod export;
mod opening;
pub mod worksheet;

pub use opening::{Notice, Opened, Reading};
