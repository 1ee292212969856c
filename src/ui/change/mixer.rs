//! The card in which the equilibrium is dragged, and the choice between a pure target and a mixed one.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, PointerEvent};

use crate::editor::explain::change::mixes;
use crate::editor::pictures::pads;
use crate::editor::scene::{Pad, Scene, Stop, StopBasis};
use crate::editor::state::Edit;
use crate::model::Mix;
use crate::ui::dom::{El, el, focus_in_place, key_of, point_in_picture};
use crate::ui::kit::{Arrow, button, card, clickable, hint, omega};
use crate::ui::runtime::{App, TaskSlot, in_slices};

pub fn pure_or_mixed(app: App) -> El {
    let switch = move || {
        let session = app.scene().session.clone();
        app.prefers_mixer.set(true);
        app.edit(Edit::Install(session.set_aside.other_target(&session.document)));
    };
    let label =
        move || if app.scene().document().mix().is_some() { mixes::TO_ONE_CELL } else { mixes::TO_A_MIX };
    clickable(el("button.mixing.quiet").key("Kind of target"), switch)
        .live_text(move || label().into())
        .shown_if(move || app.scene().offers_mixes())
}

/// Goes between the original game and the mixer. Each way has the same key, so that the focus stays on it.
pub fn switch(app: App, label: &str) -> El {
    let flip = move || app.keeping_focus(|| app.prefers_mixer.set(!app.prefers_mixer.get()));
    button(label, flip).key("Game or mixer").attr("class", "swap")
}

pub fn mixer(app: App, scene: &Scene) -> El {
    let pads = Pad::all_of(scene);
    let is_dragging = create_signal(false);
    let surfaces = el("div.pads").children(pads.iter().map(|&which| pad(app, which, is_dragging)));
    let legend = mixes::legend(&pads).iter().map(|line| hint(line));
    card(mixes::DRAG_THE_EQUILIBRIUM, [switch(app, "Original game")])
        .attr("class", "card original mixer")
        .flag("data-square", pads == [Pad::Square])
        .child(el("div.pads-and-legend").child(surfaces).child(el("div.key").children(legend)))
        .child(el("div.row.foot").with(omega::editor(app)))
}

fn pad(app: App, pad: Pad, is_dragging: Signal<bool>) -> El {
    let stops = stops(app, pad, is_dragging);
    let dots = el("div").live_svg(move || stops.with(|stops| pads::dots(pad, stops)));
    let picture = el("div").live_svg(move || pads::picture(&app.scene(), pad));
    let surface = el("div.plot.surface")
        .attr("tabindex", "0")
        .attr("role", "application")
        .key(&format!("{pad:?}"))
        .live(move |node| {
            El::around(node).label(&mixes::pad_label(app.scene().document(), pad));
        })
        .children([dots, picture].map(|layer| layer.attr("aria-hidden", "true")));
    let node = surface.node();

    let move_to = move |stop: Option<Stop>| {
        let scene = app.scene();
        let is_new = |stop: &Stop| scene.document().mix().is_none_or(|mix| mix.chances() != stop);
        if let Some(stop) = stop.filter(is_new) {
            app.edit(Edit::Drag(Mix::of(scene.shape(), &stop)));
        }
    };
    let follow = {
        let node = node.clone();
        move |event: Event| {
            if is_dragging.get() {
                let point = point_in_picture(&node, pads::size(pad), event.unchecked_ref());
                move_to(stops.with(|stops| pads::nearest_stop(pad, stops, point).cloned()));
            }
        }
    };
    let press = {
        let follow = follow.clone();
        move |event: Event| {
            let pointer: &PointerEvent = event.unchecked_ref();
            if pointer.button() == 0 {
                let _ = node.set_pointer_capture(pointer.pointer_id());
                focus_in_place(&node);
                app.finish_typing();
                is_dragging.set(true);
                follow(event);
            }
        }
    };
    let release = move |_| {
        app.finish_typing();
        is_dragging.set(false);
    };
    surface
        .on("pointerdown", press)
        .on("pointermove", follow)
        .on("pointerup", release)
        .on("pointercancel", release)
        .on("keydown", move |event| {
            let scene = app.scene();
            let (Some(arrow), Some(mix)) = (Arrow::from_key(&key_of(&event)), scene.document().mix()) else {
                return;
            };
            event.prevent_default();

            let from = pads::place(pad, mix.chances());
            let stop = stops.with(|stops| pads::stop_towards(pad, stops, from, arrow.direction()).cloned());
            app.finish_typing();
            move_to(stop);
        })
}

/// The pad's stops, as they are found. They hold still under a drag, and while something is half typed.
fn stops(app: App, pad: Pad, is_dragging: Signal<bool>) -> ReadSignal<Vec<Stop>> {
    let stops = create_signal(Vec::new());
    let search = TaskSlot::new();
    let mut searched = None;
    create_effect(move || {
        let Some(problem) = app.scene().problem.clone().filter(|_| !is_dragging.get()) else { return };
        let basis = StopBasis::of(&problem, pad);
        if searched.replace(basis.clone()).as_ref() != Some(&basis) {
            search.start(async move {
                stops.set(Vec::new());
                in_slices(app.host(), basis.find_stops(|found| stops.set(found.to_vec()))).await;
            });
        }
    });
    *stops
}
