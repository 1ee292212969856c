//! All that undo restores, a link carries and a reload keeps.

use serde::Serialize;

use super::digest::digest;
use super::exercise::{Assignment, Attempt, Exercise, ExerciseJson};
use super::guessing::{Guessing, Sought};
use super::omega_edits;
use super::set_aside::{SetAside, SetAsideJson};
use super::settings::{Settings, Subject};
use crate::formats::json::{self, DocumentJson, Fields};
use crate::model::{Document, Letter, Omega, Result, Target, Text};

/// As JSON it is the problem document, with `note` and `exercise` as two more fields. The next four are only
/// for the browser's storage.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    pub document: Document,
    /// What to notice in an example. It goes when the game changes, as it may no longer be true.
    pub note: String,
    pub exercise: Option<Exercise>,
    /// The name of the shipped game that this began as, until it gets a title of its own.
    pub example: Option<Text>,
    /// The name of the file that it came from, which stands in for a title.
    pub file: Option<Text>,
    /// For an exercise that came in a link or an embed, a digest of its text there. In a lesson, its fingerprint.
    pub handout: Option<Text>,
    pub set_aside: SetAside,
    /// The settings of the link that the game came in.
    pub settings: Settings,
    /// Tells this game from the others of this visit, through all its edits.
    pub id: u64,
}

#[derive(Serialize)]
pub(super) struct SessionJson<'a> {
    #[serde(flatten)]
    document: DocumentJson<'a>,
    #[serde(skip_serializing_if = "str::is_empty")]
    note: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    exercise: Option<ExerciseJson<'a>>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct StoredJson<'a> {
    #[serde(flatten)]
    session: SessionJson<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    handout: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    set_aside: Option<SetAsideJson<'a>>,
}

impl Session {
    const UNTITLED: &str = "Untitled game";
    pub const FIELDS: &[&str] = &["note", "exercise"];

    pub fn new(document: Document) -> Self {
        Self {
            document,
            note: String::new(),
            exercise: None,
            example: None,
            file: None,
            handout: None,
            set_aside: SetAside::default(),
            settings: Settings::default(),
            id: 0,
        }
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

    pub fn from_stored(fields: &Fields) -> Result<Self> {
        let text = |name| fields.get(name).and_then(|text| text.text().ok());
        let mut session = Self::from_fields(fields)?;
        if let Some(set_aside) = fields.get("setAside") {
            session.set_aside = SetAside::read(&set_aside.fields()?, &session.document.shape)?;
        }
        Ok(Self { example: text("example"), file: text("file"), handout: text("handout"), ..session })
    }

    /// For a file, a link or an embed.
    pub fn to_json(&self) -> String {
        json::write(&self.as_json())
    }

    pub fn to_stored_json(&self) -> String {
        json::write(&self.as_stored_json())
    }

    pub(super) fn as_json(&self) -> SessionJson<'_> {
        let exercise = self.exercise.as_ref().map(|exercise| exercise.as_json(&self.document.shape));
        let version = self.guessing().map_or(1, |guessing| guessing.sought.version());
        let document = DocumentJson::of(&self.document).in_at_least(version);
        SessionJson { document, note: &self.note, exercise }
    }

    pub(super) fn as_stored_json(&self) -> StoredJson<'_> {
        StoredJson {
            session: self.as_json(),
            example: self.example.as_deref(),
            file: self.file.as_deref(),
            handout: self.handout.as_deref(),
            set_aside: self.set_aside.as_json(&self.document.shape),
        }
    }

    /// Whether they differ at most in the visit's own bookkeeping.
    pub(super) fn is_stored_alike(&self, other: &Self) -> bool {
        *self == Self { id: self.id, settings: self.settings.clone(), ..other.clone() }
    }

    /// Whether they differ at most in what a user changes by looking: the target and its goal.
    pub(super) fn is_same_work(&self, other: &Self) -> bool {
        let Document { target, concept, .. } = self.document.clone();
        self.document == Document { target, concept, ..other.document.clone() }
            && self.exercise == other.exercise
            && self.set_aside.values == other.set_aside.values
    }

    /// Whether both are exercises that ask the same of the same game.
    pub fn is_same_exercise(&self, other: &Self) -> bool {
        self.exercise.is_some()
            && self.assignment() == other.assignment()
            && self.document == Document { title: self.document.title.clone(), ..other.document.clone() }
    }

    /// An exercise fixes the whole problem, whatever else the teacher has fixed.
    pub fn can_edit(&self, subject: Subject) -> bool {
        let is_exercise = self.exercise.is_some();
        match subject {
            Subject::Game => !is_exercise && !self.settings.fixes_game,
            Subject::Omega => !is_exercise && !self.settings.fixes_omega,
            Subject::Question => !is_exercise,
            Subject::Attempt | Subject::Title => true,
        }
    }

    /// With an Ω that suits the game, if it came without one. An exercise's has no room to spare, since room can
    /// change its answer, and links to it have been handed out.
    pub fn with_omega(mut self) -> Self {
        if self.document.omega.is_none() {
            let fit = if self.exercise.is_some() { omega_edits::fitted_tightly } else { omega_edits::fitted };
            self.document.omega = Some(fit(&self.document).into());
        }
        self
    }

    pub fn omega_text(&self) -> &str {
        self.document.omega.as_deref().unwrap_or_default()
    }

    /// While an Ω with names is half typed, there is no telling those from letters.
    pub fn has_half_typed_names(&self) -> bool {
        self.omega_text().contains('=') && Omega::parse(self.omega_text()).is_err()
    }

    /// The letters that an edit of `before` brought, but for those that came back with their earlier values.
    pub fn letters_guessed_since(&self, before: &Self) -> Vec<Letter> {
        let known = [&before.document.letters, &before.set_aside.letters];
        let is_new = |letter: &&Letter| known.iter().all(|letters| !letters.contains(letter));
        self.document.letters.iter().filter(is_new).cloned().collect()
    }

    pub fn assignment(&self) -> Option<Assignment> {
        self.exercise.as_ref().map(Exercise::assignment)
    }

    /// The student's payoffs, in an exercise that asks for a change.
    pub fn attempt(&self) -> Option<&Attempt> {
        match self.exercise.as_ref()? {
            Exercise::Redesign(attempt) => Some(attempt),
            Exercise::Find(_) => None,
        }
    }

    pub(super) fn attempt_mut(&mut self) -> Option<&mut Attempt> {
        match self.exercise.as_mut()? {
            Exercise::Redesign(attempt) => Some(attempt),
            Exercise::Find(_) => None,
        }
    }

    /// The student's guesses, in an exercise in finding.
    pub fn guessing(&self) -> Option<&Guessing> {
        if let Exercise::Find(guessing) = self.exercise.as_ref()? { Some(guessing) } else { None }
    }

    pub(super) fn guessing_mut(&mut self) -> Option<&mut Guessing> {
        if let Exercise::Find(guessing) = self.exercise.as_mut()? { Some(guessing) } else { None }
    }

    /// This problem as a fresh exercise on `target`, or on the best target if none is known.
    pub fn as_exercise(&self, target: Option<Target>) -> Self {
        let mut session = self.as_exercise_in(Assignment::Redesign);
        session.document.target = target;
        session
    }

    /// This game as a fresh exercise in finding what is `sought`.
    pub fn as_exercise_to_find(&self, sought: Sought) -> Self {
        self.as_exercise_in(Assignment::Find(sought))
    }

    fn as_exercise_in(&self, assignment: Assignment) -> Self {
        // An example's note may give the answer away; an exercise's own does not.
        let note = if self.exercise.is_some() { self.note.clone() } else { String::new() };
        Self { note, ..self.with_assignment(Some(assignment)) }
    }

    /// As a fresh exercise, or as none.
    pub fn with_assignment(&self, assignment: Option<Assignment>) -> Self {
        Self { exercise: assignment.map(|it| Exercise::new(it, &self.document)), ..self.clone() }
    }

    /// An exercise as it was before any work on it. Anything else is returned as it is.
    pub fn without_attempt(&self) -> Self {
        self.with_assignment(self.assignment())
    }

    /// Whether anything was typed, guessed or hinted in its exercise.
    pub fn is_attempted(&self) -> bool {
        self.exercise != self.without_attempt().exercise
    }

    /// Names an exercise by what it asks, so that a student's work on it outlasts a new title, note or order.
    pub fn fingerprint(&self) -> String {
        let document = Document { title: String::new(), ..self.document.clone() };
        digest(&Self::new(document).with_assignment(self.assignment()).to_json())
    }

    /// As one of a lesson's games, with nothing that only this browser knows.
    pub(super) fn into_handout(self) -> Self {
        let Self { mut document, note, exercise, file, .. } = self.with_omega();
        if let Some(file) = file.filter(|_| document.title.is_empty()) {
            document.title = file.into();
        }
        let game = Self { note, exercise, ..Self::new(document) };
        Self { handout: game.exercise.as_ref().map(|_| game.fingerprint().into()), ..game }
    }

    /// What the solved mark of a lesson's exercise is called.
    pub fn mark(&self) -> Option<&str> {
        self.handout.as_deref().or(self.example.as_deref()).filter(|_| self.exercise.is_some())
    }

    pub fn is_among(&self, solved: &[String]) -> bool {
        self.mark().is_some_and(|mark| solved.iter().any(|name| name == mark))
    }

    pub fn title(&self) -> &str {
        if self.document.title.trim().is_empty() {
            self.file.as_deref().unwrap_or(Self::UNTITLED)
        } else {
            &self.document.title
        }
    }
}
