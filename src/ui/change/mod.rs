//! The tabs about the change: why it works, its steps, the designer's rules, and a Markov game's transitions.

pub mod designer;
mod program_check;
pub mod steps;
pub mod transitions;
pub mod why;
