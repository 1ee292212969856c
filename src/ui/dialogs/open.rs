//! Opening a file, or pasted text.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::Event;

use crate::editor::explain::{notices, sharing};
use crate::model::limits;
use crate::ui::dom::{El, el, find, input, pasted, set_flag, set_text};
use crate::ui::kit::{hint, labelled, primary_button};
use crate::ui::runtime::{App, ChosenFile, Tell};

/// Opens the file that `event` chose or dropped, and says whether there was one.
pub fn open_chosen_file(app: App, event: &Event, tell: Tell) -> bool {
    let done = app.store().lifetime.callback(move |file| {
        let file: ChosenFile = file.unchecked_into();
        match file.bytes() {
            Some(bytes) => app.open_file(&bytes, tell),
            None if file.is_too_large() => tell(notices::file_is_too_large(&file.name())),
            None => tell(notices::file_is_unreadable(&file.name())),
        }
    });
    app.host().read_file(event, limits::FILE_BYTES, done)
}

pub fn content(app: App) -> El {
    let tell = move |message: String| match find(&app.root(), "dialog .opening") {
        Some(alert) => {
            set_flag(&alert, "data-busy", message == notices::READING);
            set_text(&alert, &message);
        }
        // The dialog was closed while the reader was fetched.
        None => app.say(message),
    };
    let file = el("input").attr("type", "file").on("change", move |event| {
        open_chosen_file(app, &event, Rc::new(tell));
    });
    let area = el("textarea").attr("rows", "7").attr("placeholder", sharing::SAMPLE_TABLE).on(
        "paste",
        move |event| {
            // The box would keep only the plain text of a table, and lose its spans.
            if let Some(clipboard) = pasted(&event).filter(|clipboard| clipboard.html_table().is_some()) {
                app.open_pasted(clipboard, Rc::new(tell));
            }
        },
    );
    let node = area.node();
    let open_text = primary_button("Open this text", move || {
        app.open_file(input(&node).value().as_bytes(), Rc::new(tell))
    });
    el("div.stack")
        .child(hint(sharing::WHAT_OPENS))
        .child(labelled("Choose a file", file))
        .child(labelled("Or paste it here", area).attr("class", "stack"))
        .child(el("p.error.opening").attr("role", "alert"))
        .child(el("div").child(open_text))
}
