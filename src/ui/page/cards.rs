//! The cards that hold the grids, and the controls around them.

use std::sync::Arc;

use sycamore::prelude::*;

use crate::editor::explain::grid;
use crate::editor::scene::Scene;
use crate::editor::state::{Edit, Field};
use crate::model::{Kind, Shape, Value};
use crate::ui::dom::{El, el};
use crate::ui::grid::{Contents, Outline, changed_grid, q_values, typed_grid};
use crate::ui::kit::{
    card, field, fitted, hint, icon_button, labelled, primary_button, remove_button, select, select_for,
};
use crate::ui::runtime::{App, Same};

const MOST_PLAYERS_OFFERED: usize = 6;

fn kind_and_players(scene: &Scene) -> (Kind, usize) {
    (scene.shape().kind(), scene.shape().players())
}

pub fn kind_menu(app: App) -> View {
    app.keyed(
        move |scene| (kind_and_players(scene), app.can_edit_game(scene)),
        |app, scene| {
            let current = kind_and_players(scene);
            let players = scene.shape().players();
            let mut kinds = vec![(Kind::ZeroSum, 2)];
            kinds.extend(
                (players.min(2)..=players.max(MOST_PLAYERS_OFFERED))
                    .map(|players| (Kind::GeneralSum, players)),
            );
            kinds.push((Kind::Markov, 2));
            let options =
                kinds.into_iter().map(|(kind, players)| ((kind, players), grid::kind_of_game(kind, players)));
            let choose = move |(kind, players)| app.edit(Edit::Become { kind, players });
            app.can_edit_game(scene).then(|| select("Kind of game", options, move || current, choose))
        },
    )
}

pub fn original(app: App) -> View {
    let shows_q_values = move |scene: &Scene| {
        app.shows_q_values.get() && scene.is_markov() && !scene.is_exercise() && scene.original.is_some()
    };
    let key = move |scene: &Scene| {
        let q_values = shows_q_values(scene).then(|| (Same(scene.original.clone()), Outline::of(app, scene)));
        (app.can_edit_game(scene), q_values)
    };
    app.keyed(key, move |app, scene| {
        Some(match scene.original.as_ref().filter(|_| shows_q_values(scene)) {
            Some(original) => {
                card("Original game", [hint(grid::Q_VALUES)]).child(q_values(app, scene, original))
            }
            None => card("Original game", app.can_edit_game(scene).then(|| hint(grid::TYPE_HERE)))
                .with(typed_grid(app, Contents::Payoffs))
                .with(players(app)),
        })
    })
}

fn players(app: App) -> View {
    app.keyed(
        move |scene| (kind_and_players(scene), app.can_edit_game(scene)),
        |app, scene| {
            let shape = scene.shape();
            let can_add = app.can_edit_game(scene) && shape.kind() == Kind::GeneralSum;
            let one_more = Edit::Become { kind: Kind::GeneralSum, players: shape.players() + 1 };
            let row = el("div.row.foot")
                .child(el("span.hint").text("Players"))
                .children((0..shape.players()).map(|index| player(app, scene, index)))
                .children(
                    can_add.then(|| icon_button("+", "Add a player", move || app.edit(one_more.clone()))),
                );
            Some(row)
        },
    )
}

/// Their name, and in a zero-sum game whether they want the number high.
fn player(app: App, scene: &Scene, player: usize) -> El {
    let can_edit = app.can_edit_game(scene);
    let number = player + 1;
    let name = field(app, "input.name", Field::Player(player), &format!("Name of player {number}"));
    let can_remove = can_edit && scene.shape().players() > 2;
    let removal = can_remove.then(|| {
        remove_button(&format!("Remove player {number}"), move || app.edit(Edit::RemovePlayer(player)))
    });
    let name = el("span.removable")
        .tint(player)
        .child(fitted(app, Field::Player(player), name.flag("readonly", !can_edit)))
        .children(removal);
    el("span").child(name).children(grid::aim(scene.shape(), player).map(|aim| el("span.hint").text(aim)))
}

pub fn changed(app: App) -> View {
    app.keyed(
        |scene| (scene.is_exercise(), scene.is_markov()),
        |app, scene| {
            let foot =
                el("div.row.foot").child(el("p.hint.legend").live_text(move || grid::legend(&app.scene())));
            if scene.is_exercise() {
                return Some(
                    card("Your game", [hint(grid::ATTEMPT_HERE)])
                        .with(typed_grid(app, Contents::Attempt))
                        .child(foot),
                );
            }
            let guide = if scene.is_markov() {
                select_for(
                    app.shows_q_values,
                    "Show rewards or Q-values",
                    [(false, "Rewards"), (true, "Q-values")],
                )
            } else {
                hint(grid::CLICK_TO_INSTALL)
            };
            let best = primary_button("Install best", move || app.edit(Edit::Install(None)));
            Some(
                card("Changed game", [guide, best])
                    .with(changed_grid(app))
                    .child(foot.child(value_menu(app))),
            )
        },
    )
}

/// The choices of V.
#[derive(Clone, Copy, PartialEq)]
enum BestMeans {
    Cheapest,
    PayoffSum,
    OwnValues,
}

impl BestMeans {
    fn of(value: &Value) -> Self {
        match value {
            Value::None => Self::Cheapest,
            Value::Sum => Self::PayoffSum,
            Value::Cells(_) => Self::OwnValues,
        }
    }

    fn value(self, shape: &Shape) -> Value {
        match self {
            Self::Cheapest => Value::None,
            Self::PayoffSum => Value::Sum,
            Self::OwnValues => Value::Cells(Arc::new(shape.cells().map(|_| "0".into()).collect())),
        }
    }
}

fn value_menu(app: App) -> El {
    let options = [
        (BestMeans::Cheapest, "cheapest"),
        (BestMeans::PayoffSum, "payoff sum − cost"),
        (BestMeans::OwnValues, "my values − cost"),
    ];
    let chosen = move || BestMeans::of(&app.scene().document().value);
    let choose = move |means: BestMeans| app.edit(Edit::Value(means.value(app.scene().shape())));
    labelled("Best means", select("Best means", options, chosen, choose)).attr("class", "hint best-means")
}

pub fn values(app: App) -> View {
    let has_grid = |scene: &Scene| matches!(scene.document().value, Value::Cells(_)) && !scene.is_exercise();
    app.keyed(has_grid, move |app, scene| {
        has_grid(scene).then(|| {
            card(grid::VALUES_HEADING, [hint(grid::ABOUT_VALUES)]).with(typed_grid(app, Contents::Values))
        })
    })
}
