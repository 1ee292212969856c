//! The playground without a browser. Each part builds on the ones before it:
//!
//! - `state` is what the user has typed, with its history and where it is saved.
//! - `scene` is what is computed from that, and `gradebook` what a course site is told of it.
//! - `explain` is every sentence that the page shows, and `pictures` every drawing.
//! - `library` is the games that come with the page, and `share` the ways in and out: files, links and worksheets.

pub mod explain;
pub mod gradebook;
pub mod library;
pub mod pictures;
pub mod scene;
pub mod share;
pub mod state;
#[cfg(test)]
mod tests;
