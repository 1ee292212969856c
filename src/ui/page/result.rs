//! The cost, the result in words, and what can be chosen beside them.

use std::rc::Rc;

use sycamore::prelude::*;

use super::presenting::toggle_answer;
use crate::editor::explain::change::result::{remedy_label, summary, tally, value_offer};
use crate::editor::explain::change::{designer, goals};
use crate::editor::scene::{Answer, Scene, ValueOffer, Variant};
use crate::editor::state::Edit;
use crate::model::Concept;
use crate::ui::dom::{El, el, set_attribute, set_flag};
use crate::ui::grid::level_pad;
use crate::ui::kit::{button, offer, primary_button};
use crate::ui::practise::exercise::{exercise_controls, next_exercise};
use crate::ui::runtime::App;

/// A longer cost is set smaller.
const MAX_LARGE_LETTERS: usize = 5;

pub fn outcome(app: App) -> El {
    let pinned = el("div.pinned").with(level_pad(app)).child(result(app));
    el("div.outcome")
        .live(move |node| set_attribute(node, "data-mood", mood(&app.scene())))
        .child(pinned)
        .with(goal_offers(app))
        .with(exercise_controls(app))
}

fn result(app: App) -> El {
    let summary = create_selector(move || summary(&app.scene()));
    let headline = el("p.headline")
        .child(el("strong").live_prose(move || summary.with(|summary| summary.headline.clone())))
        .text(" ")
        .child(el("span.rules").live_prose(move || summary.with(|summary| summary.rules.clone())));
    let words = el("div.words")
        .live_flag("data-verdict", move || app.scene().is_exercise())
        .child(headline)
        .child(el("p.detail").live_prose(move || summary.with(|summary| summary.detail.clone())));
    // A search's progress is not announced four times a second; its end is.
    let status = el("div.status")
        .attr("role", "status")
        .live_state("aria-busy", move || app.scene().is_searching)
        .child(cost(app))
        .child(words);
    let is_searching = move || app.scene().is_searching && app.scene().shows_answer();
    let reveal = primary_button("Reveal the answer", move || toggle_answer(app));
    el("section.result")
        .label("Result")
        .child(status)
        .with(ways_on(app))
        .with(next_exercise(app))
        .child(reveal.shown_if(move || app.scene().asks_the_class()))
        .child(button("Stop", move || app.stop_search()).shown_if(is_searching))
}

/// The `data-cost` hook holds only the solver's cost, never a student's.
fn cost(app: App) -> El {
    let tally = create_selector(move || tally(&app.scene()));
    let amount =
        el("p.amount").live_prose(move || tally.with(|tally| tally.amount.clone())).live(move |node| {
            let cost = app.scene().visible_answer().map(|answer| answer.solution.cost.to_string());
            set_attribute(node, "data-cost", cost.as_deref());
            let letters = tally.with(|tally| tally.amount.to_string().chars().count());
            set_flag(node, "data-long", letters > MAX_LARGE_LETTERS);
        });
    el("div.tally")
        .shown_if(move || !app.scene().shows_just_the_game())
        .child(el("p.hint").live_text(move || tally.with(|tally| tally.label.into())))
        .child(amount)
        .child(el("p.terms").live_text(move || tally.with(|tally| tally.terms.clone())))
}

/// With no mood, the detail only repeats the first tab, and a phone leaves it out.
fn mood(scene: &Scene) -> Option<&'static str> {
    let is_routine = |answer: &Rc<Answer>| answer.solution.is_optimal() && scene.document().target.is_some();
    if scene.is_solved_exercise() {
        Some("solved")
    } else if scene.problem.is_none()
        || (scene.shows_answer() && scene.answer.is_err() && !scene.is_searching)
    {
        Some("stuck")
    } else if scene.visible_answer().is_some_and(is_routine) {
        None
    } else {
        Some("news")
    }
}

/// The remedies for an error, or a V under which the best target is worth asking for.
fn ways_on(app: App) -> View {
    app.keyed(offers, |app, scene| {
        let offer = |(label, edit): (String, Edit)| primary_button(&label, move || app.edit(edit.clone()));
        let offers: Vec<El> = offers(scene).into_iter().map(offer).collect();
        (!offers.is_empty()).then(|| el("div.row").children(offers))
    })
}

fn offers(scene: &Scene) -> Vec<(String, Edit)> {
    let mut offers = match &scene.answer {
        Err(error) if scene.shows_answer() || scene.problem.is_none() => {
            error.remedies.iter().map(|remedy| (remedy_label(remedy), Edit::Remedy(remedy.clone()))).collect()
        }
        _ => Vec::new(),
    };
    if let (Some(offer), Some(problem)) = (ValueOffer::of(scene), &scene.problem) {
        offers.push((value_offer(scene.document(), &offer), Edit::Value(offer.value(&problem.game))));
    }
    offers.retain(|(_, edit)| scene.allows(edit));
    offers
}

fn goal_offers(app: App) -> View {
    let is_offered = |scene: &Scene| scene.offers_goals() && scene.shows_answer();
    let key =
        move |scene: &Scene| (is_offered(scene), scene.main_concepts(), goals::is_mixed(scene.document()));
    app.keyed(key, move |app, scene| {
        let document = scene.document();
        let goal = |concept: Concept| {
            let price = move || designer::goal_price(&app.scene(), concept);
            offer(app, Variant::Concept(concept), goals::complement(document, concept), Rc::new(price))
                .attr("data-concept", concept.name())
                .attr("title", goals::describe(document, concept).1)
        };
        is_offered(scene).then(|| {
            let row = el("div.row").children(scene.main_concepts().into_iter().map(goal));
            el("div.goals")
                .attr("role", "group")
                .label("Goal")
                .child(el("p.hint").live_text(move || designer::make_it(app.scene().document()).into()))
                .child(row)
        })
    })
}
