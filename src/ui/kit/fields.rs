//! Text boxes, and those that are kept in step with the session.

use web_sys::Element;

use crate::editor::scene::Numeral;
use crate::editor::state::{Edit, Field};
use crate::ui::dom::{El, el, input, set_attribute, value};
use crate::ui::runtime::App;

pub fn text_input(selector: &'static str) -> El {
    el(selector).attr("autocomplete", "off").attr("autocapitalize", "off").attr("spellcheck", "false")
}

/// For a whole number from 1 to `most`.
pub fn number_input(most: u64) -> El {
    text_input("input.level").attr("type", "number").attr("min", "1").attr("max", &most.to_string())
}

/// Shows `text` without moving the caret if it is there already.
pub fn show_in(node: &Element, text: &str) {
    const WIDEST_IN_LETTERS: usize = 40;
    if input(node).value() != text {
        input(node).set_value(text);
    }
    set_attribute(node, "size", Some(&text.chars().count().clamp(1, WIDEST_IN_LETTERS).to_string()));
}

/// Makes `control`, a name's or a level's input, as wide as the text of `field`. Not every browser can
/// size an input by its content, so the stylesheet lays it over an unseen copy of the text.
pub fn fitted(app: App, field: Field, control: El) -> El {
    el("span.fitted")
        .live(move |node| {
            set_attribute(node, "data-text", Some(&Numeral::exactly(&field.read(&app.scene().session)).shown))
        })
        .child(control)
}

/// An input that is kept in step with `field`.
pub fn field(app: App, selector: &'static str, field: Field, label: &str) -> El {
    text_input(selector)
        .label(label)
        .key(&format!("{field:?}"))
        .live(move |node| show_in(node, &field.read(&app.scene().session)))
        .on("input", move |event| app.edit(Edit::Type(field, value(&event))))
}
