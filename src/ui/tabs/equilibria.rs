//! Every equilibrium before and after, with pictures and iterated elimination.

use std::rc::Rc;

use sycamore::prelude::*;

use super::elimination;
use crate::analysis::{Analysis, Dominance, Enumeration, Equilibrium};
use crate::editor::equilibria::{groups, overview, strategy};
use crate::editor::pictures::plots;
use crate::editor::{Marked, Prose, Scene};
use crate::model::{Document, Error, Game, Result};
use crate::ui::app::{App, Same};
use crate::ui::background::in_slices;
use crate::ui::dom::{El, el, region};
use crate::ui::matrix::Outline;
use crate::ui::widgets::{button, figure, hint, select};

const MOST_LISTED: usize = 200;
/// Actions of the player whose payoff lines are drawn, and of all learning players together.
const MOST_DRAWN_ACTIONS: usize = 40;

/// The original game, and the changed one if there is an answer.
fn games(scene: &Scene) -> Vec<(&'static str, &Marked)> {
    let changed = scene.visible_answer().map(|answer| ("Changed game", &answer.changed));
    scene.original.as_deref().map(|original| ("Original game", original)).into_iter().chain(changed).collect()
}

fn side_by_side(scene: &Scene, view: &dyn Fn(&str, &Marked) -> El) -> El {
    el("div.columns").children(games(scene).into_iter().map(|(name, marked)| view(name, marked)))
}

pub fn panel(app: App) -> View {
    let (shown_game, dominance) = (create_signal(0), create_signal(0));
    let key = move |scene: &Scene| {
        (
            games(scene).into_iter().map(|(_, marked)| marked.game.clone()).collect::<Vec<_>>(),
            Outline::of(app, scene),
            scene.target().to_vec(),
        )
    };
    let lists = app.keyed(key, |app, scene| {
        let lists = side_by_side(scene, &|name, marked| {
            el("section.stack").child(el("h3").text(name)).child(list(app, scene.document(), &marked.game))
        });
        Some(if scene.original.is_some() {
            el("div.stack").child(lists).children(pictures(scene))
        } else {
            hint("This fills in once the game can be read.")
        })
    });
    let choice = |name, labels: [&str; 2], chosen: Signal<usize>| {
        select(name, &labels.map(String::from), move || chosen.get(), move |index| chosen.set(index))
    };
    let controls = el("div.row.subhead")
        .child(el("h3").text("Iterated elimination"))
        .child(choice("Game to eliminate in", ["in the original game", "in the changed game"], shown_game))
        .child(choice("Kind of dominance", ["by strict dominance", "by weak dominance too"], dominance));
    let steps = app.keyed(
        move |scene| {
            (Same(scene.original.clone()), Outline::of(app, scene), shown_game.get(), dominance.get())
        },
        move |app, scene| {
            games(scene).get(shown_game.get()).map(|(_, marked)| {
                elimination::player(app, scene, marked, [Dominance::Strict, Dominance::Weak][dominance.get()])
            })
        },
    );
    el("div.stack").with(lists).child(controls).with(steps).into()
}

/// The equilibria of `game`, found in the background.
pub fn list(app: App, document: &Document, game: &Game) -> El {
    let (outcome, candidates) = (create_signal(None::<Rc<Result<Analysis>>>), create_signal(0));
    match Enumeration::new(game) {
        Err(error) => outcome.set(Some(Rc::new(Err(error)))),
        Ok(mut enumeration) => in_slices(app, move |slice| {
            while outcome.with(Option::is_none) && slice.has_time() {
                if let Some(analysis) = enumeration.step() {
                    outcome.set(Some(Rc::new(analysis)));
                }
            }
            candidates.set(enumeration.candidates());
            outcome.with(Option::is_none)
        }),
    }
    let (document, cancel) = (document.clone(), move || {
        app.keeping_focus(|| outcome.set(Some(Rc::new(Err(Error::too_large("Cancelled."))))))
    });
    el("div.equilibria").with(region(move || {
        match outcome.get_clone().as_deref() {
            Some(Ok(analysis)) => found(&document, analysis),
            Some(Err(error)) => hint(&error.to_string()),
            None => el("div.row")
                .child(el("progress").label("Looking for equilibria"))
                .child(
                    el("span.hint")
                        .live_text(move || format!("{} candidate strategies so far", candidates.get())),
                )
                .child(button("Cancel", cancel)),
        }
        .into()
    }))
}

fn found(document: &Document, analysis: &Analysis) -> El {
    let players = 0..document.shape.players();
    let row = |equilibrium: &&Equilibrium| {
        let strategies = players.clone().map(|player| {
            el("td").tint(player).text(&strategy(document, player, &equilibrium.strategies[player]))
        });
        let payoffs = players.clone().map(|player| {
            Prose::concat(&[
                if player > 0 { ", " } else { "" }.into(),
                Prose::tinted(player, &equilibrium.payoffs[player].to_fraction()),
            ])
        });
        el("tr").children(strategies).child(el("td").prose(&Prose::concat(&payoffs.collect::<Vec<_>>())))
    };
    let head = el("tr")
        .children(
            players
                .clone()
                .map(|player| el("th").attr("scope", "col").prose(&Prose::player(document, player))),
        )
        .child(el("th").attr("scope", "col").text("Payoffs"));
    let mut room = MOST_LISTED;
    let bodies = groups(analysis).into_iter().filter_map(|(heading, members)| {
        let shown = &members[..members.len().min(room)];
        room -= shown.len();
        let heading = heading.map(|heading| {
            el("tr").child(el("td.hint").attr("colspan", &(players.len() + 1).to_string()).text(heading))
        });
        (!shown.is_empty()).then(|| el("tbody").children(heading).children(shown.iter().map(row)))
    });
    let table = el("table.listing").child(el("thead").child(head)).children(bodies);
    let rest = (analysis.equilibria.len() > MOST_LISTED)
        .then(|| hint(&format!("The first {MOST_LISTED} are listed.")));
    let table = (!analysis.equilibria.is_empty()).then(|| {
        el("div.scroller").attr("tabindex", "0").attr("role", "group").label("Equilibria").child(table)
    });
    el("div.stack").child(el("p").prose(&overview(document, analysis))).children(table).children(rest)
}

fn pictures(scene: &Scene) -> Vec<El> {
    let (document, axes) = (scene.document(), scene.shape().axes());
    let mut sections = Vec::new();
    let mut add = |heading: &str, draw: &dyn Fn(&Game) -> String| {
        sections.extend([
            el("h3").text(heading),
            side_by_side(scene, &|name, marked| figure(&draw(&marked.game), name)),
        ]);
    };
    if axes == [2, 2] {
        add("Best responses: the equilibria are where the two paths meet", &|game| {
            plots::best_responses(document, game)
        });
    }
    if let [2, ..=MOST_DRAWN_ACTIONS] | [..=MOST_DRAWN_ACTIONS, 2] = axes {
        add("Expected payoffs: the highest line is the best response", &|game| {
            plots::payoff_lines(document, game, usize::from(axes[0] == 2))
        });
    }
    if let Some(&target) = scene.target().first().filter(|_| axes.iter().sum::<usize>() <= MOST_DRAWN_ACTIONS)
    {
        let (seed, scene) = (create_signal(1), scene.clone());
        sections.push(
            el("div.row.subhead")
                .child(el("h3").text("Learning players, by regret matching"))
                .child(button("Play again", move || seed.set(seed.get() + 1))),
        );
        sections.push(el("div").with(region(move || {
            side_by_side(&scene, &|name, marked| {
                figure(&plots::learning(scene.document(), &marked.game, target, seed.get()), name)
            })
            .into()
        })));
    }
    sections
}
