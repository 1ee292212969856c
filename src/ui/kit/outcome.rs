//! The cost and the result in words, or in an exercise the verdict, with the ways out of a dead end.

use sycamore::prelude::*;

use super::widgets::{button, primary_button};
use crate::editor::explain::change::result::{remedy_label, summary, tally, value_offer};
use crate::editor::scene::{Scene, ValueOffer};
use crate::editor::state::Edit;
use crate::ui::dom::{El, el, set_attribute, set_flag};
use crate::ui::runtime::App;

/// A longer cost is set smaller.
const MAX_LARGE_LETTERS: usize = 5;

/// `level_pad` is pinned with the result, and `way_on` stands after it.
pub fn outcome(app: App, level_pad: View, way_on: View) -> El {
    let pinned = el("div.pinned").with(level_pad).child(result(app).with(way_on));
    el("div.outcome").live(move |node| set_attribute(node, "data-mood", mood(&app.scene()))).child(pinned)
}

fn result(app: App) -> El {
    let summary = create_selector(move || summary(&app.scene()));
    let headline = el("p.summary")
        .child(
            el("strong")
                .live_flag("data-headline", move || !app.scene().is_exercise())
                .live_prose(move || summary.with(|summary| summary.headline.clone())),
        )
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
    el("section.result")
        .label("Result")
        .child(status)
        .with(ways_on(app))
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
        .child(el("p.hint").live_text(move || tally.with(|tally| tally.label.into())))
        .child(amount)
        .child(el("p.terms").live_prose(move || tally.with(|tally| tally.terms.clone())))
}

fn mood(scene: &Scene) -> Option<&'static str> {
    let is_stuck =
        scene.problem.is_none() || (scene.shows_answer() && scene.answer.is_err() && !scene.is_searching);
    if scene.is_solved_exercise() { Some("solved") } else { is_stuck.then_some("stuck") }
}

/// The remedies for an error, a wider Ω, or a V under which the best target is worth asking for.
pub(super) fn ways_on(app: App) -> View {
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
    if let Some(wider) = scene.wider_omega.as_ref().filter(|_| scene.shows_answer()) {
        offers.insert(0, ("Widen Ω".into(), Edit::Omega(wider.text.clone())));
    }
    if let (Some(offer), Some(problem)) = (ValueOffer::of(scene), &scene.problem) {
        offers.push((value_offer(scene.document(), &offer), Edit::Value(offer.value(&problem.game))));
    }
    offers.retain(|(_, edit)| scene.allows(edit));
    offers
}
