//! Change: what is the cheapest change that installs this outcome?

mod cards;
mod folds;
mod mixer;
mod offers;
mod program_check;
mod rules;
mod steps;
mod values;
mod view;
mod why;

pub use view::view;
