//! The user's saved lessons, games and attempts: to open, rename and remove, and to keep in one file.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::my_lessons;
use super::parts::{in_the_dialog, message_line};
use crate::editor::explain::dialogs::saving;
use crate::editor::state::{ListedGame, OwnGame, Workspace};
use crate::ui::dom::{El, el, focus, input, key_of, region, value};
use crate::ui::kit::{button, clickable, hint, icon_button, text_input};
use crate::ui::runtime::{App, reading};

/// One line of the list. It keeps its place while the dialog is open, so that nothing slides under the pointer.
#[derive(Clone, Copy)]
struct Row {
    game: Signal<ListedGame>,
    is_removed: Signal<bool>,
    /// What undoes its removal.
    removed: Signal<Option<OwnGame>>,
    is_renaming: Signal<bool>,
}

impl PartialEq for Row {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Row {
    fn new(game: ListedGame) -> Self {
        Self {
            game: create_signal(game),
            is_removed: create_signal(false),
            removed: create_signal(None),
            is_renaming: create_signal(false),
        }
    }

    fn name(self) -> String {
        self.game.with_untracked(|game| game.name.clone())
    }

    fn title(self) -> String {
        self.game.with(|game| game.record.session.title().into())
    }

    fn is_attempt(self) -> bool {
        self.game.with_untracked(|game| game.record.session.exercise.is_some())
    }
}

pub fn content(app: App) -> El {
    let rows = rows(app);
    let list = move |is_attempt: bool| {
        let lines: Vec<Row> =
            rows.get_clone().into_iter().filter(|row| row.is_attempt() == is_attempt).collect();
        if lines.is_empty() {
            return View::default();
        }
        el("section")
            .child(el("h3").text(if is_attempt { saving::ATTEMPTS } else { "Games" }))
            .child(el("ul.saved").children(lines.into_iter().map(|row| line(app, row))))
            .into()
    };
    let file = el("input").attr("type", "file").flag("hidden", true).on("change", move |event| {
        reading::open_chosen_file(app, &event, in_the_dialog);
    });
    let chooser: HtmlElement = file.node().unchecked_into();
    let files = el("div.row")
        .child(button(saving::SAVE_ALL, move || app.save_all()))
        .child(button(saving::RESTORE, move || chooser.click()))
        .child(file);
    let about = move || {
        app.shelf.track();
        let is_empty =
            rows.with(Vec::is_empty) && app.in_workspace(|workspace| workspace.lessons.list().is_empty());
        if is_empty { saving::NO_GAMES } else { saving::ONLY_IN_THIS_BROWSER }
    };
    el("div.stack")
        .child(hint("").live_text(move || about().into()))
        .child(files)
        .child(message_line())
        .child(my_lessons::list(app))
        .with(region(move || list(false)))
        .with(region(move || list(true)))
}

/// Follows the shelf, which another tab may change too. Games that are new to the list go first.
fn rows(app: App) -> ReadSignal<Vec<Row>> {
    let dialog = use_current_scope();
    let mut rows: Vec<Row> = Vec::new();
    create_selector(on(app.shelf, move || {
        let mut games = app.in_workspace(Workspace::games);
        rows.retain(|row| match games.iter().position(|game| game.name == row.name()) {
            Some(index) => {
                row.game.set(games.remove(index));
                true
            }
            None => row.is_removed.get(),
        });
        rows.splice(..0, games.into_iter().map(|game| dialog.run_in(|| Row::new(game))));
        rows.clone()
    }))
}

fn line(app: App, row: Row) -> El {
    let named = |button: El, verb: &'static str| {
        button
            .live(move |node| drop(El::around(node).label(&format!("{verb} {}", row.title()))))
            .shown_if(move || !row.is_removed.get())
    };
    let [text_box, pencil] = renamer(app, row);
    let remove = move || {
        // First, so that the row stays when the list misses its game.
        app.keeping_focus(|| row.is_removed.set(true));
        row.removed.set(app.remove(&row.name()));
    };
    let undo = move || {
        if let Some(removed) = row.removed.take() {
            app.put_back(removed);
        }
        app.keeping_focus(|| row.is_removed.set(false));
    };
    // They share a key, so that the focus goes from one to the other.
    let key = format!("Remove {}", row.name());
    el("li")
        .child(opener(app, row).shown_if(move || !row.is_renaming.get() && !row.is_removed.get()))
        .child(text_box)
        .child(named(pencil, "Rename"))
        .child(named(icon_button("×", "Remove", remove).key(&key), "Remove"))
        .child(
            hint("").live_text(move || saving::removed(&row.title())).shown_if(move || row.is_removed.get()),
        )
        .child(button("Undo", undo).key(&key).shown_if(move || row.is_removed.get()))
}

fn opener(app: App, row: Row) -> El {
    let facts = move || {
        let ListedGame { name, record, .. } = row.game.get_clone();
        let time = record.saved.map(|time| app.host().format_time(time as f64));
        let is_open = app.in_workspace(|workspace| workspace.open_name() == Some(&name));
        saving::facts(&record.session, time, is_open)
    };
    let opener = el("button.game")
        .child(el("span.name").verbatim().live_text(move || row.title()))
        .child(el("span.hint").live_text(facts))
        .child(
            el("span.error").text(saving::NOT_SAVED).shown_if(move || !row.game.with(|game| game.is_saved)),
        );
    clickable(opener, move || app.reopen(&row.name()))
}

/// A text box, and the button that opens it. Leaving the box renames the game, unless that is by Escape.
fn renamer(app: App, row: Row) -> [El; 2] {
    let text_box = text_input("input").label("Title").shown_if(move || row.is_renaming.get());
    let (opening, typing) = (text_box.node(), text_box.node());
    let pencil = icon_button("✎", "Rename", move || {
        input(&opening).set_value(&row.title());
        row.is_renaming.set(true);
        focus(&opening);
    });
    let after_typing = pencil.node();
    let text_box = text_box
        .on("keydown", move |event| {
            match key_of(&event).as_str() {
                "Enter" => {}
                "Escape" => input(&typing).set_value(&row.title()),
                _ => return,
            }
            event.prevent_default();
            focus(&after_typing);
        })
        .on("blur", move |event| {
            row.is_renaming.set(false);
            if value(&event) != row.title() {
                app.rename(&row.name(), value(&event));
            }
        });
    [text_box, pencil]
}
