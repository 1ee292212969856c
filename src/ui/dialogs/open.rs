//! Opening a file, or pasted text.

use wasm_bindgen::JsCast;
use web_sys::Event;

use crate::editor::explain::{notices, sharing};
use crate::model::limits;
use crate::ui::dom::{El, el, find, input, set_text};
use crate::ui::kit::{hint, labelled, primary_button};
use crate::ui::runtime::{App, ChosenFile};

/// Opens the file that `event` chose or dropped, and says whether there was one.
pub fn open_chosen_file(app: App, event: &Event, fail: impl FnOnce(String) + 'static) -> bool {
    let done = app.store().lifetime.callback(move |file| {
        let file: ChosenFile = file.unchecked_into();
        match file.bytes() {
            Some(bytes) => open(app, &bytes, fail),
            None if file.is_too_large() => fail(notices::file_is_too_large(&file.name())),
            None => fail(notices::file_is_unreadable(&file.name())),
        }
    });
    app.host().read_file(event, limits::FILE_BYTES, done)
}

fn open(app: App, data: &[u8], fail: impl FnOnce(String)) {
    match app.open_file(data) {
        Ok(()) => app.dialog.set(None),
        Err(error) => fail(error.to_string()),
    }
}

pub fn content(app: App) -> El {
    let fail = move |message: String| {
        if let Some(alert) = find(&app.root(), "dialog [role=alert]") {
            set_text(&alert, &message);
        }
    };
    let file = el("input").attr("type", "file").on("change", move |event| {
        open_chosen_file(app, &event, fail);
    });
    let area = el("textarea").attr("rows", "7").attr("placeholder", sharing::SAMPLE_TABLE);
    let node = area.node();
    let open_text =
        primary_button("Open this text", move || open(app, input(&node).value().as_bytes(), fail));
    el("div.stack")
        .child(hint(sharing::WHAT_OPENS))
        .child(labelled("Choose a file", file))
        .child(labelled("Or paste it here", area).attr("class", "stack"))
        .child(el("p.error").attr("role", "alert"))
        .child(el("div").child(open_text))
}
