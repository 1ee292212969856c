//! The top bar: examples, undo, and the ways in and out.

use sycamore::prelude::*;

use super::app::App;
use super::dialogs::Dialog;
use super::dom::{El, el, input, region, set_text};
use super::presenting::set_presenting;
use super::widgets::{button, hint, menu, option};
use crate::editor::saved_games::{ListedGame, Whereabouts};
use crate::editor::{History, library};

pub fn header(app: App) -> View {
    app.keyed(move |_| (app.is_embedded(), app.can_open()), |app, _| Some(bar(app)))
}

fn bar(app: App) -> El {
    let travel = |label, go: fn(App), can_go: fn(&History) -> bool| {
        button(label, move || go(app)).live_state("aria-disabled", move || {
            app.scene();
            !can_go(app.store().workspace.borrow().history())
        })
    };
    let opens =
        |label, dialog| button(label, move || app.dialog.set(Some(dialog))).attr("aria-haspopup", "dialog");
    let is_full = !app.is_embedded();
    let tools = el("div.row.tools")
        .child(travel("Undo", App::undo, History::can_undo))
        .child(travel("Redo", App::redo, History::can_redo))
        .children((!is_full || !app.can_open()).then(|| button("Reset", move || app.reset())))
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
            hint("Arrows: target · B: best · 1–5: tabs · 0: top · Enter: finish typing · Page Down: next step · Esc: leave")
                .attr("class", "hint keys"),
        )
        .child(tools.child(present))
}

fn examples(app: App) -> El {
    let games = create_signal(Vec::new());
    let list_games = move || {
        let listed = app.store().workspace.borrow().other_games();
        if games.with_untracked(|games| *games != listed) {
            games.set(listed);
        }
    };
    let open_game = create_selector(move || app.scene().session.id);
    create_effect(on(open_game, list_games));
    let choose = move |choice: String| match choice.parse::<usize>() {
        Ok(index) => app.reopen(games.with(|games| games[index].whereabouts)),
        Err(_) => app.open_example(&choice),
    };
    let group = |label, shelf| {
        el("optgroup")
            .attr("label", label)
            .children(library::titles(shelf).iter().map(|(name, title)| option(name, title)))
    };
    let shipped = [library::CLASSICS, library::RULES, library::MARKOV].map(library::titles).concat();
    let other = el("option");
    let other_node = other.node();
    menu("Examples", other, choose)
        .attr("class", "examples")
        .child(group("Classics", library::CLASSICS).child(option(library::RANDOM, "Random game")))
        .child(group("The designer's rules", library::RULES))
        .child(group("Markov games", library::MARKOV))
        .with(region(move || games.with(|games| own_games(games))))
        // Another tab may have saved a game since the list was made.
        .on("focus", move |_| list_games())
        .on("pointerdown", move |_| list_games())
        .live(move |menu| {
            // An example keeps its note until its game is edited.
            let session = app.scene().session.clone();
            // Redrawing the options moves the selection.
            games.track();
            let example = shipped.iter().find(|(_, title)| title == session.title()).map(|&(name, _)| name);
            set_text(
                &other_node,
                &format!("{}{}", session.title(), if example.is_some() { " (edited)" } else { "" }),
            );
            input(menu).set_value(example.filter(|_| !session.note.is_empty()).unwrap_or(""));
        })
}

/// Each option's value is its game's index.
fn own_games(games: &[ListedGame]) -> View {
    let group = |label, belongs: fn(Whereabouts) -> bool| {
        let members = games.iter().enumerate().filter(|(_, game)| belongs(game.whereabouts));
        let options: Vec<El> = members
            .map(|(index, game)| option(&index.to_string(), &format!("{} (yours)", game.title)))
            .collect();
        (!options.is_empty()).then(|| View::from(el("optgroup").attr("label", label).children(options)))
    };
    let groups = [
        group("Not saved: gone when you leave", |place| matches!(place, Whereabouts::InMemory { .. })),
        group("Games you edited", |place| matches!(place, Whereabouts::Shelved { .. })),
    ];
    groups.into_iter().flatten().collect::<Vec<View>>().into()
}
