//! Reading and writing problems: JSON, Gambit's `.nfg`, tables, LaTeX and links.

#[cfg(feature = "all-formats")]
mod code_page;
mod decode;
mod detect;
mod foreign;
mod format;
pub mod json;
mod latex;
mod latex_expression;
mod latex_symbols;
#[cfg(feature = "ui")]
pub mod link;
mod nfg;
mod notebook;
mod reading;
#[cfg(feature = "ui")]
pub mod relay;
pub mod table;
mod table_layout;
#[cfg(not(feature = "all-formats"))]
mod without_all_formats;
mod writing;

pub use detect::read;
pub use format::Format;
pub use latex::{Spelling, write_latex};
#[cfg(feature = "ui")]
pub use latex::{needs_unicode_engine, write_latex_tables};
pub use nfg::write_nfg;
#[cfg(feature = "ui")]
pub use reading::Reading;
pub use reading::{Contents, Readings};
#[cfg(feature = "ui")]
pub use table_layout::TableLayout;
