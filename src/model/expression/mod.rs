//! Payoffs that are written as arithmetic, such as `11 - f` or `(v - c)/2`. Nothing in one is ever run as code.

mod evaluate;
mod parse;
mod tokens;

pub use evaluate::Linear;
pub use parse::{Expression, Operator};
pub use tokens::{is_letter, letters_of, words};
