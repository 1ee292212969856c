//! Moving a payoff through Ω: by dragging it, or by Shift and an arrow key.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Event, KeyboardEvent, PointerEvent};

use super::typed_payoff::FieldAt;
use crate::editor::scene::LevelChoice;
use crate::editor::state::Edit;
use crate::ui::dom::{El, has_focus, set_flag, step_out_of, target};
use crate::ui::runtime::App;

/// Less than this is a click that wobbled.
const MIN_DRAG_PIXELS: i32 = 8;
const PIXELS_PER_LEVEL: i64 = 18;
/// A longer Ω goes faster, so that a drag of this length crosses all of it.
const PIXELS_ACROSS_OMEGA: i64 = 360;

struct Drag {
    choice: LevelChoice,
    start: (i32, i32),
    /// With a mouse, going sideways in text that is being edited selects it.
    may_go_sideways: bool,
    /// A finger that goes up or down scrolls the page.
    may_go_upright: bool,
    /// `None` until the pointer has gone far enough.
    steps: Option<i64>,
}

impl Drag {
    /// Up and to the right are higher.
    fn steps_at(&self, pointer: &PointerEvent) -> Option<i64> {
        let right = pointer.client_x() - self.start.0;
        let up = self.start.1 - pointer.client_y();
        let is_sideways = right.abs() > up.abs();
        let has_begun = self.steps.is_some();
        let is_allowed = if is_sideways { self.may_go_sideways } else { self.may_go_upright };
        if !has_begun && (right.abs().max(up.abs()) < MIN_DRAG_PIXELS || !is_allowed) {
            return None;
        }
        let pixels = i64::from(if is_sideways || !self.may_go_upright { right } else { up });
        let levels = self.choice.count().unwrap_or(0) as i64;
        Some(pixels.saturating_mul(levels.max(PIXELS_ACROSS_OMEGA / PIXELS_PER_LEVEL)) / PIXELS_ACROSS_OMEGA)
    }
}

pub fn draggable(app: App, grid: El, field_at: FieldAt) -> El {
    let choice_at = move |event: &Event| LevelChoice::of(&app.scene().session, field_at(event)?);
    let drag: Rc<RefCell<Option<Drag>>> = Rc::default();
    let node = grid.node();

    let press = {
        let drag = drag.clone();
        let choice_at = choice_at.clone();
        move |event: Event| {
            let pointer: &PointerEvent = event.unchecked_ref();
            let Some(text_box) = target(&event, "input").filter(|_| pointer.button() == 0) else { return };
            let Some(choice) = choice_at(&event) else { return };
            let _ = text_box.set_pointer_capture(pointer.pointer_id());
            // A finger drags only a payoff that it has tapped, so that no swipe changes one by the way.
            let is_mouse = pointer.pointer_type() == "mouse";
            let may_go_sideways = has_focus(&text_box) != is_mouse;
            let start = (pointer.client_x(), pointer.client_y());
            drag.replace(Some(Drag {
                choice,
                start,
                may_go_sideways,
                may_go_upright: is_mouse,
                steps: None,
            }));
        }
    };
    let follow = {
        let drag = drag.clone();
        let node = node.clone();
        move |event: Event| {
            let Some(mut held) = drag.take() else { return };
            if let Some(steps) = held.steps_at(event.unchecked_ref()) {
                if held.steps.is_none() {
                    app.finish_typing();
                    set_flag(&node, "data-dragging", true);
                    if let Some(text_box) = target(&event, "input") {
                        step_out_of(&text_box);
                    }
                }
                if held.steps.replace(steps).unwrap_or(0) != steps {
                    step(app, &held.choice, steps);
                }
            }
            drag.replace(Some(held));
        }
    };
    let release = move |_| {
        if drag.take().is_some_and(|drag| drag.steps.is_some()) {
            app.finish_typing();
            set_flag(&node, "data-dragging", false);
        }
    };
    grid.on("pointerdown", press)
        .on("pointermove", follow)
        .on("pointerup", release.clone())
        .on("pointercancel", release)
        // The browser would drag the selected digits away as text.
        .on("dragstart", |event| event.prevent_default())
        .on("keydown", move |event| {
            let press: &KeyboardEvent = event.unchecked_ref();
            let steps = match (press.shift_key(), press.key().as_str()) {
                (true, "ArrowUp") => 1,
                (true, "ArrowDown") => -1,
                _ => return,
            };
            if let Some(choice) = choice_at(&event) {
                event.prevent_default();
                step(app, &choice, steps);
            }
        })
}

fn step(app: App, choice: &LevelChoice, steps: i64) {
    let text = choice.text_after(steps);
    if text != choice.field.read(&app.scene().session) {
        app.edit(Edit::Type(choice.field, text.into()));
    }
}
