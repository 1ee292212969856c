//! The playground's views. They draw the editor's scene and its sentences, and send it edits.
//!
//! Each part builds on the ones before it: `dom` is elements, `runtime` the handle that every view
//! holds, `kit` the shared controls and `grid` the games' tables. `tabs` and `dialogs` come next, `page`
//! puts it all together, and `playground` is what JavaScript mounts. `explorer` draws two of the tabs, from a
//! module of its own.
//!
//! A playground is a component with no global state and no ids, since a course page may hold several.

mod dialogs;
mod dom;
mod explorer;
mod grid;
mod kit;
mod page;
mod playground;
mod runtime;
mod tabs;

pub use explorer::Explorer;
pub use playground::Playground;
