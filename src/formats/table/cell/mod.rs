//! What one cell holds: a name, or payoffs in the many ways that people write them.

mod date;
mod kind;
mod letters;
mod number;
mod payoffs;

pub use date::{date_among_payoffs, is_date};
pub use kind::{
    has_unit, is_formula, is_labelled, is_placeholder, is_symbolic, looks_like_payoffs, name, needs_text_mark,
};
pub use letters::read_with_letters;
pub use number::{COMBINING_UNDERLINE, Script, is_mixed_number};
pub use payoffs::{Notation, Payoffs, Space, read_payoffs};
