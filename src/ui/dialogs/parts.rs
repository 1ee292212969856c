//! What several dialogs have.

use sycamore::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::editor::explain::dialogs::sharing;
use crate::editor::share::embeds;
use crate::editor::state::{Session, Settings};
use crate::ui::dom::{El, el, find, focus, set_flag, set_text};
use crate::ui::kit::button;
use crate::ui::runtime::reading::{Message, above_the_grids};
use crate::ui::runtime::{App, TaskSlot};

const MAX_SHOWN_BYTES: usize = 200_000;

/// Text that can be selected even where the clipboard and downloads are blocked, with a button to copy it.
pub fn copyable(app: App, name: &str, text: &str) -> El {
    let shown = if text.len() > MAX_SHOWN_BYTES { sharing::TOO_LONG_TO_SHOW } else { text };
    let area = el("textarea").verbatim().label(name).flag("readonly", true).attr("rows", "2").text(shown);
    let status = create_signal("");
    let text = text.to_string();
    let node = area.node();
    let copying = TaskSlot::new();
    let copy = move || {
        let (copied, node) = (JsFuture::from(app.host().copy(&text)), node.clone());
        copying.start(async move {
            if copied.await.is_ok() {
                status.set(sharing::COPIED);
            } else {
                status.set(sharing::COPY_BY_HAND);
                focus(&node);
            }
        });
    };
    el("div.row.copyable")
        .child(area)
        .child(button("Copy", copy).label(&format!("Copy {name}")))
        .child(el("span.hint").attr("role", "status").live_text(move || status.get().into()))
}

/// Where [`in_the_dialog`] speaks of a file that is being opened.
pub fn message_line() -> El {
    el("p.opening").attr("role", "alert")
}

pub fn in_the_dialog(app: App, message: Message) {
    match find(&app.root(), "dialog .opening") {
        Some(line) => {
            set_flag(&line, "data-failed", matches!(message, Message::Failure(_)));
            set_text(&line, message.text());
        }
        // The dialog was closed while the reader was fetched.
        None if !message.text().is_empty() => above_the_grids(app, message),
        None => {}
    }
}

/// The button that downloads the single file, with `session` in it.
pub fn html_file(app: App, session: &Session, settings: &Settings) -> El {
    let start = embeds::standalone_start(session, settings);
    let failure = create_signal("");
    let fetching = TaskSlot::new();
    let download = move || {
        let start = start.clone();
        fetching.start(async move {
            if app.host().download_standalone("game-changer.html", &start).await.is_err() {
                failure.set(sharing::FILE_NOT_FETCHED);
            }
        });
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
