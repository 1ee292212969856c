//! What a student is told in an exercise, or while playing rounds.

pub mod exercise;
pub mod findings;
pub mod homework;
pub mod lesson;
pub mod mixed_equilibrium;
pub mod play;
pub mod worksheet;
