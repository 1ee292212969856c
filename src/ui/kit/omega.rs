//! The editor for Ω: a box for each level, or one line of text.

use sycamore::prelude::*;
use web_sys::Element;

use super::fields::{fitted, show_in, text_input};
use super::widgets::{icon_button, menu, option, remove_button};
use crate::editor::explain::grid;
use crate::editor::scene::{Numeral, Scene};
use crate::editor::state::omega_edits::{self, MAX_BOXES, PRESETS};
use crate::editor::state::{Edit, Field};
use crate::model::{Levels, Place};
use crate::ui::dom::{El, el, find_all, focus, has_focus, input, put_caret_at_end, value};
use crate::ui::runtime::App;

/// The values of the options among the presets that aren't an Ω.
const SWITCH_VIEW: &str = "switch";
const FIT: &str = "fit";
/// Nobody extends a longer range by one level.
const LONGEST_RANGE_TO_EXTEND: usize = 1000;

pub fn editor(app: App) -> View {
    let wants_line = create_signal(false);
    let box_count = move |scene: &Scene| {
        Some(omega_edits::items(scene.session.omega_text()).len())
            .filter(|&count| count <= MAX_BOXES && !wants_line.get())
    };
    app.keyed(
        move |scene| (box_count(scene), scene.can_edit_omega()),
        move |app, scene| {
            let boxes = box_count(scene);
            let can_edit = scene.can_edit_omega();
            let inputs = match boxes {
                Some(count) => (0..count).map(|index| level_box(app, index, can_edit)).collect(),
                // Stay a line while it is typed in, however short it gets.
                None => vec![
                    level_input(app, Field::Omega, "Allowed payoffs", can_edit)
                        .on("input", move |_| wants_line.set(true)),
                ],
            };
            let controls = if can_edit {
                vec![add_button(app), presets(app, wants_line, boxes.is_some())]
            } else {
                Vec::new()
            };
            let group = el("div.row.omega")
                .attr("role", "group")
                .label("Allowed payoffs Ω")
                .child(el("span.caption").text("Allowed payoffs, Ω"));
            Some(group.children(inputs).children(controls))
        },
    )
}

fn level_input(app: App, which: Field, label: &str, can_edit: bool) -> El {
    let typed = move |typed: String| {
        let Field::OmegaItem(index) = which else { return app.edit(Edit::Type(which, typed)) };
        let next = omega_edits::item_after_typing(app.scene().session.omega_text(), index, &typed);
        let boxes_before = boxes(app).len();
        app.edit(Edit::Type(which, typed));
        // The boxes are drawn anew when their number changes, and the typing must go on where it was.
        let boxes = boxes(app);
        if let Some(node) = boxes.get(next).or(boxes.last()).filter(|_| boxes.len() != boxes_before) {
            focus(node);
            put_caret_at_end(node);
        }
    };
    // A minus sign is set properly, but not under the caret.
    let show = move |node: &Element| {
        let text = which.read(&app.scene().session);
        if !has_focus(node) || as_typed(&input(node).value()) != as_typed(&text) {
            show_in(node, &Numeral::exactly(&text).shown);
        }
    };
    let control = text_input("input.level")
        .label(label)
        .key(&format!("{which:?}"))
        .live(show)
        .on("input", move |event| typed(as_typed(&value(&event))))
        .flag("readonly", !can_edit)
        .live_state("aria-invalid", move || app.scene().fault() == Some(&Place::Omega));
    fitted(app, which, control)
}

fn as_typed(text: &str) -> String {
    text.replace('−', "-")
}

pub fn fit(app: App) {
    app.edit(Edit::Omega(omega_edits::fitted(app.scene().document())));
}

fn boxes(app: App) -> Vec<Element> {
    find_all(&app.root(), ".omega input")
}

fn level_box(app: App, index: usize, can_edit: bool) -> El {
    let remove =
        move || app.edit(Edit::Omega(omega_edits::without_item(app.scene().session.omega_text(), index)));
    let level = level_input(app, Field::OmegaItem(index), &format!("Allowed payoff {}", index + 1), can_edit);
    let removal = remove_button(&format!("Remove allowed payoff {}", index + 1), remove);
    el("span.removable").child(level).children(can_edit.then_some(removal))
}

fn add_button(app: App) -> El {
    let add = move || {
        app.edit(Edit::Omega(omega_edits::extended(app.scene().session.omega_text())));
        if let Some(last) = boxes(app).last() {
            focus(last);
        }
    };
    let is_open_ended = |scene: &Scene| {
        let omega = scene.problem.as_ref().and_then(|problem| problem.omega.as_ref());
        omega.is_some_and(|omega| {
            matches!(omega.levels, Levels::Grid { .. })
                && omega.levels.count().is_none_or(|count| count > LONGEST_RANGE_TO_EXTEND)
        })
    };
    icon_button("+", "Add an allowed payoff", add)
        .attr("class", "square quiet")
        .shown_if(move || !is_open_ended(&app.scene()))
}

fn presets(app: App, wants_line: Signal<bool>, has_boxes: bool) -> El {
    let choose = move |choice: String| match choice.as_str() {
        SWITCH_VIEW => app.keeping_focus(|| wants_line.set(has_boxes)),
        FIT => fit(app),
        _ => app.edit(Edit::Omega(choice)),
    };
    menu("Presets for Ω", el("option").text("Presets"), choose)
        .attr("class", "presets quiet")
        .child(option(FIT, grid::FIT_OMEGA))
        .children(PRESETS.map(|(label, text)| option(text, label)))
        .child(option(SWITCH_VIEW, if has_boxes { grid::OMEGA_AS_A_LINE } else { "Show as boxes" }))
}
