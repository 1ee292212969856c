//! What works anywhere in the playground: undo keys, dropping and pasting a game, and the presenter's keys.

use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, KeyboardEvent};

use super::app::App;
use super::dialogs::open;
use super::dom::{El, find, find_all, target};
use super::matrix::Arrow;
use crate::editor::Edit;

pub fn listen(app: App) {
    El::around(&app.store().root)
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

pub fn set_presenting(app: App, is_presenting: bool) {
    app.is_presenting.set(is_presenting);
    app.host().present(is_presenting);
}

/// Says whether the key meant anything.
fn press(app: App, event: &KeyboardEvent) -> bool {
    let (key, root) = (event.key(), app.store().root.clone());
    let is_typing = target(event, "input, select, textarea").is_some();
    let click = |selector| find(&root, selector).iter().for_each(|button| button.click());
    match (event.ctrl_key() || event.meta_key(), key.to_ascii_lowercase().as_str()) {
        (true, "z") if !event.shift_key() => app.undo(),
        (true, "z" | "y") => app.redo(),
        (true, _) => return false,
        _ if !app.is_presenting.get() || event.alt_key() => return false,
        (_, "escape") => set_presenting(app, false),
        (_, "pagedown") => click("[data-step=next]"),
        (_, "pageup") => click("[data-step=back]"),
        _ if is_typing => return false,
        (_, "b") if !app.scene().is_exercise() => app.edit(Edit::Install(None)),
        (_, digit @ ("1" | "2" | "3" | "4" | "5")) => {
            let tab = find_all(&root, "[role=tab]")
                .into_iter()
                .zip(1..)
                .find(|(_, number)| digit.parse() == Ok(*number));
            if let Some((tab, _)) = tab {
                tab.unchecked_ref::<web_sys::HtmlElement>().click();
                tab.scroll_into_view();
            }
        }
        (_, "0") => root.scroll_into_view(),
        _ => return Arrow::from_key(&key).is_some_and(|arrow| move_target(app, arrow)),
    }
    true
}

fn move_target(app: App, arrow: Arrow) -> bool {
    let scene = app.scene();
    let (shape, cell) = (scene.shape(), scene.target().first().copied().unwrap_or(0));
    let (player, is_forward) = (usize::from(!arrow.is_vertical), arrow.is_forward);
    if scene.is_exercise() || player >= shape.players() {
        return false;
    }
    let (count, action) = (shape.actions(player), shape.action(cell, player));
    let next = (action + if is_forward { 1 } else { count - 1 }) % count;
    app.edit(Edit::Install(Some(scene.target_with(shape.line(player, cell).entry(next) % shape.cells()))));
    true
}
