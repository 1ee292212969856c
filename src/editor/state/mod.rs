//! What the user has typed: the session, the edits to it, its history, and what gets saved.

mod edit;
mod edit_error;
mod exercise;
mod field;
mod history;
pub mod mix_edits;
pub mod omega_edits;
mod paste;
mod reshape;
mod saved_games;
mod session;
mod settings;
mod workspace;

pub use edit::{Edit, Subject};
pub use edit_error::EditError;
pub use exercise::{Attempt, Exercise, Guess, Sought};
pub use field::Field;
pub use history::History;
pub use paste::Pasted;
pub use saved_games::{ListedGame, Storage, Whereabouts};
pub use session::Session;
pub use settings::{Settings, Tab};
pub use workspace::Workspace;
