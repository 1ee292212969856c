//! The view: a headline, one game, and a topic beside it.

use std::rc::Rc;

use sycamore::prelude::*;

use super::topics::{self, TopicState};
use crate::editor::explain::Prose;
use crate::editor::explain::analyse::headline as words;
use crate::editor::scene::{GameInView, Scene};
use crate::editor::state::Panel;
use crate::ui::dom::{El, el};
use crate::ui::grid::{game_in_view, letters, level_pad, transitions, window};
use crate::ui::kit::{Pending, headline, note, while_unreadable};
use crate::ui::runtime::App;

pub fn view(app: App, kept: TopicState) -> El {
    let sentence = create_signal(Prose::default());
    let key = move |scene: &Scene| {
        (GameInView::of(scene, app.side.get()), scene.asks_the_class(), scene.offers(Panel::Topics))
    };
    let analysis = app.lagging_if_large().keyed(key, move |app, scene| analysis(app, scene, kept, sentence));
    let transitions = app.keyed(Scene::is_markov, |app, scene| {
        scene
            .is_markov()
            .then(|| el("section.card.panel").label(Panel::Transitions.label()).with(transitions::panel(app)))
    });
    el("div.view.analyse.beside")
        .live_flag("data-alone", move || {
            let scene = app.scene();
            scene.problem.is_some() && !scene.is_markov() && !scene.offers(Panel::Topics)
        })
        .child(el("div.lead").child(headline(app, move || sentence.get_clone())).child(note(app)))
        .with(window(app))
        .child(game_in_view(app, true))
        .with(letters(app))
        .child(el("div.pinned").with(level_pad(app)))
        .child(el("div.panels").with(analysis).with(transitions))
}

/// The topics, if they are on offer. It keeps `sentence` true of the game in view.
fn analysis(app: App, scene: &Scene, kept: TopicState, sentence: Signal<Prose>) -> Option<El> {
    let panel = el("section.card.panel").label(Panel::Topics.label());
    let Some(game) = GameInView::of(scene, app.side.get()).map(Rc::new) else {
        sentence.set(words::QUESTION.into());
        return Some(panel.child(while_unreadable(app)));
    };
    if !scene.offers(Panel::Topics) {
        sentence.set(if scene.asks_the_class() {
            words::QUESTION.into()
        } else {
            words::headline(&game, None)
        });
        return None;
    }
    let shown = *create_signal(game.clone());
    let equilibria = Pending::start(app, async move { game.equilibria().await });
    create_effect(move || {
        let found = equilibria.result();
        sentence.set(words::headline(&shown.get_clone(), found.as_deref().and_then(|it| it.as_ref().ok())));
    });
    Some(topics::fill(panel, app, shown, equilibria, kept))
}
