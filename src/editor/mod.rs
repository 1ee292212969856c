//! The playground without a browser: its state, the edits to it, and everything that it says and draws.

pub mod designer;
mod edit;
pub mod equilibria;
pub mod exercise;
pub mod explain;
pub mod export;
mod history;
pub mod library;
mod marks;
pub mod omega_edits;
mod opening;
mod paste;
pub mod pictures;
mod prose;
pub mod reasons;
mod reshape;
pub mod rules_in_force;
pub mod saved_games;
mod scene;
pub mod second_opinion;
mod session;
mod settings;
pub mod share;
pub mod steps;
#[cfg(test)]
mod tests;
mod viewport;
pub mod worksheet;
mod workspace;

pub use edit::{Edit, Field, Subject};
pub use history::History;
pub use marks::{CellLook, Marked, PayoffLook};
pub use opening::{Notice, Opened, Reading};
pub use prose::{Prose, Span};
pub use scene::{Answer, Scene, Work};
pub use session::Session;
pub use settings::{Settings, Tab};
pub use viewport::Viewport;
pub use workspace::Workspace;
