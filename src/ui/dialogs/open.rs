//! Opening a file, or pasted text.

use super::parts::{in_the_dialog, message_line};
use crate::editor::explain::dialogs::sharing;
use crate::ui::dom::{El, el, input, pasted};
use crate::ui::kit::{hint, labelled, primary_button};
use crate::ui::runtime::{App, reading};

pub fn content(app: App) -> El {
    let file = el("input").attr("type", "file").on("change", move |event| {
        reading::open_chosen_file(app, &event, in_the_dialog);
    });
    let area = el("textarea").attr("rows", "7").attr("placeholder", sharing::SAMPLE_TABLE).on(
        "paste",
        move |event| {
            if let Some(clipboard) = pasted(&event).filter(|clipboard| clipboard.html_table().is_some()) {
                reading::open_pasted_html(app, clipboard, in_the_dialog);
            }
        },
    );
    let node = area.node();
    let open_text = primary_button("Open this text", move || {
        reading::open_text(app, input(&node).value(), in_the_dialog)
    });
    el("div.stack")
        .child(hint(sharing::WHAT_OPENS))
        .child(labelled("Choose a file", file))
        .child(labelled("Or paste it here", area).attr("class", "stack"))
        .child(message_line())
        .child(el("div").child(open_text))
}
