//! How far a student is in a lesson, as a line of ASCII that a course site can keep. docs/formats.md has the format.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::editor::state::{Exercise, ExerciseJson, Lesson, Session, Workspace};
use crate::formats::json::{self, Fields};
use crate::formats::link;

const VERSION: usize = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    /// The game that is open.
    pub index: usize,
    /// By the names of their marks, which outlast a teacher's reordering.
    pub solved: Vec<String>,
    /// Each of the lesson's games, with the work on it.
    pub work: Vec<Session>,
}

#[derive(Serialize)]
struct ProgressJson<'a> {
    version: usize,
    index: usize,
    solved: &'a [String],
    work: BTreeMap<&'a str, ExerciseJson<'a>>,
}

impl Progress {
    pub fn at_the_start(lesson: &Lesson) -> Self {
        Self { index: 0, solved: Vec::new(), work: lesson.games().to_vec() }
    }

    pub fn of(workspace: &Workspace, lesson: &Lesson) -> Self {
        let index = workspace.place().map_or(0, |place| place.index);
        let mut solved = workspace.solved();
        solved.retain(|name| lesson.marks().any(|mark| mark == name));
        Self { index, solved, work: workspace.work_on(lesson) }
    }

    /// In at most `room` characters, which must be enough for the marks. If the attempts don't all fit, the open one
    /// comes first, and then those that are unsolved.
    pub fn write(&self, room: usize) -> String {
        let attempted = self.work.iter().enumerate().filter(|(_, game)| game.is_attempted());
        let mut attempts: Vec<(usize, &Session)> = attempted.collect();
        attempts.sort_by_key(|&(index, game)| (index != self.index, game.is_among(&self.solved)));
        let attempts: Vec<&Session> = attempts.into_iter().map(|(_, game)| game).collect();
        let fitting = |attempts: &[&Session]| self.packed(attempts).filter(|text| text.len() <= room);
        fitting(&attempts).unwrap_or_else(|| {
            let mut kept = Vec::new();
            for &attempt in &attempts {
                kept.push(attempt);
                if fitting(&kept).is_none() {
                    kept.pop();
                }
            }
            self.packed(&kept).unwrap_or_default()
        })
    }

    fn packed(&self, attempts: &[&Session]) -> Option<String> {
        let work = attempts
            .iter()
            .filter_map(|game| Some((game.mark()?, game.exercise.as_ref()?.as_json(&game.document.shape))));
        let json =
            ProgressJson { version: VERSION, index: self.index, solved: &self.solved, work: work.collect() };
        link::pack(&json::write(&json)).ok()
    }

    /// Adds what `text` has written down, unless it can't be read. It loses no mark, nor the work that earned one.
    pub fn take_up(&mut self, text: &str) -> Option<()> {
        let json = link::unpack(text)?.ok()?;
        let fields = Fields::parse(&json).ok()?;
        json::require_version(&fields, VERSION).ok()?;
        let work = fields.get("work")?.fields().ok()?;
        let solved = fields.get("solved")?.texts("a name", |_| true).ok()?;
        self.index = fields.get("index")?.index().ok()?.min(self.work.len() - 1);
        for game in &mut self.work {
            let Some(mark) = game.mark().map(String::from).filter(|_| !game.is_among(&self.solved)) else {
                continue;
            };
            let exercise =
                work.get(&mark).and_then(|it| Exercise::read(&it.fields().ok()?, &game.document).ok());
            if exercise.as_ref().map(Exercise::assignment) == game.assignment() {
                game.exercise = exercise;
            }
        }
        let earned =
            self.work.iter().filter_map(Session::mark).filter(|&mark| solved.iter().any(|name| name == mark));
        self.solved.extend(earned.map(String::from));
        self.solved.sort();
        self.solved.dedup();
        Some(())
    }
}
