//! Opening a file, or pasted text.

use super::parts::{report_line, reporter};
use crate::editor::explain::sharing;
use crate::ui::dom::{El, el, input, pasted};
use crate::ui::kit::{hint, labelled, primary_button};
use crate::ui::runtime::App;

pub fn content(app: App) -> El {
    let file = el("input").attr("type", "file").on("change", move |event| {
        app.open_chosen_file(&event, reporter(app));
    });
    let area = el("textarea").attr("rows", "7").attr("placeholder", sharing::SAMPLE_TABLE).on(
        "paste",
        move |event| {
            // The box would keep only the plain text of a table, and lose its spans.
            if let Some(clipboard) = pasted(&event).filter(|clipboard| clipboard.html_table().is_some()) {
                app.open_pasted(clipboard, reporter(app));
            }
        },
    );
    let node = area.node();
    let open_text =
        primary_button("Open this text", move || app.open_text(&input(&node).value(), reporter(app)));
    el("div.stack")
        .child(hint(sharing::WHAT_OPENS))
        .child(labelled("Choose a file", file))
        .child(labelled("Or paste it here", area).attr("class", "stack"))
        .child(report_line())
        .child(el("div").child(open_text))
}
