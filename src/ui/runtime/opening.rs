//! Opening files and pasted text, which for a table means waiting for a reader.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Event;

use super::app::App;
use super::host::ChosenFile;
use crate::editor::explain::notices;
use crate::editor::share::{Clipboard, Opened};
use crate::editor::state::{Backup, Edit, Pasted, Session};
use crate::formats::json::Fields;
use crate::formats::relay::{self, FirstLook};
use crate::formats::{Contents, Reading};
use crate::model::{Entry, Result, limits};

/// What to tell the user while a file is read, or if it opens no game.
pub enum Report {
    News(String),
    Failure(String),
}

impl Report {
    pub fn text(&self) -> &str {
        let (Self::News(text) | Self::Failure(text)) = self;
        text
    }
}

pub type Tell = Rc<dyn Fn(Report)>;

/// Something that the user asked to have read. Whatever they do while it waits wins over it.
#[derive(Clone)]
struct Request {
    act: u64,
    /// `None` for pasted text.
    file: Option<String>,
    tell: Tell,
}

impl App {
    /// Reports above the grids.
    pub fn teller(self) -> Tell {
        Rc::new(move |report| self.say(report.text().into()))
    }

    fn request(self, tell: Tell) -> Request {
        let acts = &self.store().acts;
        acts.set(acts.get() + 1);
        Request { act: acts.get(), file: None, tell }
    }

    /// Opens the file that `event` chose or dropped, and says whether there was one.
    pub fn open_chosen_file(self, event: &Event, tell: Tell) -> bool {
        let request = self.request(tell);
        let done = self.store().lifetime.callback(move |file| {
            let file: ChosenFile = file.unchecked_into();
            match file.bytes() {
                Some(bytes) => self.open_data(&bytes, Request { file: Some(file.name()), ..request }),
                None if file.is_too_large() => {
                    (request.tell)(Report::Failure(notices::file_is_too_large(&file.name())))
                }
                None => (request.tell)(Report::Failure(notices::file_is_unreadable(&file.name()))),
            }
        });
        self.host().read_file(event, limits::FILE_BYTES, done)
    }

    pub fn open_text(self, text: &str, tell: Tell) {
        self.open_data(text.as_bytes(), self.request(tell));
    }

    fn open_data(self, data: &[u8], request: Request) {
        self.read(data, request, Box::new(move |contents, request| self.finish_opening(contents, request)));
    }

    pub fn open_pasted(self, clipboard: Clipboard, tell: Tell) {
        let Some(html) = clipboard.html_table() else { return self.open_text(&clipboard.plain, tell) };
        if !clipboard.is_plain_faithful() {
            return self.open_text(html, tell);
        }
        let plain = clipboard.plain.clone();
        let done = move |contents: Result<Contents>, request| {
            let Err(error) = contents else { return self.finish_opening(contents, request) };
            // The plain text may do where the HTML doesn't, or its reader can't be fetched.
            let done = move |contents: Result<Contents>, request| {
                self.finish_opening(contents.or(Err(error)), request)
            };
            self.read(plain.as_bytes(), request, Box::new(done));
        };
        self.read(html.as_bytes(), self.request(tell), Box::new(done));
    }

    /// Pastes a block of cells into the grid, from `entry` on.
    pub fn paste_block(self, entry: Entry, text: String) {
        let data = text.clone();
        let done = move |contents, _| self.edit(Edit::Paste(entry, Box::new(Pasted { text, contents })));
        self.read(data.as_bytes(), self.request(self.teller()), Box::new(done));
    }

    /// Opens another reading of the file that is open, in its place.
    pub fn choose_reading(self, readings: Rc<[Reading]>, index: usize) {
        let Opened { session, notice } = Opened::from_readings(readings, index);
        self.store().workspace.borrow_mut().reread(session);
        self.keeping_focus(|| self.show_new_game(notice));
    }

    /// Calls `done` only if `request` is still the user's latest act.
    fn read(self, data: &[u8], request: Request, done: Box<dyn FnOnce(Result<Contents>, Request)>) {
        let Request { act, tell, .. } = request.clone();
        let is_latest = move || self.store().acts.get() == act;
        let finish = move |contents| {
            if is_latest() {
                done(contents, request);
            } else if self.notice.with(|notice| notice.as_ref().is_none_or(|it| it.text == notices::READING))
            {
                // Any other notice is about the newer act, and matters more.
                self.say(notices::overtaken(request.file.as_deref()));
            }
        };
        match relay::first_look(data) {
            FirstLook::Read(contents) => finish(contents),
            FirstLook::Needs(reader) => {
                let lifetime = &self.store().lifetime;
                let slow = lifetime.callback(move |_| {
                    if is_latest() {
                        tell(Report::News(notices::READING.into()));
                    }
                });
                let heard = lifetime
                    .callback(move |answer| finish(relay::hear(&answer.as_string().unwrap_or_default())));
                self.host().ask_reader(reader, data, slow, heard);
            }
        }
    }

    fn finish_opening(self, contents: Result<Contents>, Request { file, tell, .. }: Request) {
        if let Ok(Contents::Json(text)) = &contents
            && let Ok(fields) = Fields::parse(text)
            && Backup::is_in(&fields)
        {
            return tell(
                self.restore(&fields).map_or_else(|error| Report::Failure(error.to_string()), Report::News),
            );
        }
        match Opened::from_contents(contents) {
            Ok(Opened { session, notice }) => {
                self.add(Session { file: file.map(Into::into), ..session }, notice)
            }
            Err(error) => tell(Report::Failure(error.to_string())),
        }
    }
}
