//! The cards that hold the game, the changed game and V.

use sycamore::prelude::*;

use super::{mixer, offers, values};
use crate::editor::explain::change::steps;
use crate::editor::explain::grid;
use crate::editor::scene::{Playback, Quantity, Scene, Version};
use crate::editor::state::Edit;
use crate::ui::dom::{El, el, set_attribute};
use crate::ui::grid::{TypedContents, changed_grid, foot, kind_menu, original_q_values, typed_grid};
use crate::ui::kit::{button, card, choices, hint, omega, select_for};
use crate::ui::runtime::App;

/// What is on show where there is room for only one card.
#[derive(Clone, Copy, PartialEq)]
enum CardOnShow {
    Original,
    Mixer,
    Changed,
}

/// The choice among the cards, which the stylesheet shows where there is room for only one.
pub fn sides(app: App) -> View {
    let chosen = move |app: App| match app.side.get() {
        Version::Original if app.shows_mixer(&app.scene()) => CardOnShow::Mixer,
        Version::Original => CardOnShow::Original,
        Version::Changed => CardOnShow::Changed,
    };
    let choose = move |side| {
        if side != CardOnShow::Changed {
            app.prefers_mixer.set(side == CardOnShow::Mixer);
        }
        app.side.set(if side == CardOnShow::Changed { Version::Changed } else { Version::Original });
    };
    app.keyed(
        move |scene| (scene.shows_answer(), app.has_mixer(scene)),
        move |app, scene| {
            let mut sides = vec![(CardOnShow::Original, "The game"), (CardOnShow::Changed, "Changed game")];
            if app.has_mixer(scene) {
                sides.insert(1, (CardOnShow::Mixer, "Drag"));
            }
            scene.shows_answer().then(|| {
                choices("Grid to show", &sides, move || chosen(app), choose).attr("class", "segments sides")
            })
        },
    )
}

pub fn games(app: App) -> El {
    let side = move || match app.scene().shows_answer().then(|| app.side.get()) {
        Some(Version::Changed) => "changed",
        Some(Version::Original) | None => "original",
    };
    el("div.games")
        .live(move |node| set_attribute(node, "data-side", Some(side())))
        .live_flag("data-has-values", move || values::has_grid(&app.scene()))
        .with(original(app))
        .with(app.keyed(Scene::shows_answer, |app, scene| scene.shows_answer().then(|| changed(app))))
        .with(values::card(app))
}

fn original(app: App) -> View {
    // It is the rewards that are locked, so they come back for the padlocks.
    let shows_q_values = move |scene: &Scene| {
        app.shows_q_values(scene) && scene.original.is_some() && !app.shows_padlocks(scene)
    };
    let mixer_shape = move |scene: &Scene| app.shows_mixer(scene).then(|| scene.shape().clone());
    app.keyed(
        move |scene| (shows_q_values(scene), mixer_shape(scene)),
        move |app, scene| {
            if app.shows_mixer(scene) {
                return Some(mixer::mixer(app, scene));
            }
            let card = if shows_q_values(scene) {
                card("The game", [hint(grid::Q_VALUES)]).with(original_q_values(app))
            } else {
                let to_mixer =
                    mixer::switch(app, "Drag the mix").shown_if(move || app.has_mixer(&app.scene()));
                card("The game", [el("div.row.controls").with(kind_menu(app)).child(to_mixer)])
                    .with(typed_grid(app, TypedContents::Payoffs))
            };
            Some(card.attr("class", "card original").child(foot(app).with(omega::editor(app))))
        },
    )
}

fn changed(app: App) -> El {
    // While the steps are played here, the grid is not yet the answer.
    let on_the_way = el("p.hint").live_text(move || match app.playing.playback.get_clone().as_deref() {
        Some(walk @ Playback::Walk(Ok(_))) => {
            steps::on_the_way(app.playing.position.get(), walk.last_position())
        }
        _ => String::new(),
    });
    let quantities = [(Quantity::Payoffs, "Rewards"), (Quantity::QValues, "Q-values")];
    let quantity = select_for(app.quantity, "Show rewards or Q-values", quantities)
        .attr("class", "quiet")
        .shown_if(move || app.scene().is_markov());
    let best = button("Install best", move || app.edit(Edit::Install(None)))
        .attr("class", "best")
        .live_flag("data-on", move || app.scene().document().target.is_none())
        .shown_if(move || app.scene().document().mix().is_none());
    let controls = el("div.row.controls").children([quantity, best]);
    // The goals have the same button, and one is enough.
    let further =
        offers::price_further(app, |scene| scene.has_rough_cell_prices && !scene.has_rough_goal_prices);
    card("The changed game", [on_the_way, controls])
        .attr("class", "card changed")
        .with(changed_grid(app))
        .child(foot(app).child(values::menu(app)).child(further).child(mixer::pure_or_mixed(app)))
}
