//! Buttons, menus and other pieces that know nothing of the game.

use std::cell::RefCell;

use sycamore::prelude::*;
use web_sys::Element;

use crate::editor::explain::Prose;
use crate::editor::explain::change::steps;
use crate::ui::dom::{El, el, input, set_attribute, target, value};

/// A button that is `aria-disabled` ignores clicks but, unlike a disabled one, keeps the focus.
pub fn button(label: &str, click: impl Fn() + 'static) -> El {
    clickable(el("button").text(label).key(label), click)
}

/// A button that shows only a symbol.
pub fn icon_button(symbol: &str, label: &str, click: impl Fn() + 'static) -> El {
    clickable(el("button.icon").text(symbol).label(label).attr("title", label).key(label), click)
}

pub fn primary_button(label: &str, click: impl Fn() + 'static) -> El {
    button(label, click).attr("class", "primary")
}

/// The × beside something that can be removed.
pub fn remove_button(label: &str, click: impl Fn() + 'static) -> El {
    icon_button("×", label, click).attr("class", "icon remove")
}

pub fn card(title: &str, controls: impl IntoIterator<Item = El>) -> El {
    el("section.card").child(el("div.row.head").child(el("h2").text(title)).children(controls))
}

pub fn clickable(button: El, click: impl Fn() + 'static) -> El {
    button.attr("type", "button").on("click", move |event| {
        if target(&event, "[aria-disabled=true]").is_none() {
            click();
        }
    })
}

pub fn hint(text: &str) -> El {
    el("p.hint").text(text)
}

/// The stylesheet shows the brief one where room is short.
pub fn either_length(in_full: &str, in_brief: &str) -> [El; 2] {
    [el("span.in-full").text(in_full), el("span.in-brief").text(in_brief)]
}

/// A row of buttons, of which one is pressed.
pub fn choices<T: Copy + PartialEq + 'static>(
    name: &str,
    options: &[(T, &str)],
    chosen: impl Fn() -> T + Copy + 'static,
    choose: impl Fn(T) + Copy + 'static,
) -> El {
    let choice = |&(value, label): &(T, &str)| {
        button(label, move || choose(value)).live_state("aria-pressed", move || chosen() == value)
    };
    el("div.segments").attr("role", "group").label(name).children(options.iter().map(choice))
}

/// Opens one of a view's parts: a fold, a topic or an activity. A presenter's T goes from one to the next.
pub fn part_button(label: &str, open: impl Fn() + 'static) -> El {
    button(label, open).flag("data-part", true)
}

/// Fills `list` with a `tag` for each line, and redraws only the lines that change: setting text is slow.
/// A line that speaks of cells can take the focus, which lights them.
pub fn live_lines(list: El, tag: &'static str, lines: impl Fn() -> Vec<Prose> + 'static) -> El {
    let drawn: RefCell<Vec<(Prose, Element)>> = RefCell::default();
    list.live(move |list| {
        let lines = lines();
        let mut drawn = drawn.borrow_mut();
        let kept = lines.len().min(drawn.len());
        for (_, node) in drawn.drain(kept..) {
            node.remove();
        }
        drawn.resize_with(lines.len(), || {
            let item = el(tag);
            let node = item.node();
            El::around(list).child(item);
            (Prose::default(), node)
        });
        for (line, (shown, node)) in lines.into_iter().zip(drawn.iter_mut()) {
            if line != *shown {
                El::emptied(node).prose(&line);
                set_attribute(node, "tabindex", (!line.cells.is_empty()).then_some("0"));
                *shown = line;
            }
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

/// A choice among `options`, each with its label.
pub fn select<T: Copy + PartialEq + 'static>(
    name: &str,
    options: impl IntoIterator<Item = (T, impl AsRef<str>)>,
    chosen: impl Fn() -> T + 'static,
    choose: impl Fn(T) + 'static,
) -> El {
    let mut select = el("select").label(name).key(name);
    let mut values = Vec::new();
    for (index, (value, label)) in options.into_iter().enumerate() {
        select = select.child(option(&index.to_string(), label.as_ref()));
        values.push(value);
    }
    let shown = values.clone();
    select
        .live(move |node| {
            let chosen = chosen();
            input(node).set_value(&shown.iter().position(|&value| value == chosen).unwrap_or(0).to_string());
        })
        .on("change", move |event| {
            if let Some(&chosen) = value(&event).parse().ok().and_then(|index: usize| values.get(index)) {
                choose(chosen);
            }
        })
}

/// A [`select`] for a choice that a signal holds.
pub fn select_for<T: Copy + PartialEq + 'static>(
    signal: Signal<T>,
    name: &str,
    options: impl IntoIterator<Item = (T, impl AsRef<str>)>,
) -> El {
    select(name, options, move || signal.get(), move |value| signal.set(value))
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

/// Back, a slider and Next, for `position` in `0..=last`. A presenter's clicker presses these.
pub fn stepper(position: Signal<usize>, last: usize) -> El {
    let step = |label, role, next: fn(usize) -> usize, end: usize| {
        button(label, move || position.set(next(position.get().min(last))))
            .attr("data-step", role)
            .live_state("aria-disabled", move || position.get().min(last) == end)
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
        .child(el("span.hint").live_text(move || steps::position(position.get().min(last), last)))
}

/// A stepper, and the words for the step that it is at.
pub fn story(position: Signal<usize>, last: usize, words: impl Fn(usize) -> Prose + 'static) -> El {
    el("div.story")
        .children((last > 0).then(|| stepper(position, last)))
        .child(el("p").attr("role", "status").live_prose(move || words(position.get().min(last))))
}

pub fn figure(svg: &str, caption: &str) -> El {
    el("figure").child(el("figcaption").text(caption)).child(el("div.plot").svg(svg))
}

/// A table with just its headings so far.
pub fn listing(headings: impl IntoIterator<Item = Prose>) -> El {
    let heading = |words: Prose| el("th").attr("scope", "col").prose(&words);
    el("table.listing").child(el("thead").child(el("tr").children(headings.into_iter().map(heading))))
}

/// A box that the keyboard can scroll, for what may not fit.
pub fn scroller(name: &str, content: El) -> El {
    el("div.scroller").attr("tabindex", "0").attr("role", "group").label(name).child(content)
}
