//! Grids of inputs that work like a spreadsheet: the original game, a student's attempt, and V.

use std::rc::Rc;

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::dragging::draggable;
use super::fit::fit_payoffs;
use super::keyboard::destination;
use super::level_pad::tappable;
use super::marks::{CellMarks, markable, paint_marks};
use super::matrix::{GivenNames, Headings, matrix};
use super::paint::{Nodes, paint};
use super::typed_payoff::{InputLook, TypedPayoff, input_at};
use crate::editor::explain::{Prose, grid, letters};
use crate::editor::scene::{AnnotatedGame, IfLocked, Numeral, PayoffLook, Scene};
use crate::editor::state::{Edit, Field, PageView};
use crate::model::{Cell, Document, Entry, Place, Shape, Vocabulary};
use crate::ui::dom::{El, el, find, focus, input, pasted, path, set_flag, target, target_number, value};
use crate::ui::kit::{show_in, text_input};
use crate::ui::runtime::App;
use crate::ui::runtime::reading::paste_block;

/// What the inputs hold. Each input stands at an entry; V has one for each cell, at the first player's.
#[derive(Clone, Copy, PartialEq)]
pub enum TypedContents {
    Payoffs,
    Attempt,
    Values,
}

impl TypedContents {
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

    fn payoff_look(self, scene: &Scene, entry: Entry, has_marks: bool) -> PayoffLook {
        match self.game(scene) {
            Some(game) if has_marks => game.payoff_look(entry),
            Some(game) => game.payoff_look(entry).unmarked(),
            None => {
                let typed = self.field(scene.shape(), entry).read(&scene.session);
                // While another payoff is half typed, a sound expression goes on showing its value.
                let value = |words: Vocabulary| words.expression(&typed).and(words.read(&typed).ok());
                let value = (self != Self::Values).then(|| scene.document().with_vocabulary(value)).flatten();
                let numeral = value.as_ref().map_or_else(|| Numeral::exactly(&typed), Numeral::of);
                PayoffLook { numeral, ..PayoffLook::default() }
            }
        }
    }

    fn input_look(
        self,
        scene: &Scene,
        entry: Entry,
        payoff: PayoffLook,
        if_locked: Option<&IfLocked>,
    ) -> InputLook {
        let typed = self.field(scene.shape(), entry).read(&scene.session);
        let is_faulty = match (self, scene.fault()) {
            (Self::Attempt, _) => {
                scene.judgement.as_ref().is_some_and(|judgement| judgement.faults.contains(&entry))
            }
            (Self::Payoffs, Some(Place::Entries(entries))) if entries.contains(&entry) => true,
            // An error names one place, but every half-typed number is marked.
            (_, Some(_)) if scene.problem.is_none() => !scene.reads_as_payoff(&typed),
            _ => false,
        };
        let is_expression =
            scene.problem.as_ref().is_some_and(|problem| problem.vocabulary().expression(&typed).is_some());
        InputLook {
            at_rest: self
                .game(scene)
                .filter(|_| !is_expression)
                .map_or(&typed, |game| &game.texts[entry])
                .clone(),
            if_locked: if_locked.and_then(|it| it.costs.get(entry)).cloned(),
            is_locked: self != Self::Values && scene.document().rules.locks(entry),
            typed,
            payoff,
            is_faulty,
        }
    }

    fn marks(self, app: App, cells: &[Cell]) -> Vec<CellMarks> {
        let scene = app.scene();
        let game = self.game(&scene).filter(|_| app.shows_marks(&scene));
        let overlay = app.overlay.get_clone();
        let target = match self {
            Self::Attempt => scene.visible_target(),
            Self::Payoffs => scene
                .visible_target()
                .filter(|_| scene.asks_the_class() && app.view(&scene) == PageView::Change),
            Self::Values => None,
        };
        let marks = |&cell: &Cell| {
            let marks = CellMarks::of(&scene, game, cell).under(&overlay, cell);
            if target.is_some_and(|target| target.cells().contains(&cell)) {
                marks.into_target()
            } else {
                marks
            }
        };
        cells.iter().map(marks).collect()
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
    fn of(app: App, scene: &Scene, contents: TypedContents) -> Self {
        let is_original = contents == TypedContents::Payoffs;
        let edits_the_game = is_original && scene.can_edit_game();
        Self {
            // Practise is for playing the game, not for building it.
            headings: if edits_the_game && app.view(scene) != PageView::Practise {
                Headings::Editable
            } else {
                Headings::Plain
            },
            is_read_only: (is_original && !edits_the_game) || app.is_reading_a_hand_in(),
            has_locks: is_original && app.shows_padlocks(scene),
        }
    }
}

pub fn typed_grid(app: App, contents: TypedContents) -> View {
    let key = move |scene: &Scene| {
        let abilities = Abilities::of(app, scene, contents);
        // Editable headings keep themselves up to date.
        let names = (abilities.headings == Headings::Plain).then(|| GivenNames::of(scene));
        (app.viewport(scene), names, abilities)
    };
    app.keyed(key, move |app, scene| Some(grid(app, scene, contents)))
}

fn grid(app: App, scene: &Scene, contents: TypedContents) -> El {
    let shape = scene.shape();
    let abilities = Abilities::of(app, scene, contents);
    let per_cell = contents.inputs_per_cell(shape);
    let inputs = Nodes::new();
    let payoffs = Nodes::new();
    let marked = Nodes::new();
    let frames = Nodes::new();
    let tables = matrix(app, scene, contents.name(), abilities.headings, move |scene, cell| {
        let shape = scene.shape();
        let payoff = |owner| {
            let entry = shape.entry(owner, cell);
            let control = control(shape, contents, entry).flag("readonly", abilities.is_read_only);
            let (whole, parts) = TypedPayoff::new(control, abilities.has_locks.then_some(entry));
            inputs.push(parts.input.clone());
            payoffs.push(parts);
            if contents == TypedContents::Values { whole } else { whole.tint(owner) }
        };
        let frame = el("div.cell");
        frames.push(frame.node());
        markable(frame, scene, cell, marked)
            .child(el("span.payoffs").verbatim().children((0..per_cell).map(payoff)))
    });

    let cells = app.viewport(scene).cells();
    if contents == TypedContents::Payoffs {
        paint_expressions(app, tables.node(), frames, cells.clone());
    }
    let entries_of = |&cell: &Cell| (0..per_cell).map(move |owner| shape.entry(owner, cell));
    let entries: Vec<Entry> = cells.iter().flat_map(entries_of).collect();
    paint_marks(marked, move || contents.marks(app, &cells));
    keep_labelled(app, contents, payoffs, entries.clone());
    let node = tables.node();
    let looks = move || {
        let scene = app.scene();
        let has_marks = app.shows_marks(&scene);
        let mut looks: Vec<PayoffLook> =
            entries.iter().map(|&entry| contents.payoff_look(&scene, entry, has_marks)).collect();
        fit_payoffs(app, &node, &mut looks, per_cell);
        let if_locked = abilities.has_locks.then(|| app.if_locked.get_clone()).flatten();
        let input_look = |(&entry, look)| contents.input_look(&scene, entry, look, if_locked.as_deref());
        entries.iter().zip(looks).map(input_look).collect()
    };
    paint(payoffs, looks, |payoff, look, _| payoff.draw(look));

    let has_levels = !abilities.is_read_only && contents != TypedContents::Values;
    let field_at = Rc::new(move |event: &Event| {
        entry_of(event).filter(|_| has_levels).map(|entry| contents.field(app.scene().shape(), entry))
    });
    let tables = tables
        .flag("data-typed", true)
        .flag("data-draggable", has_levels)
        .flag("data-lockable", abilities.has_locks);
    let tables = tappable(app, draggable(app, tables, field_at.clone()), field_at);
    let across = app.viewport(scene).layout.columns.len() * per_cell;
    listen(app, tables, contents).on("keydown", move |event| {
        let press: &KeyboardEvent = event.unchecked_ref();
        // A presenter's Enter finishes typing instead.
        if app.is_presenting.get() && press.key() == "Enter" {
            return;
        }
        if let Some(here) = target(&event, "[data-index]")
            && let Some(next) = destination(press, &here, &inputs.all(), across)
        {
            event.prevent_default();
            focus(&next);
        }
    })
}

/// An input, with the hook by which outside checks find it.
fn control(shape: &Shape, contents: TypedContents, entry: Entry) -> El {
    let control = text_input("input").attr("data-index", &entry.index().to_string());
    match contents {
        TypedContents::Payoffs => control.attr("data-entry", &path(&shape.path(entry))),
        TypedContents::Attempt => control.attr("data-attempt", &path(&shape.path(entry))),
        TypedContents::Values => control.attr("data-value", &path(&shape.coordinates(shape.cell_of(entry)))),
    }
}

/// Writes a cell's expressions under its values. Most cells have none, and get no element for them.
fn paint_expressions(app: App, matrix: Element, frames: Nodes<Element>, cells: Vec<Cell>) {
    let looks = move || {
        let scene = app.scene();
        let document = scene.document();
        let looks: Vec<Option<Prose>> = document.with_vocabulary(|words| {
            cells.iter().map(|&cell| letters::expressions(document, words, cell)).collect()
        });
        set_flag(&matrix, "data-expressions", looks.iter().any(Option::is_some));
        looks
    };
    paint(frames, looks, |frame, expressions, before| {
        if let Some(drawn) = before.and_then(|_| find(frame, ".expressions")) {
            drawn.remove();
        }
        let line = |prose: &Prose| el("span.expressions").attr("aria-hidden", "true").inert_prose(prose);
        El::around(frame).children(expressions.as_ref().map(line));
    });
}

/// Labels are slow to make and seldom change, so they follow the names alone.
fn keep_labelled(app: App, contents: TypedContents, payoffs: Nodes<TypedPayoff>, entries: Vec<Entry>) {
    let names = create_selector(move || GivenNames::of(&app.scene()));
    let labels = move || {
        names.track();
        let scene = untrack(|| app.scene());
        entries.iter().map(|&entry| contents.label(scene.document(), entry)).collect()
    };
    paint(payoffs, labels, |payoff, label, _| payoff.set_label(label));
}

fn entry_of(event: &Event) -> Option<Entry> {
    input_at(event)?.get_attribute("data-index")?.parse().ok().map(Entry)
}

fn listen(app: App, tables: El, contents: TypedContents) -> El {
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
            }
        })
        // The whole cell is a target, not only its digits.
        .on("mousedown", move |event| {
            if target(&event, "input, button").is_none()
                && let Some(node) = input_at(&event)
            {
                event.prevent_default();
                focus(&node);
            }
        })
        .on("paste", move |event| {
            if contents == TypedContents::Payoffs
                && app.scene().can_edit_game()
                && let Some(entry) = entry_of(&event)
                && let Some(block) =
                    pasted(&event).filter(|it| it.plain.trim().contains(['\t', '\n', '\r', ',', ';']))
            {
                event.prevent_default();
                paste_block(app, entry, block);
            }
        })
}
