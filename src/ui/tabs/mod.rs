//! The tabs under the result.

mod designer;
mod elimination;
mod equilibria;
mod equilibrium_list;
mod exercise;
mod exercise_set;
mod of_answer;
mod program_check;
mod steps;
mod tab_list;
mod why;

pub use tab_list::tabs;
