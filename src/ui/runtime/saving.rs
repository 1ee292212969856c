//! What the user does to their saved games.

use super::app::App;
use crate::editor::explain::notices::{broken_file, edit_error};
use crate::editor::explain::saving;
use crate::editor::library::course;
use crate::editor::state::{Backup, OwnGame, Workspace};
use crate::formats::json::Fields;
use crate::model::Result;

impl App {
    fn change_shelf<T>(self, change: impl FnOnce(&mut Workspace) -> T) -> T {
        let outcome = change(&mut self.store().workspace.borrow_mut());
        self.shelf.set(());
        outcome
    }

    pub fn reopen(self, name: &str) {
        let reopened = self.store().workspace.borrow_mut().reopen(name);
        self.dialog.set(None);
        self.show_new_game(reopened.err().map(|error| edit_error(&error).into()));
    }

    pub fn rename(self, name: &str, title: String) {
        let renamed = self.change_shelf(|workspace| workspace.rename(name, title));
        self.refresh();
        if let Err(error) = renamed {
            self.say(edit_error(&error));
        }
    }

    pub fn remove(self, name: &str) -> Option<OwnGame> {
        self.change_shelf(|workspace| workspace.remove(name))
    }

    pub fn put_back(self, removed: OwnGame) {
        self.change_shelf(|workspace| workspace.put_back(removed));
    }

    /// Another tab has written to the shelf.
    pub fn look_at_the_shelf(self) {
        if self.change_shelf(Workspace::look_at_the_shelf) {
            self.say(saving::changed_elsewhere(&self.latest.get_clone().session));
        }
    }

    pub fn save_all(self) {
        let games = self.in_workspace(Workspace::games).into_iter().map(|game| game.record).collect();
        let backup = Backup { games, solved: self.host().solved_exercises() };
        self.host().download(Backup::FILE_NAME, &backup.to_json());
    }

    /// Returns what to tell the user.
    pub(super) fn restore(self, backup: &Fields) -> Result<String> {
        let (Backup { games, solved }, bad) = Backup::read(backup).map_err(broken_file)?;
        for exercise in course::exercises().iter().filter(|exercise| exercise.is_among(&solved)) {
            self.host().mark_solved(exercise.name);
        }
        Ok(saving::restored(self.change_shelf(|workspace| workspace.restore(&games)), &bad))
    }
}
