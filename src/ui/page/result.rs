//! The cost, and the result in words.

use sycamore::prelude::*;
use web_sys::Element;

use crate::editor::explain::result::{Summary, cost_label, remedy_label, summary};
use crate::editor::scene::Scene;
use crate::editor::state::Edit;
use crate::model::{Number, Remedy};
use crate::ui::dom::{El, el, set_attribute, set_flag, set_text};
use crate::ui::kit::{button, primary_button};
use crate::ui::runtime::App;

/// A longer cost is set smaller.
const MOST_LARGE_LETTERS: usize = 7;

pub fn bar(app: App) -> El {
    let cost = el("div")
        .child(el("p.hint").live_text(move || cost_label(&app.scene()).into()))
        .child(el("p.amount").live(move |node| draw_cost(node, &app.scene())));
    let sentences = app.keyed(summary, |_, scene| {
        let Summary { headline, detail } = summary(scene);
        Some(el("div.words").child(el("p.headline").prose(&headline)).child(el("p.detail").prose(&detail)))
    });
    // A search's progress is not announced four times a second; its end is.
    let status = el("div.status")
        .attr("role", "status")
        .live_state("aria-busy", move || app.scene().is_searching)
        .child(cost)
        .with(sentences);
    el("section.card.result")
        .label("Result")
        .live(move |node| set_attribute(node, "data-mood", mood(&app.scene())))
        .child(status)
        .with(remedy_buttons(app))
        .child(button("Stop", move || app.stop_search()).shown_if(move || app.scene().is_searching))
        .child(el("p.note").live_text(move || app.scene().session.note.clone()))
}

/// The `data-cost` hook holds only the solver's cost, never a student's.
fn draw_cost(node: &Element, scene: &Scene) {
    let cost = scene.visible_answer().map(|answer| answer.solution.cost.to_string());
    let so_far =
        scene.judgement.as_ref().and_then(|judgement| judgement.cost.as_ref()).map(Number::to_string);
    let text = cost.as_deref().or(so_far.as_deref()).unwrap_or("–");
    set_text(node, text);
    set_attribute(node, "data-cost", cost.as_deref());
    set_flag(node, "data-long", text.len() > MOST_LARGE_LETTERS);
}

fn mood(scene: &Scene) -> Option<&'static str> {
    if scene.is_solved_exercise() {
        Some("solved")
    } else if scene.answer.is_err() && !scene.is_searching {
        Some("stuck")
    } else {
        None
    }
}

fn remedy_buttons(app: App) -> View {
    app.keyed(
        move |scene| remedies(app, scene),
        |app, scene| {
            let offer = |remedy: Remedy| {
                primary_button(&remedy_label(&remedy), move || app.edit(Edit::Remedy(remedy.clone())))
            };
            let offers: Vec<El> = remedies(app, scene).into_iter().map(offer).collect();
            (!offers.is_empty()).then(|| el("div.row").children(offers))
        },
    )
}

fn remedies(app: App, scene: &Scene) -> Vec<Remedy> {
    let Err(error) = &scene.answer else { return Vec::new() };
    error
        .remedies
        .iter()
        .filter(|&remedy| app.allows(scene, &Edit::Remedy(remedy.clone())))
        .cloned()
        .collect()
}
