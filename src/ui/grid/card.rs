//! The card that holds the one grid of Analyse and Practise, and what every card has around its grid.

use sycamore::prelude::*;

use super::shown_grid::changed_game;
use super::typed_grid::{TypedContents, typed_grid};
use crate::editor::explain::grid;
use crate::editor::scene::{Scene, Version};
use crate::editor::state::{Edit, PageView};
use crate::model::Kind;
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, choices, select};
use crate::ui::runtime::App;

const MAX_PLAYERS_OFFERED: usize = 6;

fn kind_and_players(scene: &Scene) -> (Kind, usize) {
    (scene.shape().kind(), scene.shape().players())
}

pub fn kind_menu(app: App) -> View {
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
            scene
                .can_edit_game()
                .then(|| select("Kind of game", options, move || current, choose).attr("class", "kind quiet"))
        },
    )
}

/// The stylesheet shows its button only under a grid that has rounded numbers.
pub fn foot(app: App) -> El {
    let exact = button("Exact values", move || app.is_exact.set(!app.is_exact.get()))
        .attr("class", "exact")
        .live_state("aria-pressed", move || app.is_exact.get());
    el("div.row.foot").child(exact)
}

/// What the marks on the grid of `version` mean.
pub fn legend(app: App, version: Version) -> El {
    el("p.hint.legend").shown_if(move || app.shows_marks(&app.scene())).live_prose(move || {
        let scene = app.scene();
        grid::legend(&scene, scene.game(version))
    })
}

/// The original game or, if `can_switch` and there is an answer, whichever one is chosen.
pub fn game_in_view(app: App, can_switch: bool) -> El {
    let version = move |scene: &Scene| {
        if can_switch { scene.version_in_view(app.side.get()) } else { Version::Original }
    };
    let has_switch = move |scene: &Scene| can_switch && scene.visible_answer().is_some();
    el("div.games").with(app.keyed(version, move |app, scene| {
        let title = app.keyed(has_switch, move |_, scene| {
            Some(if has_switch(scene) {
                el("h2.spoken").text(version(scene).name())
            } else {
                el("h2").text("The game")
            })
        });
        let switch = app.keyed(has_switch, move |app, scene| has_switch(scene).then(|| switch(app)));
        let head = el("div.row.head").with(title).with(switch);
        let card = match version(scene) {
            Version::Original => el("section.card.original")
                .child(if app.view(scene) == PageView::Analyse { head.with(kind_menu(app)) } else { head })
                .with(typed_grid(app, TypedContents::Payoffs)),
            Version::Changed => el("section.card.changed").child(head).with(changed_game(app)),
        };
        Some(card.child(foot(app).child(legend(app, version(scene)))))
    }))
}

fn switch(app: App) -> El {
    let versions = Version::BOTH.map(|version| (version, version.name()));
    let choose = move |version| app.keeping_focus(|| app.side.set(version));
    choices("Game to show", &versions, move || app.side.get(), choose).attr("class", "segments versions")
}
