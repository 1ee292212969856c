//! A browser's storage and address bar, in memory.

use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::editor::share::Opened;
use crate::editor::state::{Link, Session, Storage, Workspace};
use crate::formats::json::Fields;

/// A tab. Its clones are the same tab.
#[derive(Clone, Default)]
pub struct Tab {
    pub shelf: Rc<RefCell<BTreeMap<String, String>>>,
    /// How many games the shelf can hold, if it is limited.
    pub room: Rc<Cell<Option<usize>>>,
    pub solved: Rc<RefCell<BTreeSet<String>>>,
    pub address: Rc<RefCell<String>>,
    /// The open game at each address.
    open: Rc<RefCell<BTreeMap<String, String>>>,
}

pub fn stored(json: &str) -> Session {
    Session::from_stored(&Fields::parse(json).unwrap()).unwrap()
}

impl Tab {
    /// Another tab of the same browser.
    pub fn beside(&self) -> Self {
        Self { address: Rc::default(), open: Rc::default(), ..self.clone() }
    }

    /// Another tab of the same browser, on the same game.
    pub fn duplicate(&self) -> Self {
        let (address, open) = (Rc::new((*self.address).clone()), Rc::new((*self.open).clone()));
        Self { address, open, ..self.clone() }
    }

    /// Puts `address` in the address bar.
    pub fn link(&self, address: &str) -> Link {
        self.address.replace(address.into());
        Opened::into_link(Opened::from_link(address, 0).map(Result::unwrap), address).0
    }

    pub fn visit(&self, address: &str) -> Workspace {
        Workspace::start(Rc::new(self.clone()), self.link(address)).0
    }

    pub fn load_page(&self, example: &str) -> Workspace {
        self.visit(&format!("example={example}"))
    }

    pub fn reload(&self) -> Workspace {
        let address = self.address.borrow().clone();
        self.visit(&address)
    }

    pub fn shelved(&self) -> Vec<String> {
        self.shelf.borrow().values().cloned().collect()
    }
}

impl Storage for Tab {
    fn recall(&self) -> Option<String> {
        self.open.borrow().get(&*self.address.borrow()).cloned()
    }

    fn remember(&self, work: &str, keeps_link: bool) -> bool {
        if !keeps_link {
            self.open.borrow_mut().remove(&self.address.take());
        }
        self.open.borrow_mut().insert(self.address.borrow().clone(), work.into());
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

    fn solved(&self) -> Vec<String> {
        self.solved.borrow().iter().cloned().collect()
    }

    fn mark_solved(&self, name: &str) {
        self.solved.borrow_mut().insert(name.into());
    }

    /// Standing still, as a fast typist or a coarse clock makes it seem to.
    fn now(&self) -> u64 {
        1_000_000
    }
}
