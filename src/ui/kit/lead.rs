//! What a view opens with: its headline, and the game's note.

use super::omega;
use super::outcome::ways_on;
use super::widgets::hint;
use crate::editor::explain::Prose;
use crate::editor::explain::analyse::equilibria::NO_GAME_YET;
use crate::editor::explain::change::result::waiting;
use crate::editor::library::{self, Shelf};
use crate::editor::state::PageView;
use crate::model::Place;
use crate::ui::dom::{El, el};
use crate::ui::runtime::App;

/// While something is half typed, it says what.
pub fn headline(app: App, sentence: impl Fn() -> Prose + 'static) -> El {
    el("p.headline")
        .flag("data-headline", true)
        .attr("aria-live", "polite")
        .live_prose(move || waiting(&app.scene()).unwrap_or_else(&sentence))
}

/// An example's note speaks of the change, and so stays in that view, unless it says what the letters are. Any note
/// may give a hidden answer away. A teacher's note in a lesson stands above all the views, and not here.
pub fn note(app: App) -> El {
    el("p.note").live_text(move || {
        let scene = app.scene();
        let is_about_the_change = !scene.is_exercise()
            && library::origin(&scene.session).is_some_and(|it| it.shelf != Shelf::Letters);
        let is_kept_back = scene.asks_the_class()
            || app.place_in_a_teachers_lesson().is_some()
            || (is_about_the_change && app.view(&scene) != PageView::Change);
        if is_kept_back { String::new() } else { scene.session.note.clone() }
    })
}

/// In place of a panel that needs the game. Ω belongs to Change, unless it is what can't be read.
pub fn while_unreadable(app: App) -> El {
    let needs_omega = app.scene().fault() == Some(&Place::Omega);
    let panel = el("div.stack").child(hint(NO_GAME_YET)).with(ways_on(app));
    if needs_omega { panel.with(omega::editor(app)) } else { panel }
}
