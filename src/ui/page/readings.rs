//! The games that a file could be, as small grids to pick from.

use std::rc::Rc;

use crate::editor::explain::dialogs::notices;
use crate::editor::explain::practise::lesson;
use crate::editor::share::separate_games;
use crate::editor::state::Lesson;
use crate::formats::{Reading, TableLayout};
use crate::model::{Cell, Document};
use crate::ui::dom::{El, el};
use crate::ui::kit::{button, clickable, hint};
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

/// If the file holds several games, and not just several readings of one.
pub fn keep_all(app: App, readings: &[Reading], open: usize) -> Option<El> {
    let games = Some(separate_games(readings, open)).filter(|games| games.len() > 1 && !app.is_embedded())?;
    let about = hint(&lesson::about_keeping_all(games.len(), readings.len()));
    let first = Lesson::new(app.session().file.as_deref().unwrap_or_default(), games).at(0)?;
    let keep = move || {
        app.add_lesson(first.clone(), None);
        app.edit_a_copy(&first.lesson);
    };
    Some(el("div.row").child(button("Keep all", keep)).child(about))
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
