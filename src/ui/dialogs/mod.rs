//! The Open, Export and Share dialogs.

mod export;
pub mod open;
mod share;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::app::App;
use super::background::Lifetime;
use super::dom::{El, el, region};
use super::widgets::{button, field, icon_button, labelled};
use crate::editor::Field;

#[derive(Clone, Copy, PartialEq)]
pub enum Dialog {
    Open,
    Export,
    Share,
}

pub fn dialog(app: App) -> View {
    let frame = el("dialog");
    let node: HtmlDialogElement = frame.node().unchecked_into();
    frame
        .on("close", move |_| app.dialog.set(None))
        .with(region(move || {
            let Some(dialog) = app.dialog.get() else {
                node.close();
                return View::default();
            };
            let (title, content): (_, fn(App) -> El) = match dialog {
                Dialog::Open => ("Open a game", open::content),
                Dialog::Export => ("Export", export::content),
                Dialog::Share => ("Share", share::content),
            };
            // The dialog moves the focus as it opens, so its content must be in place by then.
            let opening = El::around(&node).label(title).node();
            sycamore::web::queue_microtask(move || {
                drop(opening.unchecked_ref::<HtmlDialogElement>().show_modal())
            });
            let head =
                el("div.row.head")
                    .child(el("h2").text(title))
                    .child(icon_button("×", "Close", move || app.dialog.set(None)));
            el("div.stack").child(head).child(untrack(|| content(app))).into()
        }))
        .into()
}

fn title_field(app: App) -> El {
    labelled("Title", field(app, "input.wide", Field::Title, "Title"))
}

/// Text that can be selected even where the clipboard and downloads are blocked, with a button to copy it.
fn copyable(app: App, name: &str, text: &str) -> El {
    const MOST_SHOWN_BYTES: usize = 200_000;
    let shown = if text.len() > MOST_SHOWN_BYTES { "Too long to show here." } else { text };
    let area = el("textarea").label(name).flag("readonly", true).attr("rows", "2").text(shown);
    let (status, text, node, lifetime) =
        (create_signal(""), text.to_string(), area.node(), Lifetime::of_this_view());
    let copy = move || {
        let node = node.clone();
        let done = lifetime.callback(move |is_copied| {
            status.set(if is_copied.is_truthy() { "Copied." } else { "Selected. Press Ctrl+C to copy." });
            if is_copied.is_falsy() {
                super::dom::focus(&node);
            }
        });
        app.host().copy(&text, done);
    };
    el("div.row.copyable")
        .child(area)
        .child(button("Copy", copy).label(&format!("Copy {name}")))
        .child(el("span.hint").attr("role", "status").live_text(move || status.get().into()))
}
