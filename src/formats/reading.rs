//! What a text might mean.

use crate::model::{Document, Error};

/// The ways in which a text can be read as a game, the likeliest first.
pub struct Readings {
    pub options: Vec<Reading>,
    /// Why the first can't simply be taken.
    pub doubt: Option<Error>,
}

/// One game that a text might mean.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub document: Document,
    /// What sets it apart from the other readings, in words.
    pub description: String,
}
