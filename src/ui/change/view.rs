//! The view from top to bottom: what it is for, the two games, the cost with the goals, and the folds.

use sycamore::prelude::*;

use super::{cards, folds, offers};
use crate::editor::explain::change::lead::{Purpose, omega_misfit, purpose};
use crate::editor::explain::grid;
use crate::editor::scene::{OmegaMisfit, Scene};
use crate::ui::dom::{El, el, set_attribute};
use crate::ui::grid::{letters, level_pad, window};
use crate::ui::kit::{either_length, omega, outcome, primary_button};
use crate::ui::runtime::App;

pub fn view(app: App) -> El {
    el("div.view.change")
        .live(move |node| set_attribute(node, "data-fold", app.fold(&app.scene()).map(|fold| fold.name())))
        .child(el("div.lead").attr("aria-live", "polite").with(lead(app)))
        .with(window(app))
        .with(cards::sides(app))
        .child(cards::games(app))
        .with(letters(app))
        .child(outcome(app, level_pad(app), View::default()).with(offers::goals(app)))
        .with(folds::folds(app))
}

/// What the view is for or, in its place, a warning about Ω.
fn lead(app: App) -> View {
    let misfit =
        |scene: &Scene| -> Option<OmegaMisfit> { scene.visible_answer().and(scene.omega_misfit.clone()) };
    app.keyed(
        move |scene| (misfit(scene), purpose(scene), scene.can_edit_omega()),
        move |app, scene| {
            let Some(misfit) = misfit(scene) else {
                let Purpose { opening, in_full, in_brief } = purpose(scene);
                let opening = el("strong").text(opening);
                return Some(
                    el("p.purpose").child(opening).text(" ").children(either_length(in_full, in_brief)),
                );
            };
            let fit =
                scene.can_edit_omega().then(|| primary_button(grid::FIT_OMEGA, move || omega::fit(app)));
            Some(el("div.row.warning").child(el("p").prose(&omega_misfit(&misfit))).children(fit))
        },
    )
}
