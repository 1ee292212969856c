//! Applies edits, keeps them, and publishes the scene that follows.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;

use super::app::{App, Notice};
use super::background::{self, Lifetime, WORK_PER_STEP};
use super::dom::{find, find_all, focus};
use super::host::{Host, now};
use super::keeper::Keeper;
use crate::editor::{Edit, History, Scene, Session, Settings, Work, library};
use crate::formats::link;
use crate::model::Result;

/// How often a running search shows its progress.
const PROGRESS_MS: f64 = 250.0;

pub struct Store {
    pub root: Element,
    pub host: Host,
    pub keeper: Keeper,
    pub history: RefCell<History>,
    /// What the link or the embed opened on.
    pub initial: RefCell<Session>,
    pub lifetime: Lifetime,
    work: RefCell<Work>,
    is_working: Cell<bool>,
}

fn timestamp() -> u64 {
    js_sys::Date::now() as u64
}

fn linked_session(parameters: &str) -> Option<Result<Session>> {
    let example = || link::parameter(parameters, "example").map(|name| library::example(name, timestamp()));
    let session = link::unpack(parameters).map(|json| Session::from_json(&json?)).or_else(example)?;
    Some(session.map_err(|error| error.within("This link can't be opened")))
}

/// The likeliest reading of a file, and a notice that offers the others.
fn read_file(data: &[u8]) -> Result<(Session, Option<Notice>)> {
    let readings = Session::readings(data).map_err(|error| error.within("This can't be opened"))?;
    Ok(choose_reading(readings, 0))
}

fn choose_reading(readings: Vec<(Session, String)>, chosen: usize) -> (Session, Option<Notice>) {
    let (session, description) = readings[chosen].clone();
    let mut alternatives = readings;
    alternatives.swap(0, chosen);
    let notice = (!description.is_empty()).then(|| Notice {
        text: format!("This table could mean more than one game. As read here, {description}."),
        alternatives,
    });
    (session, notice)
}

impl Store {
    /// Work from before a reload comes first, then `data`, then the link, and then the first example.
    pub fn start(
        root: Element,
        host: Host,
        keeper: Keeper,
        parameters: &str,
        data: Option<Vec<u8>>,
    ) -> (Self, Scene, Option<Notice>) {
        let given = data
            .map(|data| read_file(&data))
            .or_else(|| linked_session(parameters).map(|session| Ok((session?, None))));
        let (initial, notice) = match given {
            Some(Ok(given)) => given,
            Some(Err(error)) => {
                (library::first(), Some(Notice { text: error.to_string(), alternatives: Vec::new() }))
            }
            None => (library::first(), None),
        };
        let initial = Session { opened_at: timestamp(), ..initial.with_omega() };
        let history = History::new(keeper.recall().unwrap_or_else(|| initial.clone()));
        let (scene, work) = Scene::new(history.current(), None);
        let (history, initial, work) = (RefCell::new(history), RefCell::new(initial), RefCell::new(work));
        (
            Self {
                root,
                host,
                keeper,
                history,
                initial,
                lifetime: Lifetime::of_this_view(),
                work,
                is_working: Cell::new(false),
            },
            scene,
            notice,
        )
    }
}

impl App {
    pub fn edit(self, edit: Edit) {
        let is_own_work =
            !matches!(edit, Edit::Install(_) | Edit::Hint | Edit::StartExercise(_) | Edit::EndExercise);
        // While the user types, the window onto a large game stays put even if the best target moves.
        let stay = (!matches!(edit, Edit::Install(None)))
            .then(|| self.viewport(&self.latest.get_clone()).first_cell());
        let applied = self.store().history.borrow_mut().apply(edit);
        match applied {
            Ok(()) => {
                self.looking_at.set_silent(stay);
                self.refresh();
                if is_own_work {
                    self.store().keeper.shelve(&self.latest.get_clone().session);
                }
            }
            Err(error) => self.say(error.to_string()),
        }
    }

    pub fn undo(self) {
        self.store().history.borrow_mut().undo();
        self.refresh();
    }

    pub fn redo(self) {
        self.store().history.borrow_mut().redo();
        self.refresh();
    }

    /// A failure leaves the open game alone.
    pub fn open(self, session: Result<Session>) {
        let mut session = match session {
            Ok(session) => session.with_omega(),
            Err(error) => return self.say(error.to_string()),
        };
        let store = self.store();
        if session.opened_at == 0 {
            session.opened_at = store.keeper.unused_time(timestamp());
        }
        store.history.borrow_mut().open(session);
        self.looking_at.set_silent(None);
        self.refresh();
    }

    pub fn open_example(self, name: &str) {
        self.open(library::example(name, timestamp()));
    }

    pub fn open_link(self, parameters: &str) {
        if let Some(session) = linked_session(parameters) {
            if let Ok(session) = &session {
                self.store().initial.replace(session.clone());
                let settings = Settings::parse(parameters);
                self.tab.set(settings.tab);
                self.settings.set(settings);
            }
            self.open(session);
        }
    }

    pub fn open_file(self, data: &[u8]) -> Result<()> {
        read_file(data).map(|reading| self.open_reading(reading))
    }

    pub fn open_other_reading(self, readings: Vec<(Session, String)>, chosen: usize) {
        self.open_reading(choose_reading(readings, chosen));
    }

    fn open_reading(self, (session, notice): (Session, Option<Notice>)) {
        self.open(Ok(session));
        self.store().keeper.shelve(&self.latest.get_clone().session);
        self.notice.set(notice);
    }

    fn refresh(self) {
        let store = self.store();
        let (scene, work) = Scene::new(store.history.borrow().current(), Some(&self.latest.get_clone()));
        store.work.replace(work);
        let is_newly_unkept = store.keeper.remember(&scene.session);
        self.publish(scene);
        self.notice.set(None);
        if is_newly_unkept {
            self.say(
                "This game is too large for the browser to keep. Export it as JSON before you leave.".into(),
            );
        }
        self.resume_work();
    }

    fn publish(self, scene: Scene) {
        self.keeping_focus(|| self.latest.set(Rc::new(scene)));
    }

    /// If `change` redraws the focused control, the new one takes the focus, or else something near it.
    pub fn keeping_focus(self, change: impl FnOnce()) {
        let root = self.store().root.clone();
        let Some(focused) = find(&root, ":focus") else { return change() };
        let ancestors: Vec<Element> =
            std::iter::successors(focused.parent_element(), |element| element.parent_element()).collect();
        change();
        if focused.is_connected() {
            return;
        }
        let key = focused.get_attribute("data-key");
        let twin = find_all(&root, "[data-key]")
            .into_iter()
            .find(|control| control.get_attribute("data-key") == key);
        let near = || {
            ancestors
                .iter()
                .filter(|element| element.is_connected())
                .find_map(|element| find(element, "input, select, button"))
                .map(Element::from)
        };
        twin.or_else(near).iter().for_each(focus);
    }

    pub(super) fn resume_work(self) {
        let store = self.store();
        if store.work.borrow().is_finished() || store.is_working.replace(true) {
            return;
        }
        let mut shown_at = now();
        background::later_in_slices(self, store.lifetime.clone(), move |slice| {
            let (scene, mut work) = (self.latest.get_clone(), store.work.borrow_mut());
            while slice.has_time() && !work.is_finished() && !work.has_news() {
                work.advance(&scene, WORK_PER_STEP);
            }
            let is_due = work.is_finished() || work.has_news() || now() - shown_at > PROGRESS_MS;
            store.is_working.set(!work.is_finished());
            drop(work);
            if is_due {
                self.show_progress();
                shown_at = now();
            }
            store.is_working.get()
        });
    }

    fn show_progress(self) {
        let mut scene = (*self.latest.get_clone()).clone();
        scene.take_in(&mut self.store().work.borrow_mut());
        self.publish(scene);
    }

    pub fn stop_search(self) {
        self.store().work.borrow_mut().stop();
        self.show_progress();
    }
}
