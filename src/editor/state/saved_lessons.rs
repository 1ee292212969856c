//! The teacher's lessons, which lie on the shelf beside their games.
//!
//! An edit is made to whatever the shelf has at that moment, so two tabs never write over each other's.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Serialize, Serializer};

use super::digest::digest;
use super::lesson::Lesson;
use super::saved_games::Restored;
use super::shelf::Storage;
use crate::formats::json::{self, Fields};
use crate::model::Result;

/// What a lesson's name on the shelf starts with.
const PREFIX: char = 'l';

/// A lesson on the shelf, or in a backup.
#[derive(Clone, Debug, PartialEq)]
pub struct LessonRecord {
    pub lesson: Lesson,
    /// When it was last changed, in milliseconds since 1970.
    pub saved: Option<u64>,
}

impl LessonRecord {
    /// It is read whole or not at all, since the next edit would otherwise drop a game for good.
    pub fn read(fields: &Fields) -> Result<Self> {
        let (lesson, failures) = Lesson::read(fields)?;
        let saved = fields.get("saved").and_then(|time| time.text().ok()?.parse().ok());
        failures.into_iter().next().map_or(Ok(Self { lesson, saved }), Err)
    }
}

impl Serialize for LessonRecord {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct RecordJson<Json> {
            #[serde(flatten)]
            lesson: Json,
            #[serde(skip_serializing_if = "Option::is_none")]
            saved: Option<u64>,
        }
        RecordJson { lesson: self.lesson.as_json(), saved: self.saved }.serialize(serializer)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListedLesson {
    pub name: String,
    pub record: LessonRecord,
    pub is_saved: bool,
}

pub struct SavedLessons {
    storage: Rc<dyn Storage>,
    /// What the browser refused lasts only as long as this page.
    refused: BTreeMap<String, LessonRecord>,
}

impl SavedLessons {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, refused: BTreeMap::new() }
    }

    pub fn get(&self, name: &str) -> Option<ListedLesson> {
        let shelved = || LessonRecord::read(&Fields::parse(&self.storage.load(name)?).ok()?).ok();
        let refused = self.refused.get(name).cloned();
        Some(ListedLesson {
            name: name.into(),
            is_saved: refused.is_none(),
            record: refused.or_else(shelved)?,
        })
    }

    /// The newest first.
    pub fn list(&self) -> Vec<ListedLesson> {
        let mut names = self.storage.names();
        names.retain(|name| name.starts_with(PREFIX) && !self.refused.contains_key(name));
        let mut lessons: Vec<_> =
            names.iter().chain(self.refused.keys()).filter_map(|it| self.get(it)).collect();
        lessons.sort_by(|one, other| (other.record.saved, &one.name).cmp(&(one.record.saved, &other.name)));
        lessons
    }

    pub fn name_of(&self, lesson: &Lesson) -> Option<String> {
        self.list().into_iter().find(|listed| listed.record.lesson == *lesson).map(|listed| listed.name)
    }

    pub fn unused_name(&self) -> String {
        let mut name = format!("{PREFIX}{}", digest(&self.storage.now().to_string()));
        while self.refused.contains_key(&name) || self.storage.load(&name).is_some() {
            name = format!("{PREFIX}{}", digest(&name));
        }
        name
    }

    pub fn save(&mut self, name: &str, lesson: Lesson) {
        self.put(name, LessonRecord { lesson, saved: Some(self.storage.now()) });
    }

    /// Saves `lesson` unless it is here already, and returns its name.
    pub fn add(&mut self, lesson: &Lesson) -> String {
        self.name_of(lesson).unwrap_or_else(|| {
            let name = self.unused_name();
            self.save(&name, lesson.clone());
            name
        })
    }

    /// Says whether the browser kept it.
    pub fn put(&mut self, name: &str, record: LessonRecord) -> bool {
        let is_saved = self.storage.save(name, &json::write(&record));
        if is_saved {
            self.refused.remove(name);
        } else {
            self.refused.insert(name.into(), record);
        }
        is_saved
    }

    pub fn remove(&mut self, name: &str) {
        self.refused.remove(name);
        self.storage.remove(name);
    }

    /// Tries again to shelve what the browser refused.
    pub fn use_freed_room(&mut self) {
        for (name, record) in self.refused.clone() {
            self.put(&name, record);
        }
    }

    /// Adds those of `records` that aren't here. It replaces nothing.
    pub fn restore(&mut self, records: &[LessonRecord]) -> Restored {
        let here = self.list();
        let mut restored = Restored::default();
        for record in records {
            if here.iter().any(|listed| listed.record.lesson == record.lesson) {
                restored.here_already += 1;
            } else if self.put(&self.unused_name(), record.clone()) {
                restored.added += 1;
            } else {
                restored.without_room += 1;
            }
        }
        restored
    }
}
