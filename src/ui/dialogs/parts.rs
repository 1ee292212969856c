//! What several dialogs have.

use sycamore::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;

use crate::editor::explain::dialogs::sharing;
use crate::editor::share::embeds;
use crate::editor::share::export::file_stem;
use crate::editor::state::{Lesson, Settings};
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

/// A button for a download that needs the single file, which may have to be fetched.
pub fn fetching_button(
    label: &str,
    download: impl AsyncFn() -> Result<(), JsValue> + Clone + 'static,
) -> (El, El) {
    let failure = create_signal("");
    let fetching = TaskSlot::new();
    let start = move || {
        let download = download.clone();
        fetching
            .start(async move { failure.set(download().await.map_or(sharing::FILE_NOT_FETCHED, |()| "")) });
    };
    (button(label, start), el("p.error").attr("role", "alert").live_text(move || failure.get().into()))
}

/// The button that downloads the single file, with `document` in it.
pub fn html_file(app: App, document: &str, settings: &Settings) -> El {
    let start = embeds::standalone_start(document, settings, None);
    let download = async move || app.host().download_standalone("game-changer.html", &start).await;
    let (button, failure) = fetching_button("Download the HTML file", download);
    el("div.row").children([button, failure])
}

/// The button that downloads a lesson as JSON, under its title and its student's name.
pub fn lesson_file(app: App, label: &str, lesson: impl Fn() -> Lesson + 'static) -> El {
    button(label, move || {
        let lesson = lesson();
        let stem = file_stem(&format!("{} {}", lesson.student().unwrap_or_default(), lesson.title()));
        app.host().download(&format!("{stem}.json"), &lesson.to_json());
    })
}

/// Where no student could open a link to this page: a warning, and the file to hand out instead.
pub fn instead_of_a_link(app: App, document: &str, settings: &Settings) -> Option<El> {
    embeds::is_local(&app.host().page_url())
        .then(|| with_the_file(app, sharing::ONLY_ON_THIS_COMPUTER, document, settings))
}

pub fn with_the_file(app: App, warning: &str, document: &str, settings: &Settings) -> El {
    el("div.row.notice.local").child(el("p").text(warning)).child(html_file(app, document, settings))
}
