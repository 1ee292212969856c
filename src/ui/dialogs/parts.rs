//! What several dialogs have.

use std::rc::Rc;

use js_sys::Uint8Array;
use sycamore::prelude::*;
use wasm_bindgen::prelude::*;

use crate::editor::explain::sharing;
use crate::editor::share::embeds;
use crate::editor::state::{Session, Settings};
use crate::formats::link;
use crate::model::Result;
use crate::ui::dom::{El, el, find, focus, set_flag, set_text};
use crate::ui::kit::button;
use crate::ui::runtime::{App, Lifetime, Report, Tell};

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

/// Where [`reporter`] speaks of a file that is being opened.
pub fn report_line() -> El {
    el("p.opening").attr("role", "alert")
}

pub fn reporter(app: App) -> Tell {
    Rc::new(move |report: Report| match find(&app.root(), "dialog .opening") {
        Some(line) => {
            set_flag(&line, "data-failed", matches!(report, Report::Failure(_)));
            set_text(&line, report.text());
        }
        // The dialog was closed while the reader was fetched.
        None => app.teller()(report),
    })
}

/// The button that downloads the single file, with `session` in it.
pub fn html_file(app: App, session: &Session, settings: &Settings) -> El {
    let start = embeds::standalone_start(session, settings);
    let failure = create_signal("");
    let lifetime = Lifetime::of_this_view();
    let download = move || {
        let failed = lifetime.callback(move |_| failure.set(sharing::FILE_NOT_FETCHED));
        app.host().download_standalone("game-changer.html", &start, failed);
    };
    el("div.row")
        .child(button("Download the HTML file", download))
        .child(el("p.error").attr("role", "alert").live_text(move || failure.get().into()))
}

/// Where no student could open a link to this page: a warning, and the file to hand out instead.
pub fn instead_of_a_link(app: App, session: &Session, settings: &Settings) -> Option<El> {
    embeds::is_local(&app.host().page_url()).then(|| {
        el("div.row.notice.local")
            .child(el("p").text(sharing::ONLY_ON_THIS_COMPUTER))
            .child(html_file(app, session, settings))
    })
}
