//! All that undo restores, a link carries and a reload keeps.

use serde::Serialize;

use super::exercise::{Attempt, Exercise, ExerciseJson, Sought};
use super::omega_edits;
use crate::formats::json::{self, DocumentJson, Fields};
use crate::model::{Document, Result, Target, Text};

/// As JSON it is the problem document, with `note` and `exercise` as two more fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub document: Document,
    /// What to notice in an example. It goes when the game changes, as it may no longer be true.
    pub note: String,
    pub exercise: Option<Exercise>,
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

impl Session {
    const UNTITLED: &str = "Untitled game";
    pub const FIELDS: &[&str] = &["note", "exercise"];

    pub fn new(document: Document) -> Self {
        Self { document, note: String::new(), exercise: None, example: None, id: 0 }
    }

    pub fn from_fields(fields: &Fields) -> Result<Self> {
        let mut session = Self::new(json::read_document(fields)?);
        if let Some(note) = fields.get("note") {
            session.note = note.text()?.into();
        }
        if let Some(exercise) = fields.get("exercise") {
            session.exercise = Some(Exercise::read(&exercise.fields()?, &session.document)?);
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
        let exercise = self.exercise.as_ref().map(|exercise| exercise.as_json(&self.document.shape));
        SessionJson { document: DocumentJson::of(&self.document), note: &self.note, exercise, example: None }
    }

    /// With an Ω that suits the game, if it came without one.
    pub fn with_omega(mut self) -> Self {
        if self.document.omega.is_none() {
            self.document.omega = Some(omega_edits::fitted(&self.document).into());
        }
        self
    }

    pub fn omega_text(&self) -> &str {
        self.document.omega.as_deref().unwrap_or_default()
    }

    /// The student's payoffs, in an exercise that asks for a change.
    pub fn attempt(&self) -> Option<&Attempt> {
        match self.exercise.as_ref()? {
            Exercise::Redesign(attempt) => Some(attempt),
            Exercise::Find { .. } => None,
        }
    }

    pub(super) fn attempt_mut(&mut self) -> Option<&mut Attempt> {
        match self.exercise.as_mut()? {
            Exercise::Redesign(attempt) => Some(attempt),
            Exercise::Find { .. } => None,
        }
    }

    /// The same problem as a fresh exercise on `target`, or on the best target if none is known.
    pub fn as_exercise(&self, target: Option<Target>) -> Self {
        let attempt = Attempt { payoffs: self.document.payoffs.clone(), hints: 0 };
        let mut session = self.with_exercise(Exercise::Redesign(attempt));
        session.document.target = target;
        session
    }

    /// The same game as a fresh exercise in finding what is `sought`.
    pub fn as_exercise_to_find(&self, sought: Sought) -> Self {
        self.with_exercise(Exercise::Find { sought, guesses: Vec::new() })
    }

    fn with_exercise(&self, exercise: Exercise) -> Self {
        // An example's note may give the answer away; an exercise's own does not.
        let note = if self.exercise.is_some() { self.note.clone() } else { String::new() };
        Self { note, exercise: Some(exercise), ..self.clone() }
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
