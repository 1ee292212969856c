//! What a view can do with the saved games and lessons.

use super::app::App;
use crate::editor::explain::dialogs::notices::{broken_file, edit_error};
use crate::editor::explain::dialogs::saving;
use crate::editor::state::{Backup, OwnGame, Workspace};
use crate::formats::json::Fields;
use crate::model::Result;

impl App {
    pub(super) fn change_shelf<T>(self, change: impl FnOnce(&mut Workspace) -> T) -> T {
        let outcome = self.change_workspace(change);
        self.shelf.set(());
        self.follow_marks();
        outcome
    }

    pub fn reopen(self, name: &str) {
        let reopened = self.change_workspace(|workspace| workspace.reopen(name));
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

    /// To be called when another tab may have changed the saved games.
    pub fn look_at_the_shelf(self) {
        if self.change_shelf(Workspace::look_at_the_shelf) {
            self.say(saving::changed_elsewhere(&self.session()));
        }
    }

    pub fn save_all(self) {
        let backup = self.in_workspace(|workspace| Backup {
            games: workspace.games().into_iter().map(|game| game.record).collect(),
            lessons: workspace.lessons.list().into_iter().map(|lesson| lesson.record).collect(),
            solved: workspace.solved(),
        });
        self.host().download(Backup::FILE_NAME, &backup.to_json());
    }

    /// Adds the games, lessons and solved marks of a file from [`Self::save_all`]. Returns what to tell the user.
    pub fn restore(self, backup: &Fields) -> Result<String> {
        let (Backup { games, lessons, solved }, bad) = Backup::read(backup).map_err(broken_file)?;
        Ok(self.change_shelf(|workspace| {
            let (lessons, games) = (workspace.lessons.restore(&lessons), workspace.restore(&games));
            solved.iter().for_each(|name| workspace.mark_solved(name));
            saving::restored(games, lessons, &bad)
        }))
    }
}
