//! What a file might mean.

use serde::{Deserialize, Serialize};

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
    pub part: Option<Part>,
}

/// One of several games in a file. Readings of the same part differ only in how they read it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    /// Tells it from the others, as its name may not.
    pub place: String,
    pub name: String,
}

impl Reading {
    pub fn of(document: Document, description: String) -> Self {
        Self { document, description, left_out: Vec::new(), part: None }
    }

    /// Whether every player has more than one action.
    pub fn has_choices(&self) -> bool {
        self.document.shape.axes().iter().all(|&actions| actions > 1)
    }
}

impl From<Document> for Readings {
    fn from(document: Document) -> Self {
        Self { options: vec![Reading::of(document, String::new())], doubt: None }
    }
}
