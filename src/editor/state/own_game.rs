//! One of the user's games that this page has had open, and how it stays on the shelf.
//!
//! A game is saved in place, and only when it changes. If another tab has changed it meanwhile, this tab's
//! version takes a new name, so that each keeps what it shows.

use super::Session;
use super::shelf::{Record, Storage};
use crate::formats::json;

pub struct OwnGame {
    pub(super) name: String,
    pub(super) latest: Record,
    /// What lay under `name` when this page last looked.
    pub(super) seen: Option<String>,
    /// If the browser refused `latest`, it lasts only as long as this page.
    pub(super) is_saved: bool,
}

/// What another tab has done to a game.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Elsewhere {
    Nothing,
    Changed,
    Removed,
}

impl OwnGame {
    pub(super) fn unsaved(latest: Record, storage: &(dyn Storage + 'static)) -> Self {
        Self { name: storage.name_for(&json::write(&latest)), latest, seen: None, is_saved: false }
    }

    pub(super) fn shelved(name: &str, text: String) -> Option<Self> {
        Some(Self {
            name: name.into(),
            latest: Record::on_shelf(name, &text)?,
            seen: Some(text),
            is_saved: true,
        })
    }

    /// A game and an attempt at an exercise on it are saved apart.
    pub(super) fn is(&self, session: &Session) -> bool {
        let own = &self.latest.session;
        own.id == session.id
            && (own.is_same_exercise(session) || (own.exercise.is_none() && session.exercise.is_none()))
    }

    pub(super) fn elsewhere(&self, storage: &dyn Storage) -> Elsewhere {
        let is_same_work = |text: &str| {
            Record::on_shelf(&self.name, text).is_some_and(|it| it.session.is_same_work(&self.latest.session))
        };
        match storage.load(&self.name) {
            None if self.is_saved => Elsewhere::Removed,
            Some(text) if Some(&text) != self.seen.as_ref() && !is_same_work(&text) => Elsewhere::Changed,
            None | Some(_) => Elsewhere::Nothing,
        }
    }

    /// Makes `record` the latest, and shelves it without replacing another tab's work.
    pub(super) fn save(&mut self, record: Record, storage: &(dyn Storage + 'static)) {
        let text = json::write(&record);
        if self.elsewhere(storage) == Elsewhere::Changed {
            self.name = storage.name_for(&text);
        }
        self.latest = record;
        self.is_saved = storage.save(&self.name, &text);
        if self.is_saved {
            self.seen = Some(text);
        }
    }

    /// `latest` as JSON. It is dated only if it is on the shelf, which is how a reload can tell.
    pub(super) fn text(&self) -> String {
        match &self.seen {
            Some(text) if self.is_saved => text.clone(),
            Some(_) | None => self.latest.session.to_stored_json(),
        }
    }
}
