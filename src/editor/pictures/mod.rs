//! Pictures, as SVG text. Those for the page take their colours from its stylesheet, by class.

mod axes;
pub mod level_costs;
pub mod pads;
pub mod plane;
pub mod plots;
pub mod qr;
pub mod slides;
pub mod states;
mod svg;

pub use svg::{escape, player_class};
