//! Keeps the keyboard's place when a view is redrawn.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::app::App;
use crate::ui::dom::{find, find_all, focus, focus_in_place};

impl App {
    pub fn keeping_focus(self, change: impl FnOnce()) {
        // A text box would swallow a presenter's keys.
        let control = if self.is_presenting.get_untracked() { "button" } else { "input, select, button" };
        keep_focus_within(&self.root(), control, change);
    }
}

/// If `change` redraws or hides the focused control, the new one takes the focus, or else a `control` near it.
pub fn keep_focus_within(root: &Element, control: &str, change: impl FnOnce()) {
    let Some(focused) = find(root, ":focus") else { return change() };
    let ancestors: Vec<Element> =
        std::iter::successors(focused.parent_element(), |element| element.parent_element()).collect();
    change();
    if focused.is_connected() && !focused.has_attribute("hidden") {
        return;
    }
    let key = focused.get_attribute("data-key");
    let twin = find_all(root, "[data-key]:not([hidden])")
        .into_iter()
        .find(|control| control.get_attribute("data-key") == key);
    let is_shown = |control: &Element| control.unchecked_ref::<HtmlElement>().offset_parent().is_some();
    let near = || {
        ancestors
            .iter()
            .filter(|element| element.is_connected())
            .find_map(|element| find_all(element, control).into_iter().find(is_shown))
    };
    if let Some(twin) = twin {
        focus(&twin);
    } else if let Some(near) = near() {
        focus_in_place(&near);
    }
}
