//! The open game with its history. Whatever changes it goes through here, and is saved here.

use super::saved_games::{ListedGame, SavedGames, Storage, Whereabouts};
use super::{Edit, EditError, History, Session, Settings};

pub struct Workspace {
    history: History,
    saved: SavedGames,
    /// What the link or the embed opened on.
    initial: Session,
}

impl Workspace {
    /// Work from before a reload comes before `initial`.
    pub fn start(storage: Box<dyn Storage>, settings: &Settings, initial: Session) -> Self {
        let mut saved = if settings.is_embedded {
            SavedGames::without_shelf(storage)
        } else {
            SavedGames::with_shelf(storage)
        };
        let current = saved.recall().unwrap_or_else(|| saved.as_new_game(initial.clone().with_omega()));
        Self { history: History::new(current), saved, initial }
    }

    pub fn current(&self) -> &Session {
        self.history.current()
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn initial(&self) -> &Session {
        &self.initial
    }

    /// An edit that fails, or that `settings` forbid, changes nothing.
    pub fn edit(&mut self, edit: Edit, settings: &Settings) -> Result<(), EditError> {
        if !settings.allows(self.current(), &edit) {
            return Err(EditError::Fixed);
        }
        let is_own_work = edit.is_own_work();
        self.history.apply(edit)?;
        if is_own_work {
            self.saved.adopt(self.history.current());
        }
        self.keep();
        Ok(())
    }

    pub fn finish_typing(&mut self) {
        self.history.finish_typing();
    }

    pub fn undo(&mut self) {
        self.history.undo();
        self.keep();
    }

    pub fn redo(&mut self) {
        self.history.redo();
        self.keep();
    }

    /// Opens a game that can be had again, such as an example. It is shelved once it is edited.
    pub fn open(&mut self, session: Session) {
        self.history.open(self.saved.as_new_game(session.with_omega()));
        self.keep();
    }

    /// Opens a game that the user brought, and shelves it at once.
    pub fn import(&mut self, session: Session) {
        self.history.open(self.saved.as_new_game(session.with_omega()));
        self.saved.adopt(self.history.current());
        self.keep();
    }

    /// Opens another reading of the game just imported, which takes its place on the shelf.
    pub fn reread(&mut self, session: Session) {
        self.history.open(Session { id: self.current().id, ..session.with_omega() });
        self.keep();
    }

    /// Opens a link's game, which is then the one to reset to.
    pub fn follow_link(&mut self, session: Session) {
        self.initial = session;
        self.reset();
    }

    pub fn reset(&mut self) {
        self.open(self.initial.clone());
    }

    pub fn reopen(&mut self, whereabouts: Whereabouts) -> Result<(), EditError> {
        let session = self.saved.fetch(whereabouts).ok_or(EditError::SavedGameIsGone)?;
        self.history.open(session.with_omega());
        self.keep();
        Ok(())
    }

    fn keep(&mut self) {
        self.saved.keep(self.history.current());
    }

    /// The user's games other than the open one, the newest first.
    pub fn other_games(&self) -> Vec<ListedGame> {
        self.saved.list(self.current())
    }

    /// The games that leaving the page would lose.
    pub fn unsaved(&self) -> Vec<&Session> {
        self.saved.unsaved(self.current())
    }
}
