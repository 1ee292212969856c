//! Grids that are only read or clicked: the changed game, and the games in the tabs.

use sycamore::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};

use super::app::App;
use super::dom::{El, el, find, focus, number_attribute, set_attribute, target};
use super::matrix::{Arrow, Headings, Outline, matrix, paint, path};
use super::typed_grid::{draw_best_responses, draw_tag};
use crate::editor::{CellLook, Edit, Marked, PayoffLook, Scene};
use crate::install::Price;

/// Past this many cells, Tab stops at the first and the arrow keys reach the rest.
const MOST_TAB_STOPS: usize = 36;

/// The changed game, in which a click installs a cell.
pub fn changed_grid(app: App) -> View {
    app.keyed(move |scene| Outline::of(app, scene), |app, scene| Some(clickable_grid(app, scene)))
}

fn clickable_grid(app: App, scene: &Scene) -> El {
    let (sheet, names) = (app.viewport(scene).sheet, scene.document().names());
    let is_crowded = sheet.slices.len() * sheet.rows.len() * sheet.columns.len() > MOST_TAB_STOPS;
    let (mut buttons, mut prices) = (Vec::new(), Vec::new());
    let mut cell = |cell: usize| {
        let price = el("span.price");
        prices.push((cell, price.node()));
        let button = el("button.cell")
            .attr("type", "button")
            .attr("data-profile", &path(&scene.shape().coordinates(cell)))
            .attr("data-cell", &cell.to_string())
            .attr("tabindex", if is_crowded && !buttons.is_empty() { "-1" } else { "0" })
            .child(el("span.spoken").text(&format!("Install {}: ", names.cell(cell))))
            .child(el("span.tag"))
            .child(el("span.payoffs"))
            .child(price);
        buttons.push((cell, button.node()));
        el("td").child(button)
    };
    let tables = matrix(app, scene, "Changed game", Headings::Plain, &mut cell);

    let look = move |scene: &Scene, cell| {
        (changed_look(app, scene, cell), scene.target().contains(&cell), scene.answer.is_ok())
    };
    paint(app, buttons.clone(), look, |button, (look, is_target, is_current)| {
        draw_cell(button, look, *is_target, *is_current);
        set_attribute(button, "aria-pressed", Some(if *is_target { "true" } else { "false" }));
    });
    paint(
        app,
        prices,
        |scene, cell| scene.prices.get(cell).cloned(),
        |node, price| {
            node.set_text_content(Some(&match price {
                Some(Price::Exactly(cost)) => format!("cost {cost}"),
                Some(Price::Impossible) => "impossible".into(),
                Some(Price::Unknown) | None => String::new(),
            }));
        },
    );
    tables
        .live(move |node| set_attribute(node, "data-waiting", app.scene().answer.is_err().then_some("")))
        .on("click", move |event| {
            if let Some(cell) =
                target(&event, "[data-cell]").and_then(|button| number_attribute(&button, "data-cell"))
            {
                app.edit(Edit::Install(Some(app.scene().target_with(cell))));
            }
        })
        .on("keydown", move |event| {
            let arrow = Arrow::from_key(&event.unchecked_ref::<KeyboardEvent>().key())
                .filter(|_| !app.is_presenting.get());
            if let Some(next) = arrow
                .zip(target(&event, "[data-cell]"))
                .and_then(|(arrow, here)| arrow.step(&buttons, &here, sheet.columns.len()))
            {
                event.prevent_default();
                focus(next);
            }
        })
}

/// With no answer, the cell shows the last one or else the original payoffs.
fn changed_look(app: App, scene: &Scene, cell: usize) -> CellLook {
    let shows_q_values =
        app.shows_q_values.get() && scene.problem.as_ref().is_some_and(|problem| problem.dynamics.is_some());
    let answer = scene.answer.as_ref().ok().or(scene.stale.as_ref());
    match (answer.map(|answer| &answer.changed).or(scene.original.as_deref()), &scene.original) {
        (Some(marked), Some(original)) if shows_q_values => marked.q_look(cell, original),
        (marked, _) => marked.map(|marked| marked.look(cell)).unwrap_or_default(),
    }
}

/// A game that is only looked at. `state` names a cell's part in a step, for the stylesheet and the screen reader.
pub fn still_grid(
    app: App,
    scene: &Scene,
    name: &str,
    look: &dyn Fn(usize) -> CellLook,
    state: &dyn Fn(usize) -> Option<&'static str>,
) -> El {
    let mut cell = |cell: usize| {
        let frame = el("div.cell")
            .child(el("span.tag"))
            .child(el("span.payoffs"))
            .children(state(cell).map(|state| el("span.spoken").text(state)));
        draw_cell(&frame.node(), &look(cell), scene.target().contains(&cell), false);
        set_attribute(&frame.node(), "data-state", state(cell));
        el("td").child(frame)
    };
    // It may scroll, and nothing in it takes the focus.
    matrix(app, scene, name, Headings::Plain, &mut cell)
        .attr("tabindex", "0")
        .attr("role", "group")
        .label(name)
}

pub fn q_values(app: App, scene: &Scene, original: &Marked) -> El {
    still_grid(app, scene, "Original Q-values", &|cell| original.q_look(cell, original), &|_| None)
}

/// Only the current answer's changes carry the `data-changed` hook.
fn draw_cell(frame: &Element, look: &CellLook, is_target: bool, is_current_answer: bool) {
    draw_tag(frame, is_target, look.is_equilibrium);
    if let Some(payoffs) = find(frame, ".payoffs") {
        payoffs.set_text_content(None);
        let drawn = look.payoffs.iter().enumerate().map(|(player, look)| {
            payoff(player, look).flag("data-changed", is_current_answer && look.change.is_some())
        });
        El::around(&payoffs).children(drawn);
    }
}

fn payoff(player: usize, look: &PayoffLook) -> El {
    let number = el("span.number").text(&look.text);
    draw_best_responses(&number.node(), look.best_for);
    let best = (look.best_for != [None; 2]).then(|| el("span.spoken").text(" best response "));
    let Some((before, movement)) = &look.change else {
        return el("span.payoff").tint(player).child(number).children(best);
    };
    let verb = if movement.is_for_target { ["lowered", "raised"] } else { ["rounded down", "rounded up"] }
        [usize::from(movement.is_rise)];
    el(if movement.is_for_target { "span.payoff.pushed" } else { "span.payoff.rounded" })
        .tint(player)
        .child(el("s").text(before))
        .child(el("span.spoken").text(&format!(" {verb} to ")))
        .child(number)
        .child(el("span.arrow").attr("aria-hidden", "true").text(if movement.is_rise {
            "▲"
        } else {
            "▼"
        }))
        .children(best)
}
