//! What is folded away under the result. One fold is open at a time.

use sycamore::prelude::*;

use super::{rules, steps, why};
use crate::editor::scene::Scene;
use crate::editor::state::{Panel, Vantage};
use crate::ui::dom::{El, el, find};
use crate::ui::grid::transitions;
use crate::ui::kit::{note, part_button};
use crate::ui::runtime::App;

type Content = fn(App) -> View;

const FOLDS: [(Panel, Content); 4] = [
    (Panel::Why, why::panel),
    (Panel::Steps, steps::panel),
    (Panel::Transitions, transitions::panel),
    (Panel::Rules, rules::panel),
];

pub fn folds(app: App) -> View {
    let buttons = el("div.folds").children(FOLDS.map(|(fold, _)| fold_button(app, fold)));
    let panel = app.keyed(
        move |scene| app.fold(scene),
        |app, scene: &Scene| {
            let (fold, content) = FOLDS.into_iter().find(|&(fold, _)| app.fold(scene) == Some(fold))?;
            Some(el("section.panel").label(fold.label()).with(content(app)))
        },
    );
    (View::from(el("div.fold-row").child(buttons).child(note(app))), panel).into()
}

fn fold_button(app: App, fold: Panel) -> El {
    let is_open = move || app.fold(&app.scene()) == Some(fold);
    let toggle = move || {
        app.look_from(Vantage { fold: (!is_open()).then_some(fold), ..app.vantage() });
        // Just far enough for the grids and the fold to share the screen.
        if let Some(games) = find(&app.root(), ".games").filter(|_| is_open() && !app.is_embedded()) {
            app.host().scroll_up_to(&games);
        }
    };
    part_button(fold.label(), toggle)
        .live_state("aria-expanded", is_open)
        .shown_if(move || app.scene().offers(fold))
}
