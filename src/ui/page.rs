//! The playground from top to bottom.

use sycamore::prelude::*;

use super::app::App;
use super::dom::{effect, el, set_attribute};
use super::{cards, dialogs, header, markov, notices, omega, result, shortcuts, tabs, window};

pub fn page(app: App) -> View {
    shortcuts::listen(app);
    let report = create_selector(move || app.scene().report());
    effect(Box::new(move || app.host().report(&report.get_clone())));

    let main = el(if app.host().owns_document() { "main.content" } else { "div.content" })
        .child(notices::notices(app))
        .child(el("div.row.toolbar").with(omega::editor(app)).with(cards::kind_menu(app)))
        .with(window::controls(app))
        .child(el("div.columns.games").with(cards::original(app)).with(cards::changed(app)))
        .child(result::bar(app))
        .with(cards::values(app))
        .with(markov::transitions(app))
        .with(tabs::tabs(app));
    el("div.game-changer")
        .live(move |node| {
            set_attribute(node, "data-presenting", app.is_presenting.get().then_some(""));
            set_attribute(node, "data-embedded", app.is_embedded().then_some(""));
        })
        .child(el("div.frame").with(header::header(app)).child(main))
        .with(dialogs::dialog(app))
        .into()
}
