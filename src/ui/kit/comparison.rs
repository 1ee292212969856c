//! What the Equilibria and Play tabs share: a panel about the original game and the changed one.

use std::rc::Rc;

use sycamore::prelude::*;

use super::widgets::hint;
use crate::editor::explain::analyse::equilibria::NO_GAME_YET;
use crate::editor::scene::{Games, Version};
use crate::ui::dom::{El, el};
use crate::ui::runtime::App;

/// The games that a panel was built for. They never change, and are in a signal only so that closures can copy it.
pub type ShownGames = ReadSignal<Rc<Games>>;

/// A panel that is built anew when either game changes, and not for a new title or as prices come in.
pub fn comparison(app: App, build: impl Fn(App, ShownGames) -> El + 'static) -> View {
    let panel = app.lagging_if_large().keyed(Games::of, move |app, scene| {
        Some(
            Games::of(scene)
                .map_or_else(|| hint(NO_GAME_YET), |games| build(app, *create_signal(Rc::new(games)))),
        )
    });
    el("div.comparison").with(panel).into()
}

/// The game whose grid is on show.
pub fn version_on_show(app: App, games: ShownGames) -> Version {
    games.get_clone().on_show(app.side.get())
}

/// A section for each game, under its name.
pub fn section_for_each(games: ShownGames, content: impl Fn(Version) -> El) -> El {
    let games = games.get_clone();
    let section = |&version: &Version| {
        el("section.stack.tight").child(el("h3").text(games.name(version))).child(content(version))
    };
    el("div.stack").children(games.versions().iter().map(section))
}

/// A figure for each game. Where there is room for only one, the stylesheet keeps the one on show.
pub fn figure_for_each(app: App, games: ShownGames, picture: impl Fn(Version) -> El) -> El {
    let figure = |&version: &Version| {
        el("figure")
            .live_flag("data-on-show", move || version_on_show(app, games) == version)
            .child(el("figcaption").text(games.get_clone().name(version)))
            .child(picture(version))
    };
    el("div.figures").children(games.get_clone().versions().iter().map(figure))
}
