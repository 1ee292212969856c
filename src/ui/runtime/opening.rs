//! Opening files and pasted text, which for a table means waiting for a reader.

use std::rc::Rc;

use super::app::App;
use crate::editor::explain::notices;
use crate::editor::share::{Clipboard, Opened};
use crate::editor::state::{Edit, Pasted};
use crate::formats::relay::{self, FirstLook};
use crate::formats::{Contents, Reading};
use crate::model::{Entry, Result};

/// Hears what to tell the user while a file is read, or if it can't be.
pub type Tell = Rc<dyn Fn(String)>;

impl App {
    pub fn open_file(self, data: &[u8], tell: Tell) {
        self.read(data, tell.clone(), Box::new(move |contents| self.finish_opening(contents, &tell)));
    }

    pub fn open_pasted(self, clipboard: Clipboard, tell: Tell) {
        let Some(html) = clipboard.html_table() else {
            return self.open_file(clipboard.plain.as_bytes(), tell);
        };
        let plain = clipboard.plain.clone();
        let waiting = tell.clone();
        let done = move |contents: Result<Contents>| {
            let Err(error) = contents else { return self.finish_opening(contents, &tell) };
            // The plain text may do where the HTML doesn't, or its reader can't be fetched.
            let waiting = tell.clone();
            let done = move |contents: Result<Contents>| self.finish_opening(contents.or(Err(error)), &tell);
            self.read(plain.as_bytes(), waiting, Box::new(done));
        };
        self.read(html.as_bytes(), waiting, Box::new(done));
    }

    /// Pastes a block of cells into the grid, from `entry` on.
    pub fn paste_block(self, entry: Entry, text: String) {
        let document = move || self.store().workspace.borrow().current().document.clone();
        let before = document();
        let data = text.clone();
        let done = move |contents| {
            // On a slow network, the user may have moved on to another game.
            if document().shape == before.shape && document().title == before.title {
                self.edit(Edit::Paste(entry, Box::new(Pasted { text, contents })));
            }
        };
        self.read(data.as_bytes(), Rc::new(drop), Box::new(done));
    }

    /// Opens another reading of the file that is open, in its place.
    pub fn choose_reading(self, readings: Rc<[Reading]>, index: usize) {
        let Opened { session, notice } = Opened::from_readings(readings, index);
        self.store().workspace.borrow_mut().reread(session);
        self.keeping_focus(|| self.show_new_game(notice));
    }

    fn read(self, data: &[u8], tell: Tell, done: Box<dyn FnOnce(Result<Contents>)>) {
        match relay::first_look(data) {
            FirstLook::Read(contents) => done(contents),
            FirstLook::Needs(reader) => {
                let lifetime = &self.store().lifetime;
                let slow = lifetime.callback(move |_| tell(notices::READING.into()));
                let heard = lifetime
                    .callback(move |answer| done(relay::hear(&answer.as_string().unwrap_or_default())));
                self.host().ask_reader(reader, data, slow, heard);
            }
        }
    }

    fn finish_opening(self, contents: Result<Contents>, tell: &Tell) {
        match Opened::from_contents(contents) {
            Ok(Opened { session, notice }) => {
                self.store().workspace.borrow_mut().import(session);
                self.show_new_game(notice);
                self.dialog.set(None);
            }
            Err(error) => tell(error.to_string()),
        }
    }
}
