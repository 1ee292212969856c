//! All that undo restores, a link carries and a reload keeps.

use std::sync::Arc;

use super::omega_edits;
use crate::formats::json::{self, Node};
use crate::model::{Document, Result, Text};

/// A student's work on an exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub payoffs: Arc<Vec<Text>>,
    pub hints: usize,
}

/// As JSON it is the problem document, with `note` and `exercise` as two more fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub document: Document,
    /// What to notice in an example. It goes when the game changes, as it may no longer be true.
    pub note: String,
    pub attempt: Option<Attempt>,
    /// Tells this game from the others of this visit, through all its edits. No part of the JSON.
    pub id: u64,
}

impl Session {
    const UNTITLED: &str = "Untitled game";
    pub const FIELDS: &[&str] = &["note", "exercise"];
    pub const EXERCISE_FIELDS: &[&str] = &["attempt", "hints"];

    pub fn new(document: Document) -> Self {
        Self { document, note: String::new(), attempt: None, id: 0 }
    }

    pub fn from_json(text: &str) -> Result<Self> {
        let (mut session, fields) = (Self::new(json::read(text)?), Node::object(text)?);
        if let Some(note) = fields.get("note") {
            session.note = note.text()?.into();
        }
        if let Some(exercise) = fields.get("exercise") {
            let (exercise, document) = (exercise.fields()?, &session.document);
            let payoffs = exercise
                .get("attempt")
                .map(|attempt| attempt.numbers(&document.shape.dimensions()))
                .transpose()?;
            let hints = exercise.get("hints").map_or(Ok(0), |hints| hints.index())?;
            session.attempt =
                Some(Attempt { payoffs: payoffs.map_or_else(|| document.payoffs.clone(), Arc::new), hints });
        }
        Ok(session)
    }

    /// With an Ω that suits the game, if it came without one.
    pub fn with_omega(mut self) -> Self {
        if self.document.omega.is_none() {
            self.document.omega = Some(omega_edits::suggested(&self.document).into());
        }
        self
    }

    pub fn to_json(&self) -> String {
        let mut members = json::members(&self.document);
        if !self.note.is_empty() {
            members.push(("note", json::string(&self.note)));
        }
        if let Some(Attempt { payoffs, hints }) = &self.attempt {
            let attempt = json::numbers(&self.document.shape.dimensions(), payoffs);
            members.push(("exercise", format!(r#"{{"attempt": {attempt}, "hints": {hints}}}"#)));
        }
        json::write(&members)
    }

    /// The same problem as a fresh exercise on `target`, or on the best target if none is known.
    pub fn as_exercise(&self, target: Option<Vec<usize>>) -> Self {
        let document = Document { target, ..self.document.clone() };
        // An example's note may give the answer away; an exercise's own does not.
        let note = if self.attempt.is_some() { self.note.clone() } else { String::new() };
        Self {
            attempt: Some(Attempt { payoffs: document.payoffs.clone(), hints: 0 }),
            note,
            document,
            id: self.id,
        }
    }

    /// The title of a session's JSON, without reading its game.
    pub fn title_in(json: &str) -> String {
        let title = Node::object(json).ok().and_then(|fields| fields.get("title")?.text().ok());
        title.map_or(Self::UNTITLED.into(), String::from)
    }

    pub fn title(&self) -> &str {
        if self.document.title.trim().is_empty() { Self::UNTITLED } else { &self.document.title }
    }
}
