//! Columns with spaces between them: typed notes, printouts, and Pandoc's simple tables.
//!
//! A space also falls within names, so the widths of the gaps, and the other lines, tell which is which.

mod line;
mod row_names;
mod table;

pub use line::names_in;
pub use table::read;
