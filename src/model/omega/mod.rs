//! Ω, the allowed payoffs, as it is typed: `0, 1, 5`, `0..1 step 1/4`, `F=0, A=4` or `integers`.

mod commas;
mod items;
mod levels;
mod parse;
mod ranges;

pub(super) use commas::is_grouped;
pub use levels::Levels;
pub use parse::Omega;
