//! Keeps the user's work: the open session across a reload, and every game they edited on a shelf.
//!
//! Both are stored as session JSON. The open session has its shelf name and a newline before it.

use std::cell::{Cell, RefCell};

use super::host::Host;
use crate::editor::{Session, Settings};
use crate::model::sort_by;

const MOST_SHELVED: usize = 30;

pub struct Keeper {
    host: Host,
    /// When each shelved game was opened, and its title; the newest first. An embed has no shelf.
    titles: Option<RefCell<Vec<(u64, String)>>>,
    is_kept: Cell<bool>,
}

impl Keeper {
    pub fn new(host: Host, settings: &Settings) -> Self {
        let entry = |name: String| Some((name.parse().ok()?, Session::title_in(&host.load(&name)?)));
        let mut shelved: Vec<(u64, String)> = host.saved_names().into_iter().filter_map(entry).collect();
        sort_by(&mut shelved, |one, other| other.0.cmp(&one.0));
        let titles = (!settings.is_embedded).then(|| RefCell::new(shelved));
        Self { host, titles, is_kept: Cell::new(true) }
    }

    pub fn recall(&self) -> Option<Session> {
        let text = self.host.recall()?;
        let (opened_at, json) = text.split_once('\n')?;
        Some(Session { opened_at: opened_at.parse().ok()?, ..Session::from_json(json).ok()? })
    }

    /// Says whether this is the first session in a row that the browser had no room for.
    pub fn remember(&self, session: &Session) -> bool {
        let is_kept = self.host.remember(&format!("{}\n{}", session.opened_at, session.to_json()));
        self.is_kept.replace(is_kept) && !is_kept
    }

    pub fn shelve(&self, session: &Session) {
        let Some(mut titles) = self.titles.as_ref().map(RefCell::borrow_mut) else { return };
        titles.retain(|(opened_at, _)| *opened_at != session.opened_at);
        if titles.len() >= MOST_SHELVED
            && let Some((oldest, _)) = titles.pop()
        {
            self.host.save(&oldest.to_string(), None);
        }
        let place = titles.partition_point(|(opened_at, _)| *opened_at > session.opened_at);
        titles.insert(place, (session.opened_at, session.title().into()));
        self.host.save(&session.opened_at.to_string(), Some(&session.to_json()));
    }

    /// `time`, or just after it if a shelved game has it.
    pub fn unused_time(&self, time: u64) -> u64 {
        self.shelved().first().map_or(time, |(latest, _)| time.max(latest + 1))
    }

    /// The newest first.
    pub fn shelved(&self) -> Vec<(u64, String)> {
        self.titles.as_ref().map(|titles| titles.borrow().clone()).unwrap_or_default()
    }

    pub fn take_down(&self, opened_at: u64) -> Option<Session> {
        Some(Session { opened_at, ..Session::from_json(&self.host.load(&opened_at.to_string())?).ok()? })
    }
}
