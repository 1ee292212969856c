//! The cards that hold the grids, and the controls around them.

use std::sync::Arc;

use sycamore::prelude::*;

use super::app::{App, Same};
use super::dom::{El, el};
use super::matrix::Outline;
use super::shown_grid::{changed_grid, q_values};
use super::typed_grid::{Contents, typed_grid};
use super::widgets::{button, field, fitted, hint, icon_button, labelled, select};
use crate::editor::{Edit, Field, Scene};
use crate::model::{Kind, Value, counted};

const MOST_PLAYERS_OFFERED: usize = 6;

pub fn card(title: &str, controls: impl IntoIterator<Item = El>) -> El {
    el("section.card").child(el("div.row.head").child(el("h2").text(title)).children(controls))
}

fn is_markov(scene: &Scene) -> bool {
    scene.shape().kind() == Kind::Markov
}

pub fn kind_menu(app: App) -> View {
    let current = |scene: &Scene| (scene.shape().kind(), scene.shape().players());
    app.keyed(
        move |scene| (current(scene), app.can_edit_game(scene)),
        move |app, scene| {
            let current = current(scene);
            let general = (2.min(current.1)..=MOST_PLAYERS_OFFERED.max(current.1))
                .map(|players| (Kind::GeneralSum, players));
            let kinds: Vec<(Kind, usize)> =
                [(Kind::ZeroSum, 2)].into_iter().chain(general).chain([(Kind::Markov, 2)]).collect();
            let label = |&(kind, players): &(Kind, usize)| match kind {
                Kind::ZeroSum => "Zero-sum".into(),
                Kind::GeneralSum => format!("General-sum, {}", counted(players, "player")),
                Kind::Markov => "Zero-sum Markov game".into(),
            };
            let (labels, chosen) = (
                kinds.iter().map(label).collect::<Vec<_>>(),
                kinds.iter().position(|&kind| kind == current).unwrap_or(0),
            );
            let choose =
                move |index: usize| app.edit(Edit::Become { kind: kinds[index].0, players: kinds[index].1 });
            app.can_edit_game(scene).then(|| select("Kind of game", &labels, move || chosen, choose))
        },
    )
}

pub fn original(app: App) -> View {
    let shows_q = move |scene: &Scene| {
        app.shows_q_values.get() && is_markov(scene) && !scene.is_exercise() && scene.original.is_some()
    };
    app.keyed(
        move |scene| {
            (
                app.can_edit_game(scene),
                shows_q(scene).then(|| (Same(scene.original.clone()), Outline::of(app, scene))),
            )
        },
        move |app, scene| {
            Some(match scene.original.as_ref().filter(|_| shows_q(scene)) {
                Some(original) => card("Original game", [hint("Q-values under the target policy")])
                    .child(q_values(app, scene, original)),
                None => card("Original game", app.can_edit_game(scene).then(|| hint("Type in any cell")))
                    .with(typed_grid(app, Contents::Payoffs))
                    .with(players(app)),
            })
        },
    )
}

/// The players' names, and in a zero-sum game who wants the number high.
fn players(app: App) -> View {
    app.keyed(
        move |scene| (scene.shape().kind(), scene.shape().players(), app.can_edit_game(scene)),
        |app, scene| {
            let (shape, can_edit) = (scene.shape(), app.can_edit_game(scene));
            let player = |player: usize| {
                let name = field(
                    app,
                    "input.name",
                    Field::Player(player),
                    &format!("Name of player {}", player + 1),
                )
                .flag("readonly", !can_edit);
                let remove = move || app.edit(Edit::RemovePlayer(player));
                let removal = (can_edit && shape.players() > 2).then(|| {
                    icon_button("×", &format!("Remove player {}", player + 1), remove)
                        .attr("class", "icon remove")
                });
                let aim = (shape.kind() != Kind::GeneralSum)
                    .then(|| el("span.hint").text(["maximises", "minimises"][player]));
                el("span")
                    .child(
                        el("span.removable")
                            .tint(player)
                            .child(fitted(app, Field::Player(player), name))
                            .children(removal),
                    )
                    .children(aim)
            };
            let players = shape.players() + 1;
            let add = (can_edit && shape.kind() == Kind::GeneralSum).then(|| {
                icon_button("+", "Add a player", move || {
                    app.edit(Edit::Become { kind: Kind::GeneralSum, players })
                })
            });
            Some(
                el("div.row.foot")
                    .child(el("span.hint").text("Players"))
                    .children((0..shape.players()).map(player))
                    .children(add),
            )
        },
    )
}

pub fn changed(app: App) -> View {
    app.keyed(
        |scene| (scene.is_exercise(), is_markov(scene)),
        |app, scene| {
            let legend = el("p.hint.legend").live_text(move || legend(&app.scene()));
            if scene.is_exercise() {
                return Some(
                    card("Your game", [hint("Change payoffs here")])
                        .with(typed_grid(app, Contents::Attempt))
                        .child(el("div.row.foot").child(legend)),
                );
            }
            let best = button("Install best", move || app.edit(Edit::Install(None))).attr("class", "primary");
            let views = ["Rewards", "Q-values"].map(String::from);
            let switch = is_markov(scene).then(|| {
                select(
                    "Show rewards or Q-values",
                    &views,
                    move || app.shows_q_values.get().into(),
                    move |view| app.shows_q_values.set(view == 1),
                )
            });
            let controls = [switch.unwrap_or_else(|| hint("Click a cell to install it")), best];
            Some(
                card("Changed game", controls)
                    .with(changed_grid(app))
                    .child(el("div.row.foot").child(legend).child(value_menu(app))),
            )
        },
    )
}

fn legend(scene: &Scene) -> String {
    let (names, moved) = (scene.document().names(), || {
        scene.visible_answer().into_iter().flat_map(|answer| answer.changed.moved())
    });
    let lines = match scene.shape().kind() {
        Kind::GeneralSum => "Underlined: best response.".into(),
        Kind::ZeroSum => {
            format!("Line under: best for {}. Line over: best for {}.", names.player(0), names.player(1))
        }
        Kind::Markov => {
            format!("Line under: best Q-value for {}. Line over: for {}.", names.player(0), names.player(1))
        }
    };
    let rounded =
        if moved().any(|(_, is_for_target)| !is_for_target) { " Dashed: only rounded into Ω." } else { "" };
    format!("{lines} Shaded: changed.{rounded}")
}

fn value_menu(app: App) -> El {
    let chosen = move || match app.scene().document().value {
        Value::None => 0,
        Value::Sum => 1,
        Value::Cells(_) => 2,
    };
    let choose = move |index: usize| {
        let zeros = || Value::Cells(Arc::new(vec!["0".into(); app.scene().shape().cells()]));
        app.edit(Edit::Value([Value::None, Value::Sum].into_iter().nth(index).unwrap_or_else(zeros)));
    };
    let labels = ["cheapest", "payoff sum − cost", "my values − cost"].map(String::from);
    labelled("Best means", select("Best means", &labels, chosen, choose)).attr("class", "hint best-means")
}

pub fn values(app: App) -> View {
    let has_grid = |scene: &Scene| matches!(scene.document().value, Value::Cells(_)) && !scene.is_exercise();
    app.keyed(has_grid, move |app, scene| {
        has_grid(scene).then(|| {
            card("Your value V of each profile", [hint("“Install best” takes the greatest V − cost")])
                .with(typed_grid(app, Contents::Values))
        })
    })
}
