//! All that undo restores, a link carries and a reload keeps.

use std::sync::Arc;

use serde::Serialize;

use super::omega_edits;
use crate::formats::json::{self, DocumentJson, Fields, Nested, TypedNumber};
use crate::model::{Document, PerEntry, Result, Target, Text};

/// A student's work on an exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub payoffs: Arc<PerEntry<Text>>,
    pub hints: usize,
}

/// As JSON it is the problem document, with `note` and `exercise` as two more fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub document: Document,
    /// What to notice in an example. It goes when the game changes, as it may no longer be true.
    pub note: String,
    pub attempt: Option<Attempt>,
    /// The name of the shipped game that this began as, until it gets a title of its own. Only the
    /// browser's storage keeps it.
    pub example: Option<Text>,
    /// Tells this game from the others of this visit, through all its edits. No part of the JSON.
    pub id: u64,
}

#[derive(Serialize)]
struct SessionJson<'a> {
    #[serde(flatten)]
    document: DocumentJson<'a>,
    #[serde(skip_serializing_if = "str::is_empty")]
    note: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    exercise: Option<ExerciseJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a str>,
}

#[derive(Serialize)]
struct ExerciseJson<'a> {
    attempt: Nested<TypedNumber<'a>>,
    hints: usize,
}

impl Session {
    const UNTITLED: &str = "Untitled game";
    pub const FIELDS: &[&str] = &["note", "exercise"];
    pub const EXERCISE_FIELDS: &[&str] = &["attempt", "hints"];

    pub fn new(document: Document) -> Self {
        Self { document, note: String::new(), attempt: None, example: None, id: 0 }
    }

    pub fn from_fields(fields: &Fields) -> Result<Self> {
        let mut session = Self::new(json::read_document(fields)?);
        if let Some(note) = fields.get("note") {
            session.note = note.text()?.into();
        }
        if let Some(exercise) = fields.get("exercise") {
            session.attempt = Some(read_attempt(&exercise.fields()?, &session.document)?);
        }
        Ok(session)
    }

    pub fn from_stored_json(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        let example = fields.get("example").and_then(|name| name.text().ok());
        Ok(Self { example, ..Self::from_fields(&fields)? })
    }

    /// For a file, a link or an embed.
    pub fn to_json(&self) -> String {
        json::write(&self.as_json())
    }

    pub fn to_stored_json(&self) -> String {
        json::write(&SessionJson { example: self.example.as_deref(), ..self.as_json() })
    }

    fn as_json(&self) -> SessionJson<'_> {
        let exercise = self.attempt.as_ref().map(|Attempt { payoffs, hints }| ExerciseJson {
            attempt: Nested::typed(self.document.shape.dimensions(), &payoffs.raw),
            hints: *hints,
        });
        SessionJson { document: DocumentJson::of(&self.document), note: &self.note, exercise, example: None }
    }

    /// With an Ω that suits the game, if it came without one.
    pub fn with_omega(mut self) -> Self {
        if self.document.omega.is_none() {
            self.document.omega = Some(omega_edits::suggested(&self.document).into());
        }
        self
    }

    pub fn omega_text(&self) -> &str {
        self.document.omega.as_deref().unwrap_or_default()
    }

    /// The same problem as a fresh exercise on `target`, or on the best target if none is known.
    pub fn as_exercise(&self, target: Option<Target>) -> Self {
        Self {
            document: Document { target, ..self.document.clone() },
            // An example's note may give the answer away; an exercise's own does not.
            note: if self.attempt.is_some() { self.note.clone() } else { String::new() },
            attempt: Some(Attempt { payoffs: self.document.payoffs.clone(), hints: 0 }),
            example: self.example.clone(),
            id: self.id,
        }
    }

    /// The title of a session's JSON, without reading its game.
    pub fn title_in(json: &str) -> String {
        let title = Fields::parse(json).ok().and_then(|fields| fields.get("title")?.text().ok());
        title.map_or(Self::UNTITLED.into(), String::from)
    }

    pub fn title(&self) -> &str {
        if self.document.title.trim().is_empty() { Self::UNTITLED } else { &self.document.title }
    }
}

fn read_attempt(exercise: &Fields, document: &Document) -> Result<Attempt> {
    let payoffs = match exercise.get("attempt") {
        Some(attempt) => Arc::new(attempt.numbers(&document.shape.dimensions())?.into()),
        None => document.payoffs.clone(),
    };
    let hints = exercise.get("hints").map_or(Ok(0), |hints| hints.index())?;
    Ok(Attempt { payoffs, hints })
}
