//! What works anywhere in the playground: undo keys, asking for exact numbers, dropping and pasting a game,
//! and the presenter's keys.

use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::presenting;
use crate::ui::dom::{El, pasted, target};
use crate::ui::kit::select_on_focus;
use crate::ui::runtime::App;
use crate::ui::runtime::reading::{above_the_grids, open_chosen_file, open_pasted};

pub fn listen(app: App) {
    let root = select_on_focus(El::around(&app.root()));
    presenting::release_keys_after_typing(app, root)
        .on("keydown", move |event| {
            if !event.default_prevented()
                && target(&event, "dialog").is_none()
                && press(app, event.unchecked_ref())
            {
                event.prevent_default();
            }
        })
        .on("click", move |event| {
            if target(&event, "button.rounded").is_some() {
                app.is_exact.set(!app.is_exact.get());
            }
        })
        // A second visit to a text box is a second step to undo.
        .on("focusout", move |_| app.finish_typing())
        .on("dragover", |event| event.prevent_default())
        .on("drop", move |event| {
            if app.can_open() && open_chosen_file(app, &event, above_the_grids) {
                event.prevent_default();
            }
        })
        .on("paste", move |event| {
            if app.can_open()
                && target(&event, "input, textarea, dialog").is_none()
                && let Some(clipboard) = pasted(&event)
            {
                open_pasted(app, clipboard);
            }
        });
}

/// Says whether the key meant anything.
fn press(app: App, event: &KeyboardEvent) -> bool {
    match (event.ctrl_key() || event.meta_key(), event.key().to_ascii_lowercase().as_str()) {
        (true, "z") if !event.shift_key() => app.undo(),
        (true, "z" | "y") => app.redo(),
        (true, _) => return false,
        (false, _) => return app.is_presenting.get() && !event.alt_key() && presenting::press(app, event),
    }
    true
}
