//! The playground from top to bottom.

use sycamore::prelude::*;

use super::{cards, header, lead, lighting, notices, result, shortcuts, tabs, values, window};
use crate::editor::scene::{Scene, report};
use crate::editor::state::Tab;
use crate::ui::dialogs::dialog;
use crate::ui::dom::el;
use crate::ui::runtime::App;

pub fn page(app: App) -> View {
    shortcuts::listen(app);
    lighting::listen(app);
    let reported = create_selector(move || report(&app.scene()));
    create_effect(move || app.host().report(&reported.get_clone()));

    let main = el(if app.host().owns_document() { "main.content" } else { "div.content" })
        .child(notices::notices(app))
        .with(lead::lead(app))
        .with(window::controls(app))
        .with(cards::sides(app))
        .with(cards::games(app))
        .child(result::outcome(app))
        .with(values::card(app))
        .with(tabs::tabs(app));
    el("div.game-changer")
        .live_flag("data-presenting", move || app.is_presenting.get())
        .live_flag("data-embedded", move || app.is_embedded())
        .live_flag("data-exercise", move || app.scene().is_exercise())
        .live_flag("data-exact", move || app.is_exact.get())
        .live_flag("data-playing", move || {
            app.playing.playback.with(Option::is_some) && app.open_tab(&app.scene()) != Some(Tab::Why)
        })
        .live_flag("data-comparing", move || app.is_comparing_games(&app.scene()))
        .live_flag("data-trimmed", move || can_trim_the_grid(app, &app.scene()))
        .live_flag("data-beside", move || has_panel_beside_the_grid(app, &app.scene()))
        .child(el("div.frame").with(header::header(app)).child(main))
        .with(dialog(app))
        .into()
}

fn has_panel_beside_the_grid(app: App, scene: &Scene) -> bool {
    let has_one_grid = app.is_presenting.get() || scene.shows_just_the_game() || scene.findings.is_some();
    (has_one_grid && app.shows_panel(scene)) || app.is_comparing_games(scene)
}

/// Beside the Equilibria or the Play tab, a phone drops the controls around the grid, as long as another tab has them.
fn can_trim_the_grid(app: App, scene: &Scene) -> bool {
    app.is_comparing_games(scene) && app.tabs(scene).iter().any(|tab| !tab.compares_games())
}
