//! Excel's `.xlsx` and OpenDocument's `.ods`, as their sheets look: a grid for each that is on show.
//!
//! A formula counts as the value that was saved with it. The XML is read here, since the libraries for workbooks
//! give a cell's value but not whether its row is hidden, or part of its text struck out.

mod archive;
mod ods;
mod sheet;
mod value;
mod xlsx;
mod xlsx_styles;

use archive::{Archive, Dialect};

use super::source::Source;
use crate::model::Result;

pub fn read(bytes: &[u8]) -> Result<Source> {
    let (mut archive, dialect) = Archive::open(bytes)?;
    let book = match dialect {
        Dialect::Xlsx => xlsx::read(&mut archive)?,
        Dialect::Ods => ods::read(&mut archive)?,
    };
    Ok(book.source)
}
