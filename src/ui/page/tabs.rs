//! The row of tabs, and the panel of the open one.

use sycamore::prelude::*;

use crate::editor::library;
use crate::editor::scene::Scene;
use crate::editor::state::Tab;
use crate::ui::analyse::topics;
use crate::ui::change::{designer, steps, transitions, why};
use crate::ui::dom::{El, el, find, find_all, focus, key_of, set_attribute, set_state};
use crate::ui::kit::{Arrow, clickable, either_length};
use crate::ui::practise::{exercise, play};
use crate::ui::runtime::App;

pub fn tabs(app: App) -> View {
    let kept = (topics::TopicState::new(), play::PlayState::new());
    let list = app.keyed(
        move |scene| listed(app, scene),
        |app, scene| listed(app, scene).map(|tabs| tab_list(app, tabs)),
    );
    let note = el("p.note").live_text(move || note(&app.scene()).into());
    let open = move |scene: &Scene| app.open_tab(scene).filter(|_| app.shows_panel(scene));
    let panel = app.keyed(
        move |scene| (open(scene), listed(app, scene).is_some()),
        move |app, scene| {
            let role = if listed(app, scene).is_some() { "tabpanel" } else { "group" };
            open(scene).map(|tab| panel(app, tab, kept).attr("role", role))
        },
    );
    (View::from(el("div.tab-row").with(list).child(note)), panel).into()
}

/// A lone panel that is part of the game or of an exercise needs no tab to name it, unless Present
/// needs one to open it.
fn listed(app: App, scene: &Scene) -> Option<Vec<Tab>> {
    let tabs = app.tabs(scene);
    let is_needless = tabs.is_empty()
        || (tabs == [Tab::Transitions] && !app.is_presenting.get())
        || (tabs == [Tab::Try] && scene.is_exercise());
    (!is_needless).then_some(tabs)
}

/// An example's note speaks of the answer.
fn note(scene: &Scene) -> &str {
    let is_kept_back =
        scene.asks_the_class() || (scene.shows_just_the_game() && library::origin(&scene.session).is_some());
    if is_kept_back { "" } else { &scene.session.note }
}

/// Scrolls just far enough for the grids and the panel to share the screen.
fn choose(app: App, tab: Tab) {
    app.choose_tab(tab);
    if app.is_embedded() {
        return;
    }
    let switch = find(&app.root(), ".sides").filter(|_| tab.compares_games());
    if let Some(top) = switch.or_else(|| find(&app.root(), ".games")) {
        // Such a panel is beside the grid, above its own tab.
        if tab.compares_games() {
            app.host().reveal(&top);
        }
        app.host().scroll_up_to(&top);
    }
}

fn tab_list(app: App, tabs: Vec<Tab>) -> El {
    let tab_button = |&tab: &Tab| {
        let [in_full, in_brief] = either_length(tab.label(), tab.short_label());
        let button = el("button").key(tab.label()).label(tab.label()).child(in_full).child(in_brief);
        clickable(button, move || choose(app, tab)).attr("role", "tab").live(move |node| {
            let scene = app.scene();
            let is_open = app.open_tab(&scene) == Some(tab);
            set_state(node, "aria-selected", is_open && app.shows_panel(&scene));
            set_attribute(node, "tabindex", Some(if is_open { "0" } else { "-1" }));
        })
    };
    let list = el("div")
        .attr("role", "tablist")
        .label("More about this result")
        .children(tabs.iter().map(tab_button));
    let node = list.node();
    list.on("keydown", move |event| {
        let here = tabs.iter().position(|&tab| Some(tab) == app.open_tab(&app.scene())).unwrap_or(0);
        let key = key_of(&event);
        let next = match (key.as_str(), Arrow::from_key(&key)) {
            // A presenter's arrows move the target, and digits choose tabs.
            _ if app.is_presenting.get() => return,
            ("Home", _) => 0,
            ("End", _) => tabs.len() - 1,
            (_, Some(arrow @ (Arrow::Left | Arrow::Right))) => arrow.cycle(here, tabs.len()),
            _ => return,
        };
        event.prevent_default();
        app.choose_tab(tabs[next]);
        focus(&find_all(&node, "[role=tab]")[next]);
    })
}

fn panel(app: App, tab: Tab, (for_topics, for_play): (topics::TopicState, play::PlayState)) -> El {
    let content = match tab {
        Tab::Why => why::panel(app),
        Tab::Equilibria => topics::panel(app, for_topics),
        Tab::Play => play::panel(app, for_play),
        Tab::Transitions => transitions::panel(app),
        Tab::Steps => steps::panel(app),
        Tab::Try => exercise::panel(app),
        Tab::Designer => designer::panel(app),
    };
    el("div.panel").label(tab.label()).with(content)
}
