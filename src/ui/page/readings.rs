//! The games that a file could be, as small grids to pick from.

use std::rc::Rc;

use crate::editor::explain::dialogs::notices;
use crate::editor::explain::practise::lesson;
use crate::editor::share::lesson_of;
use crate::formats::{Reading, TableLayout};
use crate::model::{Cell, Document};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, clickable};
use crate::ui::runtime::App;

/// Past this many actions, a game's top left corner is enough to tell the readings apart.
const MAX_ACTIONS: usize = 4;

pub fn picker(app: App, readings: &Rc<[Reading]>, open: usize) -> El {
    let choice = |(index, reading): (usize, &Reading)| {
        let readings = readings.clone();
        let button = el("button.reading")
            .key(&format!("reading {index}"))
            .state("aria-pressed", index == open)
            .child(small_grid(&reading.document))
            .child(el("span.meaning").text(&notices::reading_name(&reading.description)))
            .child(el("span.size").text(&notices::size_and_kind(&reading.document.shape)));
        clickable(button, move || app.choose_reading(readings.clone(), index))
    };
    el("div.readings")
        .attr("role", "group")
        .label("Readings")
        .children(readings.iter().enumerate().map(choice))
}

pub fn keep_all(app: App, readings: Rc<[Reading]>) -> El {
    button(lesson::KEEP_ALL, move || {
        let title = app.session().file.clone().unwrap_or_default();
        let lesson = lesson_of(&title, &readings);
        if let Some(first) = lesson.at(0) {
            app.add_lesson(first, None);
            app.edit_a_copy(&lesson);
        }
    })
}

fn small_grid(document: &Document) -> El {
    let shape = &document.shape;
    let layout = TableLayout::whole(shape);
    let columns = 0..layout.columns.end.min(MAX_ACTIONS);
    let cell = |row, column| {
        let at = layout.cell(Cell(0), row, column);
        let payoff = |player| {
            el("span").tint(player).text(&document.payoffs[shape.entry(player, at)].replace('-', "−"))
        };
        el("span.pays").children((0..shape.layers()).map(payoff))
    };
    let mut grid = el("span.small-grid")
        .verbatim()
        .attr("aria-hidden", "true")
        .attr("style", &format!("--columns: {}", columns.len()))
        .child(el("span"))
        .children(
            columns
                .clone()
                .map(|column| el("span").tint(1).text(&TableLayout::column_label(document, column))),
        );
    for row in layout.rows.clone().take(MAX_ACTIONS) {
        grid = grid
            .child(el("span").tint(0).text(&document.names().action(0, row)))
            .children(columns.clone().map(|column| cell(row, column)));
    }
    grid
}
