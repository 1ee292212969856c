//! Excel's `.xlsx` and OpenDocument's `.ods`. A formula counts as the value that was saved with it.

mod archive;
mod sheets;
mod value;

pub use archive::is_workbook;
pub use sheets::read;
