//! All of a user's games, lessons, attempts and solved marks in one file.

use serde::Serialize;

use super::saved_lessons::LessonRecord;
use super::shelf::Record;
use crate::formats::json::{self, Fields, Node};
use crate::model::{Error, Result};

const KIND: &str = "my-games";
/// A file without lessons is written as version 1, so that an older release still opens it.
const VERSION: usize = 2;
/// About what a browser's 5 MB can hold of the smallest games.
const MAX_GAMES: usize = 30_000;

pub struct Backup {
    pub games: Vec<Record>,
    pub lessons: Vec<LessonRecord>,
    /// Exercises, by the names of their marks.
    pub solved: Vec<String>,
}

/// Something in a backup that can't be read, by its place from 1. It doesn't spoil the rest.
pub enum Unreadable {
    Game(usize, Error),
    Lesson(usize, Error),
}

impl Backup {
    pub const FILE_NAME: &str = "my-games.json";

    pub fn is_in(fields: &Fields) -> bool {
        fields.get("kind").is_some_and(|kind| kind.text().is_ok_and(|kind| kind == KIND))
    }

    pub fn read(fields: &Fields) -> Result<(Self, Vec<Unreadable>)> {
        json::require_version(fields, VERSION)?;
        let mut bad = Vec::new();
        let games = read_each(&fields.require("games")?, Record::read, |place, cause| {
            bad.push(Unreadable::Game(place, cause))
        })?;
        let lessons = match fields.get("lessons") {
            Some(list) => read_each(&list, LessonRecord::read, |place, cause| {
                bad.push(Unreadable::Lesson(place, cause))
            })?,
            None => Vec::new(),
        };
        let names = fields.get("solved").map_or(Ok(Vec::new()), |names| names.items_up_to(MAX_GAMES))?;
        let solved = names.iter().map(|name| name.text().map(String::from)).collect::<Result<_>>()?;
        Ok((Self { games, lessons, solved }, bad))
    }

    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct BackupJson<'a> {
            version: usize,
            kind: &'static str,
            solved: &'a [String],
            games: &'a [Record],
            #[serde(skip_serializing_if = "<[_]>::is_empty")]
            lessons: &'a [LessonRecord],
        }
        let Self { games, lessons, solved } = self;
        let version = if lessons.is_empty() { 1 } else { VERSION };
        json::write(&BackupJson { version, kind: KIND, solved, games, lessons })
    }
}

fn read_each<T>(
    list: &Node,
    read: fn(&Fields) -> Result<T>,
    mut on_failure: impl FnMut(usize, Error),
) -> Result<Vec<T>> {
    let readable = |(place, item): (usize, Node)| {
        item.fields().and_then(|fields| read(&fields)).map_err(|cause| on_failure(place, cause)).ok()
    };
    Ok((1..).zip(list.items_up_to(MAX_GAMES)?).filter_map(readable).collect())
}
