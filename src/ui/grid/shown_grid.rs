//! Grids that are only read or clicked: the changed game, and the games in the tabs.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::marks::{Tag, draw_best_responses, draw_tag};
use super::matrix::{Headings, Outline, matrix, paint, path};
use crate::editor::explain::grid;
use crate::editor::scene::{AnnotatedGame, CellLook, PayoffLook, Scene};
use crate::editor::state::Edit;
use crate::model::Cell;
use crate::ui::dom::{El, el, find, focus, set_attribute, set_flag, set_state, target, target_number};
use crate::ui::kit::Arrow;
use crate::ui::runtime::App;

/// Past this many cells, Tab stops at the first and the arrow keys reach the rest.
const MOST_TAB_STOPS: usize = 36;

#[derive(PartialEq)]
struct ShownCell {
    look: CellLook,
    is_target: bool,
    /// Only the current answer's changes carry the `data-changed` hook.
    is_current_answer: bool,
}

/// The changed game, in which a click installs a cell.
pub fn changed_grid(app: App) -> View {
    app.keyed(move |scene| Outline::of(app, scene), |app, scene| Some(clickable_grid(app, scene)))
}

fn clickable_grid(app: App, scene: &Scene) -> El {
    let layout = app.viewport(scene).layout;
    let is_crowded = layout.slices.len() * layout.rows.len() * layout.columns.len() > MOST_TAB_STOPS;
    let mut buttons = Vec::new();
    let mut prices = Vec::new();
    let tables = matrix(app, scene, "Changed game", Headings::Plain, &mut |cell| {
        let price = el("span.price");
        prices.push((cell, price.node()));
        let button = el("button.cell")
            .attr("type", "button")
            .attr("data-profile", &path(&scene.shape().coordinates(cell)))
            .attr("data-cell", &cell.index().to_string())
            .attr("tabindex", if is_crowded && !buttons.is_empty() { "-1" } else { "0" })
            .child(el("span.spoken").text(&grid::install(scene.document(), cell)))
            .child(el("span.tag"))
            .child(el("span.payoffs"))
            .child(price);
        buttons.push((cell, button.node()));
        button
    });

    let shown = move |scene: &Scene, cell| ShownCell {
        look: changed_look(app, scene, cell),
        is_target: scene.is_target(cell),
        is_current_answer: scene.answer.is_ok(),
    };
    paint(app, buttons.clone(), shown, |button, shown| {
        draw_cell(button, shown);
        set_state(button, "aria-pressed", shown.is_target);
    });
    let price = |scene: &Scene, cell: Cell| scene.prices.get(cell).cloned();
    paint(app, prices, price, |node, price| node.set_text_content(Some(&grid::price(price.as_ref()))));

    tables
        .live(move |node| set_flag(node, "data-waiting", app.scene().answer.is_err()))
        .on("click", move |event| {
            if let Some(index) = target_number(&event, "data-cell") {
                app.edit(Edit::Install(Some(app.scene().target_with(Cell(index)))));
            }
        })
        .on("keydown", move |event| {
            if !app.is_presenting.get()
                && let Some(arrow) = Arrow::from_key(&event.unchecked_ref::<KeyboardEvent>().key())
                && let Some(here) = target(&event, "[data-cell]")
                && let Some(next) = arrow.step(&buttons, &here, layout.columns.len())
            {
                event.prevent_default();
                focus(next);
            }
        })
}

/// With no answer, the cell shows the last one or else the original payoffs.
fn changed_look(app: App, scene: &Scene, cell: Cell) -> CellLook {
    let shows_q_values = app.shows_q_values.get() && scene.is_markov();
    let original = scene.original.as_deref();
    match (scene.last_answer().map(|answer| &answer.changed).or(original), original) {
        (Some(game), Some(original)) if shows_q_values => game.q_look(cell, original),
        (Some(game), _) => game.look(cell),
        (None, _) => CellLook::default(),
    }
}

/// A game that is only looked at. `state` names a cell's part in a step, for the stylesheet and the screen reader.
pub fn still_grid(
    app: App,
    scene: &Scene,
    name: &str,
    look: &dyn Fn(Cell) -> CellLook,
    state: &dyn Fn(Cell) -> Option<&'static str>,
) -> El {
    let tables = matrix(app, scene, name, Headings::Plain, &mut |cell| {
        let frame = el("div.cell")
            .child(el("span.tag"))
            .child(el("span.payoffs"))
            .children(state(cell).map(|state| el("span.spoken").text(state)));
        let shown =
            ShownCell { look: look(cell), is_target: scene.is_target(cell), is_current_answer: false };
        draw_cell(&frame.node(), &shown);
        set_attribute(&frame.node(), "data-state", state(cell));
        frame
    });
    // It may scroll, and nothing in it takes the focus.
    tables.attr("tabindex", "0").attr("role", "group").label(name)
}

pub fn q_values(app: App, scene: &Scene, original: &AnnotatedGame) -> El {
    still_grid(app, scene, "Original Q-values", &|cell| original.q_look(cell, original), &|_| None)
}

fn draw_cell(frame: &Element, shown: &ShownCell) {
    draw_tag(frame, &Tag { is_target: shown.is_target, is_equilibrium: shown.look.is_equilibrium });
    if let Some(payoffs) = find(frame, ".payoffs") {
        payoffs.set_text_content(None);
        let drawn = shown.look.payoffs.iter().enumerate().map(|(player, look)| {
            payoff(player, look).flag("data-changed", shown.is_current_answer && look.change.is_some())
        });
        El::around(&payoffs).children(drawn);
    }
}

fn payoff(player: usize, look: &PayoffLook) -> El {
    let number = el("span.number").text(&look.text);
    draw_best_responses(&number.node(), look.best_for);
    let best = look.best_for.is_anyone().then(|| el("span.spoken").text(" best response "));
    let Some((before, movement)) = &look.change else {
        return el("span.payoff").tint(player).child(number).children(best);
    };
    let arrow = if movement.is_rise { "▲" } else { "▼" };
    el(if movement.is_for_target { "span.payoff.pushed" } else { "span.payoff.rounded" })
        .tint(player)
        .child(el("s").text(before))
        .child(el("span.spoken").text(grid::movement(*movement)))
        .child(number)
        .child(el("span.arrow").attr("aria-hidden", "true").text(arrow))
        .children(best)
}
