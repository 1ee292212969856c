//! Grids of inputs that work like a spreadsheet: the original game, a student's attempt, and V.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::keyboard::destination;
use super::marks::{Tag, draw_best_responses, draw_tag};
use super::matrix::{GivenNames, Headings, matrix, paint, path};
use crate::editor::explain::grid;
use crate::editor::scene::{AnnotatedGame, BestFor, Scene};
use crate::editor::state::{Edit, Field, Tab};
use crate::model::{Cell, Document, Entry, Place, Shape, Text};
use crate::ui::dom::{
    El, effect, el, find, focus, input, pasted_text, set_attribute, set_flag, set_state, target,
    target_number, value,
};
use crate::ui::kit::{show_in, text_input};
use crate::ui::runtime::App;

/// What the inputs hold. Each input stands at an entry; V has one for each cell, at the first player's.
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
    best_for: BestFor,
    is_faulty: bool,
    is_locked: bool,
    is_changed: bool,
}

impl Contents {
    fn name(self) -> &'static str {
        match self {
            Self::Payoffs => "Original game",
            Self::Attempt => "Your game",
            Self::Values => "Values",
        }
    }

    fn inputs_per_cell(self, shape: &Shape) -> usize {
        match self {
            Self::Payoffs | Self::Attempt => shape.layers(),
            Self::Values => 1,
        }
    }

    fn field(self, shape: &Shape, entry: Entry) -> Field {
        match self {
            Self::Payoffs => Field::Payoff(entry),
            Self::Attempt => Field::Attempt(entry),
            Self::Values => Field::Value(shape.cell_of(entry)),
        }
    }

    fn label(self, document: &Document, entry: Entry) -> String {
        match self {
            Self::Payoffs => document.names().entry(entry),
            Self::Attempt => grid::attempt_input(document, entry),
            Self::Values => grid::value_input(document, document.shape.cell_of(entry)),
        }
    }

    fn game(self, scene: &Scene) -> Option<&AnnotatedGame> {
        match self {
            Self::Payoffs => scene.original.as_deref(),
            Self::Attempt => scene.judgement.as_ref()?.attempted.as_ref(),
            Self::Values => None,
        }
    }

    fn look(self, scene: &Scene, entry: Entry) -> InputLook {
        let typed = self.field(scene.shape(), entry).read(&scene.session);
        let game = self.game(scene);
        let is_faulty = match (self, scene.fault()) {
            (Self::Attempt, _) => {
                scene.judgement.as_ref().is_some_and(|judgement| judgement.faults.contains(&entry))
            }
            (Self::Payoffs, Some(Place::Entries(entries))) if entries.contains(&entry) => true,
            // An error names one place, but every half-typed number is marked.
            (_, Some(_)) if scene.problem.is_none() => !scene.reads_as_payoff(&typed),
            _ => false,
        };
        let payoff_in = |game: &AnnotatedGame| game.game.payoffs.get(entry);
        InputLook {
            shown: game.map_or(&typed, |game| &game.texts[entry]).clone(),
            best_for: game.map(|game| game.best_for(entry)).unwrap_or_default(),
            is_locked: self != Self::Values && scene.document().rules.locks(entry),
            is_changed: self == Self::Attempt
                && game.is_some()
                && game.map(payoff_in) != scene.original.as_deref().map(payoff_in),
            typed,
            is_faulty,
        }
    }
}

/// What a grid lets the user do.
#[derive(Clone, Copy, PartialEq)]
struct Abilities {
    headings: Headings,
    is_read_only: bool,
    has_locks: bool,
}

impl Abilities {
    fn of(app: App, scene: &Scene, contents: Contents) -> Self {
        let is_original = contents == Contents::Payoffs;
        let edits_the_game = is_original && app.can_edit_game(scene);
        Self {
            headings: if edits_the_game { Headings::Editable } else { Headings::Plain },
            is_read_only: is_original && !edits_the_game,
            has_locks: edits_the_game && app.open_tab(scene) == Some(Tab::Designer),
        }
    }
}

pub fn typed_grid(app: App, contents: Contents) -> View {
    let key = move |scene: &Scene| {
        let abilities = Abilities::of(app, scene, contents);
        // Editable headings keep themselves up to date.
        let names = (abilities.headings == Headings::Plain).then(|| GivenNames::of(scene));
        (app.viewport(scene), names, abilities)
    };
    app.keyed(key, move |app, scene| Some(grid(app, scene, contents)))
}

fn grid(app: App, scene: &Scene, contents: Contents) -> El {
    let shape = scene.shape();
    let abilities = Abilities::of(app, scene, contents);
    let mut inputs = Vec::new();
    let mut frames = Vec::new();
    let tables = matrix(app, scene, contents.name(), abilities.headings, &mut |cell| {
        let mut frame = el("div.cell").child(el("span.tag"));
        for owner in 0..contents.inputs_per_cell(shape) {
            let entry = shape.entry(owner, cell);
            let control = control(shape, contents, entry).flag("readonly", abilities.is_read_only);
            inputs.push((entry, control.node()));
            let slot = if abilities.has_locks {
                let lock = el("button.icon.lock")
                    .attr("type", "button")
                    .attr("data-lock", &entry.index().to_string());
                el("span.payoff.typed.lockable").child(control).child(lock)
            } else {
                el("span.payoff.typed").child(control)
            };
            frame = frame.child(if contents == Contents::Values { slot } else { slot.tint(owner) });
        }
        frames.push((cell, frame.node()));
        frame
    });

    paint(app, inputs.clone(), move |scene, entry| contents.look(scene, entry), draw_input);
    let tag = move |scene: &Scene, cell: Cell| Tag {
        is_target: contents == Contents::Attempt && scene.is_target(cell),
        is_equilibrium: contents.game(scene).is_some_and(|game| game.is_equilibrium(cell)),
    };
    paint(app, frames, tag, draw_tag);
    keep_labelled(app, contents, inputs.clone());

    let across = app.viewport(scene).layout.columns.len() * contents.inputs_per_cell(shape);
    listen(app, tables, contents).on("keydown", move |event| {
        let press: &KeyboardEvent = event.unchecked_ref();
        // A presenter's Enter finishes typing instead.
        if app.is_presenting.get() && press.key() == "Enter" {
            return;
        }
        if let Some(here) = target(&event, "[data-index]")
            && let Some(next) = destination(press, &here, &inputs, across)
        {
            event.prevent_default();
            focus(&next);
        }
    })
}

/// An input, with the hook by which outside checks find it.
fn control(shape: &Shape, contents: Contents, entry: Entry) -> El {
    let control = text_input("input").attr("data-index", &entry.index().to_string());
    match contents {
        Contents::Payoffs => control.attr("data-entry", &path(&shape.path(entry))),
        Contents::Attempt => control.attr("data-attempt", &path(&shape.path(entry))),
        Contents::Values => control.attr("data-value", &path(&shape.coordinates(shape.cell_of(entry)))),
    }
}

fn draw_input(node: &Element, look: &InputLook) {
    let is_being_typed =
        input(node).value() == look.typed.as_str() && node.matches(":focus").unwrap_or(false);
    show_in(node, if is_being_typed { &look.typed } else { &look.shown });
    input(node).set_default_value(&look.shown);
    set_attribute(node, "aria-invalid", look.is_faulty.then_some("true"));
    set_attribute(node, "title", remarks(look).as_deref());
    draw_best_responses(node, look.best_for);
    if let Some(slot) = node.parent_element() {
        set_flag(&slot, "data-locked", look.is_locked);
        set_flag(&slot, "data-edited", look.is_changed);
    }
    if let Some(lock) = node.next_element_sibling() {
        set_state(&lock, "aria-pressed", look.is_locked);
    }
}

/// The input's marks in words.
fn remarks(look: &InputLook) -> Option<String> {
    let mut remarks = Vec::new();
    if look.best_for.is_anyone() {
        remarks.push("best response");
    }
    if look.is_locked {
        remarks.push("locked");
    }
    if look.is_changed {
        remarks.push("changed");
    }
    (!remarks.is_empty()).then(|| remarks.join(", "))
}

/// Labels are slow to make and seldom change, so they follow the names alone.
fn keep_labelled(app: App, contents: Contents, inputs: Vec<(Entry, Element)>) {
    let names = create_selector(move || GivenNames::of(&app.scene()));
    effect(move || {
        names.track();
        let scene = untrack(|| app.scene());
        for (entry, node) in &inputs {
            let label = contents.label(scene.document(), *entry);
            set_attribute(node, "aria-label", Some(&label));
            if let Some(lock) = node.next_element_sibling() {
                set_attribute(&lock, "aria-label", Some(&format!("Lock {label}")));
            }
        }
    });
}

fn listen(app: App, tables: El, contents: Contents) -> El {
    let entry_of = |event: &Event| target_number(event, "data-index").map(Entry);
    tables
        .on("input", move |event| {
            if let Some(entry) = entry_of(&event) {
                app.edit(Edit::Type(contents.field(app.scene().shape(), entry), value(&event)));
            }
        })
        .on("focusout", |event| {
            if let Some(node) = target(&event, "[data-index]") {
                show_in(&node, &input(&node).default_value());
            }
        })
        .on("click", move |event| {
            if let Some(index) = target_number(&event, "data-lock") {
                app.edit(Edit::ToggleLock(Entry(index)));
            } else if target(&event, "input").is_none()
                // The whole cell is a target for the finger, not only its digits.
                && let Some(slot) = target(&event, ".payoff").or_else(|| target(&event, ".cell"))
                && let Some(node) = find(&slot, "input")
            {
                focus(&node);
            }
        })
        .on("paste", move |event| {
            if contents == Contents::Payoffs
                && app.can_edit_game(&app.scene())
                && let Some(entry) = entry_of(&event)
                && let Some(block) =
                    pasted_text(&event).filter(|text| text.trim().contains(['\t', '\n', '\r', ',', ';']))
            {
                event.prevent_default();
                app.edit(Edit::Paste(entry, block));
            }
        })
}
