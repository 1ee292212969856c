//! Present: entering and leaving it, and the presenter's keys.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, KeyboardEvent};

use crate::editor::state::Edit;
use crate::ui::dom::{El, find, find_all, focus_in_place, target};
use crate::ui::kit::Arrow;
use crate::ui::runtime::App;

/// A box that has been typed in gives the keys back after this pause, so that the next digit, which
/// may come minutes later, is a tab's and not the payoff's.
const TYPING_PAUSE_MS: u32 = 1500;
const TEXT_BOX: &str = "input:not([type=range]), textarea";

pub fn set_presenting(app: App, is_presenting: bool) {
    app.is_presenting.set(is_presenting);
    if is_presenting {
        // In full screen the browser keeps Esc to itself, and tells only that full screen has ended.
        app.host().enter_full_screen(app.store().lifetime.callback(move |_| app.is_presenting.set(false)));
    } else {
        app.host().leave_full_screen();
    }
}

pub fn release_keys_after_typing(app: App, root: El) -> El {
    let touches = Rc::new(Cell::new(0u32));
    let count = |touches: Rc<Cell<u32>>| move |_| touches.set(touches.get().wrapping_add(1));
    let root = root.on("keydown", count(touches.clone())).on("pointerdown", count(touches.clone()));
    root.on("input", move |event| {
        if !app.is_presenting.get() || target(&event, TEXT_BOX).is_none() {
            return;
        }
        let touches = touches.clone();
        let touches_so_far = touches.get();
        let release = move |_| {
            let is_paused = app.is_presenting.get() && touches.get() == touches_so_far;
            let is_half_typed = app.scene().problem.is_none()
                || app.scene().judgement.as_ref().is_some_and(|judgement| judgement.cost.is_none());
            if is_paused
                && !is_half_typed
                && let Some(text_box) = find(&app.root(), "input:focus")
            {
                step_out_of(&text_box);
            }
        };
        app.host().after(TYPING_PAUSE_MS, app.store().lifetime.callback(release));
    })
}

/// To its parent, so that Tab goes on from there.
fn step_out_of(text_box: &Element) {
    if let Some(parent) = text_box.parent_element() {
        focus_in_place(&El::around(&parent).attr("tabindex", "-1").node());
    }
}

/// Says whether the key meant anything. A closed menu doesn't get the keys: they would change its choice.
pub fn press(app: App, event: &KeyboardEvent) -> bool {
    let key = event.key();
    let root = app.root();
    let click = |selector| {
        if let Some(button) = find(&root, selector) {
            button.click();
        }
    };
    match (key.as_str(), target(event, TEXT_BOX)) {
        ("Escape", _) => set_presenting(app, false),
        ("PageDown", _) => click("[data-step=next]"),
        ("PageUp", _) => click("[data-step=back]"),
        ("Enter", Some(text_box)) => step_out_of(&text_box),
        (_, Some(_)) => return false,
        ("b" | "B", _) if !app.scene().is_exercise() => app.edit(Edit::Install(None)),
        ("0", _) => root.scroll_into_view(),
        (digit, _) if let Ok(number) = digit.parse::<usize>() => {
            if let Some(tab) = find_all(&root, "[role=tab]").get(number - 1) {
                tab.unchecked_ref::<HtmlElement>().click();
                tab.scroll_into_view();
            }
        }
        _ if target(event, "[type=range]").is_some() => return false,
        _ => {
            let Some(arrow) = Arrow::from_key(&key) else { return false };
            return move_target(app, arrow) || target(event, "select").is_some();
        }
    }
    true
}

fn move_target(app: App, arrow: Arrow) -> bool {
    let scene = app.scene();
    let shape = scene.shape();
    let player = match arrow {
        Arrow::Up | Arrow::Down => 0,
        Arrow::Left | Arrow::Right => 1,
    };
    if scene.is_exercise() || player >= shape.players() {
        return false;
    }
    let cell = scene.leading_cell();
    let action = arrow.cycle(shape.action(cell, player), shape.actions(player));
    app.edit(Edit::Install(Some(scene.target_with(shape.with_action(cell, player, action)))));
    true
}
