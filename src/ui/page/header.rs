//! The top bar: examples, undo, and the ways in and out.

use sycamore::prelude::*;

use super::examples::examples;
use super::presenting::set_presenting;
use crate::editor::explain::grid::PRESENTERS_KEYS;
use crate::editor::state::History;
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, hint};
use crate::ui::runtime::{App, Dialog};

pub fn header(app: App) -> View {
    app.keyed(move |_| (app.is_embedded(), app.can_open()), |app, _| Some(bar(app)))
}

/// Otherwise the playground stays on the game that it was given, and can be reset to it.
fn offers_other_games(app: App) -> bool {
    !app.is_embedded() && app.can_open()
}

fn bar(app: App) -> El {
    let title = if offers_other_games(app) {
        examples(app)
    } else {
        el("p.title").live_text(move || app.scene().session.title().into())
    };
    let owns_document = app.host().owns_document();
    el(if owns_document { "header.row.top" } else { "div.row.top" })
        .child(el(if owns_document { "h1.brand" } else { "p.brand" }).text("Game Changer"))
        .child(title)
        .child(hint(PRESENTERS_KEYS).attr("class", "hint keys"))
        .child(tools(app))
}

fn tools(app: App) -> El {
    let travel = |label, go: fn(App), can_go: fn(&History) -> bool| {
        button(label, move || go(app)).live_state("aria-disabled", move || {
            // The history changes only along with the scene.
            app.scene();
            !app.in_workspace(|workspace| can_go(workspace.history()))
        })
    };
    let opens =
        |label, dialog| button(label, move || app.dialog.set(Some(dialog))).attr("aria-haspopup", "dialog");
    let mut tools =
        vec![travel("Undo", App::undo, History::can_undo), travel("Redo", App::redo, History::can_redo)];
    tools.push(if offers_other_games(app) {
        opens("Open", Dialog::Open)
    } else {
        button("Reset", move || app.reset())
    });
    if !app.is_embedded() {
        tools.extend([opens("Export", Dialog::Export), opens("Share", Dialog::Share)]);
    }
    let present = button("Present", move || set_presenting(app, !app.is_presenting.get()))
        .live_state("aria-pressed", move || app.is_presenting.get());
    el("div.row.tools").children(tools).child(present)
}
