//! The tables that every grid is made of, and how they are repainted.

use web_sys::Element;

use crate::editor::explain::{Prose, grid};
use crate::editor::scene::{Scene, Viewport};
use crate::editor::state::{Edit, Field};
use crate::model::{Cell, Document, TableLayout};
use crate::ui::dom::{El, effect, el};
use crate::ui::kit::{field, fitted, icon_button, remove_button};
use crate::ui::runtime::App;

/// The stylesheet lays out cells of one payoff, of two, and of this many or more.
const MOST_STYLED_LAYERS: usize = 3;

#[derive(Clone, Copy, PartialEq)]
pub enum Headings {
    Plain,
    /// Names are inputs, and actions are added and removed at the edges.
    Editable,
}

/// All that a grid with plain headings is built from. It is rebuilt when this changes.
#[derive(PartialEq)]
pub struct Outline(Viewport, GivenNames);

impl Outline {
    pub fn of(app: App, scene: &Scene) -> Self {
        Self(app.viewport(scene), GivenNames::of(scene))
    }
}

#[derive(PartialEq)]
pub struct GivenNames {
    players: Vec<String>,
    labels: Vec<Vec<String>>,
}

impl GivenNames {
    pub fn of(scene: &Scene) -> Self {
        Self { players: scene.document().players.clone(), labels: scene.document().labels.clone() }
    }
}

/// One table for each slice in view. `cell` makes the content of each cell.
pub fn matrix(
    app: App,
    scene: &Scene,
    name: &str,
    headings: Headings,
    cell: &mut dyn FnMut(Cell) -> El,
) -> El {
    let document = scene.document();
    let Viewport { shape, layout } = app.viewport(scene);
    let heading = |player: usize, action: usize| {
        if player < shape.players() {
            el("th").tint(player).child(label(app, document, headings, shape.axis_of(player), action))
        } else {
            el("th").text(&TableLayout::column_label(document, action))
        }
    };
    let edge = |player: usize| {
        let can_grow = headings == Headings::Editable && player < shape.players();
        can_grow.then(|| el("td.edge").child(add_button(app, document, shape.axis_of(player))))
    };
    let mut table = |slice: Cell| {
        let columns = layout.columns.clone().map(|column| heading(1, column).attr("scope", "col"));
        let head = el("tr").child(el("td")).children(columns).children(edge(1));
        let mut body = el("tbody");
        for row in layout.rows.clone() {
            let cells =
                layout.columns.clone().map(|column| el("td").child(cell(layout.cell(slice, row, column))));
            body = body.child(el("tr").child(heading(0, row).attr("scope", "row")).children(cells));
        }
        if layout.slices.last() == Some(&slice) {
            body = body.children(edge(0).map(|edge| el("tr").child(edge)));
        }
        el("table")
            .label(format!("{name} {}", TableLayout::caption(document, slice)).trim_end())
            .children(caption(app, scene, headings, slice))
            .child(el("thead").child(head))
            .child(body)
    };
    let payoffs_across = layout.columns.len() * shape.layers();
    let rows_in_all = layout.rows.len() * layout.slices.len();
    let size = match (payoffs_across, rows_in_all) {
        (..=4, ..=2) => "large",
        (..=8, ..=8) => "medium",
        (..=16, ..=16) => "small",
        _ => "tiny",
    };
    el("div.matrix")
        .attr("data-size", size)
        .attr("data-layers", &shape.layers().min(MOST_STYLED_LAYERS).to_string())
        .flag("data-narrow", payoffs_across <= 2 && layout.slices.len() > 1)
        .children(layout.slices.iter().map(|&slice| table(slice)))
}

fn add_button(app: App, document: &Document, axis: usize) -> El {
    icon_button("+", &grid::add_along(&document.shape, axis), move || app.edit(Edit::Add { axis }))
}

fn label(app: App, document: &Document, headings: Headings, axis: usize, index: usize) -> El {
    if headings == Headings::Plain {
        return el("bdi").text(&document.names().label(axis, index));
    }
    let spoken = grid::by_number(&document.shape, axis, index);
    let can_remove = document.shape.axes()[axis] > 1;
    let removal = can_remove
        .then(|| remove_button(&format!("Remove {spoken}"), move || app.edit(Edit::Remove { axis, index })));
    let which = Field::Label { axis, index };
    let name = field(app, "input.name", which, &format!("Name of {spoken}"));
    el("span.removable").child(fitted(app, which, name)).children(removal)
}

/// Which state the slice is, or what the other players do in it.
fn caption(app: App, scene: &Scene, headings: Headings, slice: Cell) -> Option<El> {
    let document = scene.document();
    let shape = scene.shape();
    let choice = |axis: usize| {
        let owner = match (shape.player_along(axis), headings) {
            (None, _) => el("span"),
            (Some(player), Headings::Plain) => {
                el("span").tint(player).prose(&Prose::player(document, player)).text(": ")
            }
            (Some(player), Headings::Editable) => {
                let name = el("bdi").live_text(move || app.scene().document().names().player(player));
                el("span").tint(player).child(name).text(": ")
            }
        };
        let index = shape.coordinate(slice, axis);
        let is_last_shown = index + 1 == shape.axes()[axis] || app.viewport(scene).layout.slices.len() == 1;
        let adder =
            (headings == Headings::Editable && is_last_shown).then(|| add_button(app, document, axis));
        owner.child(label(app, document, headings, axis, index)).children(adder)
    };
    let axes = TableLayout::slice_axes(shape);
    (!axes.is_empty()).then(|| el("caption").children(axes.map(choice)))
}

/// Keeps many nodes up to date from one effect, touching only those whose look has changed. An
/// effect for each node would make a keystroke quadratic in the size of the grid.
pub fn paint<Place: Copy + 'static, Look: PartialEq + 'static>(
    app: App,
    nodes: Vec<(Place, Element)>,
    look: impl Fn(&Scene, Place) -> Look + 'static,
    draw: impl Fn(&Element, &Look) + 'static,
) {
    let mut drawn: Vec<Option<Look>> = nodes.iter().map(|_| None).collect();
    effect(move || {
        let scene = app.scene();
        for ((place, node), drawn) in nodes.iter().zip(&mut drawn) {
            let look = look(&scene, *place);
            if drawn.as_ref() != Some(&look) {
                draw(node, &look);
                *drawn = Some(look);
            }
        }
    });
}

/// `0,1,0`, as the page's hooks write an index path.
pub fn path(indices: &[usize]) -> String {
    indices.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}
