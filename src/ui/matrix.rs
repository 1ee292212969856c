//! The tables that every grid is made of, how they are repainted, and how the arrow keys move in them.

use std::cell::RefCell;

use web_sys::Element;

use super::app::App;
use super::dom::{El, effect, el};
use super::widgets::{field, fitted, icon_button};
use crate::editor::{Edit, Field, Prose, Scene, Viewport};
use crate::model::{Document, Kind, Sheet};

#[derive(Clone, Copy, PartialEq)]
pub enum Headings {
    Plain,
    /// Names are inputs, and actions are added and removed at the edges.
    Editable,
}

/// All that a grid with plain headings is built from. It is rebuilt when this changes.
#[derive(PartialEq)]
pub struct Outline(Viewport, Vec<String>, Vec<Vec<String>>);

impl Outline {
    pub fn of(app: App, scene: &Scene) -> Self {
        Self(app.viewport(scene), scene.document().players.clone(), scene.document().labels.clone())
    }
}

/// One table for each slice in view. `cell` makes the `td` of each cell.
pub fn matrix(
    app: App,
    scene: &Scene,
    name: &str,
    headings: Headings,
    cell: &mut dyn FnMut(usize) -> El,
) -> El {
    let (document, Viewport { shape, sheet }) = (scene.document(), app.viewport(scene));
    let is_editable = headings == Headings::Editable;
    let heading = |tag, player: usize, action: usize| match player < shape.players() {
        true => el(tag).tint(player).child(label(app, document, headings, shape.axis_of(player), action)),
        false => el(tag).text(&Sheet::column_label(document, action)),
    };
    let adder = |player: usize| {
        let add = move |axis| {
            icon_button("+", ["Add a row", "Add a column"][player], move || app.edit(Edit::Add { axis }))
        };
        (is_editable && player < shape.players()).then(|| el("td.edge").child(add(shape.axis_of(player))))
    };
    let mut table = |slice: usize| {
        let columns = sheet.columns.clone().map(|column| heading("th", 1, column).attr("scope", "col"));
        let head = el("tr").child(el("td")).children(columns).children(adder(1));
        let mut row = |row: usize| {
            let cells: Vec<El> =
                sheet.columns.clone().map(|column| cell(sheet.cell(slice, row, column))).collect();
            el("tr").child(heading("th", 0, row).attr("scope", "row")).children(cells)
        };
        let last =
            adder(0).filter(|_| sheet.slices.last() == Some(&slice)).map(|adder| el("tr").child(adder));
        el("table")
            .label(format!("{name} {}", Sheet::caption(document, slice)).trim_end())
            .children(caption(app, document, headings, slice))
            .child(el("thead").child(head))
            .child(el("tbody").children(sheet.rows.clone().map(&mut row)).children(last))
    };
    let payoffs_across = sheet.columns.len() * shape.layers();
    let size = match (payoffs_across, sheet.rows.len() * sheet.slices.len()) {
        (..=4, ..=2) => "large",
        (..=8, ..=8) => "medium",
        (..=16, ..=16) => "small",
        _ => "tiny",
    };
    let tables: Vec<El> = sheet.slices.iter().map(|&slice| table(slice)).collect();
    el("div.matrix")
        .attr("data-size", size)
        .attr("data-layers", &shape.layers().min(3).to_string())
        .flag("data-narrow", payoffs_across <= 2 && tables.len() > 1)
        .children(tables)
}

fn label(app: App, document: &Document, headings: Headings, axis: usize, index: usize) -> El {
    let name = document.names().label(axis, index);
    if headings == Headings::Plain {
        return el("bdi").text(&name);
    }
    let owner = axis
        .checked_sub(document.shape.axis_of(0))
        .map_or("state".into(), |player| format!("player {}'s action", player + 1));
    let removal = (document.shape.axes()[axis] > 1).then(|| {
        icon_button("×", &format!("Remove {owner} {}", index + 1), move || {
            app.edit(Edit::Remove { axis, index })
        })
        .attr("class", "icon remove")
    });
    let which = Field::Label { axis, index };
    let name = field(app, "input.name", which, &format!("Name of {owner} {}", index + 1));
    el("span.removable").child(fitted(app, which, name)).children(removal)
}

fn caption(app: App, document: &Document, headings: Headings, slice: usize) -> Option<El> {
    let shape = &document.shape;
    let choice = |axis: usize| {
        let index = shape.coordinate(slice, axis);
        let owner = match (shape.kind(), headings) {
            (Kind::Markov, _) => el("span"),
            (_, Headings::Plain) => el("span").tint(axis).prose(&Prose::player(document, axis)).text(": "),
            (_, Headings::Editable) => el("span")
                .tint(axis)
                .child(el("bdi").live_text(move || app.scene().document().names().player(axis)))
                .text(": "),
        };
        let noun = if shape.kind() == Kind::Markov {
            "Add a state".into()
        } else {
            format!("Add an action for player {}", axis + 1)
        };
        let is_last = index + 1 == shape.axes()[axis] || app.viewport(&app.scene()).sheet.slices.len() == 1;
        let adder = (headings == Headings::Editable && is_last)
            .then(|| icon_button("+", &noun, move || app.edit(Edit::Add { axis })));
        owner.child(label(app, document, headings, axis, index)).children(adder)
    };
    let axes = Sheet::slice_axes(shape);
    (!axes.is_empty()).then(|| el("caption").children(axes.map(choice)))
}

/// Keeps many nodes up to date from one effect, touching only those whose look has changed. An
/// effect for each node would make a keystroke quadratic in the size of the grid.
pub fn paint<Look: PartialEq + 'static>(
    app: App,
    nodes: Vec<(usize, Element)>,
    look: impl Fn(&Scene, usize) -> Look + 'static,
    draw: impl Fn(&Element, &Look) + 'static,
) {
    let drawn: RefCell<Vec<Option<Look>>> = RefCell::new(nodes.iter().map(|_| None).collect());
    effect(Box::new(move || {
        let scene = app.scene();
        for ((index, node), drawn) in nodes.iter().zip(drawn.borrow_mut().iter_mut()) {
            let look = look(&scene, *index);
            if drawn.as_ref() != Some(&look) {
                draw(node, &look);
                *drawn = Some(look);
            }
        }
    }));
}

#[derive(Clone, Copy)]
pub struct Arrow {
    pub is_vertical: bool,
    pub is_forward: bool,
}

impl Arrow {
    pub fn from_key(key: &str) -> Option<Self> {
        let direction = key.strip_prefix("Arrow")?;
        Some(Self {
            is_vertical: matches!(direction, "Up" | "Down"),
            is_forward: matches!(direction, "Down" | "Right"),
        })
    }

    /// The neighbour of `here` among `nodes`, which lie `across` to a row.
    pub fn step<'a>(
        self,
        nodes: &'a [(usize, Element)],
        here: &Element,
        across: usize,
    ) -> Option<&'a Element> {
        let (position, distance) =
            (nodes.iter().position(|(_, node)| node == here)?, if self.is_vertical { across } else { 1 });
        let next = if self.is_forward { position + distance } else { position.checked_sub(distance)? };
        nodes.get(next).map(|(_, node)| node)
    }
}

/// `0,1,0`, as the page's hooks write an index path.
pub fn path(indices: &[usize]) -> String {
    indices.iter().map(usize::to_string).collect::<Vec<_>>().join(",")
}
