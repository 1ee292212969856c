//! What a problem is: exact numbers, Ω, games and the problem document.

mod distribution;
mod document;
mod dynamics;
mod error;
mod expression;
mod game;
mod goal;
mod index;
mod letter;
pub mod limits;
mod mix;
mod names;
mod number;
mod omega;
mod problem;
mod rules;
mod scaled;
mod shape;
mod starting_values;
mod target;
mod typed_number;
mod vocabulary;

pub use document::{Document, Value};
pub use dynamics::Dynamics;
pub use error::{Error, ErrorCode, Place, Remedy, Result, quoted};
#[cfg(feature = "ui")]
pub use expression::Linear;
pub use expression::{Expression, Operator, is_letter, letters_of, words};
pub use game::Game;
pub use goal::{Concept, Goal};
pub use index::{Cell, Entry, Index, Level, PerCell, PerEntry, PerLevel};
pub use letter::{Letter, LetterPart};
pub use mix::Mix;
pub use names::counted;
pub use number::{Number, Text, is_digits};
pub use omega::{Levels, Omega};
pub use problem::Problem;
pub use rules::{Direction, Rules};
pub use scaled::{DenominatorTooLong, Numerators, Scaled, common_denominator};
#[cfg(feature = "bindings")]
pub use shape::unflatten;
pub use shape::{Kind, Line, Shape, support_pairs};
pub use starting_values::guess_values;
pub use target::Target;
pub use typed_number::{is_invisible, plainly_typed};
#[cfg(feature = "ui")]
pub use typed_number::{read_number, read_probability};
pub use vocabulary::{Vocabulary, too_many_letters};
