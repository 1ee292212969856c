//! Grids that are only read or clicked: the changed game, and a Markov game's original Q-values.

use std::rc::Rc;

use sycamore::prelude::*;

use super::marks::{CellMarks, markable, paint_marks};
use super::matrix::{Headings, Outline, matrix};
use super::paint::Nodes;
use super::prices::{paint_prices, priced};
use super::shown_payoff::{paint_payoffs, shown_payoff};
use crate::editor::explain::grid;
use crate::editor::scene::{AnnotatedGame, Frame, PayoffLook, Scene, Version};
use crate::editor::state::Edit;
use crate::model::{Cell, Entry};
use crate::ui::dom::{El, el, focus, key_of, path, set_flag, target, target_number};
use crate::ui::kit::Arrow;
use crate::ui::runtime::App;

/// Past this many cells, Tab stops at the first and the arrow keys reach the rest.
const MAX_TAB_STOPS: usize = 36;

/// The changed game, in which a click installs a cell, and in which steps are played.
pub fn changed_grid(app: App) -> View {
    let key = move |scene: &Scene| (Outline::of(app, scene), scene.document().mix().is_some());
    app.keyed(key, |app, scene| Some(clickable_grid(app, scene)))
}

fn clickable_grid(app: App, scene: &Scene) -> El {
    let shape = scene.shape();
    let viewport = app.viewport(scene);
    let cells: Rc<[Cell]> = viewport.cells().into();
    let buttons = Nodes::new();
    let marked = Nodes::new();
    let payoffs = Nodes::new();
    let prices = Nodes::new();
    // A mix has its probabilities in place of the cells' prices.
    let is_priced = scene.document().mix().is_none();
    let headings = if is_priced { Headings::Plain } else { Headings::Mixed };
    let lone_tab_stop = (cells.len() > MAX_TAB_STOPS).then(|| cells[0]);
    let tables = matrix(app, scene, "Changed game", headings, move |scene, cell| {
        let shape = scene.shape();
        let is_tab_stop = lone_tab_stop.is_none_or(|stop| stop == cell);
        let button = el("button.cell")
            .attr("type", "button")
            .attr("data-profile", &path(&shape.coordinates(cell)))
            .attr("tabindex", if is_tab_stop { "0" } else { "-1" })
            .child(el("span.spoken").verbatim().text(&grid::cell_name(scene.document(), cell)));
        buttons.push(button.node());
        let each = (0..shape.layers()).map(|player| shown_payoff(el("span.payoff"), player, payoffs));
        let button = markable(button, scene, cell, marked).child(el("span.payoffs").children(each));
        if is_priced { priced(button, prices) } else { button }
    });

    let in_view = cells.clone();
    let node = tables.node();
    let marks = move || {
        let marks = changed_marks(app, &in_view);
        // Mostly the target is the only equilibrium, and the payoffs can have the tags' room.
        set_flag(&node, "data-untagged", marks.iter().all(|marks| marks.tag.is_none()));
        marks
    };
    paint_marks(marked, marks);
    let entries = viewport.entries();
    let looks = move |scene: &Scene| changed_looks(app, scene, &entries);
    paint_payoffs(app, tables.node(), payoffs, shape.layers(), looks);
    // One payoff changes the prices of a whole row and column.
    paint_prices(app.lagging_if_large(), tables.node(), prices, cells);

    tables
        .flag("data-priced", is_priced)
        .live_flag("data-waiting", move || app.scene().answer.is_err())
        .on("click", move |event| {
            if let Some(index) = target_number(&event, "data-cell") {
                app.edit(Edit::Install(Some(app.scene().target_with(Cell(index)))));
            }
        })
        .on("keydown", move |event| {
            if !app.is_presenting.get()
                && let Some(arrow) = Arrow::from_key(&key_of(&event))
                && let Some(here) = target(&event, "[data-cell]")
                && let buttons = buttons.all()
                && let Some(next) = arrow.step(&buttons, &here, viewport.layout.columns.len())
            {
                event.prevent_default();
                focus(next);
            }
        })
}

/// A step's game, or else the answer. With no answer it is the last one, or else the original game.
fn game_on_show<'a>(scene: &'a Scene, frame: Option<&'a Frame>) -> Option<&'a AnnotatedGame> {
    let stepped = frame.and_then(|frame| frame.game.as_deref());
    stepped.or(scene.last_answer().map(|answer| &answer.changed)).or(scene.original.as_deref())
}

fn changed_marks(app: App, cells: &[Cell]) -> Vec<CellMarks> {
    let scene = app.scene();
    let frame = app.frame(&scene);
    let game = game_on_show(&scene, frame.as_deref());
    let marks = |&cell: &Cell| {
        let marks = CellMarks::of(&scene, game, cell);
        let is_target = scene.is_target(cell);
        // The target's price says what it is.
        let tag = marks.tag.filter(|_| !is_target);
        let marks = CellMarks { is_target, tag, ..marks };
        match &frame {
            Some(frame) => marks.under(&frame.overlay, cell),
            None => marks,
        }
    };
    cells.iter().map(marks).collect()
}

fn changed_looks(app: App, scene: &Scene, entries: &[Entry]) -> Vec<PayoffLook> {
    let frame = app.frame(scene);
    let game = game_on_show(scene, frame.as_deref());
    let q_values_from = scene.original.as_deref().filter(|_| app.shows_q_values(scene));
    let look = |&entry: &Entry| match (game, q_values_from) {
        (Some(game), Some(original)) => game.q_look(entry, original),
        (Some(game), None) => game.payoff_look(entry),
        (None, _) => PayoffLook::default(),
    };
    entries.iter().map(look).collect()
}

/// The changed game as Analyse and Practise show it, without prices.
pub fn changed_game(app: App) -> View {
    read_only(app, Version::Changed, "Changed game", AnnotatedGame::payoff_look)
}

pub fn original_q_values(app: App) -> View {
    read_only(app, Version::Original, "Original Q-values", |game, entry| game.q_look(entry, game))
}

type Look = fn(&AnnotatedGame, Entry) -> PayoffLook;

fn read_only(app: App, version: Version, name: &'static str, look: Look) -> View {
    app.keyed(
        move |scene| Outline::of(app, scene),
        move |app, scene| Some(read_only_grid(app, scene, version, name, look)),
    )
}

fn read_only_grid(app: App, scene: &Scene, version: Version, name: &str, look: Look) -> El {
    let layers = scene.shape().layers();
    let marked = Nodes::new();
    let payoffs = Nodes::new();
    let tables = matrix(app, scene, name, Headings::Plain, move |scene, cell| {
        let each = (0..layers).map(|player| shown_payoff(el("span.payoff"), player, payoffs));
        markable(el("div.cell"), scene, cell, marked).child(el("span.payoffs").children(each))
    });
    let cells = app.viewport(scene).cells();
    let marks = move || {
        let (scene, overlay) = (app.scene(), app.overlay.get_clone());
        cells
            .iter()
            .map(|&cell| CellMarks::of(&scene, scene.game(version), cell).under(&overlay, cell))
            .collect()
    };
    paint_marks(marked, marks);
    let entries = app.viewport(scene).entries();
    let looks = move |scene: &Scene| {
        entries
            .iter()
            .map(|&entry| scene.game(version).map(|game| look(game, entry)).unwrap_or_default())
            .collect()
    };
    paint_payoffs(app, tables.node(), payoffs, layers, looks);
    tables
}
