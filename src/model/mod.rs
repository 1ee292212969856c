//! What a problem is: exact numbers, Ω, games and the problem document.

mod distribution;
mod document;
mod dynamics;
mod error;
mod game;
mod goal;
mod index;
pub mod limits;
mod mix;
mod names;
mod number;
mod omega;
mod problem;
mod rules;
mod scaled;
mod shape;
mod target;
mod typed_number;

pub use document::{Document, Value};
pub use dynamics::Dynamics;
pub use error::{Error, ErrorCode, Place, Remedy, Result, quoted};
pub use game::Game;
pub use goal::{Concept, Goal};
pub use index::{Cell, Entry, Index, Level, PerCell, PerEntry, PerLevel};
pub use mix::Mix;
pub use names::counted;
pub use number::{Number, Text, is_digits};
pub use omega::{Levels, Omega};
pub use problem::Problem;
#[cfg(feature = "ui")]
pub use problem::read_payoff;
pub use rules::{Direction, Rules};
pub use scaled::{DenominatorTooLong, Numerators, Scaled, common_denominator};
#[cfg(feature = "bindings")]
pub use shape::unflatten;
pub use shape::{Kind, Line, Shape, support_pairs};
pub use target::Target;
pub use typed_number::{is_invisible, plainly_typed};
#[cfg(feature = "ui")]
pub use typed_number::{read_number, read_probability};
