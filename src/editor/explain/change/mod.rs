//! What is said about the change: its goal, its cost, why it works and how it was found.

pub mod goals;
pub mod lead;
pub mod mixes;
pub mod prices;
pub mod reasons;
pub mod result;
pub(super) mod rules;
pub mod second_opinion;
pub mod steps;
pub mod what_ifs;
