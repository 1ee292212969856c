//! The parts of the page that are there in every view, and the keys that work anywhere in it.

mod examples;
mod frame;
mod header;
mod lesson_bar;
mod lighting;
mod notices;
mod presenting;
mod readings;
mod shortcuts;

pub use frame::page;
