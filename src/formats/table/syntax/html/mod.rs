//! HTML tables, which is how a table is copied from a web page, Word or slides.

mod cell;
mod page;
mod style;

pub use page::{is_html, read};
