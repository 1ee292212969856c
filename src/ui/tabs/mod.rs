//! The tabs under the result.

mod designer;
mod elimination;

mod exercise;
mod exercise_set;
mod explorer_panel;
mod lobby;
mod program_check;
mod steps;
mod tab_list;
mod transitions;
mod why;

pub use exercise::{exercise_controls, next_exercise};
pub use tab_list::tabs;
