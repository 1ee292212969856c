//! The topics, one at a time. The rarer ones wait behind More.

use sycamore::prelude::*;

use super::lists::{self, PendingEquilibria, ShownGame};
use super::{correlated, elimination, mixing};
use crate::analysis::Dominance;
use crate::editor::explain::captions;
use crate::editor::pictures::plots;
use crate::model::{Number, Shape};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, part_button};
use crate::ui::runtime::{App, per};

#[derive(Clone, Copy, PartialEq)]
enum Topic {
    Equilibria,
    Dominance,
    Mixing,
    Efficiency,
    BestResponses,
    Maximin,
    Correlated,
}

const USUAL: [(Topic, &str); 4] = [
    (Topic::Equilibria, "Equilibria"),
    (Topic::Dominance, "Dominance"),
    (Topic::Mixing, "Mixing"),
    (Topic::Efficiency, "Efficiency"),
];
const RARE: [(Topic, &str); 3] = [
    (Topic::BestResponses, "Best responses"),
    (Topic::Maximin, "Maximin"),
    (Topic::Correlated, "Correlated"),
];

impl Topic {
    fn applies_to(self, shape: &Shape) -> bool {
        match self {
            Self::Mixing => !mixing::mixers(shape).is_empty(),
            Self::BestResponses => shape.axes() == [2, 2],
            Self::Equilibria | Self::Dominance | Self::Efficiency | Self::Maximin | Self::Correlated => true,
        }
    }
}

/// What the user has chosen in Analyse. It outlasts a change of game, and a look at another view.
#[derive(Clone, Copy)]
pub struct TopicState {
    topic: Signal<Topic>,
    wants_more: Signal<bool>,
    weakest: Signal<Dominance>,
    mixer: Signal<usize>,
    chance: Signal<Number>,
}

impl TopicState {
    pub fn new() -> Self {
        Self {
            topic: create_signal(Topic::Equilibria),
            wants_more: create_signal(false),
            weakest: create_signal(Dominance::Strict),
            mixer: create_signal(1),
            chance: create_signal(&Number::ONE / &Number::from(2)),
        }
    }
}

pub fn fill(panel: El, app: App, shown: ShownGame, equilibria: PendingEquilibria, kept: TopicState) -> El {
    let applies = move |topic: Topic| topic.applies_to(shown.get_clone().shape());
    let open = create_selector(move || {
        Some(kept.topic.get()).filter(|&it| applies(it)).unwrap_or(Topic::Equilibria)
    });
    let choice = move |(topic, name): (Topic, &str)| {
        applies(topic).then(|| {
            part_button(name, move || kept.topic.set(topic))
                .live_state("aria-pressed", move || open.get() == topic)
        })
    };
    let rare = |(topic, name)| {
        Some(choice((topic, name))?.shown_if(move || kept.wants_more.get() || open.get() == topic))
    };
    let more = button("More", move || kept.wants_more.set(!kept.wants_more.get()))
        .live_state("aria-expanded", move || kept.wants_more.get());
    let menu = el("div.tabs")
        .attr("role", "group")
        .label("Topic")
        .children(USUAL.into_iter().filter_map(choice))
        .child(more)
        .child(el("div.rare").children(RARE.into_iter().filter_map(rare)));
    let content = move |topic| match topic {
        Topic::Equilibria => lists::nash(shown, equilibria),
        Topic::Dominance => elimination::view(app, shown, kept.weakest),
        Topic::Mixing => mixing::view(app, shown, kept.mixer, kept.chance),
        Topic::Efficiency => lists::pareto(app, shown),
        Topic::BestResponses => best_responses(shown),
        Topic::Maximin => lists::maximin_strategies(app, shown),
        Topic::Correlated => correlated::view(app, shown),
    };
    panel.child(menu).with(per(move || open.get(), content))
}

fn best_responses(shown: ShownGame) -> El {
    let shown = shown.get_clone();
    el("div.stack")
        .child(el("div.plot").svg(&plots::best_responses(&shown.document, &shown.game)))
        .child(el("p").text(captions::ABOUT_BEST_RESPONSES))
}
