//! Applies what the user does to the workspace, and publishes the scene that follows.

use super::app::App;
use super::host::timestamp;
use crate::editor::explain::notices::edit_error;
use crate::editor::library::{self, course};
use crate::editor::scene::{Scene, Showing, Version, Work};
use crate::editor::share::{Notice, Opened};
use crate::editor::state::{Edit, Session, Settings, Tab, Whereabouts};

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

    pub fn reset(self) {
        self.store().workspace.borrow_mut().reset();
        self.show_new_game(None);
    }

    pub fn reopen(self, whereabouts: Whereabouts) {
        let reopened = self.store().workspace.borrow_mut().reopen(whereabouts);
        self.show_new_game(reopened.err().map(|error| edit_error(&error).into()));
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
                if settings.tab.explores() {
                    self.side.set(Version::Original);
                }
                self.settings.set(settings);
                self.show(Showing::Answer);
                self.store().workspace.borrow_mut().follow_link(session);
                self.show_new_game(notice);
            }
            Some(Err(error)) => self.say(error.to_string()),
            None => {}
        }
    }

    pub(super) fn show_new_game(self, notice: Option<Notice>) {
        self.looking_at.set_silent(None);
        self.tapped.set(None);
        self.prefers_mixer.set(true);
        self.refresh();
        self.notice.set(notice);
    }

    fn refresh(self) {
        let store = self.store();
        let (scene, work) = Work::start(store.workspace.borrow().current(), Some(&self.latest.get_clone()));
        store.work.replace(work);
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
