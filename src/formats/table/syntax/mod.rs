//! The first stage: text or a workbook into grids of cells. Nothing that is read is ever run.

mod code;
mod delimited;
mod detect;
mod html;
mod latex;
mod margins;
mod markdown;
mod matrices;
mod piped;
mod source;
mod spaced;
mod spans;
mod typst;
mod workbook;

#[cfg(feature = "ui")]
pub use delimited::tab_separated;
pub use detect::{marked_up, sources};
pub use html::{is_html, read as read_html};
pub use margins::without_margins;
pub use source::Source;
pub use workbook::{is_workbook, read as read_workbook};
