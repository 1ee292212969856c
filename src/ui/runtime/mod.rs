//! What every view stands on: the `App` handle, the store behind it, the host page and background work.
//!
//! `App`'s methods are spread by job over `app`, `keyed`, `lagging`, `focus`, `searching`, `opening`,
//! `saving`, `exporting`, `exploring` and `actions`.

mod actions;
mod app;
mod background;
mod explorer_link;
mod exploring;
mod exporting;
mod focus;
mod host;
mod keyed;
mod lagging;
mod opening;
mod playing;
mod saving;
mod searching;
mod store;

pub use app::{App, ClassSet, Dialog};
pub use background::{Lifetime, Slice, WORK_PER_STEP, in_slices, later_in_slices};
pub use explorer_link::ExplorerState;
pub use focus::keep_focus_within;
pub use host::{Host, MountedExplorer, ProgramFinding, now, timestamp};
pub use keyed::Same;
pub use opening::{Report, Tell};
