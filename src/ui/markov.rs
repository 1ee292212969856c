//! A Markov game's transitions: their editor, γ, and the diagram of the policy.

use sycamore::prelude::*;

use super::app::{App, Same};
use super::cards::card;
use super::dom::{El, el};
use super::matrix::Outline;
use super::widgets::{field, figure, labelled, select};
use crate::editor::pictures::states;
use crate::editor::{Field, Prose, Scene};
use crate::model::{Kind, Place};

/// Past this many cells, a state's transitions are too many to draw as inputs.
const MOST_PROFILES: usize = 100;

pub fn transitions(app: App) -> View {
    let chosen = create_signal(0);
    let outline = move |scene: &Scene| {
        (scene.shape().kind() == Kind::Markov).then(|| (Outline::of(app, scene), app.can_edit_game(scene)))
    };
    app.keyed(outline, move |app, scene| {
        outline(scene)?;
        let state = move |scene: &Scene| chosen.get().min(scene.shape().states() - 1);
        let names: Vec<String> =
            (0..scene.shape().states()).map(|state| scene.document().names().state(state)).collect();
        let discount = field(app, "input.level", Field::Discount, "Discount γ")
            .flag("readonly", !app.can_edit_game(scene))
            .live_state("aria-invalid", move || app.scene().fault() == Some(&Place::Discount));
        let picker =
            select("Transitions from", &names, move || state(&app.scene()), move |state| chosen.set(state));
        let editor = card("Transitions", [labelled("from", picker), labelled("Discount γ", discount)])
            .with(app.keyed(state, move |app, scene| Some(table(app, scene, state(scene)))));
        Some(el("div.columns").child(editor).child(card("Where the policy leads", []).with(diagram(app))))
    })
}

fn table(app: App, scene: &Scene, state: usize) -> El {
    let (document, shape, names) = (scene.document(), scene.shape(), scene.document().names());
    let (states, profiles) = (shape.states(), shape.profiles_per_state());
    let row = |cell: usize| {
        let chance =
            |next: usize| {
                let label = format!("Probability of {} after {}", names.state(next), names.cell(cell));
                let control = field(app, "input.level", Field::Transition(cell * states + next), &label)
                    .flag("readonly", !app.can_edit_game(scene));
                el("td").child(control.live_state("aria-invalid", move || {
                    app.scene().fault() == Some(&Place::Transition(cell))
                }))
            };
        el("tr")
            .child(el("th").attr("scope", "row").prose(&Prose::profile(document, cell)))
            .children((0..states).map(chance))
    };
    let head = el("tr").child(el("td")).children(
        (0..states).map(|next| el("th").attr("scope", "col").text(&format!("to {}", names.state(next)))),
    );
    let rows = (state * profiles..(state + 1) * profiles).take(MOST_PROFILES).map(row);
    let cut = (profiles > MOST_PROFILES)
        .then(|| el("caption").text(&format!("The first {MOST_PROFILES} profiles. Edit the rest as JSON.")));
    el("div.scroller").child(
        el("table.chances")
            .label("Transition probabilities")
            .children(cut)
            .child(el("thead").child(head))
            .child(el("tbody").children(rows)),
    )
}

fn diagram(app: App) -> View {
    app.keyed(
        |scene| (Same(scene.problem.clone()), scene.target().to_vec()),
        |_, scene| {
            let dynamics =
                scene.problem.as_ref()?.dynamics.as_ref().filter(|_| !scene.target().is_empty())?;
            Some(figure(
                &states::diagram(scene.document(), dynamics, scene.target()),
                "Each state's target, and the chance of each next state when it is played.",
            ))
        },
    )
}
