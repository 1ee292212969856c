//! What every view stands on: the `App` handle, the host page, and work in the background.

mod app;
mod host;
mod lessons;
mod on_show;
mod playing;
pub mod reading;
mod recording;
mod redrawing;
mod shelf;
mod starting;
mod tasks;

pub use app::{App, ClassSet, Dialog};
pub use host::{ProgramFinding, RunningProgram, now, timestamp};
pub use redrawing::{Same, per, while_in_view};
pub use tasks::{TaskSlot, in_slices};
