//! The top bar: examples, undo, and the ways in and out.

use sycamore::prelude::*;

use super::app::App;
use super::dialogs::Dialog;
use super::dom::{El, el, input, set_text};
use super::shortcuts::set_presenting;
use super::widgets::{button, hint, menu, option};
use crate::editor::{History, library};

pub fn header(app: App) -> View {
    app.keyed(move |_| (app.is_embedded(), app.can_open()), |app, _| Some(bar(app)))
}

fn bar(app: App) -> El {
    let travel = |label, go: fn(App), can_go: fn(&History) -> bool| {
        button(label, move || go(app)).live_state("aria-disabled", move || {
            app.scene();
            !can_go(&app.store().history.borrow())
        })
    };
    let opens =
        |label, dialog| button(label, move || app.dialog.set(Some(dialog))).attr("aria-haspopup", "dialog");
    let is_full = !app.is_embedded();
    let tools = el("div.row.tools")
        .child(travel("Undo", App::undo, History::can_undo))
        .child(travel("Redo", App::redo, History::can_redo))
        .children(
            (!is_full || !app.can_open())
                .then(|| button("Reset", move || app.open(Ok(app.store().initial.borrow().clone())))),
        )
        .children((is_full && app.can_open()).then(|| opens("Open", Dialog::Open)))
        .children(
            is_full
                .then(|| [opens("Export", Dialog::Export), opens("Share", Dialog::Share)])
                .into_iter()
                .flatten(),
        );
    let present = button("Present", move || set_presenting(app, !app.is_presenting.get()))
        .live_state("aria-pressed", move || app.is_presenting.get());
    let title = if is_full && app.can_open() {
        examples(app)
    } else {
        el("p.title").live_text(move || app.scene().session.title().into())
    };

    let owns_document = app.host().owns_document();
    el(if owns_document { "header.row.top" } else { "div.row.top" })
        .child(el(if owns_document { "h1.brand" } else { "p.brand" }).text("Game Changer"))
        .child(title)
        .child(
            hint("Arrows: target · B: best · 1–5: tabs · 0: top · Page Down: next step · Esc: leave")
                .attr("class", "hint keys"),
        )
        .child(tools.child(present))
}

fn examples(app: App) -> El {
    let choose = move |choice: String| match choice.parse() {
        Ok(opened_at) => app.open(
            app.store()
                .keeper
                .take_down(opened_at)
                .ok_or_else(|| crate::Error::invalid("The browser no longer has that game.")),
        ),
        Err(_) => app.open_example(&choice),
    };
    let group = |label, shelf| {
        el("optgroup")
            .attr("label", label)
            .children(library::titles(shelf).iter().map(|(name, title)| option(name, title)))
    };
    let others = move |open: u64| {
        app.store().keeper.shelved().into_iter().filter(move |&(opened_at, _)| opened_at != open)
    };
    let yours = app.keyed(
        |scene| scene.session.opened_at,
        move |_, scene| {
            let games: Vec<El> = others(scene.session.opened_at)
                .map(|(opened_at, title)| option(&opened_at.to_string(), &format!("{title} (yours)")))
                .collect();
            (!games.is_empty()).then(|| el("optgroup").attr("label", "Games you edited").children(games))
        },
    );
    let shipped = [library::CLASSICS, library::RULES, library::MARKOV].map(library::titles).concat();
    let other = el("option");
    let other_node = other.node();
    menu("Examples", other, choose)
        .attr("class", "examples")
        .child(group("Classics", library::CLASSICS).child(option(library::RANDOM, "Random game")))
        .child(group("The designer's rules", library::RULES))
        .child(group("Markov games", library::MARKOV))
        .with(yours)
        .live(move |menu| {
            // An example keeps its note until its game is edited.
            let session = app.scene().session.clone();
            let example = shipped.iter().find(|(_, title)| title == session.title()).map(|&(name, _)| name);
            set_text(
                &other_node,
                &format!("{}{}", session.title(), if example.is_some() { " (edited)" } else { "" }),
            );
            input(menu).set_value(example.filter(|_| !session.note.is_empty()).unwrap_or(""));
        })
}
