//! The one `<dialog>` element, which holds whichever dialog is open.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::{export, guide, hand_in, lesson, lesson_editor, my_games, my_lessons, new, open, qr_code, share};
use crate::ui::dom::{El, el, find, focus, key_of, region, set_flag};
use crate::ui::kit::icon_button;
use crate::ui::runtime::{App, Dialog};

pub fn dialog(app: App) -> View {
    let frame = el("dialog");
    let node: HtmlDialogElement = frame.node().unchecked_into();
    let closed = node.clone();
    frame
        .on("close", move |_| {
            // The event comes late, when another dialog may have opened.
            if !closed.open() {
                app.dialog.set(None);
            }
        })
        .on("keydown", move |event| {
            if app.dialog.get() == Some(Dialog::QrCode) && key_of(&event).eq_ignore_ascii_case("q") {
                // Otherwise the same key would open it again.
                event.prevent_default();
                app.dialog.set(None);
            }
        })
        .with(region(move || {
            let Some(dialog) = app.dialog.get() else {
                node.close();
                return View::default();
            };
            let (title, content): (_, fn(App) -> El) = match dialog {
                Dialog::MyGames => ("My games", my_games::content),
                Dialog::Lesson => ("Lesson", lesson::content),
                Dialog::AddToLesson => ("Add to a lesson", my_lessons::choice),
                Dialog::EditLesson => ("Edit the lesson", lesson_editor::content),
                Dialog::HandIn => ("Hand in", hand_in::content),
                Dialog::New => ("New game", new::content),
                Dialog::Guide => ("Guide", guide::content),
                Dialog::QrCode => ("Open this game", qr_code::content),
                Dialog::Open => ("Open a game", open::content),
                Dialog::Export => ("Export", export::content),
                Dialog::Share => ("Share", share::content),
            };
            // The dialog moves the focus as it opens, so its content must be in place by then.
            let opening = El::around(&node).label(title).node();
            set_flag(&opening, "data-fills-screen", dialog == Dialog::QrCode);
            set_flag(&opening, "data-wide", dialog == Dialog::Guide);
            sycamore::web::queue_microtask(move || {
                let _ = opening.unchecked_ref::<HtmlDialogElement>().show_modal();
                // One dialog may have taken the place of another.
                if let (None, Some(close)) = (find(&opening, ":focus"), find(&opening, "button")) {
                    focus(&close);
                }
            });
            let head =
                el("div.row.head")
                    .child(el("h2").text(title))
                    .child(icon_button("×", "Close", move || app.dialog.set(None)));
            el("div.stack").child(head).child(untrack(|| content(app))).into()
        }))
        .into()
}
