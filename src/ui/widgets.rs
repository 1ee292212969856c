//! Controls that several views share.

use std::cell::RefCell;

use sycamore::prelude::*;
use web_sys::Element;

use super::app::App;
use super::dom::{El, el, input, set_attribute, target, value};
use crate::editor::{Edit, Field, Prose};

/// A button that is `aria-disabled` ignores clicks but, unlike a disabled one, keeps the focus.
pub fn button(label: &str, click: impl Fn() + 'static) -> El {
    clickable(el("button").text(label).key(label), Box::new(click))
}

/// A button that shows only a symbol.
pub fn icon_button(symbol: &str, label: &str, click: impl Fn() + 'static) -> El {
    clickable(el("button.icon").text(symbol).label(label).attr("title", label).key(label), Box::new(click))
}

pub fn clickable(button: El, click: Box<dyn Fn()>) -> El {
    button.attr("type", "button").on("click", move |event| {
        if target(&event, "[aria-disabled=true]").is_none() {
            click();
        }
    })
}

pub fn hint(text: &str) -> El {
    el("p.hint").text(text)
}

pub fn paragraphs(lines: &[Prose]) -> impl Iterator<Item = El> {
    lines.iter().map(|line| el("p").prose(line))
}

/// Fills `list` with a `tag` for each line, and redraws only the lines that change: setting text is slow.
pub fn live_lines(list: El, tag: &'static str, lines: Box<dyn Fn() -> Vec<Prose>>) -> El {
    let drawn: RefCell<Vec<(Prose, Element)>> = RefCell::default();
    list.live(move |list| {
        let (lines, mut drawn) = (lines(), drawn.borrow_mut());
        let kept = lines.len().min(drawn.len());
        drawn.drain(kept..).for_each(|(_, node)| node.remove());
        drawn.resize_with(lines.len(), || {
            let item = el(tag);
            let node = item.node();
            El::around(list).child(item);
            (Prose::default(), node)
        });
        for (line, (shown, node)) in
            lines.into_iter().zip(drawn.iter_mut()).filter(|(line, old)| *line != old.0)
        {
            node.set_text_content(None);
            El::around(node).prose(&line);
            *shown = line;
        }
    })
}

/// `control` with visible words before it.
pub fn labelled(words: &str, control: El) -> El {
    el("label").text(words).child(control)
}

pub fn checkbox(words: &str, is_checked: bool, change: impl Fn(bool) + 'static) -> El {
    let control = el("input").attr("type", "checkbox").flag("checked", is_checked);
    let node = control.node();
    el("label.check").child(control.on("change", move |_| change(input(&node).checked()))).text(words)
}

pub fn option(value: &str, label: &str) -> El {
    el("option").attr("value", value).text(label)
}

/// A choice among `labels`, by index.
pub fn select(
    name: &str,
    labels: &[String],
    chosen: impl Fn() -> usize + 'static,
    choose: impl Fn(usize) + 'static,
) -> El {
    indexed_select(name, labels, Box::new(chosen), Box::new(choose))
}

fn indexed_select(
    name: &str,
    labels: &[String],
    chosen: Box<dyn Fn() -> usize>,
    choose: Box<dyn Fn(usize)>,
) -> El {
    el("select")
        .label(name)
        .key(name)
        .children(labels.iter().enumerate().map(|(index, label)| option(&index.to_string(), label)))
        .live(move |node| input(node).set_value(&chosen().to_string()))
        .on("change", move |event| value(&event).parse().into_iter().for_each(&choose))
}

/// A select that acts as a menu: it always shows `heading`.
pub fn menu(name: &str, heading: El, choose: impl Fn(String) + 'static) -> El {
    let menu = el("select").label(name).key(name).child(heading.attr("value", "").flag("hidden", true));
    let node = menu.node();
    menu.on("change", move |event| {
        let choice = value(&event);
        input(&node).set_value("");
        choose(choice);
    })
}

pub fn text_input(selector: &'static str) -> El {
    el(selector).attr("autocomplete", "off").attr("autocapitalize", "off").attr("spellcheck", "false")
}

/// Shows `text` without moving the caret if it is there already.
pub fn show_in(node: &Element, text: &str) {
    if input(node).value() != text {
        input(node).set_value(text);
    }
    set_attribute(node, "size", Some(&text.chars().count().clamp(1, 40).to_string()));
}

/// Makes `control`, a name's or a level's input, as wide as the text of `field`. Not every browser can
/// size an input by its content, so the stylesheet lays it over an unseen copy of the text.
pub fn fitted(app: App, field: Field, control: El) -> El {
    el("span.fitted")
        .live(move |node| set_attribute(node, "data-text", Some(&field.read(&app.scene().session))))
        .child(control)
}

/// An input that is kept in step with `field`.
pub fn field(app: App, selector: &'static str, field: Field, label: &str) -> El {
    field_with(app, selector, field, label, Box::new(move |text| app.edit(Edit::Type(field, text))))
}

/// The same, but `typed` sends the edit.
pub fn field_with(
    app: App,
    selector: &'static str,
    field: Field,
    label: &str,
    typed: Box<dyn Fn(String)>,
) -> El {
    text_input(selector)
        .label(label)
        .key(&format!("{field:?}"))
        .live(move |node| show_in(node, &field.read(&app.scene().session)))
        .on("input", move |event| typed(value(&event)))
}

/// Back, a slider and Next, for `position` in `0..=last`. A presenter's clicker presses these.
pub fn stepper(position: Signal<usize>, last: usize) -> El {
    let step = |label, role, next: fn(usize) -> usize, end: usize| {
        button(label, move || position.set(next(position.get())))
            .attr("data-step", role)
            .live_state("aria-disabled", move || position.get() == end)
    };
    let slider = el("input")
        .attr("type", "range")
        .attr("max", &last.to_string())
        .label("Step")
        .live(move |node| input(node).set_value(&position.get().to_string()))
        .on("input", move |event| position.set(value(&event).parse().unwrap_or(0)));
    el("div.row.stepper")
        .child(step("Back", "back", |index| index - 1, 0))
        .child(step("Next", "next", |index| index + 1, last))
        .child(slider)
        .child(el("span.hint").live_text(move || format!("Step {} of {last}", position.get())))
}

pub fn figure(svg: &str, caption: &str) -> El {
    el("figure").child(el("div.plot").svg(svg)).child(el("figcaption").text(caption))
}
