//! What works anywhere in the playground: undo keys, dropping and pasting a game, and the presenter's keys.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, KeyboardEvent};

use super::app::App;
use super::dialogs::open;
use super::dom::{El, target};
use super::{presenting, selection};

pub fn listen(app: App) {
    let root = selection::select_on_focus(El::around(&app.store().root));
    presenting::release_keys_after_typing(app, root)
        .on("keydown", move |event| {
            if !event.default_prevented()
                && target(&event, "dialog").is_none()
                && press(app, event.unchecked_ref())
            {
                event.prevent_default();
            }
        })
        .on("dragover", |event| event.prevent_default())
        .on("drop", move |event| {
            if app.can_open() && open::from_file(app, &event, move |error| app.say(error)) {
                event.prevent_default();
            }
        })
        .on("paste", move |event| {
            let text = pasted_text(&event)
                .filter(|_| app.can_open() && target(&event, "input, textarea, dialog").is_none());
            if let Some(Err(error)) = text.map(|text| app.open_file(text.as_bytes())) {
                app.say(error.to_string());
            }
        });
}

pub fn pasted_text(event: &Event) -> Option<String> {
    event
        .unchecked_ref::<ClipboardEvent>()
        .clipboard_data()?
        .get_data("text/plain")
        .ok()
        .filter(|text| !text.is_empty())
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
