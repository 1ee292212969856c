//! Every equilibrium before and after, with pictures and iterated elimination.

use sycamore::prelude::*;

use super::elimination::elimination;
use super::equilibrium_list::equilibrium_list;
use crate::analysis::Dominance;
use crate::editor::explain::{captions, equilibria};
use crate::editor::pictures::plots;
use crate::editor::scene::{AnnotatedGame, Scene};
use crate::editor::share::export::Version;
use crate::model::{Cell, Game, Target};
use crate::ui::dom::{El, el, region};
use crate::ui::grid::Outline;
use crate::ui::kit::{button, figure, hint, select_for};
use crate::ui::runtime::{App, Same};

/// Actions of the player whose payoff lines are drawn, and of all learning players together.
const MOST_DRAWN_ACTIONS: usize = 40;

fn game(scene: &Scene, version: Version) -> Option<&AnnotatedGame> {
    match version {
        Version::Original => scene.original.as_deref(),
        Version::Changed => scene.visible_answer().map(|answer| &answer.changed),
    }
}

/// The original game, and the changed one if there is an answer, each with its name.
fn games(scene: &Scene) -> impl Iterator<Item = (&'static str, &Game)> {
    Version::ALL.into_iter().filter_map(|version| Some((version.name(), &game(scene, version)?.game)))
}

fn side_by_side(scene: &Scene, view: impl Fn(&str, &Game) -> El) -> El {
    el("div.columns").children(games(scene).map(|(name, game)| view(name, game)))
}

pub fn panel(app: App) -> View {
    let key = move |scene: &Scene| {
        let games: Vec<Game> = games(scene).map(|(_, game)| game.clone()).collect();
        (games, Outline::of(app, scene), scene.target().cloned())
    };
    let lists = app.keyed(key, |app, scene| {
        if scene.original.is_none() {
            return Some(hint(equilibria::NO_GAME_YET));
        }
        let lists = side_by_side(scene, |name, game| {
            el("section.stack").child(el("h3").text(name)).child(equilibrium_list(
                app,
                scene.document(),
                game,
            ))
        });
        Some(el("div.stack").child(lists).children(pictures(scene)))
    });

    let version = create_signal(Version::Original);
    let weakest = create_signal(Dominance::Strict);
    let versions = [(Version::Original, "in the original game"), (Version::Changed, "in the changed game")];
    let dominances = [(Dominance::Strict, "by strict dominance"), (Dominance::Weak, "by weak dominance too")];
    let controls = el("div.row.subhead")
        .child(el("h3").text("Iterated elimination"))
        .child(select_for(version, "Game to eliminate in", versions))
        .child(select_for(weakest, "Kind of dominance", dominances));
    let steps = app.keyed(
        move |scene| (Same(scene.original.clone()), Outline::of(app, scene), version.get(), weakest.get()),
        move |app, scene| game(scene, version.get()).map(|game| elimination(app, scene, game, weakest.get())),
    );
    el("div.stack").with(lists).child(controls).with(steps).into()
}

fn pictures(scene: &Scene) -> Vec<El> {
    let document = scene.document();
    let axes = scene.shape().axes();
    let mut sections = Vec::new();
    if axes == [2, 2] {
        sections.push(el("h3").text(captions::BEST_RESPONSES_HEADING));
        sections.push(side_by_side(scene, |name, game| figure(&plots::best_responses(document, game), name)));
    }
    // The lines are those of a player whose opponent has two actions to mix.
    let player_with_lines = match *axes {
        [2, columns] if columns <= MOST_DRAWN_ACTIONS => Some(1),
        [rows, 2] if rows <= MOST_DRAWN_ACTIONS => Some(0),
        _ => None,
    };
    if let Some(player) = player_with_lines {
        sections.push(el("h3").text(captions::PAYOFF_LINES_HEADING));
        sections.push(side_by_side(scene, |name, game| {
            figure(&plots::payoff_lines(document, game, player), name)
        }));
    }
    if axes.iter().sum::<usize>() <= MOST_DRAWN_ACTIONS
        && let Some(target) = scene.target().and_then(Target::profile)
    {
        sections.extend(learning(scene.clone(), target));
    }
    sections
}

fn learning(scene: Scene, target: Cell) -> [El; 2] {
    let seed = create_signal(1);
    let heading = el("div.row.subhead")
        .child(el("h3").text(captions::LEARNING_HEADING))
        .child(button("Play again", move || seed.set(seed.get() + 1)));
    let plots = region(move || {
        side_by_side(&scene, |name, game| {
            figure(&plots::learning(scene.document(), game, target, seed.get()), name)
        })
        .into()
    });
    [heading, el("div").with(plots)]
}
