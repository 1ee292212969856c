//! A Markov game's transitions: their editor, γ, and the diagram of the policy.

use sycamore::prelude::*;

use super::matrix::Outline;
use crate::editor::explain::{Prose, captions, grid};
use crate::editor::pictures::states;
use crate::editor::scene::Scene;
use crate::editor::state::{Field, PageView};
use crate::model::{Cell, Place, Target};
use crate::ui::dom::{El, el};
use crate::ui::kit::{field, figure, labelled, select};
use crate::ui::runtime::{App, Same};

/// Past this many cells, a state's transitions are too many to draw as inputs.
const MAX_PROFILES: usize = 100;

pub fn panel(app: App) -> View {
    let chosen = create_signal(0);
    app.keyed(
        move |scene| scene.is_markov().then(|| (Outline::of(app, scene), scene.can_edit_game())),
        move |app, scene| {
            // The diagram is of the target.
            let diagram =
                || if app.view(scene) == PageView::Analyse { View::default() } else { diagram(app) };
            scene
                .is_markov()
                .then(|| el("div.columns.transitions").child(editor(app, scene, chosen)).with(diagram()))
        },
    )
}

/// `chosen` is the state whose transitions are shown, which may since have been removed.
fn editor(app: App, scene: &Scene, chosen: Signal<usize>) -> El {
    let shown = move |scene: &Scene| chosen.get().min(scene.shape().states() - 1);
    let states = (0..scene.shape().states()).map(|state| (state, scene.document().names().state(state)));
    let picker =
        select("Transitions from", states, move || shown(&app.scene()), move |state| chosen.set(state))
            .verbatim();
    let discount = number_field(app, scene, Field::Discount, "Discount γ", Place::Discount);
    el("div.stack")
        .child(el("div.row").children([labelled("From", picker), labelled("Discount γ", discount)]))
        .with(app.keyed(shown, move |app, scene| Some(table(app, scene, shown(scene)))))
}

/// It is marked as invalid while the error is about `place`.
fn number_field(app: App, scene: &Scene, which: Field, label: &str, place: Place) -> El {
    field(app, "input.level", which, label)
        .flag("readonly", !scene.can_edit_game())
        .live_state("aria-invalid", move || app.scene().fault() == Some(&place))
}

fn table(app: App, scene: &Scene, state: usize) -> El {
    let document = scene.document();
    let shape = scene.shape();
    let row = |from: Cell| {
        let chance = |to: usize| {
            let label = grid::probability_input(document, from, to);
            el("td").child(number_field(
                app,
                scene,
                Field::Transition { from, to },
                &label,
                Place::Transition(from),
            ))
        };
        el("tr")
            .child(el("th").attr("scope", "row").prose(&Prose::profile(document, from)))
            .children((0..shape.states()).map(chance))
    };
    let heading =
        |to| el("th").attr("scope", "col").text("to ").prose(&Prose::verbatim(&document.names().state(to)));
    let head = el("tr").child(el("td")).children((0..shape.states()).map(heading));
    let is_cut_short = shape.profiles_per_state() > MAX_PROFILES;
    el("div.scroller").child(
        el("table.chances")
            .label("Transition probabilities")
            .children(is_cut_short.then(|| el("caption").text(&grid::transitions_cut_short(MAX_PROFILES))))
            .child(el("thead").child(head))
            .child(el("tbody").children(shape.cells_in(state).take(MAX_PROFILES).map(row))),
    )
}

fn diagram(app: App) -> View {
    app.keyed(
        |scene| (Same(scene.problem.clone()), scene.visible_target().cloned()),
        |_, scene| {
            let dynamics = scene.problem.as_ref()?.dynamics.as_ref()?;
            let Target::Policy(policy) = scene.visible_target()? else {
                return None;
            };
            Some(figure(&states::diagram(scene.document(), dynamics, policy), captions::STATES_CAPTION))
        },
    )
}
