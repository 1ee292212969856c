//! What the user has typed: the session, the edits to it, its history, and what gets saved.

mod backup;
mod edit;
mod edit_error;
mod exercise;
mod field;
mod guessing;
mod history;
pub mod mix_edits;
pub mod omega_edits;
mod own_game;
mod paste;
mod reshape;
mod saved_games;
mod session;
mod set_aside;
mod settings;
mod shelf;
mod vantage;
mod workspace;

pub use backup::{Backup, BadGame};
pub use edit::Edit;
pub use edit_error::EditError;
pub use exercise::{Assignment, Attempt, Exercise};
pub use field::Field;
pub use guessing::{Guess, Guessing, Sought};
pub use history::History;
pub use own_game::OwnGame;
pub use paste::Pasted;
pub use saved_games::{ListedGame, Restored};
pub use session::Session;
pub use settings::{PageView, Panel, Settings, Shown, Subject};
pub use shelf::{Storage, digest};
pub use vantage::{Stage, Vantage};
pub use workspace::{Arrival, Link, Workspace};
