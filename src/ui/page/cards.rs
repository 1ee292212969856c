//! The cards that hold the grids, and the controls around them.

use sycamore::prelude::*;

use super::{mixer, omega, values};
use crate::editor::explain::change::steps;
use crate::editor::explain::grid;
use crate::editor::explain::practise::exercise;
use crate::editor::scene::{AnnotatedGame, Playback, Quantity, Scene, Version};
use crate::editor::state::Edit;
use crate::model::{Kind, Place};
use crate::ui::dom::{El, el, set_attribute};
use crate::ui::grid::{TypedContents, changed_grid, finding_grid, original_q_values, typed_grid};
use crate::ui::kit::{button, card, choices, hint, select, select_for};
use crate::ui::runtime::App;

const MAX_PLAYERS_OFFERED: usize = 6;

fn kind_and_players(scene: &Scene) -> (Kind, usize) {
    (scene.shape().kind(), scene.shape().players())
}

fn kind_menu(app: App) -> View {
    app.keyed(
        move |scene| (kind_and_players(scene), scene.can_edit_game()),
        |app, scene| {
            let current = kind_and_players(scene);
            let players = scene.shape().players();
            let mut kinds = vec![(Kind::ZeroSum, 2)];
            kinds.extend(
                (players.min(2)..=players.max(MAX_PLAYERS_OFFERED))
                    .map(|players| (Kind::GeneralSum, players)),
            );
            kinds.push((Kind::Markov, 2));
            let options =
                kinds.into_iter().map(|(kind, players)| ((kind, players), grid::kind_of_game(kind, players)));
            let choose = move |(kind, players)| app.edit(Edit::Become { kind, players });
            scene.can_edit_game().then(|| select("Kind of game", options, move || current, choose))
        },
    )
}

/// Which cards there are.
#[derive(Clone, Copy, PartialEq)]
enum Cards {
    BeforeAndAfter,
    Original,
    OriginalAndAttempt,
    Finding,
}

impl Cards {
    fn of(scene: &Scene) -> Self {
        if scene.findings.is_some() {
            Self::Finding
        } else if scene.session.attempt().is_some() {
            Self::OriginalAndAttempt
        } else if scene.shows_answer() {
            Self::BeforeAndAfter
        } else {
            Self::Original
        }
    }
}

/// What is on show where there is room for only one card.
#[derive(Clone, Copy, PartialEq)]
enum CardOnShow {
    Original,
    Mixer,
    Changed,
}

fn original_name(app: App, scene: &Scene) -> &'static str {
    if app.is_comparing_games(scene) {
        Version::Original.name()
    } else if scene.can_edit_game() {
        "Edit the game"
    } else {
        "The game"
    }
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
        move |scene| (scene.shows_answer(), original_name(app, scene), app.has_mixer(scene)),
        move |app, scene| {
            let mut sides = vec![
                (CardOnShow::Original, original_name(app, scene)),
                (CardOnShow::Changed, "Changed game"),
            ];
            if app.has_mixer(scene) {
                sides.insert(1, (CardOnShow::Mixer, "Drag"));
            }
            scene.shows_answer().then(|| {
                choices("Grid to show", &sides, move || chosen(app), choose).attr("class", "segments sides")
            })
        },
    )
}

pub fn games(app: App) -> View {
    app.keyed(Cards::of, |app, scene| {
        let games = el("div.games");
        Some(match Cards::of(scene) {
            Cards::BeforeAndAfter => games.with(original(app)).child(changed(app)).live(move |node| {
                let side = if app.side.get() == Version::Original { "original" } else { "changed" };
                set_attribute(node, "data-side", Some(side));
            }),
            Cards::Original => games.with(original(app)),
            Cards::OriginalAndAttempt => {
                games.attr("data-side", "changed").with(original(app)).child(attempt(app))
            }
            Cards::Finding => games.child(card("The game", []).with(finding_grid(app)).child(foot(app))),
        })
    })
}

/// The stylesheet shows its button only under a grid that has rounded numbers.
fn foot(app: App) -> El {
    let exact = button("Exact values", move || app.is_exact.set(!app.is_exact.get()))
        .attr("class", "exact")
        .live_state("aria-pressed", move || app.is_exact.get());
    el("div.row.foot").child(exact)
}

fn legend(app: App, game: fn(&Scene) -> Option<&AnnotatedGame>) -> El {
    el("p.hint.legend").live_text(move || {
        let scene = app.scene();
        grid::legend(&scene, game(&scene))
    })
}

fn original(app: App) -> View {
    let shows_q_values = move |scene: &Scene| app.shows_q_values(scene) && scene.original.is_some();
    // Without the changed game Ω is beside the point, unless it can't be read.
    let shows_omega = |scene: &Scene| {
        !scene.is_exercise() && (!scene.shows_just_the_game() || scene.fault() == Some(&Place::Omega))
    };
    let mixer_shape = move |scene: &Scene| app.shows_mixer(scene).then(|| scene.shape().clone());
    let key = move |scene: &Scene| {
        (scene.can_edit_game(), shows_q_values(scene), shows_omega(scene), mixer_shape(scene))
    };
    app.keyed(key, move |app, scene| {
        if app.shows_mixer(scene) {
            return Some(mixer::mixer(app, scene));
        }
        let card = if shows_q_values(scene) {
            card("The game", [hint(grid::Q_VALUES)]).with(original_q_values(app))
        } else {
            let has_mixer = move || app.has_mixer(&app.scene());
            let advice =
                scene.can_edit_game().then(|| hint(grid::TYPE_OR_DRAG).shown_if(move || !has_mixer()));
            let controls = [
                el("span.kind").with(kind_menu(app)),
                mixer::switch(app, "Drag the mix").shown_if(has_mixer),
            ];
            card("The game", advice.into_iter().chain(controls)).with(typed_grid(app, TypedContents::Payoffs))
        };
        let foot = if shows_omega(scene) {
            foot(app).with(omega::editor(app))
        } else {
            foot(app).child(legend(app, |scene| scene.original.as_deref()))
        };
        Some(card.attr("class", "card original").child(foot))
    })
}

fn attempt(app: App) -> El {
    let omega = el("p.allowed").live_text(move || exercise::allowed_payoffs(&app.scene()));
    card("Your game", [hint(grid::TYPE_OR_DRAG)])
        .attr("class", "card changed")
        .with(typed_grid(app, TypedContents::Attempt))
        .child(foot(app).child(omega))
}

fn changed(app: App) -> El {
    // While the steps are played here, the grid is not yet the answer.
    let about = el("p.hint").live_text(move || match app.playing.playback.get_clone().as_deref() {
        Some(walk @ Playback::Walk(Ok(_))) => {
            steps::on_the_way(app.playing.position.get(), walk.last_position())
        }
        _ => grid::WHAT_INSTALL_MEANS.into(),
    });
    let quantities = [(Quantity::Payoffs, "Rewards"), (Quantity::QValues, "Q-values")];
    let quantity = select_for(app.quantity, "Show rewards or Q-values", quantities);
    let best = button("Install best", move || app.edit(Edit::Install(None)))
        .attr("class", "best")
        .live_flag("data-on", move || app.scene().document().target.is_none());
    let is_markov = move || app.scene().is_markov();
    let is_pure = move || app.scene().document().mix().is_none();
    let controls = [
        about.shown_if(move || !is_markov() && is_pure()),
        quantity.shown_if(is_markov),
        best.shown_if(is_pure),
        mixer::pure_or_mixed(app),
    ];
    card("The changed game", controls)
        .attr("class", "card changed")
        .with(changed_grid(app))
        .child(foot(app).child(legend(app, |scene| scene.game(Version::Changed))).child(values::menu(app)))
}
