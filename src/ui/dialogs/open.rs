//! Opening a file, or pasted text.

use wasm_bindgen::JsCast;
use web_sys::Event;

use crate::ui::app::App;
use crate::ui::dom::{El, el, find, input, set_text};
use crate::ui::widgets::{button, hint, labelled};

/// Opens the file that `event` chose or dropped, and says whether there was one.
pub fn from_file(app: App, event: &Event, fail: impl FnOnce(String) + 'static) -> bool {
    let done = app.store().lifetime.callback(move |read| match read.dyn_ref::<js_sys::Uint8Array>() {
        Some(bytes) => open(app, &bytes.to_vec(), fail),
        None => fail(read.as_string().unwrap_or_default()),
    });
    app.host().read_file(event, done)
}

fn open(app: App, data: &[u8], fail: impl FnOnce(String)) {
    match app.open_file(data) {
        Ok(()) => app.dialog.set(None),
        Err(error) => fail(error.to_string()),
    }
}

pub fn content(app: App) -> El {
    let fail = move |message: String| {
        find(&app.store().root, "dialog [role=alert]").iter().for_each(|alert| set_text(alert, &message))
    };
    let file = el("input").attr("type", "file").on("change", move |event| {
        from_file(app, &event, fail);
    });
    let area = el("textarea")
        .attr("rows", "7")
        .attr("placeholder", "\tLeft\tRight\nUp\t3, 3\t0, 5\nDown\t5, 0\t1, 1");
    let node = area.node();
    el("div.stack")
        .child(hint("A Game Changer JSON file, a Gambit .nfg file, or a table from a spreadsheet or your notes. You can also drop or paste one anywhere on the page."))
        .child(labelled("Choose a file", file))
        .child(labelled("Or paste it here", area).attr("class", "stack"))
        .child(el("p.error").attr("role", "alert"))
        .child(el("div").child(button("Open this text", move || open(app, input(&node).value().as_bytes(), fail)).attr("class", "primary")))
}
