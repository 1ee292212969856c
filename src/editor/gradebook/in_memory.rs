//! Storage that lasts as long as the page. Students share computers, so a course package keeps nobody's attempts
//! where the next student's page would find them.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use super::progress::Progress;
use crate::editor::state::Storage;

pub struct InMemory {
    shelf: RefCell<BTreeMap<String, String>>,
    solved: RefCell<BTreeSet<String>>,
    /// Only the order of saving matters here.
    clock: Cell<u64>,
}

impl InMemory {
    pub fn holding(progress: &Progress) -> Self {
        let attempts = progress.work.iter().filter(|game| game.is_attempted());
        let shelf = attempts.filter_map(|game| Some((format!("g{}", game.mark()?), game.to_stored_json())));
        Self {
            shelf: RefCell::new(shelf.collect()),
            solved: RefCell::new(progress.solved.iter().cloned().collect()),
            clock: Cell::new(0),
        }
    }
}

impl Storage for InMemory {
    fn recall(&self) -> Option<String> {
        None
    }

    fn remember(&self, _: &str, _: bool) -> bool {
        true
    }

    fn names(&self) -> Vec<String> {
        self.shelf.borrow().keys().cloned().collect()
    }

    fn load(&self, name: &str) -> Option<String> {
        self.shelf.borrow().get(name).cloned()
    }

    fn save(&self, name: &str, text: &str) -> bool {
        self.shelf.borrow_mut().insert(name.into(), text.into());
        true
    }

    fn remove(&self, name: &str) {
        self.shelf.borrow_mut().remove(name);
    }

    fn solved(&self) -> Vec<String> {
        self.solved.borrow().iter().cloned().collect()
    }

    fn mark_solved(&self, name: &str) {
        self.solved.borrow_mut().insert(name.into());
    }

    fn now(&self) -> u64 {
        self.clock.replace(self.clock.get() + 1)
    }
}
