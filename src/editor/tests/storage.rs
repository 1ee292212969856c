//! A browser's storage, in memory.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use super::example;
use crate::editor::state::{Settings, Storage, Workspace};

/// A tab. Its clones are the same tab.
#[derive(Clone, Default)]
pub struct Tab {
    shelf: Rc<RefCell<BTreeMap<String, String>>>,
    /// How many games the shelf can hold, if it is limited.
    pub room: Rc<Cell<Option<usize>>>,
    open: Rc<RefCell<Option<String>>>,
}

impl Tab {
    /// Another tab of the same browser, on the same game.
    pub fn duplicate(&self) -> Self {
        Self { open: Rc::new(RefCell::new(self.recall())), ..self.clone() }
    }

    /// Loads the page, or reloads it, with a link to the example `name`.
    pub fn load_page(&self, name: &str) -> Workspace {
        Workspace::start(Box::new(self.clone()), &Settings::parse(""), example(name))
    }

    pub fn shelved(&self) -> Vec<String> {
        self.shelf.borrow().values().cloned().collect()
    }
}

impl Storage for Tab {
    fn recall(&self) -> Option<String> {
        self.open.borrow().clone()
    }

    fn remember(&self, work: &str) -> bool {
        self.open.replace(Some(work.into()));
        true
    }

    fn names(&self) -> Vec<String> {
        self.shelf.borrow().keys().cloned().collect()
    }

    fn load(&self, name: &str) -> Option<String> {
        self.shelf.borrow().get(name).cloned()
    }

    fn save(&self, name: &str, text: &str) -> bool {
        let mut shelf = self.shelf.borrow_mut();
        let others = shelf.keys().filter(|other| *other != name).count();
        let fits = self.room.get().is_none_or(|room| others < room);
        if fits {
            shelf.insert(name.into(), text.into());
        }
        fits
    }

    fn remove(&self, name: &str) {
        self.shelf.borrow_mut().remove(name);
    }

    /// Standing still, as a fast typist or a coarse clock makes it seem to.
    fn now(&self) -> u64 {
        1_000_000
    }
}
