//! Reading and writing problems: JSON, Gambit's `.nfg`, tables, LaTeX and links.

mod code_page;
mod decode;
mod detect;
mod foreign;
mod format;
pub mod json;
mod latex;
#[cfg(feature = "ui")]
pub mod link;
mod nfg;
mod reading;
#[cfg(any(feature = "ui", feature = "reader"))]
pub mod relay;
mod spelling;
pub mod table;
mod text;
mod writing;

pub use detect::read;
#[cfg(feature = "ui")]
pub use detect::{is_common, read_common};
pub use format::Format;
pub use latex::write_latex;
pub use nfg::write_nfg;
#[cfg(feature = "ui")]
pub use reading::Reading;
pub use reading::{Contents, Readings};
