//! The Equilibria tab: one topic at a time.

use sycamore::prelude::*;

use super::{correlated, elimination, lists, mixing};
use crate::analysis::Dominance;
use crate::editor::explain::captions;
use crate::editor::pictures::plots;
use crate::model::{Number, Shape};
use crate::ui::dom::{El, el};
use crate::ui::kit::{ShownGames, choices, comparison, figure_for_each, select};
use crate::ui::runtime::{App, per};

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Nash,
    Correlated,
    Pareto,
    Maximin,
    Elimination,
    Mixing,
    BestResponses,
}

/// What the user has chosen in this tab. It outlasts a change of game, and a look at another tab.
#[derive(Clone, Copy)]
pub struct TopicState {
    topic: Signal<Topic>,
    weakest: Signal<Dominance>,
    mixer: Signal<usize>,
    chance: Signal<Number>,
}

impl TopicState {
    pub fn new() -> Self {
        Self {
            topic: create_signal(Topic::Nash),
            weakest: create_signal(Dominance::Strict),
            mixer: create_signal(1),
            chance: create_signal(&Number::ONE / &Number::from(2)),
        }
    }
}

fn topics(shape: &Shape) -> Vec<(Topic, &'static str)> {
    let all = [
        (Topic::Nash, "Nash", true),
        (Topic::Correlated, "Correlated", true),
        (Topic::Pareto, "Pareto", true),
        (Topic::Maximin, "Maximin", true),
        (Topic::Elimination, "Elimination", true),
        (Topic::Mixing, "Mixing", !mixing::mixers(shape).is_empty()),
        (Topic::BestResponses, "Responses", shape.axes() == [2, 2]),
    ];
    all.into_iter().filter_map(|(topic, name, applies)| applies.then_some((topic, name))).collect()
}

pub fn panel(app: App, kept: TopicState) -> View {
    comparison(app, move |app, shown| topic(app, shown, kept))
}

fn topic(app: App, shown: ShownGames, kept: TopicState) -> El {
    let topics = topics(shown.get_clone().shape());
    let offered: Vec<Topic> = topics.iter().map(|&(topic, _)| topic).collect();
    let open = create_selector(move || {
        Some(kept.topic.get()).filter(|topic| offered.contains(topic)).unwrap_or(Topic::Nash)
    });
    let choose = move |topic| kept.topic.set(topic);
    // The stylesheet shows the menu in place of the buttons where there is no room for them.
    let menus = el("div.topics")
        .child(choices("What to show", &topics, move || open.get(), choose))
        .child(select("What to show", topics, move || open.get(), choose));
    let content = move |topic| match topic {
        Topic::Nash => lists::nash(app, shown),
        Topic::Correlated => correlated::view(app, shown),
        Topic::Pareto => lists::pareto(app, shown),
        Topic::Maximin => lists::maximin_strategies(app, shown),
        Topic::Elimination => elimination::view(app, shown, kept.weakest),
        Topic::Mixing => mixing::view(app, shown, kept.mixer, kept.chance),
        Topic::BestResponses => best_responses(app, shown),
    };
    el("div.stack").child(menus).with(per(move || open.get(), content))
}

fn best_responses(app: App, shown: ShownGames) -> El {
    let games = shown.get_clone();
    let plot = |version| el("div.plot").svg(&plots::best_responses(&games.document, games.game(version)));
    el("div.stack")
        .child(figure_for_each(app, shown, plot))
        .child(el("p").text(captions::ABOUT_BEST_RESPONSES))
}
