//! The playground from top to bottom.

use sycamore::prelude::*;

use super::{cards, header, markov, notices, omega, result, shortcuts, window};
use crate::editor::scene::report;
use crate::ui::dialogs::dialog;
use crate::ui::dom::{effect, el, set_flag};
use crate::ui::runtime::App;
use crate::ui::tabs::tabs;

pub fn page(app: App) -> View {
    shortcuts::listen(app);
    let reported = create_selector(move || report(&app.scene()));
    effect(move || app.host().report(&reported.get_clone()));

    let main = el(if app.host().owns_document() { "main.content" } else { "div.content" })
        .child(notices::notices(app))
        .child(el("div.row.toolbar").with(omega::editor(app)).with(cards::kind_menu(app)))
        .with(window::controls(app))
        .child(el("div.columns.games").with(cards::original(app)).with(cards::changed(app)))
        .child(result::bar(app))
        .with(cards::values(app))
        .with(markov::transitions(app))
        .with(tabs(app));
    el("div.game-changer")
        .live(move |node| {
            set_flag(node, "data-presenting", app.is_presenting.get());
            set_flag(node, "data-embedded", app.is_embedded());
        })
        .child(el("div.frame").with(header::header(app)).child(main))
        .with(dialog(app))
        .into()
}
