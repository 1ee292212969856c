//! The playground's views. They draw the editor's scene and its sentences, and send it edits.
//!
//! Each part builds on the ones before it. `dom` is elements, `runtime` is the `App` that every view takes, `kit` is
//! the shared controls and `grid` the games' tables. The three views are `change`, `analyse` and `practise`, beside
//! the `dialogs`. `page` puts it all together, and `playground` is what JavaScript mounts.
//!
//! A playground is a component with no global state and no ids, since a course page may hold several.

mod analyse;
mod change;
mod dialogs;
mod dom;
mod grid;
mod kit;
mod page;
mod playground;
mod practise;
mod runtime;

pub use playground::Playground;
