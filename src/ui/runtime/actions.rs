//! Applies what the user does to the workspace, and publishes the scene that follows.

use super::app::App;
use super::host::timestamp;
use crate::editor::explain::notices::edit_error;
use crate::editor::library::{self, course};
use crate::editor::scene::{Scene, Showing, Version, Work};
use crate::editor::share::{Notice, Opened};
use crate::editor::state::{Edit, Session, Tab};

impl App {
    pub fn edit(self, edit: Edit) {
        // While the user types, the window onto a large game stays put even if the best target moves.
        let stay = (!matches!(edit, Edit::Install(None)))
            .then(|| self.viewport(&self.latest.get_clone()).first_cell());
        let edited = self.store().workspace.borrow_mut().edit(edit);
        match edited {
            Ok(()) => {
                self.looking_at.set_silent(stay);
                self.refresh();
            }
            Err(error) => self.say(edit_error(&error)),
        }
    }

    /// The next edit is a step of its own, even if it is to the same field.
    pub fn finish_typing(self) {
        self.store().workspace.borrow_mut().finish_typing();
    }

    pub fn choose_tab(self, tab: Tab) {
        self.playing.rewind();
        self.tab.set(tab);
        self.is_tab_on_stage.set(true);
        match tab {
            Tab::Why | Tab::Steps | Tab::Try => self.side.set(Version::Changed),
            Tab::Equilibria | Tab::Play => self.side.set(Version::Original),
            // The padlocks are on the original game.
            Tab::Designer => self.prefers_mixer.set(false),
            Tab::Transitions => {}
        }
    }

    /// A teacher's setting to show just the game comes first.
    pub fn show(self, wanted: Showing) {
        let showing = self.settings.with(|settings| Showing::under(settings, wanted));
        let scene = self.latest.get_clone();
        if showing != scene.showing {
            self.playing.rewind();
            self.publish(Scene { showing, ..Scene::clone(&scene) });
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

    /// Opens a game that the user made or brought, and saves it.
    pub fn add(self, session: Session, notice: Option<Notice>) {
        self.store().workspace.borrow_mut().add(session);
        self.show_new_game(notice);
        self.dialog.set(None);
    }

    pub fn reset(self) {
        self.store().workspace.borrow_mut().reset();
        self.show_new_game(None);
    }

    pub fn open_example(self, name: &str) {
        match library::example(name, timestamp()) {
            Ok(session) => self.open(session),
            Err(error) => self.say(error.to_string()),
        }
    }

    /// Goes to another address, and says whether it could. A broken link leaves the open game alone.
    pub fn open_link(self, parameters: &str) -> bool {
        let given = match Opened::from_link(parameters, timestamp()).transpose() {
            Ok(given) => given,
            Err(error) => {
                self.say(error.to_string());
                return false;
            }
        };
        let (link, notice) = Opened::into_link(given, parameters);
        let tab = link.session.settings.tab;
        self.dialog.set(None);
        self.tab.set(tab);
        if tab.explores() {
            self.side.set(Version::Original);
        }
        self.show(Showing::Answer);
        let arrival = self.store().workspace.borrow_mut().follow(link);
        self.show_new_game(notice.or(Notice::on_arrival(arrival)));
        true
    }

    pub(super) fn show_new_game(self, notice: Option<Notice>) {
        self.looking_at.set_silent(None);
        self.tapped.set(None);
        self.prefers_mixer.set(true);
        self.refresh();
        self.notice.set(notice);
    }

    pub(super) fn refresh(self) {
        let store = self.store();
        store.acts.set(store.acts.get() + 1);
        let (mut scene, work) =
            Work::start(store.workspace.borrow().current(), Some(&self.latest.get_clone()));
        store.work.replace(work);
        let settings = scene.session.settings.clone();
        if self.settings.with_untracked(|shown| *shown != settings) {
            scene.showing = Showing::under(&settings, Showing::Answer);
            self.settings.set(settings);
        }
        if scene.is_solved_exercise()
            && let Some(position) = course::position(&scene.session)
        {
            self.host().mark_solved(course::exercises()[position].name);
        }
        self.playing.rewind();
        self.publish(scene);
        self.notice.set(None);
        self.resume_work();
    }
}
