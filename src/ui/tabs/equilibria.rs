//! The equilibria before and after, one view at a time: a list, iterated elimination, or a picture.

use sycamore::prelude::*;

use super::elimination::elimination;
use super::equilibrium_list::equilibrium_list;
use crate::analysis::Dominance;
use crate::editor::explain::goals::is_mixed;
use crate::editor::explain::{captions, equilibria};
use crate::editor::pictures::plots;
use crate::editor::scene::{Scene, Version};
use crate::model::{Game, Shape, Target};
use crate::ui::dom::{El, el, region};
use crate::ui::grid::Outline;
use crate::ui::kit::{button, choices, figure, hint, select};
use crate::ui::runtime::{App, Topic};

/// Actions of the player whose payoff lines are drawn, and of all learning players together.
const MOST_DRAWN_ACTIONS: usize = 40;

/// The original game, and the changed one if there is an answer, each with its name.
fn games(scene: &Scene) -> impl Iterator<Item = (&'static str, &Game)> {
    Version::ALL.into_iter().filter_map(|version| {
        let name = if scene.shows_answer() { version.name() } else { "The game" };
        Some((name, &scene.game(version)?.game))
    })
}

/// The lines are those of a player whose opponent has two actions to mix.
fn player_with_lines(shape: &Shape) -> Option<usize> {
    match *shape.axes() {
        [2, columns] if columns <= MOST_DRAWN_ACTIONS => Some(1),
        [rows, 2] if rows <= MOST_DRAWN_ACTIONS => Some(0),
        _ => None,
    }
}

fn topics(scene: &Scene) -> Vec<(Topic, &'static str)> {
    let axes = scene.shape().axes();
    let can_learn = axes.iter().sum::<usize>() <= MOST_DRAWN_ACTIONS
        && scene.shows_answer()
        && !is_mixed(scene.document());
    let all = [
        (Topic::List, "List", true),
        (Topic::Elimination, "Elimination", true),
        (Topic::BestResponses, "Best responses", axes == [2, 2]),
        (Topic::PayoffLines, "Payoff lines", player_with_lines(scene.shape()).is_some()),
        (Topic::Learning, "Learning", can_learn),
    ];
    all.into_iter().filter_map(|(topic, name, applies)| applies.then_some((topic, name))).collect()
}

fn open_topic(app: App, scene: &Scene) -> Topic {
    let wanted = app.playing.topic.get();
    if topics(scene).iter().any(|&(topic, _)| topic == wanted) { wanted } else { Topic::List }
}

pub fn panel(app: App) -> View {
    let menu = app.keyed(topics, |app, scene| {
        let choose = move |topic| {
            app.playing.rewind();
            app.playing.topic.set(topic);
        };
        Some(choices("What to show", &topics(scene), move || open_topic(app, &app.scene()), choose))
    });
    let is_eliminating = move |scene: &Scene| open_topic(app, scene) == Topic::Elimination;
    let content = app.keyed(
        move |scene| (is_eliminating(scene), scene.shows_answer()),
        move |app, scene| {
            Some(if is_eliminating(scene) {
                eliminating(app, scene)
            } else {
                el("div").with(still_views(app))
            })
        },
    );
    (menu, content).into()
}

fn eliminating(app: App, scene: &Scene) -> El {
    let playing = app.playing;
    let versions = [(Version::Original, "in the original game"), (Version::Changed, "in the changed game")];
    let choose_version = move |version| {
        playing.rewind();
        playing.version.set(version);
        app.side.set(version);
    };
    let dominances = [(Dominance::Strict, "by strict dominance"), (Dominance::Weak, "by weak dominance too")];
    let choose_dominance = move |weakest| {
        playing.rewind();
        playing.weakest.set(weakest);
    };
    let version = || select("Game to eliminate in", versions, move || playing.version.get(), choose_version);
    let controls = el("div.row").children(scene.shows_answer().then(version)).child(select(
        "Kind of dominance",
        dominances,
        move || playing.weakest.get(),
        choose_dominance,
    ));
    el("div.stack").with(elimination(app)).child(controls)
}

fn still_views(app: App) -> View {
    let key = move |scene: &Scene| {
        let games: Vec<Game> = games(scene).map(|(_, game)| game.clone()).collect();
        (games, Outline::of(app, scene), scene.target().cloned(), open_topic(app, scene))
    };
    app.keyed(key, |app, scene| {
        if scene.original.is_none() {
            return Some(hint(equilibria::NO_GAME_YET));
        }
        let document = scene.document();
        match open_topic(app, scene) {
            Topic::List | Topic::Elimination => {
                Some(el("div.columns").children(games(scene).map(|(name, game)| {
                    el("section.stack.tight")
                        .child(el("h3").text(name))
                        .child(equilibrium_list(app, document, game))
                })))
            }
            Topic::BestResponses => {
                let plots = figures(scene, &|game| plots::best_responses(document, game));
                Some(el("div.stack").child(el("p").text(captions::ABOUT_BEST_RESPONSES)).child(plots))
            }
            Topic::PayoffLines => {
                let player = player_with_lines(scene.shape())?;
                let both: Vec<&Game> = games(scene).map(|(_, game)| game).collect();
                let plots = figures(scene, &|game| plots::payoff_lines(document, game, &both, player));
                Some(el("div.stack").child(el("p").text(captions::ABOUT_PAYOFF_LINES)).child(plots))
            }
            Topic::Learning => learning(scene.clone()),
        }
    })
}

fn figures(scene: &Scene, plot: &dyn Fn(&Game) -> String) -> El {
    el("div.figures").children(games(scene).map(|(name, game)| figure(&plot(game), name)))
}

fn learning(scene: Scene) -> Option<El> {
    let target = scene.target().and_then(Target::profile)?;
    let seed = create_signal(1);
    let heading = el("div.row")
        .child(el("p").text(captions::ABOUT_LEARNING))
        .child(button("Play again", move || seed.set(seed.get() + 1)));
    let plots = region(move || {
        figures(&scene, &|game| plots::learning(scene.document(), game, target, seed.get())).into()
    });
    Some(el("div.stack").child(heading).with(plots))
}
