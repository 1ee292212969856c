//! The top bar: the open game's title, undo, and the ways in and out.

use sycamore::prelude::*;

use super::examples::examples;
use super::presenting::{set_presenting, toggle_answer};
use crate::editor::explain::dialogs::guide::PRESENTERS_KEYS;
use crate::editor::scene::{Showing, Version};
use crate::editor::state::{Field, History};
use crate::ui::dom::{El, el, find, focus, key_of, target};
use crate::ui::kit::{button, field, icon_button};
use crate::ui::runtime::{App, Dialog};

pub fn header(app: App) -> View {
    app.keyed(move |_| (app.is_embedded(), app.can_open()), |app, _| Some(bar(app)))
}

/// Otherwise the playground stays on the game that it was given, and can be reset to it.
fn offers_other_games(app: App) -> bool {
    !app.is_embedded() && app.can_open()
}

fn bar(app: App) -> El {
    let is_renaming = create_signal(false);
    let owns_document = app.host().owns_document();
    let key = |(key, meaning)| el("span").child(el("kbd").text(key)).text(meaning);
    el(if owns_document { "header.top" } else { "div.top" })
        .child(button("Skip to the payoffs", move || skip_to_the_payoffs(app)).attr("class", "skip"))
        .child(el(if owns_document { "h1.brand" } else { "p.brand" }).text("Game Changer"))
        .children(title(app, is_renaming))
        .child(el("p.keys").children(PRESENTERS_KEYS.map(key)))
        .child(undo(app).attr("class", "icon unfolded-undo"))
        .children(tools(app, is_renaming))
}

fn skip_to_the_payoffs(app: App) {
    if !app.scene().is_exercise() {
        app.side.set(Version::Original);
    }
    let first = ["[data-attempt]", "[data-entry]", ".games button"]
        .iter()
        .find_map(|payoff| find(&app.root(), payoff));
    if let Some(first) = first {
        focus(&first);
    }
}

/// The menu shows the title, and gives way to a text box to change it.
fn title(app: App, is_renaming: Signal<bool>) -> Vec<El> {
    if !offers_other_games(app) {
        return vec![el("p.title").live_text(move || app.scene().session.title().into())];
    }
    let text_box = field(app, "input.examples", Field::Title, "Title")
        .shown_if(move || is_renaming.get())
        .on("blur", move |_| is_renaming.set(false))
        .on("keydown", move |event| {
            if matches!(key_of(&event).as_str(), "Enter" | "Escape") {
                event.prevent_default();
                is_renaming.set(false);
                if let Some(menu) = find(&app.root(), "select.examples") {
                    focus(&menu);
                }
            }
        });
    vec![examples(app).shown_if(move || !is_renaming.get()), text_box]
}

fn undo(app: App) -> El {
    travel(app, "↶", "Undo", App::undo, History::can_undo)
}

fn travel(app: App, symbol: &str, label: &str, go: fn(App), can_go: fn(&History) -> bool) -> El {
    icon_button(symbol, label, move || go(app)).live_state("aria-disabled", move || {
        // The history changes only along with the scene.
        app.scene();
        !app.in_workspace(|workspace| can_go(workspace.history()))
    })
}

/// On a phone they are folded away behind one button, and a second Undo stays in the bar.
fn tools(app: App, is_renaming: Signal<bool>) -> [El; 2] {
    let opens = |button: El, dialog| {
        button.attr("aria-haspopup", "dialog").on("click", move |_| app.dialog.set(Some(dialog)))
    };
    let named = |label| el("button").attr("type", "button").text(label).key(label);
    let rename = move || {
        is_renaming.set(true);
        if let Some(text_box) = find(&app.root(), "input.examples") {
            focus(&text_box);
        }
    };
    let mut tools = Vec::new();
    if offers_other_games(app) {
        tools.push(icon_button("✎", "Rename", rename));
        tools.extend([opens(named("New"), Dialog::New), opens(named("My games"), Dialog::MyGames)]);
    }
    tools.push(undo(app).attr("class", "icon undo"));
    tools.push(travel(app, "↷", "Redo", App::redo, History::can_redo).attr("class", "icon redo"));
    tools.push(if offers_other_games(app) {
        opens(named("Open"), Dialog::Open)
    } else {
        button("Reset", move || app.reset())
    });
    if !app.is_embedded() {
        tools.extend([opens(named("Export"), Dialog::Export), opens(named("Share"), Dialog::Share)]);
    }
    let can_hide = move || app.scene().showing != Showing::JustTheGame && !app.scene().is_exercise();
    let hide = button("Hide the answer", move || toggle_answer(app))
        .live_state("aria-pressed", move || app.scene().showing == Showing::Question)
        .shown_if(can_hide);
    let present = button("Present", move || set_presenting(app, !app.is_presenting.get()))
        .attr("class", "present")
        .live_state("aria-pressed", move || app.is_presenting.get());
    tools.extend(
        [hide, opens(named("QR code"), Dialog::QrCode)].map(|tool| tool.attr("class", "for-presenting")),
    );
    tools.push(present);
    tools.push(opens(named("?").label("Guide").attr("title", "Guide").attr("class", "icon"), Dialog::Guide));

    let is_unfolded = create_signal(false);
    El::around(&app.root()).on("click", move |event| {
        if is_unfolded.get() && target(&event, ".more").is_none() {
            is_unfolded.set(false);
        }
    });
    let more = icon_button("⋯", "More", move || is_unfolded.set(!is_unfolded.get()))
        .attr("class", "icon more")
        .live_state("aria-expanded", move || is_unfolded.get());
    [more, el("div.tools").children(tools)]
}
