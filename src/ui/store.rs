//! Applies edits, keeps them, and publishes the scene that follows.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::app::App;
use super::background::{self, Lifetime, WORK_PER_STEP};
use super::dom::{find, find_all, focus, focus_in_place};
use super::host::{Host, now, timestamp};
use crate::editor::saved_games::Whereabouts;
use crate::editor::{Edit, Notice, Opened, Scene, Session, Settings, Work, Workspace, library};
use crate::model::Result;

/// How often a running search shows its progress.
const PROGRESS_MS: f64 = 250.0;

pub struct Store {
    pub root: Element,
    pub host: Host,
    pub workspace: RefCell<Workspace>,
    pub lifetime: Lifetime,
    work: RefCell<Work>,
    is_working: Cell<bool>,
}

impl Store {
    /// Work from before a reload comes first, then `data`, then the link, and then the first example.
    pub fn start(
        root: Element,
        host: Host,
        settings: &Settings,
        parameters: &str,
        data: Option<Vec<u8>>,
    ) -> (Self, Scene, Option<Notice>) {
        let given =
            data.map(|data| Opened::from_file(&data)).or_else(|| Opened::from_link(parameters, timestamp()));
        let Opened { session, notice } = match given {
            Some(Ok(opened)) => opened,
            Some(Err(error)) => Opened { session: library::first(), notice: Some(error.to_string().into()) },
            None => Opened { session: library::first(), notice: None },
        };
        let workspace = Workspace::start(Box::new(host.clone()), settings, session);
        let (scene, work) = Scene::new(workspace.current(), None);
        let store = Self {
            root,
            host,
            workspace: RefCell::new(workspace),
            lifetime: Lifetime::of_this_view(),
            work: RefCell::new(work),
            is_working: Cell::new(false),
        };
        (store, scene, notice)
    }
}

impl App {
    pub fn edit(self, edit: Edit) {
        // While the user types, the window onto a large game stays put even if the best target moves.
        let stay = (!matches!(edit, Edit::Install(None)))
            .then(|| self.viewport(&self.latest.get_clone()).first_cell());
        let edited = self.store().workspace.borrow_mut().edit(edit, &self.settings.get_clone_untracked());
        match edited {
            Ok(()) => {
                self.looking_at.set_silent(stay);
                self.refresh();
            }
            Err(error) => self.say(error.to_string()),
        }
    }

    pub fn undo(self) {
        self.store().workspace.borrow_mut().undo();
        self.refresh();
    }

    pub fn redo(self) {
        self.store().workspace.borrow_mut().redo();
        self.refresh();
    }

    pub fn open(self, session: Session) {
        self.store().workspace.borrow_mut().open(session);
        self.show_new_game(None);
    }

    pub fn reset(self) {
        self.store().workspace.borrow_mut().reset();
        self.show_new_game(None);
    }

    pub fn reopen(self, whereabouts: Whereabouts) {
        let reopened = self.store().workspace.borrow_mut().reopen(whereabouts);
        self.show_new_game(reopened.err().map(|error| error.to_string().into()));
    }

    pub fn open_example(self, name: &str) {
        match library::example(name, timestamp()) {
            Ok(session) => self.open(session),
            Err(error) => self.say(error.to_string()),
        }
    }

    /// A broken link leaves the open game alone.
    pub fn open_link(self, parameters: &str) {
        match Opened::from_link(parameters, timestamp()) {
            Some(Ok(Opened { session, notice })) => {
                let settings = Settings::parse(parameters);
                self.tab.set(settings.tab);
                self.settings.set(settings);
                self.store().workspace.borrow_mut().follow_link(session);
                self.show_new_game(notice);
            }
            Some(Err(error)) => self.say(error.to_string()),
            None => {}
        }
    }

    pub fn open_file(self, data: &[u8]) -> Result<()> {
        Opened::from_file(data).map(|opened| self.import(opened))
    }

    pub fn import(self, Opened { session, notice }: Opened) {
        self.store().workspace.borrow_mut().import(session);
        self.show_new_game(notice);
    }

    fn show_new_game(self, notice: Option<Notice>) {
        self.looking_at.set_silent(None);
        self.refresh();
        self.notice.set(notice);
    }

    fn refresh(self) {
        let store = self.store();
        let (scene, work) = Scene::new(store.workspace.borrow().current(), Some(&self.latest.get_clone()));
        store.work.replace(work);
        self.publish(scene);
        self.notice.set(None);
        self.resume_work();
    }

    fn publish(self, scene: Scene) {
        self.keeping_focus(|| self.latest.set(Rc::new(scene)));
    }

    /// If `change` redraws or hides the focused control, the new one takes the focus, or else something near it.
    pub fn keeping_focus(self, change: impl FnOnce()) {
        let root = self.store().root.clone();
        let Some(focused) = find(&root, ":focus") else { return change() };
        let ancestors: Vec<Element> =
            std::iter::successors(focused.parent_element(), |element| element.parent_element()).collect();
        change();
        if focused.is_connected() && !focused.has_attribute("hidden") {
            return;
        }
        let key = focused.get_attribute("data-key");
        let twin = find_all(&root, "[data-key]:not([hidden])")
            .into_iter()
            .find(|control| control.get_attribute("data-key") == key);
        // A text box would swallow a presenter's keys.
        let control = if self.is_presenting.get_untracked() { "button" } else { "input, select, button" };
        let is_shown = |control: &Element| control.unchecked_ref::<HtmlElement>().offset_parent().is_some();
        let near = || {
            ancestors
                .iter()
                .filter(|element| element.is_connected())
                .find_map(|element| find_all(element, control).into_iter().find(is_shown))
        };
        if let Some(twin) = twin {
            focus(&twin);
        } else if let Some(near) = near() {
            focus_in_place(&near);
        }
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
