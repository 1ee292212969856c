//! Opening files and pasted text, which for a table means waiting for the reader.

use std::pin::pin;
use std::rc::Rc;

use futures_util::future::{Either, select};
use js_sys::Uint8Array;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Event, File};

use super::app::App;
use crate::editor::explain::dialogs::notices;
use crate::editor::explain::letters::starting_guesses;
use crate::editor::share::{Clipboard, Opened};
use crate::editor::state::{Backup, Edit, Pasted, Session};
use crate::formats::json::Fields;
use crate::formats::{Contents, relay};
use crate::model::{Entry, Result, limits};

/// A shorter wait is over before a word about it could be read.
const NOTICEABLE_MS: u32 = 200;

/// What to tell the user while a file is read, or if it opens no game.
pub enum Message {
    News(String),
    Failure(String),
}

impl Message {
    pub fn text(&self) -> &str {
        let (Self::News(text) | Self::Failure(text)) = self;
        text
    }
}

/// Where a [`Message`] goes: [`above_the_grids`], or into the dialog from which the file was chosen.
pub type ShowMessage = fn(App, Message);

pub fn above_the_grids(app: App, message: Message) {
    app.say(message.text().into());
}

/// Opens the file that `event` chose or dropped, and says whether there was one.
pub fn open_chosen_file(app: App, event: &Event, show: ShowMessage) -> bool {
    let Some(file) = app.host().chosen_file(event) else { return false };
    let name = file.name();
    let contents = async move { Ok(read(app, bytes_of(&file).await?).await) };
    once_read(app, Some(name.clone()), show, contents, move |contents| match contents {
        Ok(contents) => open(app, contents, Some(name), show),
        Err(failure) => show(app, Message::Failure(failure)),
    });
    true
}

pub fn open_text(app: App, text: String, show: ShowMessage) {
    once_read(app, None, show, read(app, text), move |contents| open(app, contents, None, show));
}

pub fn open_pasted(app: App, clipboard: Clipboard) {
    let contents = async move {
        match read_html(app, &clipboard).await {
            Some(contents) => contents,
            None => read(app, clipboard.plain).await,
        }
    };
    once_read(app, None, above_the_grids, contents, move |contents| {
        open(app, contents, None, above_the_grids)
    });
}

/// For a paste into a text box, which keeps only the plain text: opens the table if that would lose something.
pub fn open_pasted_html(app: App, clipboard: Clipboard, show: ShowMessage) {
    once_read(
        app,
        None,
        show,
        async move { read_html(app, &clipboard).await },
        move |contents| match contents {
            Some(contents) => open(app, contents, None, show),
            // The text box has it all, so any word about the wait is taken back.
            None => show(app, Message::News(String::new())),
        },
    );
}

/// Pastes a block of cells into the grid, from `entry` on.
pub fn paste_block(app: App, entry: Entry, clipboard: Clipboard) {
    let pasted = async move {
        let text = if is_plain_text_enough(app, &clipboard).await { clipboard.plain } else { clipboard.html };
        Pasted { contents: read(app, text.clone()).await, text }
    };
    once_read(app, None, above_the_grids, pasted, move |pasted| {
        let before = app.session();
        app.edit(Edit::Paste(entry, Box::new(pasted)));
        let guessed = app.session().letters_guessed_since(&before);
        if !guessed.is_empty() {
            app.say(starting_guesses(&guessed));
        }
    });
}

/// Waits for `reading`, and hands its result to `then` unless the user has edited or opened a game in the meantime.
/// `file` is the name of what is read, unless it was pasted.
fn once_read<T>(
    app: App,
    file: Option<String>,
    show: ShowMessage,
    reading: impl Future<Output = T> + 'static,
    then: impl FnOnce(T) + 'static,
) {
    let session = app.session();
    app.tasks.reading.start(async move {
        let has_moved_on = || !Rc::ptr_eq(&session, &app.session());
        let result = match select(pin!(reading), pin!(app.host().wait(NOTICEABLE_MS))).await {
            Either::Left((result, _)) => result,
            Either::Right((_, reading)) => {
                if !has_moved_on() {
                    show(app, Message::News(notices::READING.into()));
                }
                reading.await
            }
        };
        if !has_moved_on() {
            then(result);
        } else if app.notice.with(|notice| notice.as_ref().is_none_or(|it| it.text == notices::READING)) {
            // Any other notice is about what the user did since, and matters more.
            app.say(notices::overtaken(file.as_deref()));
        }
    });
}

/// Fails with what to tell the user.
async fn bytes_of(file: &File) -> Result<Vec<u8>, String> {
    if file.size() > limits::FILE_BYTES as f64 {
        return Err(notices::file_is_too_large(&file.name()));
    }
    let buffer =
        JsFuture::from(file.array_buffer()).await.map_err(|_| notices::file_is_unreadable(&file.name()))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

async fn read(app: App, data: impl Into<Vec<u8>>) -> Result<Contents> {
    let data = data.into();
    match relay::without_the_reader(&data) {
        Some(contents) => contents,
        None => relay::from_json(&app.host().read(data).await.as_string().unwrap_or_default()),
    }
}

/// What the clipboard's HTML table holds. `None` if it has none, or if its plain text is as good.
async fn read_html(app: App, clipboard: &Clipboard) -> Option<Result<Contents>> {
    let html = clipboard.html_table()?;
    if clipboard.is_from_a_spreadsheet() && is_plain_text_enough(app, clipboard).await {
        return None;
    }
    Some(match read(app, html).await {
        // The plain text may read as a game where the HTML doesn't.
        Err(error) if is_plain_text_enough(app, clipboard).await => {
            read(app, &*clipboard.plain).await.or(Err(error))
        }
        contents => contents,
    })
}

async fn is_plain_text_enough(app: App, clipboard: &Clipboard) -> bool {
    let Some(html) = clipboard.html_table() else { return true };
    app.host().is_plain_text_enough(html).await.is_truthy()
}

fn open(app: App, contents: Result<Contents>, file: Option<String>, show: ShowMessage) {
    if let Ok(Contents::Json(text)) = &contents
        && let Ok(fields) = Fields::parse(text)
        && Backup::is_in(&fields)
    {
        let restored = app.restore(&fields);
        return show(app, restored.map_or_else(|error| Message::Failure(error.to_string()), Message::News));
    }
    match Opened::from_contents(contents) {
        Ok(Opened { place: Some(place), notice, .. }) => app.add_lesson(place, notice),
        Ok(Opened { session, notice, .. }) => {
            app.add(Session { file: file.map(Into::into), ..session }, notice)
        }
        Err(error) => show(app, Message::Failure(error.to_string())),
    }
}
