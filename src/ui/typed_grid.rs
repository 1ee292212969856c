//! Grids of inputs that work like a spreadsheet: the original game, a student's attempt, and V.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::app::App;
use super::dom::{
    El, effect, el, find, find_all, focus, input, number_attribute, set_attribute, target, tint, value,
};
use super::matrix::{Arrow, Headings, matrix, paint, path};
use super::shortcuts::pasted_text;
use super::widgets::{show_in, text_input};
use crate::editor::{Edit, Field, Marked, Scene, Tab};
use crate::model::{Place, Text};

#[derive(Clone, Copy, PartialEq)]
pub enum Contents {
    Payoffs,
    Attempt,
    Values,
}

#[derive(PartialEq)]
struct InputLook {
    typed: Text,
    /// A level's name, where it has one.
    shown: Text,
    best_for: [Option<usize>; 2],
    is_faulty: bool,
    is_locked: bool,
    is_changed: bool,
}

impl Contents {
    fn field(self, index: usize) -> Field {
        match self {
            Self::Payoffs => Field::Payoff(index),
            Self::Attempt => Field::Attempt(index),
            Self::Values => Field::Value(index),
        }
    }

    fn marked(self, scene: &Scene) -> Option<&Marked> {
        match self {
            Self::Payoffs => scene.original.as_deref(),
            Self::Attempt => scene.judgement.as_ref()?.marked.as_ref(),
            Self::Values => None,
        }
    }

    fn look(self, scene: &Scene, index: usize) -> InputLook {
        let (typed, marked) = (self.field(index).read(&scene.session), self.marked(scene));
        let is_faulty = match (self, scene.fault()) {
            (Self::Attempt, _) => {
                scene.judgement.as_ref().is_some_and(|judgement| judgement.faults.contains(&index))
            }
            (Self::Payoffs, Some(Place::Entries(entries))) if entries.contains(&index) => true,
            // An error names one place, but every half-typed number is marked.
            (_, Some(_)) if scene.problem.is_none() => !scene.reads_as_payoff(&typed),
            _ => false,
        };
        let original = |marked: &Marked| marked.game.payoffs.get(index);
        InputLook {
            shown: marked.map_or(&typed, |marked| &marked.texts[index]).clone(),
            best_for: marked.map_or([None; 2], |marked| marked.best_for(index)),
            is_locked: self != Self::Values && scene.document().rules.locks(index),
            is_changed: self == Self::Attempt
                && marked.is_some()
                && marked.map(original) != scene.original.as_deref().map(original),
            typed,
            is_faulty,
        }
    }
}

pub fn typed_grid(app: App, contents: Contents) -> View {
    let key = move |scene: &Scene| {
        let is_original = contents == Contents::Payoffs;
        let names = (!is_original || !app.can_edit_game(scene))
            .then(|| (scene.document().players.clone(), scene.document().labels.clone()));
        (app.viewport(scene), names, offers_locks(app, scene, contents))
    };
    app.keyed(key, move |app, scene| Some(grid(app, scene, contents)))
}

fn offers_locks(app: App, scene: &Scene, contents: Contents) -> bool {
    contents == Contents::Payoffs && app.can_edit_game(scene) && app.open_tab(scene) == Some(Tab::Designer)
}

fn grid(app: App, scene: &Scene, contents: Contents) -> El {
    let (shape, is_original) = (scene.shape(), contents == Contents::Payoffs);
    let (layers, is_fixed) = (
        if contents == Contents::Values { 1 } else { shape.layers() },
        is_original && !app.can_edit_game(scene),
    );
    let offers_locks = offers_locks(app, scene, contents);
    let (mut inputs, mut cells) = (Vec::new(), Vec::new());
    let mut cell = |cell: usize| {
        let mut payoff = |layer: usize| {
            let index = layer * shape.cells() + cell;
            let control =
                text_input("input").attr("data-index", &index.to_string()).flag("readonly", is_fixed);
            let control = match contents {
                Contents::Payoffs => control.attr("data-entry", &path(&shape.path(index))),
                Contents::Attempt => control.attr("data-attempt", &path(&shape.path(index))),
                Contents::Values => control.attr("data-value", &path(&shape.coordinates(cell))),
            };
            inputs.push((index, control.node()));
            let lock = offers_locks
                .then(|| el("button.icon.lock").attr("type", "button").attr("data-lock", &index.to_string()));
            let slot = el(if offers_locks { "span.payoff.typed.lockable" } else { "span.payoff.typed" })
                .child(control)
                .children(lock);
            if contents == Contents::Values { slot } else { slot.tint(layer) }
        };
        let frame = el("div.cell").child(el("span.tag")).children((0..layers).map(&mut payoff));
        cells.push((cell, frame.node()));
        el("td").child(frame)
    };
    let (name, headings) = match contents {
        Contents::Payoffs => ("Original game", if is_fixed { Headings::Plain } else { Headings::Editable }),
        Contents::Attempt => ("Your game", Headings::Plain),
        Contents::Values => ("Values", Headings::Plain),
    };
    let tables = matrix(app, scene, name, headings, &mut cell);

    paint(app, inputs.clone(), move |scene, index| contents.look(scene, index), draw_input);
    let tags = move |scene: &Scene, cell| {
        (
            contents == Contents::Attempt && scene.target().contains(&cell),
            contents.marked(scene).is_some_and(|marked| marked.is_equilibrium(cell)),
        )
    };
    paint(app, cells, tags, |frame, &(is_target, is_equilibrium)| draw_tag(frame, is_target, is_equilibrium));
    keep_labelled(app, contents, inputs.clone());
    let across = app.viewport(scene).sheet.columns.len() * layers;
    listen(app, tables, contents).on("keydown", move |event| {
        let press: &KeyboardEvent = event.unchecked_ref();
        // A presenter's Enter finishes typing instead.
        if app.is_presenting.get() && press.key() == "Enter" {
            return;
        }
        if let Some(next) =
            target(&event, "[data-index]").and_then(|here| destination(press, &here, &inputs, across))
        {
            event.prevent_default();
            focus(&next);
        }
    })
}

/// Marks `frame`, whose first child is its tag.
pub fn draw_tag(frame: &Element, is_target: bool, is_equilibrium: bool) {
    set_attribute(frame, "data-target", is_target.then_some(""));
    let Some(tag) = find(frame, ".tag") else { return };
    tag.set_text_content(is_target.then_some("★ "));
    // Where a cell has no room for both words, the star alone stands for the target.
    let target = is_target.then(|| {
        if is_equilibrium { el("span.optional").text("Target · ") } else { el("span").text("Target") }
    });
    El::around(&tag).children(target).children(is_equilibrium.then(|| el("span").text("Nash")));
}

/// A line under a payoff for its own player's best response, and one over it for the minimiser's.
pub fn draw_best_responses(payoff: &Element, [own, minimiser]: [Option<usize>; 2]) {
    set_attribute(payoff, "data-best", own.map(tint));
    set_attribute(payoff, "data-lowest", minimiser.map(tint));
}

fn draw_input(node: &Element, look: &InputLook) {
    let is_being_typed =
        input(node).value() == look.typed.as_str() && node.matches(":focus").unwrap_or(false);
    show_in(node, if is_being_typed { &look.typed } else { &look.shown });
    input(node).set_default_value(&look.shown);
    set_attribute(node, "aria-invalid", look.is_faulty.then_some("true"));
    let remarks = [
        (look.best_for != [None; 2]).then_some("best response"),
        look.is_locked.then_some("locked"),
        look.is_changed.then_some("changed"),
    ];
    set_attribute(
        node,
        "title",
        Some(remarks.into_iter().flatten().collect::<Vec<_>>().join(", ").as_str())
            .filter(|remarks| !remarks.is_empty()),
    );
    draw_best_responses(node, look.best_for);
    let Some(slot) = node.parent_element() else { return };
    set_attribute(&slot, "data-locked", look.is_locked.then_some(""));
    set_attribute(&slot, "data-edited", look.is_changed.then_some(""));
    node.next_element_sibling().iter().for_each(|lock| {
        set_attribute(lock, "aria-pressed", Some(if look.is_locked { "true" } else { "false" }))
    });
}

/// Labels are slow to make and seldom change, so they follow the names alone.
fn keep_labelled(app: App, contents: Contents, inputs: Vec<(usize, Element)>) {
    let names = create_selector(move || {
        (app.scene().document().players.clone(), app.scene().document().labels.clone())
    });
    effect(Box::new(move || {
        names.track();
        let scene = untrack(|| app.scene());
        let names = scene.document().names();
        for (index, node) in &inputs {
            let label = match contents {
                Contents::Payoffs => names.entry(*index),
                Contents::Attempt => format!("Your answer for {}", names.entry(*index)),
                Contents::Values => format!("Value of {}", names.cell(*index)),
            };
            set_attribute(node, "aria-label", Some(&label));
            node.next_element_sibling()
                .iter()
                .for_each(|lock| set_attribute(lock, "aria-label", Some(&format!("Lock {label}"))));
        }
    }));
}

fn listen(app: App, tables: El, contents: Contents) -> El {
    let index = |event: &Event| number_attribute(&target(event, "[data-index]")?, "data-index");
    tables
        .on("input", move |event| {
            index(&event)
                .into_iter()
                .for_each(|index| app.edit(Edit::Type(contents.field(index), value(&event))))
        })
        .on("focusout", |event| {
            target(&event, "[data-index]").iter().for_each(|node| show_in(node, &input(node).default_value()))
        })
        .on("click", move |event| {
            if let Some(entry) =
                target(&event, "[data-lock]").and_then(|lock| number_attribute(&lock, "data-lock"))
            {
                app.edit(Edit::ToggleLock(entry));
            } else if target(&event, "input").is_none() {
                // The whole cell is a target for the finger, not only its digits.
                let slot = target(&event, ".payoff").or_else(|| target(&event, ".cell"));
                slot.and_then(|slot| find(&slot, "input")).iter().for_each(|node| focus(node));
            }
        })
        .on("paste", move |event| {
            let block = pasted_text(&event).filter(|text| text.trim().contains(['\t', '\n', '\r', ',', ';']));
            if let (Contents::Payoffs, Some(entry), Some(block), true) =
                (contents, index(&event), block, app.can_edit_game(&app.scene()))
            {
                event.prevent_default();
                app.edit(Edit::Paste(entry, block));
            }
        })
}

/// Where a key moves the focus from the input `here`. Off the top or the left edge are the names.
fn destination(
    event: &KeyboardEvent,
    here: &Element,
    inputs: &[(usize, Element)],
    across: usize,
) -> Option<Element> {
    let key = event.key();
    let has_locks = here.next_element_sibling().is_some();
    let arrow = match key.as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() || event.is_composing() => return None,
        "Tab" if !has_locks => {
            return Arrow { is_vertical: false, is_forward: !event.shift_key() }
                .step(inputs, here, across)
                .cloned();
        }
        "Enter" => Arrow { is_vertical: true, is_forward: !event.shift_key() },
        _ => Arrow::from_key(&key).filter(|_| !event.shift_key())?,
    };
    let (start, end, len) = (
        input(here).selection_start().ok()??,
        input(here).selection_end().ok()??,
        input(here).value().encode_utf16().count() as u32,
    );
    let is_at_edge = (start == 0 && end == len) || if arrow.is_forward { start == len } else { end == 0 };
    if !arrow.is_vertical && !is_at_edge {
        return None;
    }
    let (row, cell) = (here.closest("tr").ok()??, here.closest("td").ok()??);
    let name = match (arrow.is_vertical, arrow.is_forward) {
        (false, false) if find(&row, "[data-index]").is_some_and(|first| *first == *here) => {
            find(&row, "th input").map(Element::from)
        }
        (true, false) if key != "Enter" && row.previous_element_sibling().is_none() => {
            let column = find_all(&row, "td").iter().position(|other| *other == cell)?;
            find_all(&row.closest("table").ok()??, "thead input").into_iter().nth(column)
        }
        _ => None,
    };
    name.or_else(|| arrow.step(inputs, here, across).cloned())
}
