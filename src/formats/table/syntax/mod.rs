//! The first stage: text or a workbook into grids of cells. Nothing that is read is ever run.

mod code;
mod delimited;
mod detect;
#[cfg(feature = "all-formats")]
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
#[cfg(feature = "all-formats")]
mod workbook;

pub use detect::{is_html, is_workbook, marked_up, sources};
pub use margins::without_margins;
pub use source::Source;
#[cfg(feature = "ui")]
pub use {delimited::tab_separated, html::is_plain_text_enough};
#[cfg(feature = "all-formats")]
pub use {html::read as read_html, workbook::read as read_workbook};
