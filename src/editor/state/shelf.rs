//! The browser's storage, and a game as it lies there. docs/formats.md has the keys.

use serde::{Serialize, Serializer};

use super::digest::digest;
use super::session::{Session, StoredJson};
use crate::formats::json::Fields;
use crate::model::Result;

/// A write says whether it succeeded.
pub trait Storage {
    /// The game that was open at this address, in this tab.
    fn recall(&self) -> Option<String>;
    /// The link stays in the address only if `keeps_link`.
    fn remember(&self, work: &str, keeps_link: bool) -> bool;
    /// The shelf, which all tabs share.
    fn names(&self) -> Vec<String>;
    fn load(&self, name: &str) -> Option<String>;
    fn save(&self, name: &str, text: &str) -> bool;
    fn remove(&self, name: &str);
    /// The names of the exercises that have been solved.
    fn solved(&self) -> Vec<String>;
    fn mark_solved(&self, name: &str);
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
}

impl dyn Storage {
    /// A name under which saving `text` replaces nothing. Two tabs that save the same text choose the same
    /// name, and so list it once.
    pub(super) fn name_for(&self, text: &str) -> String {
        // The letter hides it from a copy of an early release, which deletes all but 30 of the numbered games.
        let mut name = format!("g{}", digest(text));
        while self.load(&name).is_some_and(|other| other != text) {
            name = format!("g{}", digest(&name));
        }
        name
    }
}

/// A game on the shelf, or in a backup.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub session: Session,
    /// When it was last changed, in milliseconds since 1970.
    pub saved: Option<u64>,
}

impl Record {
    pub fn read(fields: &Fields) -> Result<Self> {
        let saved = fields.get("saved").and_then(|time| time.text().ok()?.parse().ok());
        Ok(Self { session: Session::from_stored(fields)?.with_omega(), saved })
    }

    pub(super) fn on_shelf(name: &str, text: &str) -> Option<Self> {
        Some(Self::read(&Fields::parse(text).ok()?).ok()?.named(name))
    }

    /// Version 1 of the storage has no `saved`, and names a game by that time instead.
    pub(super) fn named(self, name: &str) -> Self {
        Self { saved: self.saved.or(name.parse().ok()), ..self }
    }
}

impl Serialize for Record {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct RecordJson<'a> {
            #[serde(flatten)]
            session: StoredJson<'a>,
            #[serde(skip_serializing_if = "Option::is_none")]
            saved: Option<u64>,
        }
        RecordJson { session: self.session.as_stored_json(), saved: self.saved }.serialize(serializer)
    }
}
