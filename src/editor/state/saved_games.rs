//! Keeps the user's work: the open game across a reload, and each game they edited on a shelf.
//!
//! A shelved game is named by the time it was saved, and every save moves it to a new name. So the
//! shelf's order is that of the last edit, and two tabs on one game never write over each other.

use super::Session;
use crate::model::sort_by;

const MOST_SHELVED: usize = 30;
/// In place of a shelf name, for an open game that isn't the user's own work.
const NOT_SHELVED: u64 = 0;

/// The browser's storage. A write says whether it succeeded.
pub trait Storage {
    /// This playground's open game, from before a reload.
    fn recall(&self) -> Option<String>;
    fn remember(&self, work: &str) -> bool;
    /// The shelf, which all tabs share.
    fn names(&self) -> Vec<String>;
    fn load(&self, name: &str) -> Option<String>;
    fn save(&self, name: &str, text: &str) -> bool;
    fn remove(&self, name: &str);
    /// Milliseconds since 1970.
    fn now(&self) -> u64;
}

/// Where one of the user's games is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Whereabouts {
    Shelved {
        name: u64,
    },
    /// The browser refused it, so it lasts only as long as this page.
    InMemory {
        id: u64,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct ListedGame {
    pub title: String,
    pub whereabouts: Whereabouts,
}

/// A game of this visit that is the user's own work.
struct OwnGame {
    id: u64,
    name: u64,
    /// Its latest state, if the shelf refused that.
    unsaved: Option<Session>,
}

pub struct SavedGames {
    storage: Box<dyn Storage>,
    /// An embed has none: its host page decides which game it shows.
    has_shelf: bool,
    own: Vec<OwnGame>,
    survives_reload: bool,
    last_id: u64,
}

impl SavedGames {
    pub fn with_shelf(storage: Box<dyn Storage>) -> Self {
        Self { has_shelf: true, ..Self::without_shelf(storage) }
    }

    pub fn without_shelf(storage: Box<dyn Storage>) -> Self {
        Self { storage, has_shelf: false, own: Vec::new(), survives_reload: true, last_id: 0 }
    }

    /// `session` as a game of its own, whose saving replaces no other.
    pub fn as_new_game(&mut self, session: Session) -> Session {
        self.last_id += 1;
        Session { id: self.last_id, ..session }
    }

    /// The game that was open before a reload.
    pub fn recall(&mut self) -> Option<Session> {
        let work = self.storage.recall()?;
        let (name, json) = work.split_once('\n')?;
        let session = self.as_new_game(Session::from_stored_json(json).ok()?);
        let name = name.parse().ok()?;
        if name != NOT_SHELVED && self.has_shelf {
            self.own.push(OwnGame { id: session.id, name, unsaved: None });
            if self.storage.load(&name.to_string()).as_deref() != Some(json) {
                self.keep(&session);
            }
        }
        Some(session)
    }

    /// From now on, [`keep`](Self::keep) shelves this game.
    pub fn adopt(&mut self, session: &Session) {
        if self.has_shelf && self.own_game(session).is_none() {
            self.own.push(OwnGame { id: session.id, name: NOT_SHELVED, unsaved: None });
        }
    }

    fn own_game(&self, session: &Session) -> Option<&OwnGame> {
        self.own.iter().find(|own| own.id == session.id)
    }

    /// Stores `session`, the open game.
    pub fn keep(&mut self, session: &Session) {
        let json = session.to_stored_json();
        let mut name = NOT_SHELVED;
        if let Some(index) = self.own.iter().position(|own| own.id == session.id) {
            let shelved = self.shelve(self.own[index].name, &json);
            let own = &mut self.own[index];
            own.name = shelved.unwrap_or(own.name);
            own.unsaved = shelved.is_none().then(|| session.clone());
            // Any other name will do to say, after a reload, that this is still to be shelved.
            name = own.name.max(NOT_SHELVED + 1);
        }
        self.survives_reload = self.storage.remember(&format!("{name}\n{json}"));
    }

    /// Saves `json` in place of the game called `old_name`, and returns its name now.
    fn shelve(&self, old_name: u64, json: &str) -> Option<u64> {
        let mut others = self.shelf();
        let name = self.storage.now().max(others.first().unwrap_or(&NOT_SHELVED) + 1);
        if !self.storage.save(&name.to_string(), json) {
            // There may be room for one copy, though not for two.
            let is_replaced = others.contains(&old_name) && self.storage.save(&old_name.to_string(), json);
            return is_replaced.then_some(old_name);
        }
        others.retain(|&other| other != old_name);
        for outdated in others.iter().skip(MOST_SHELVED - 1).chain([&old_name]) {
            self.storage.remove(&outdated.to_string());
        }
        Some(name)
    }

    /// The names on the shelf, the newest first.
    fn shelf(&self) -> Vec<u64> {
        let names = if self.has_shelf { self.storage.names() } else { Vec::new() };
        let mut names: Vec<u64> = names.iter().filter_map(|name| name.parse().ok()).collect();
        sort_by(&mut names, |one, other| other.cmp(one));
        names
    }

    /// The user's games other than `open`, the newest first.
    pub fn list(&self, open: &Session) -> Vec<ListedGame> {
        let in_memory = self.refused().filter(|session| session.id != open.id).map(|session| ListedGame {
            title: session.title().into(),
            whereabouts: Whereabouts::InMemory { id: session.id },
        });
        let is_superseded = |name: u64| {
            self.own.iter().any(|own| own.name == name && (own.id == open.id || own.unsaved.is_some()))
        };
        let shelved = self.shelf().into_iter().filter(|&name| !is_superseded(name)).filter_map(|name| {
            let title = Session::title_in(&self.storage.load(&name.to_string())?);
            Some(ListedGame { title, whereabouts: Whereabouts::Shelved { name } })
        });
        in_memory.chain(shelved).collect()
    }

    pub fn fetch(&mut self, whereabouts: Whereabouts) -> Option<Session> {
        let name = match whereabouts {
            Whereabouts::InMemory { id } => return self.refused().find(|session| session.id == id).cloned(),
            Whereabouts::Shelved { name } => name,
        };
        let session = Session::from_stored_json(&self.storage.load(&name.to_string())?).ok()?;
        if let Some(own) = self.own.iter().find(|own| own.name == name) {
            return Some(Session { id: own.id, ..session });
        }
        let session = self.as_new_game(session);
        self.own.push(OwnGame { id: session.id, name, unsaved: None });
        Some(session)
    }

    fn refused(&self) -> impl Iterator<Item = &Session> {
        self.own.iter().rev().filter_map(|own| own.unsaved.as_ref())
    }

    /// The games that leaving the page would lose.
    pub fn unsaved<'a>(&'a self, open: &'a Session) -> Vec<&'a Session> {
        let is_open_lost = !self.survives_reload && self.own_game(open).is_none();
        is_open_lost.then_some(open).into_iter().chain(self.refused()).collect()
    }
}
