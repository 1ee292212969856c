//! Opening files and pasted text, some of which must wait for the reader to be fetched.

use std::rc::Rc;

use super::app::App;
use crate::editor::explain::notices;
use crate::editor::share::{Clipboard, Opened};
use crate::formats::Reading;
use crate::model::Result;

/// Hears what to tell the user while a file is read, or if it can't be.
pub type Tell = Rc<dyn Fn(String)>;

impl App {
    pub fn open_file(self, data: &[u8], tell: Tell) {
        self.read(data, &tell.clone(), Box::new(move |opened| self.finish_opening(opened, &tell)));
    }

    pub fn open_pasted(self, clipboard: Clipboard, tell: Tell) {
        let Some(html) = clipboard.html_table() else {
            return self.open_file(clipboard.plain.as_bytes(), tell);
        };
        let plain = clipboard.plain.clone();
        // The plain text may do where the HTML doesn't, or the reader can't be fetched.
        let or_plain = move |error| Opened::from_file(plain.as_bytes()).and_then(Result::ok).ok_or(error);
        let done = tell.clone();
        self.read(
            html.as_bytes(),
            &tell,
            Box::new(move |opened| self.finish_opening(opened.or_else(or_plain), &done)),
        );
    }

    /// Opens another reading of the file that is open, in its place.
    pub fn choose_reading(self, readings: Rc<[Reading]>, index: usize) {
        let Opened { session, notice } = Opened::from_readings(readings, index);
        self.store().workspace.borrow_mut().reread(session);
        self.keeping_focus(|| self.show_new_game(notice));
    }

    fn read(self, data: &[u8], tell: &Tell, done: Box<dyn FnOnce(Result<Opened>)>) {
        if let Some(opened) = Opened::from_file(data) {
            return done(opened);
        }
        tell(notices::READING.into());
        let lifetime = &self.store().lifetime;
        let heard = lifetime
            .callback(move |answer| done(Opened::from_reader(&answer.as_string().unwrap_or_default())));
        self.host().ask_reader(data, heard);
    }

    fn finish_opening(self, opened: Result<Opened>, tell: &Tell) {
        match opened {
            Ok(Opened { session, notice }) => {
                self.store().workspace.borrow_mut().import(session);
                self.show_new_game(notice);
                self.dialog.set(None);
            }
            Err(error) => tell(error.to_string()),
        }
    }
}
