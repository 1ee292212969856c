//! Pointing at a sentence lights its cells, and pointing at a cell lights its sentences. So does the focus.

use web_sys::{Element, Event};

use crate::ui::dom::{El, find, find_all, set_flag, target};
use crate::ui::runtime::App;

const LINKED: &str = "[data-cell], [data-cells]";

pub fn listen(app: App) {
    let follow = move |event: Event| {
        let root = app.root();
        // A pointer that is at nothing leaves the light with the keyboard.
        let focused = || find(&root, ":focus-visible")?.closest(LINKED).ok()?;
        light(&root, target(&event, LINKED).or_else(focused));
    };
    let put_out = move |_| light(&app.root(), None);
    El::around(&app.root())
        .on("pointerover", follow)
        .on("focusin", follow)
        .on("focusout", put_out)
        .on("mouseleave", put_out);
}

/// A selector for what a sentence or a cell is linked to.
fn links_of(source: &Element) -> Option<String> {
    if let Some(cell) = source.get_attribute("data-cell") {
        return Some(format!("[data-cells~='{cell}']"));
    }
    let cells = source.get_attribute("data-cells")?;
    Some(cells.split(' ').map(|cell| format!("[data-cell='{cell}']")).collect::<Vec<_>>().join(","))
}

fn light(root: &Element, source: Option<Element>) {
    for node in find_all(root, "[data-lit]") {
        set_flag(&node, "data-lit", false);
    }
    let Some(selector) = source.as_ref().and_then(links_of) else { return };
    for node in find_all(root, &selector) {
        set_flag(&node, "data-lit", true);
    }
}
