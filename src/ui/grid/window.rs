//! The window onto a game that is too large to draw whole.

use sycamore::prelude::*;

use super::matrix::Outline;
use crate::editor::explain::{Prose, grid};
use crate::editor::scene::{Answer, Scene, Viewport};
use crate::editor::state::PageView;
use crate::model::Cell;
use crate::ui::dom::{El, el, value};
use crate::ui::kit::{hint, menu, number_input, option, select};
use crate::ui::runtime::{App, Same};

/// Past this many pages along an axis, a number is typed in place of a choice from a menu.
const MAX_PAGES_IN_A_MENU: usize = 200;
const MAX_LISTED_CHANGES: usize = 100;

/// Which part to show, and the way to each change.
pub fn window(app: App) -> View {
    app.keyed(
        move |scene| Outline::of(app, scene),
        |app, scene| {
            let axes = app.viewport(scene).hidden_axes();
            if axes.is_empty() {
                return None;
            }
            let changes = app.keyed(
                |scene| Same(scene.visible_answer().cloned()),
                |app, scene| {
                    let answer = scene.visible_answer().filter(|_| app.view(scene) == PageView::Change)?;
                    Some(changes(app, scene, answer))
                },
            );
            let row = el("div.row.window")
                .child(hint(&grid::partly_shown(scene.shape())))
                .children(axes.into_iter().map(|axis| picker(app, scene, app.viewport(scene), axis)));
            Some(row.with(changes))
        },
    )
}

fn look_at(app: App, cell: Option<Cell>) {
    app.keeping_focus(|| app.looking_at.set(cell));
}

fn picker(app: App, scene: &Scene, viewport: Viewport, axis: usize) -> El {
    let names = scene.document().names();
    let owner = match scene.shape().player_along(axis) {
        Some(player) => Prose::player(scene.document(), player),
        None => "State".into(),
    };
    let len = scene.shape().axes()[axis];
    let size = viewport.page_size(axis);
    let first = scene.shape().coordinate(viewport.first_cell(), axis);
    let show_from = move |index: usize| look_at(app, Some(viewport.moved(axis, index)));
    let control = if len.div_ceil(size) <= MAX_PAGES_IN_A_MENU {
        let page = |start: usize| match size {
            1 => names.label(axis, start),
            _ => {
                format!("{} to {}", names.label(axis, start), names.label(axis, (start + size).min(len) - 1))
            }
        };
        let pages = (0..len).step_by(size).map(|start| (start, page(start)));
        select(&format!("Show {owner}"), pages, move || first, show_from).verbatim()
    } else {
        number_input(len as u64)
            .attr("step", &size.to_string())
            .label(&format!("Show {owner} from action"))
            .key(&owner.to_string())
            .attr("value", &(first + 1).to_string())
            .on("change", move |event| show_from(value(&event).parse().unwrap_or(1usize).saturating_sub(1)))
    };
    el("label").prose(&owner).child(control)
}

/// How many payoffs moved, and a menu that goes to each one that moved for the target.
fn changes(app: App, scene: &Scene, answer: &Answer) -> El {
    let to_cell = |cell: Cell, label: &str| option(&cell.index().to_string(), label);
    let pushed = answer.changed.moved().filter(|(_, movement)| movement.is_for_target);
    let options = pushed.take(MAX_LISTED_CHANGES).map(|(entry, _)| {
        to_cell(scene.shape().cell_of(entry), &grid::change(scene.document(), answer, entry))
    });
    let go = move |index: String| look_at(app, index.parse().ok().map(Cell));
    let jump = menu("Go to a change", el("option").text("Go to a change"), go)
        .child(to_cell(scene.leading_cell(), "The target"))
        .children(options);
    el("div.row").child(hint(&grid::count_of_changes(answer))).child(jump)
}
