//! The top bar: the open game's title, the three views, undo, and the ways in and out.

use sycamore::prelude::*;
use web_sys::Event;

use super::examples::examples;
use super::presenting::{next_stage, set_presenting};
use crate::editor::explain::change::result;
use crate::editor::scene::Version;
use crate::editor::state::{Field, History, PageView};
use crate::ui::dom::{El, el, find, find_all, focus, is_shown, key_of, target};
use crate::ui::kit::{button, clickable, field, icon_button};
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
    let identity = el("div.identity")
        .child(el(if owns_document { "h1.brand" } else { "p.brand" }).verbatim().text("Game Changer"))
        .children(title(app, is_renaming));
    let undo = travel(app, "↶", "Undo", App::undo, History::can_undo);
    el(if owns_document { "header.top" } else { "div.top" })
        .child(button("Skip to the payoffs", move || skip_to_the_payoffs(app)).attr("class", "skip"))
        .child(identity)
        .child(el("div.switcher").with(views(app)).child(stage_button(app)))
        .child(el("div.actions").child(undo).children(tools(app, is_renaming)))
}

/// A lone view needs no button.
fn views(app: App) -> View {
    let view_button = move |&view: &PageView| {
        button(view.label(), move || app.open_view(view))
            .attr("data-view", view.name())
            .live_state("aria-pressed", move || app.view(&app.scene()) == view)
    };
    app.keyed(
        move |scene| app.views(scene),
        move |app, scene| {
            let views = Some(app.views(scene)).filter(|views| views.len() > 1)?;
            Some(
                el("div.tabs.views")
                    .attr("role", "group")
                    .label("View")
                    .children(views.iter().map(view_button)),
            )
        },
    )
}

/// What is hidden stays so outside Present, and so does the way to reveal it.
fn stage_button(app: App) -> El {
    clickable(el("button.stage").key("Stage"), move || next_stage(app))
        .live_text(move || result::next_stage(app.scene().stage).into())
        .live_flag("data-hiding", move || app.scene().asks_the_class())
        .shown_if(move || {
            app.scene().has_stages() && (app.is_presenting.get() || app.scene().asks_the_class())
        })
}

fn skip_to_the_payoffs(app: App) {
    app.side.set(Version::Original);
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
        return vec![el("p.title").verbatim().live_text(move || app.scene().session.title().into())];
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

fn travel(app: App, symbol: &str, label: &str, go: fn(App), can_go: fn(&History) -> bool) -> El {
    icon_button(symbol, label, move || go(app)).live_state("aria-disabled", move || {
        // The history changes only along with the scene.
        app.scene();
        !app.in_workspace(|workspace| can_go(workspace.history()))
    })
}

/// Whether the menu is open: File or, on a phone, the one that holds all the tools.
#[derive(Clone, Copy)]
struct Menu {
    app: App,
    is_open: Signal<bool>,
}

impl Menu {
    fn toggle(self, button: El) -> El {
        clickable(button.flag("data-unfolds", true), move || self.is_open.set(!self.is_open.get()))
            .live_state("aria-expanded", move || self.is_open.get())
    }

    /// The focus goes back to the menu's button, and so a dialog returns it there.
    fn close(self) {
        let root = self.app.root();
        if self.is_open.get()
            && find(&root, ".tools :focus").is_some()
            && let Some(button) = find_all(&root, "[data-unfolds]").into_iter().find(is_shown)
        {
            focus(&button);
        }
        self.is_open.set(false);
    }

    fn opener(self, label: &str, dialog: Dialog) -> El {
        let open = move || {
            self.close();
            self.app.dialog.set(Some(dialog));
        };
        button(label, open).attr("aria-haspopup", "dialog")
    }
}

fn file_items(app: App, menu: Menu, is_renaming: Signal<bool>) -> Vec<El> {
    let rename = move || {
        is_renaming.set(true);
        if let Some(text_box) = find(&app.root(), "input.examples") {
            focus(&text_box);
        }
    };
    let mut items = Vec::new();
    if offers_other_games(app) {
        let dialogs = [
            ("New", Dialog::New),
            ("Open", Dialog::Open),
            ("My games", Dialog::MyGames),
            ("Add to a lesson", Dialog::AddToLesson),
        ];
        items.extend(dialogs.map(|(label, dialog)| menu.opener(label, dialog)));
        items.push(button("Rename", rename));
    }
    items.extend((!app.is_embedded()).then(|| menu.opener("Export", Dialog::Export)));
    items
}

fn tools(app: App, is_renaming: Signal<bool>) -> [El; 2] {
    let menu = Menu { app, is_open: create_signal(false) };
    El::around(&app.root()).on("click", move |event| {
        if target(&event, "[data-unfolds]").is_none() {
            menu.close();
        }
    });
    let mut tools = vec![travel(app, "↷", "Redo", App::redo, History::can_redo).attr("class", "icon redo")];
    let items = file_items(app, menu, is_renaming);
    if !items.is_empty() {
        let file = menu.toggle(el("button").text("File").key("File"));
        tools.push(el("div.file").child(file).child(el("div.menu").children(items)));
    }
    // Where there are marks, Reset would clear the wrong guesses, and a QR code would lead nowhere.
    let is_for_marks = app.package().is_some();
    tools.extend((!offers_other_games(app) && !is_for_marks).then(|| button("Reset", move || app.reset())));
    tools.extend((!app.is_embedded()).then(|| menu.opener("Share", Dialog::Share).attr("class", "share")));
    tools.push(menu.opener("QR code", Dialog::QrCode).shown_if(move || app.is_presenting.get()));
    tools.extend((!is_for_marks).then(|| {
        button("Present", move || set_presenting(app, !app.is_presenting.get()))
            .attr("class", "present")
            .live_state("aria-pressed", move || app.is_presenting.get())
    }));
    tools.push(menu.opener("?", Dialog::Guide).label("Guide").attr("title", "Guide").attr("class", "icon"));

    let on_escape = move |event: Event| {
        if menu.is_open.get() && key_of(&event) == "Escape" {
            event.prevent_default();
            menu.close();
        }
    };
    let more = menu.toggle(el("button.icon.more").text("⋯").label("Menu").key("Menu"));
    [more, el("div.tools").children(tools)].map(|part| part.on("keydown", on_escape))
}
