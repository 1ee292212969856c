//! A text box selects its content as it takes the focus, so that typing replaces it, as in a spreadsheet.

use std::cell::Cell;
use std::rc::Rc;

use crate::ui::dom::{El, has_focus, input, target};

/// The boxes from `fields::text_input`, and text to copy. A number's spinner needs its `mouseup` to stop.
const TEXT_BOX: &str = "input[autocomplete]:not([type=number]), textarea[readonly]";

pub fn select_on_focus(root: El) -> El {
    let is_focusing_click = Rc::new(Cell::new(false));
    let was_focusing_click = is_focusing_click.clone();
    root.on("focusin", |event| {
        if let Some(text_box) = target(&event, TEXT_BOX) {
            input(&text_box).select();
        }
    })
    .on("mousedown", move |event| {
        is_focusing_click.set(target(&event, TEXT_BOX).is_some_and(|text_box| !has_focus(&text_box)));
    })
    // WebKit would undo the selection here, by placing the caret.
    .on("mouseup", move |event| {
        if was_focusing_click.take() {
            event.prevent_default();
        }
    })
}
