//! How the page reads a table or a Gambit file without downloading the code for it at first: it hands the
//! file to one of two further wasm modules, and hears back in JSON.

#[cfg(any(feature = "reader", test))]
mod answer;
#[cfg(feature = "ui")]
mod ask;

#[cfg(any(feature = "reader", test))]
pub use answer::{answer_for_any, answer_for_text};
#[cfg(feature = "ui")]
pub use ask::{FirstLook, first_look, hear};
