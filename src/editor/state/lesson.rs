//! A lesson: a list of games, each with its own note and perhaps an exercise. It never changes: an edit makes
//! another, and a student's work on it is kept beside it, as attempts and solved marks.

use std::sync::Arc;

use serde::Serialize;

use super::exercise::Assignment;
use super::session::Session;
use crate::formats::json::{self, Fields, lesson};
use crate::model::{Error, Problem, Result, limits};

/// The oldest version of the document that has lessons.
const VERSION: usize = 3;

#[derive(Clone, Debug)]
pub struct Lesson(Arc<Contents>);

#[derive(Debug)]
struct Contents {
    title: String,
    /// Whose attempts the games hold, if it was handed in.
    student: Option<String>,
    games: Vec<Session>,
    /// Written once, since every keystroke stores it for a reload.
    stored: String,
}

impl PartialEq for Lesson {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.stored == other.0.stored
    }
}

#[derive(Serialize)]
pub(super) struct LessonJson<'a, Game> {
    version: usize,
    kind: &'static str,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    student: Option<&'a str>,
    games: Vec<Game>,
}

#[derive(Clone)]
pub enum LessonEdit {
    Title(String),
    Insert(usize, Box<Session>),
    Remove(usize),
    /// With the game after it.
    Swap(usize),
    GameTitle(usize, String),
    Note(usize, String),
    Assign(usize, Option<Assignment>),
    /// Keeps the note and, if it can still be set, the exercise.
    Replace(usize, Box<Session>),
}

impl Lesson {
    const UNTITLED: &str = "Untitled lesson";
    pub const FIELDS: &[&str] = &["version", "kind", "title", "student", "games"];

    pub fn new(title: &str, games: impl IntoIterator<Item = Session>) -> Self {
        Self::of_work(title, None, games)
    }

    pub fn of_work(title: &str, student: Option<String>, games: impl IntoIterator<Item = Session>) -> Self {
        Self::as_given(title, student, games.into_iter().map(Session::into_handout).collect())
    }

    /// Its exercises' attempts and marks go by the examples' names.
    pub fn of_examples(title: &str, examples: Vec<Session>) -> Self {
        Self::as_given(title, None, examples)
    }

    fn as_given(title: &str, student: Option<String>, games: Vec<Session>) -> Self {
        let mut contents = Contents { title: title.into(), student, games, stored: String::new() };
        contents.stored = json::write(&contents.as_json(Session::as_stored_json));
        Self(Arc::new(contents))
    }

    /// With why each game that it lacks can't be read.
    pub fn read(fields: &Fields) -> Result<(Self, Vec<Error>)> {
        let (mut games, mut failures) = (Vec::new(), Vec::new());
        for game in lesson::games(fields, Session::from_fields)? {
            match game {
                Ok(game) => games.push(game),
                Err(failure) => failures.push(failure),
            }
        }
        let (title, student) = names_in(fields)?;
        Ok((Self::of_work(&title, student, games), failures))
    }

    pub(super) fn from_stored(text: &str) -> Result<Self> {
        let fields = Fields::parse(text)?;
        let games = lesson::games(&fields, Session::from_stored)?.into_iter().collect::<Result<_>>()?;
        let (title, student) = names_in(&fields)?;
        Ok(Self::as_given(&title, student, games))
    }

    pub(super) fn stored(&self) -> &str {
        &self.0.stored
    }

    pub(super) fn as_json(&self) -> impl Serialize {
        self.0.as_json(Session::as_json)
    }

    /// For a file, a link or an embed.
    pub fn to_json(&self) -> String {
        json::write(&self.as_json())
    }

    pub fn typed_title(&self) -> &str {
        &self.0.title
    }

    pub fn title(&self) -> &str {
        if self.0.title.trim().is_empty() { Self::UNTITLED } else { &self.0.title }
    }

    pub fn student(&self) -> Option<&str> {
        self.0.student.as_deref()
    }

    pub fn games(&self) -> &[Session] {
        &self.0.games
    }

    /// What the solved mark of each exercise is called.
    pub fn marks(&self) -> impl Iterator<Item = &str> {
        self.games().iter().filter_map(Session::mark)
    }

    /// How many of its exercises are among the `solved`, and how many it has.
    pub fn score(&self, solved: &[String]) -> (usize, usize) {
        (self.games().iter().filter(|game| game.is_among(solved)).count(), self.marks().count())
    }

    /// To hand out.
    pub fn without_attempts(&self) -> Self {
        Self::new(self.typed_title(), self.games().iter().map(Session::without_attempt))
    }

    pub fn at(&self, index: usize) -> Option<LessonPlace> {
        (index < self.games().len()).then(|| LessonPlace { lesson: self.clone(), index })
    }

    pub fn places(&self) -> impl Iterator<Item = LessonPlace> {
        (0..).map_while(|index| self.at(index))
    }

    /// An edit to a game that isn't there, as after another tab's edit, changes nothing.
    pub fn edited(&self, edit: LessonEdit) -> Result<Self> {
        let (mut title, mut games) = (self.0.title.clone(), self.0.games.clone());
        let count = games.len();
        match edit {
            LessonEdit::Title(text) => title = text,
            LessonEdit::Insert(..) if count == limits::LESSON_GAMES => {
                return Err(lesson::too_many_games(count + 1));
            }
            LessonEdit::Insert(index, game) => games.insert(index.min(count), game.without_attempt()),
            LessonEdit::Remove(index) if index < count => drop(games.remove(index)),
            LessonEdit::Swap(index) if index + 1 < count => games.swap(index, index + 1),
            LessonEdit::GameTitle(index, text) if index < count => games[index].document.title = text,
            LessonEdit::Note(index, text) if index < count => games[index].note = text,
            LessonEdit::Assign(index, assignment) if index < count => {
                games[index] = games[index].with_assignment(assignment);
            }
            LessonEdit::Replace(index, game) if index < count => {
                let problem = Problem::new(game.document.clone())?;
                let assignment = games[index].assignment().filter(|it| it.can_be_set_on(&problem));
                games[index] =
                    Session { note: games[index].note.clone(), ..game.with_assignment(assignment) };
            }
            LessonEdit::Remove(_)
            | LessonEdit::Swap(_)
            | LessonEdit::GameTitle(..)
            | LessonEdit::Note(..)
            | LessonEdit::Assign(..)
            | LessonEdit::Replace(..) => {}
        }
        Ok(Self::new(&title, games))
    }
}

impl Contents {
    fn as_json<'a, Game>(&'a self, game: impl Fn(&'a Session) -> Game) -> LessonJson<'a, Game> {
        LessonJson {
            version: VERSION,
            kind: lesson::KIND,
            title: &self.title,
            student: self.student.as_deref(),
            games: self.games.iter().map(game).collect(),
        }
    }
}

/// The title, and the student's name.
fn names_in(lesson: &Fields) -> Result<(String, Option<String>)> {
    let text = |name| lesson.get(name).map(|text| text.text().map(String::from)).transpose();
    Ok((text("title")?.unwrap_or_default(), text("student")?))
}

/// One of a lesson's games.
#[derive(Clone, Debug, PartialEq)]
pub struct LessonPlace {
    pub lesson: Lesson,
    pub index: usize,
}

impl LessonPlace {
    pub fn game(&self) -> &Session {
        &self.lesson.games()[self.index]
    }

    pub fn next(&self) -> Option<Self> {
        self.lesson.at(self.index + 1)
    }

    pub fn previous(&self) -> Option<Self> {
        self.lesson.at(self.index.checked_sub(1)?)
    }

    /// The next game that isn't among the `solved`, or else the first exercise that was skipped.
    pub fn next_to_do(&self, solved: &[String]) -> Option<Self> {
        let games = self.lesson.games();
        let skipped = (0..self.index).filter(|&index| games[index].exercise.is_some());
        self.lesson
            .at((self.index + 1..games.len()).chain(skipped).find(|&it| !games[it].is_among(solved))?)
    }

    /// Whether it is a student's exercise, which is there to be read and not to be worked on.
    pub fn is_handed_in(&self) -> bool {
        self.lesson.student().is_some() && self.game().exercise.is_some()
    }
}
