//! The parts of the page that are always there, and the keys that work anywhere in it.

mod cards;
mod examples;
mod frame;
mod header;
mod lead;
mod lighting;
mod mixer;
mod notices;
mod omega;
mod presenting;
mod readings;
mod result;
mod shortcuts;
mod tabs;
mod values;
mod window;

pub use frame::page;
