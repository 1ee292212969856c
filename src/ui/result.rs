//! The cost, and the result in words.

use super::app::App;
use super::dom::{El, el, set_attribute, set_text};
use super::widgets::button;
use crate::editor::exercise::Verdict;
use crate::editor::explain::{Summary, remedy_label, summary};
use crate::editor::{Edit, Scene};
use crate::model::{Number, Remedy};

fn words(scene: &Scene) -> Summary {
    scene
        .judgement
        .as_ref()
        .map_or_else(|| summary(scene), |judgement| judgement.summary(scene.document(), scene.target()))
}

fn cost_label(scene: &Scene) -> &'static str {
    match scene.visible_answer() {
        _ if scene.is_exercise() => "Cost so far",
        Some(answer) if !answer.solution.is_optimal() => "Best found",
        _ => "L1 cost",
    }
}

pub fn bar(app: App) -> El {
    let cost = el("p.amount").live(move |node| {
        let scene = app.scene();
        let cost = scene.visible_answer().map(|answer| answer.solution.cost.to_string());
        let so_far =
            scene.judgement.as_ref().and_then(|judgement| judgement.cost.as_ref()).map(Number::to_string);
        let text = cost.as_deref().or(so_far.as_deref()).unwrap_or("–");
        set_text(node, text);
        set_attribute(node, "data-cost", cost.as_deref());
        set_attribute(node, "data-long", (text.len() > 7).then_some(""));
    });
    let sentences = app.keyed(words, |_, scene| {
        let Summary { headline, detail } = words(scene);
        Some(el("div.words").child(el("p.headline").prose(&headline)).child(el("p.detail").prose(&detail)))
    });
    // A search's progress is not announced four times a second; its end is.
    let status = el("div.status")
        .attr("role", "status")
        .live_state("aria-busy", move || app.scene().is_searching)
        .child(el("div").child(el("p.hint").live_text(move || cost_label(&app.scene()).into())).child(cost))
        .with(sentences);
    let note = el("p.note").live_text(move || app.scene().session.note.clone());
    el("section.card.result")
        .label("Result")
        .live(move |node| set_attribute(node, "data-mood", mood(&app.scene())))
        .child(status)
        .with(app.keyed(
            move |scene| remedies(app, scene),
            |app, scene| {
                let offer = |remedy: Remedy| {
                    button(&remedy_label(&remedy), move || app.edit(Edit::Remedy(remedy.clone())))
                        .attr("class", "primary")
                };
                let offers: Vec<El> = remedies(app, scene).into_iter().map(offer).collect();
                (!offers.is_empty()).then(|| el("div.row").children(offers))
            },
        ))
        .child(button("Stop", move || app.stop_search()).shown_if(move || app.scene().is_searching))
        .child(note)
}

fn mood(scene: &Scene) -> Option<&'static str> {
    match &scene.judgement {
        Some(judgement) => (judgement.verdict == Verdict::Optimal).then_some("solved"),
        None => (scene.answer.is_err() && !scene.is_searching).then_some("stuck"),
    }
}

fn remedies(app: App, scene: &Scene) -> Vec<Remedy> {
    let offered = scene.answer.as_ref().err().into_iter().flat_map(|error| &error.remedies);
    offered.filter(|&remedy| app.allows(scene, &Edit::Remedy(remedy.clone()))).cloned().collect()
}
