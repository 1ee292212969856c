//! HTML tables, which is how a table is copied from a web page, Word or slides.

mod cell;
mod page;
mod style;

#[cfg(feature = "ui")]
pub use page::is_plain_text_enough;
pub use page::read;
