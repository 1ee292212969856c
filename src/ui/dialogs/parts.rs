//! What several dialogs have.

use js_sys::Uint8Array;
use sycamore::prelude::*;
use wasm_bindgen::prelude::*;

use crate::editor::explain::sharing;
use crate::formats::link;
use crate::model::Result;
use crate::ui::dom::{El, el, focus};
use crate::ui::kit::button;
use crate::ui::runtime::{App, Lifetime};

const MOST_SHOWN_BYTES: usize = 200_000;

/// `done` gets the session's `json` as a link holds it.
pub fn pack(app: App, json: &str, done: impl FnOnce(Result<String>) + 'static) {
    if let Err(error) = link::require_packable(json) {
        return done(Err(error));
    }
    let finish = move |zlib: JsValue| done(Ok(link::pack(&zlib.unchecked_into::<Uint8Array>().to_vec())));
    app.host().compress(json, Lifetime::of_this_view().callback(finish));
}

/// Text that can be selected even where the clipboard and downloads are blocked, with a button to copy it.
pub fn copyable(app: App, name: &str, text: &str) -> El {
    let shown = if text.len() > MOST_SHOWN_BYTES { sharing::TOO_LONG_TO_SHOW } else { text };
    let area = el("textarea").label(name).flag("readonly", true).attr("rows", "2").text(shown);
    let status = create_signal("");
    let text = text.to_string();
    let node = area.node();
    let lifetime = Lifetime::of_this_view();
    let copy = move || {
        let node = node.clone();
        let done = lifetime.callback(move |is_copied| {
            if is_copied.is_truthy() {
                status.set(sharing::COPIED);
            } else {
                status.set(sharing::COPY_BY_HAND);
                focus(&node);
            }
        });
        app.host().copy(&text, done);
    };
    el("div.row.copyable")
        .child(area)
        .child(button("Copy", copy).label(&format!("Copy {name}")))
        .child(el("span.hint").attr("role", "status").live_text(move || status.get().into()))
}
