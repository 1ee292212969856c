//! The tables that every grid is made of, with the names of their players and actions.

use sycamore::prelude::*;
use sycamore::reactive::use_current_scope;
use web_sys::Element;

use super::fit::{set_measure, width};
use super::guess::{check_the_mix, guess_button};
use crate::editor::explain::change::mixes;
use crate::editor::explain::grid;
use crate::editor::scene::{Scene, Viewport};
use crate::editor::state::{Edit, Field, Guess};
use crate::formats::TableLayout;
use crate::model::{Cell, Document, Place};
use crate::ui::dom::{El, el, key_of, path};
use crate::ui::kit::{field, fitted, icon_button, remove_button};
use crate::ui::runtime::{App, TaskSlot};

/// Slices stand side by side while they have no more columns than this in all.
const MAX_COLUMNS_ABREAST: usize = 4;
/// As many as a 14×14 game has.
const MAX_CELLS_AT_ONCE: usize = 196;
const CELLS_PER_FRAME: usize = 30;

#[derive(Clone, Copy, PartialEq)]
pub enum Headings {
    Plain,
    /// Names are inputs, and actions are added and removed at the edges.
    Editable,
    /// Each action is a button, to be guessed as dominated.
    Guessable,
    /// Each action has an input for its probability: in the mixed target or, in an exercise, in the guess.
    Mixed,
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
    cell: impl Fn(&Scene, Cell) -> El + 'static,
) -> El {
    let document = scene.findings.as_ref().map_or(scene.document(), |findings| &findings.document);
    let Viewport { shape, layout } = app.viewport(scene);
    let names = Names { app, document, headings };
    let mut places = Vec::new();
    let mut table = |slice: Cell| {
        // The slices share their actions, which are edited in the first.
        let is_repeat = matches!(headings, Headings::Editable | Headings::Mixed) && slice != layout.slices[0];
        let heading = |player: usize, action: usize| match player < shape.players() {
            true if is_repeat => el("th")
                .tint(player)
                .child(names.echo(Field::Label { axis: shape.axis_of(player), index: action })),
            true => el("th").tint(player).child(names.label(shape.axis_of(player), action)),
            false => el("th").text(&TableLayout::column_label(document, action)),
        };
        let columns = layout.columns.clone().map(|column| heading(1, column).attr("scope", "col"));
        let head = el("tr").child(el("td")).children(columns);
        let mut body = el("tbody");
        for row in layout.rows.clone() {
            let line = el("tr").child(heading(0, row).attr("scope", "row"));
            places
                .extend(layout.columns.clone().map(|column| (line.node(), layout.cell(slice, row, column))));
            body = body.child(line);
        }
        el("table")
            .label(format!("{name} {}", TableLayout::caption(document, slice)).trim_end())
            .children(names.caption(&layout, slice))
            .child(el("thead").child(head))
            .child(body)
    };
    let slices = el("div.slices").children(layout.slices.iter().map(|&slice| table(slice)));
    fill(app, places, cell);

    let count = layout.slices.len();
    let abreast = (MAX_COLUMNS_ABREAST / layout.columns.len()).clamp(1, count);
    let matrix = el("div.matrix")
        .flag("data-arrows", scene.has_arrows())
        .flag("data-sliced", !TableLayout::slice_axes(&shape).is_empty())
        .flag("data-markov", scene.is_markov())
        .flag("data-editable", headings == Headings::Editable)
        .flag("data-guessable", headings == Headings::Guessable)
        .flag("data-mixed", headings == Headings::Mixed)
        .flag("data-many-columns", layout.columns.len() > 2)
        .flag("data-large", app.viewport(scene).is_large())
        .children((0..shape.players().min(2)).map(|player| names.axis(player)))
        .child(el("div.room").child(slices));
    for (measure, number) in [
        ("--rows", layout.rows.len()),
        ("--columns", layout.columns.len()),
        ("--slices", count),
        ("--most-abreast", abreast),
        ("--fewest-bands", count.div_ceil(abreast)),
    ] {
        set_measure(&matrix.node(), measure, number as f64);
    }
    matrix.live(move |node| {
        let scene = app.scene();
        let widths = layout.rows.clone().map(|row| width(&scene.document().names().action(0, row)));
        set_measure(node, "--row-name", widths.fold(0.0, f64::max));
    })
}

/// Adds each cell to its row. All of a large grid's at once would freeze the page, so most of them come later.
fn fill(app: App, places: Vec<(Element, Cell)>, content: impl Fn(&Scene, Cell) -> El + 'static) {
    let add = move |places: &[(Element, Cell)]| {
        let scene = untrack(|| app.scene());
        for (row, cell) in places {
            El::around(row).child(el("td").child(content(&scene, *cell)));
        }
    };
    if places.len() <= MAX_CELLS_AT_ONCE {
        return add(&places);
    }
    add(&places[..CELLS_PER_FRAME]);
    let grid = use_current_scope();
    TaskSlot::new().start(async move {
        for some in places.chunks(CELLS_PER_FRAME).skip(1) {
            app.host().next_frame().await;
            grid.run_in(|| batch(|| add(some)));
        }
    });
}

/// Draws the names around one grid.
#[derive(Clone, Copy)]
struct Names<'a> {
    app: App,
    document: &'a Document,
    headings: Headings,
}

impl Names<'_> {
    /// The player's name along their side of the grid.
    fn axis(self, player: usize) -> El {
        let shape = &self.document.shape;
        let aim = grid::aim(shape, player).map(|aim| el("span.aim").text(aim));
        el(if player == 0 { "div.axis.down" } else { "div.axis.across" })
            .tint(player)
            .child(el("span.player").child(self.player(player)).children(aim))
            .children(self.add_button(shape.axis_of(player)))
    }

    fn add_button(self, axis: usize) -> Option<El> {
        let app = self.app;
        let add = move || app.edit(Edit::Add { axis });
        (self.headings == Headings::Editable).then(|| {
            icon_button("+", &grid::add_along(&self.document.shape, axis), add).attr("class", "icon add")
        })
    }

    fn player(self, player: usize) -> El {
        let removal = (self.document.shape.players() > 2).then_some(Edit::RemovePlayer(player));
        match self.headings {
            Headings::Editable => {
                self.editable(Field::Player(player), &format!("player {}", player + 1), removal)
            }
            Headings::Plain | Headings::Guessable | Headings::Mixed => {
                el("bdi").verbatim().text(&self.document.names().player(player))
            }
        }
    }

    fn label(self, axis: usize, index: usize) -> El {
        let shape = &self.document.shape;
        let name = || el("bdi").verbatim().text(&self.document.names().label(axis, index));
        match (self.headings, shape.player_along(axis)) {
            (Headings::Editable, _) => {
                let removal = (shape.axes()[axis] > 1).then_some(Edit::Remove { axis, index });
                self.editable(Field::Label { axis, index }, &grid::by_number(shape, axis, index), removal)
            }
            (Headings::Guessable, Some(player)) => {
                guess_button(self.app, "button.guess", Guess::Dominated { player, action: index })
                    .child(name())
            }
            (Headings::Mixed, Some(player)) => {
                el("span.with-chance").child(name()).child(self.chance(player, index))
            }
            (Headings::Plain | Headings::Guessable | Headings::Mixed, _) => name(),
        }
    }

    fn chance(self, player: usize, action: usize) -> El {
        let app = self.app;
        let is_guessed = app.scene().findings.is_some();
        let which = if is_guessed {
            Field::GuessedChance { player, action }
        } else {
            Field::Chance { player, action }
        };
        let control = field(app, "input.chance", which, &mixes::chance_input(self.document, player, action))
            .attr("data-chance", &path(&[player, action]))
            .live_flag("readonly", move || app.scene().is_solved_exercise() || app.is_reading_a_hand_in())
            .live_state("aria-invalid", move || app.scene().fault() == Some(&Place::Mix(player)))
            .on("keydown", move |event| {
                if key_of(&event) == "Enter" {
                    check_the_mix(app);
                }
            });
        fitted(app, which, control)
    }

    /// `spoken` is what the name is of.
    fn editable(self, which: Field, spoken: &str, removal: Option<Edit>) -> El {
        let app = self.app;
        let name = field(app, "input.name", which, &format!("Name of {spoken}"));
        let remove = |edit: Edit| remove_button(&format!("Remove {spoken}"), move || app.edit(edit.clone()));
        el("span.removable").child(fitted(app, which, name)).children(removal.map(remove))
    }

    /// A name that is edited elsewhere in the grid.
    fn echo(self, which: Field) -> El {
        let app = self.app;
        el("bdi").verbatim().live_text(move || which.read(&app.scene().session).into())
    }

    /// Which state the slice is, or what the other players do in it.
    fn caption(self, layout: &TableLayout, slice: Cell) -> Option<El> {
        let shape = &self.document.shape;
        let choice = |axis: usize| {
            let index = shape.coordinate(slice, axis);
            let owner = match shape.player_along(axis) {
                None => el("span.choice"),
                Some(player) => {
                    let is_repeat = self.headings == Headings::Editable && slice != layout.slices[0];
                    let name = if is_repeat { self.echo(Field::Player(player)) } else { self.player(player) };
                    el("span.choice").tint(player).child(name).child(el("span.aim").text("plays"))
                }
            };
            let is_last = layout.slices.last() == Some(&slice);
            owner.child(self.label(axis, index)).children(self.add_button(axis).filter(|_| is_last))
        };
        let axes = TableLayout::slice_axes(shape);
        (!axes.is_empty()).then(|| el("caption").children(axes.map(choice)))
    }
}
