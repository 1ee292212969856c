//! On touch, Ω's levels as large buttons, in place of the keyboard.

use std::cell::Cell;
use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, PointerEvent};

use super::typed_payoff::{FieldAt, input_at};
use crate::editor::explain::Prose;
use crate::editor::scene::{LevelChoice, Numeral, Scene};
use crate::editor::state::{Edit, Field};
use crate::model::{Entry, Text};
use crate::ui::dom::{El, el, find, focus, set_attribute, target};
use crate::ui::kit::{button, icon_button};
use crate::ui::runtime::App;

/// Makes a tap on a payoff open the pad.
pub fn tappable(app: App, grid: El, field_at: FieldAt) -> El {
    let is_touch = Rc::new(Cell::new(false));
    let was_touch = is_touch.clone();
    grid.on("pointerdown", move |event| {
        is_touch.set(event.unchecked_ref::<PointerEvent>().pointer_type() == "touch");
    })
    // This comes after the touch, and before the box takes the focus and calls up the keyboard.
    .on("mousedown", move |event| {
        let Some(text_box) = input_at(&event).filter(|_| target(&event, "button").is_none()) else { return };
        let session = app.scene().session.clone();
        let tapped =
            field_at(&event).filter(|&field| was_touch.get() && LevelChoice::of(&session, field).is_some());
        set_attribute(&text_box, "inputmode", tapped.map(|_| "none"));
        if tapped.is_some() {
            focus(&text_box);
        }
        app.tapped.set(tapped);
        if let Some(pinned) = tapped.and(find(&app.root(), ".pinned")) {
            app.host().keep_clear(&target(&event, ".cell").unwrap_or(text_box), &pinned);
        }
    })
    .on("focusout", move |event| {
        if let Some(text_box) = target(&event, "[inputmode=none]") {
            set_attribute(&text_box, "inputmode", None);
            // The grid may be in the midst of being redrawn, which is no time to redraw the pad.
            app.tasks.closing_level_pad.start(async move {
                app.host().next_turn().await;
                if find(&app.root(), "[inputmode=none]:focus").is_none() {
                    app.tapped.set(None);
                }
            });
        }
    })
}

pub fn level_pad(app: App) -> View {
    let offered = move |scene: &Scene| {
        let field = app.tapped.get()?;
        let entry = field.entry().filter(|entry| entry.index() < scene.shape().entry_count())?;
        Some((field, entry, LevelChoice::of(&scene.session, field)?.offered()))
    };
    app.keyed(offered, move |app, scene| {
        offered(scene).map(|(field, entry, levels)| pad(app, scene, field, entry, levels))
    })
}

fn pad(app: App, scene: &Scene, field: Field, entry: Entry, levels: Vec<(Text, bool)>) -> El {
    let name = Prose::entry(scene.document(), entry);
    let level = |(text, is_current): (Text, bool)| {
        button(&Numeral::exactly(&text).shown, move || app.edit(Edit::Type(field, text.to_string())))
            .state("aria-pressed", is_current)
    };
    let put_away = move || {
        let text_box = find(&app.root(), "[inputmode=none]");
        let _ = text_box.as_ref().map(HtmlElement::blur);
        app.tapped.set(None);
        text_box
    };
    let ask_for_keyboard = move || {
        if let Some(text_box) = put_away() {
            focus(&text_box);
        }
    };
    let head = el("div.row")
        .child(el("p.hint").prose(&name))
        .child(button("Keyboard", ask_for_keyboard))
        .child(icon_button("×", "Close the levels", move || drop(put_away())));
    el("div.pad")
        .attr("role", "group")
        .label("Allowed payoffs to choose")
        // The payoff keeps the focus, which shows that it is the one being chosen.
        .on("mousedown", |event| event.prevent_default())
        .child(head)
        .child(
            el("div.levels")
                .verbatim()
                .tint(scene.shape().owner(entry))
                .children(levels.into_iter().map(level)),
        )
}
