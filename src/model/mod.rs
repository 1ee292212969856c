//! What a problem is: exact numbers, Ω, games and the problem document.

mod document;
mod dynamics;
mod error;
mod game;
pub mod limits;
mod names;
mod number;
mod omega;
mod pivot;
mod problem;
mod rules;
mod scaled;
mod shape;
mod sheet;
mod sorting;

pub use document::{Document, Text, Value};
pub use dynamics::Dynamics;
pub use error::{Error, ErrorCode, Place, Remedy, Result, quoted};
pub use game::Game;
pub use names::{Names, counted};
pub use number::Number;
pub use omega::{Levels, Omega};
pub use pivot::pivot;
pub use problem::{Problem, read_payoff};
pub use rules::{Concept, Direction, Rules};
pub use scaled::{Numerators, Scaled};
pub use shape::{Kind, Line, Shape};
pub use sheet::Sheet;
pub use sorting::{ranking, sort_by};
