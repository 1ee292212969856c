//! The row of tabs, and the panel of the open one.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::KeyboardEvent;

use super::{designer, equilibria, exercise, steps, why};
use crate::editor::state::Tab;
use crate::ui::dom::{El, el, find_all, focus, set_attribute, set_state};
use crate::ui::kit::{Arrow, button};
use crate::ui::runtime::App;

pub fn tabs(app: App) -> View {
    app.keyed(
        move |scene| app.tabs(scene),
        |app, scene| {
            let tabs = app.tabs(scene);
            let panel = app.keyed(
                move |scene| app.open_tab(scene),
                |app, scene| app.open_tab(scene).map(|tab| panel(app, tab)),
            );
            (!tabs.is_empty()).then(|| el("div.tabs").child(tab_list(app, tabs)).with(panel))
        },
    )
}

fn tab_list(app: App, tabs: Vec<Tab>) -> El {
    let tab_button = |&tab: &Tab| {
        button(tab.label(), move || app.tab.set(tab)).attr("role", "tab").live(move |node| {
            let is_open = app.open_tab(&app.scene()) == Some(tab);
            set_state(node, "aria-selected", is_open);
            set_attribute(node, "tabindex", Some(if is_open { "0" } else { "-1" }));
        })
    };
    let list = el("div.row")
        .attr("role", "tablist")
        .label("More about this result")
        .children(tabs.iter().map(tab_button));
    let node = list.node();
    list.on("keydown", move |event| {
        let here = tabs.iter().position(|&tab| Some(tab) == app.open_tab(&app.scene())).unwrap_or(0);
        let key = event.unchecked_ref::<KeyboardEvent>().key();
        let next = match (key.as_str(), Arrow::from_key(&key)) {
            // A presenter's arrows move the target, and digits choose tabs.
            _ if app.is_presenting.get() => return,
            ("Home", _) => 0,
            ("End", _) => tabs.len() - 1,
            (_, Some(arrow @ (Arrow::Left | Arrow::Right))) => arrow.cycle(here, tabs.len()),
            _ => return,
        };
        event.prevent_default();
        app.tab.set(tabs[next]);
        focus(&find_all(&node, "[role=tab]")[next]);
    })
}

fn panel(app: App, tab: Tab) -> El {
    let content = match tab {
        Tab::Why => why::panel(app),
        Tab::Equilibria => equilibria::panel(app),
        Tab::Steps => steps::panel(app),
        Tab::Try => exercise::panel(app),
        Tab::Designer => designer::panel(app),
    };
    el("div.panel").attr("role", "tabpanel").label(tab.label()).with(content)
}
