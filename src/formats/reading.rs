//! What a file might mean.

use crate::model::{Document, Error};

#[derive(Clone, Debug, PartialEq)]
pub enum Contents {
    /// A problem document, which may have fields that only the page knows.
    Json(String),
    Games(Readings),
}

/// The ways in which a text can be read as a game.
#[derive(Clone, Debug, PartialEq)]
pub struct Readings {
    /// At least one, the likeliest first.
    pub options: Vec<Reading>,
    /// Why the first can't simply be taken.
    pub doubt: Option<Error>,
}

/// One game that a text might mean.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub document: Document,
    /// What sets it apart from the other readings, as a clause.
    pub description: String,
    /// What the text holds that the game doesn't, as phrases.
    pub left_out: Vec<String>,
}

impl From<Document> for Readings {
    fn from(document: Document) -> Self {
        Self {
            options: vec![Reading { document, description: String::new(), left_out: Vec::new() }],
            doubt: None,
        }
    }
}
