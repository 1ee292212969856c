//! Reading and writing problems: JSON, Gambit's `.nfg`, tables, LaTeX and links.

mod decode;
mod detect;
mod format;
pub mod json;
mod latex;
#[cfg(feature = "ui")]
pub mod link;
mod nfg;
mod reading;
pub mod table;
mod text;
mod writing;

pub use decode::decode;
#[cfg(feature = "ui")]
pub use detect::is_json;
pub use detect::read;
pub use format::Format;
pub use latex::write_latex;
pub use nfg::write_nfg;
#[cfg(feature = "ui")]
pub use reading::Reading;
