//! A payoff that is typed in.
//!
//! The input always holds the exact text. It lies over a copy, which sets its width and carries its
//! marks, and which shows in its place while an expression, or a number with ≈ or a minus sign, is at rest.
//! In a large grid it does so for every payoff.

use std::rc::Rc;

use web_sys::{Element, Event};

use super::marks::{draw_best_responses, draw_change};
use crate::editor::explain::change::what_ifs;
use crate::editor::scene::{PayoffLook, VariantCost};
use crate::editor::state::Field;
use crate::model::{Entry, Text};
use crate::ui::dom::{El, el, find, has_focus, input, set_attribute, set_flag, set_state, set_text, target};
use crate::ui::kit::show_in;

/// A longer text, such as an expression, is typed in smaller letters.
const MAX_LARGE_LETTERS: usize = 4;

/// The payoff that an event is at, if it may be edited.
pub type FieldAt = Rc<dyn Fn(&Event) -> Option<Field>>;

#[derive(PartialEq)]
pub struct InputLook {
    pub typed: Text,
    /// What the input holds when it isn't being typed in: an expression, or a level's name where it has one.
    pub at_rest: Text,
    pub payoff: PayoffLook,
    pub is_faulty: bool,
    pub is_locked: bool,
    pub if_locked: Option<VariantCost>,
}

pub struct TypedPayoff {
    pub input: Element,
    whole: Element,
    before: Element,
    copy: Element,
    /// The padlock, and the figure beside it.
    lock: Option<[Element; 2]>,
}

impl TypedPayoff {
    /// It has a padlock if there is an entry `to_lock`.
    pub fn new(control: El, to_lock: Option<Entry>) -> (El, Self) {
        let whole = el(if to_lock.is_some() { "span.payoff.typed.lockable" } else { "span.payoff.typed" });
        let before = el("span.before");
        let copy = el("span.number").attr("aria-hidden", "true");
        let lock = to_lock.map(|entry| {
            let button =
                el("button.icon.lock").attr("type", "button").attr("data-lock", &entry.index().to_string());
            (button, el("span.if-locked").attr("aria-hidden", "true"))
        });
        let parts = Self {
            input: control.node(),
            whole: whole.node(),
            before: before.node(),
            copy: copy.node(),
            lock: lock.as_ref().map(|(button, figure)| [button.node(), figure.node()]),
        };
        let lock = lock.map(|(button, figure)| el("span.padlock").children([button, figure]));
        (whole.child(before).child(el("span.slot").child(control).child(copy)).children(lock), parts)
    }

    pub fn set_label(&self, label: &str) {
        set_attribute(&self.input, "aria-label", Some(label));
        if let Some([lock, _]) = &self.lock {
            set_attribute(lock, "aria-label", Some(&format!("Lock {label}")));
        }
    }

    pub fn draw(&self, look: &InputLook) {
        let is_being_typed = input(&self.input).value() == look.typed.as_str() && has_focus(&self.input);
        let text = if is_being_typed { &look.typed } else { &look.at_rest };
        show_in(&self.input, text);
        input(&self.input).set_default_value(&look.at_rest);
        set_attribute(&self.input, "aria-invalid", look.is_faulty.then_some("true"));
        set_attribute(&self.input, "title", remarks(look).as_deref());
        set_flag(&self.input, "data-masked", look.payoff.numeral.shown != look.at_rest);
        set_attribute(&self.copy, "data-text", Some(text));
        set_attribute(&self.copy, "data-shown", Some(&look.payoff.numeral.shown));
        draw_best_responses(&self.copy, look.payoff.best_for);
        draw_change(&self.whole, &self.before, &look.payoff);
        set_flag(&self.whole, "data-long", text.chars().count() > MAX_LARGE_LETTERS);
        set_flag(&self.whole, "data-locked", look.is_locked);
        if let Some([lock, figure]) = &self.lock {
            let cost = look.if_locked.as_ref();
            set_state(lock, "aria-pressed", look.is_locked);
            set_attribute(lock, "title", cost.map(what_ifs::if_locked).as_deref());
            set_attribute(figure, "data-if-locked", cost.and_then(exactly).as_deref());
            set_text(figure, &cost.map(what_ifs::figure).unwrap_or_default());
        }
    }
}

/// The input of the payoff that `event` is at, or else the first of its cell.
pub fn input_at(event: &Event) -> Option<Element> {
    let around = target(event, ".payoff").or_else(|| target(event, ".cell"))?;
    find(&around, "input").map(Element::from)
}

/// For the hook, which holds only what is proven.
fn exactly(cost: &VariantCost) -> Option<String> {
    match cost {
        VariantCost::Least(cost) => Some(cost.to_string()),
        VariantCost::Impossible | VariantCost::NeedsWiderOmega => Some("impossible".into()),
        VariantCost::Pending | VariantCost::AtMost(_) | VariantCost::Unknown | VariantCost::Failed => None,
    }
}

/// The input's marks in words.
fn remarks(look: &InputLook) -> Option<String> {
    let marks = [
        (look.payoff.best_for.is_anyone(), "best response"),
        (look.is_locked, "locked"),
        (look.payoff.change.is_some(), "changed"),
    ];
    let remarks: Vec<&str> =
        marks.into_iter().filter_map(|(is_marked, words)| is_marked.then_some(words)).collect();
    (!remarks.is_empty()).then(|| remarks.join(", "))
}
