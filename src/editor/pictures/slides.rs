//! Games or plots side by side under a title, for slides and paper. Such a picture carries its own colours.

use super::svg::{Point, Svg};
use crate::editor::explain::dialogs::sharing::too_large_for_a_picture;
use crate::editor::scene::{AnnotatedGame, CellLook, PayoffLook};
use crate::formats::TableLayout;
use crate::model::{Cell, Document, Result, Target};

const MAX_CELLS: usize = 900;
const PLAYER_COLOURS: [&str; 6] = ["#0b5cad", "#a8400a", "#7436a8", "#0a6b62", "#a31c5c", "#5c5a00"];
const INK: &str = r##"fill="#1d2230""##;

const TITLE_FONT: i32 = 24;
const HEADING_FONT: i32 = 20;
const SLICE_FONT: i32 = 15;
const NAME_FONT: i32 = 16;
const PAYOFF_FONT: i32 = 22;
const TAG_FONT: i32 = 11;
const CAPTION_FONT: i32 = 17;

const MARGIN: i32 = 24;
/// Between text and the edge of its cell.
const PADDING: i32 = 8;
const ROW_HEIGHT: i32 = 76;
/// Of a title, a heading, a slice's caption or a row of names.
const LINE_HEIGHT: i32 = 28;
const MIN_COLUMN_WIDTH: i32 = 130;

/// From the top of a cell: its payoffs' baseline, and the lines that mark best responses.
const PAYOFF_BASELINE: i32 = 46;
const OVERLINE: i32 = 22;
const UNDERLINE: i32 = 52;
/// How far a changed payoff's shading reaches past its text, and how tall that is.
const SHADE_REACH: i32 = 5;
const SHADE_HEIGHT: i32 = 32;

/// A generous guess at the width of `text`, since the viewer chooses the font.
fn width(text: &str, font: i32) -> i32 {
    const FIRST_WIDE_LETTER: char = '\u{2000}';
    text.chars().map(|letter| if letter < FIRST_WIDE_LETTER { font * 2 / 3 } else { font }).sum()
}

fn colour(player: usize) -> &'static str {
    PLAYER_COLOURS[player % PLAYER_COLOURS.len()]
}

fn in_colour(player: usize, font: i32) -> String {
    format!(r#"fill="{}" font-size="{font}""#, colour(player))
}

fn in_ink(font: i32) -> String {
    format!(r#"{INK} font-size="{font}""#)
}

fn bold(style: String) -> String {
    style + r#" font-weight="bold""#
}

fn label(look: &PayoffLook) -> String {
    match &look.change {
        Some((before, _)) => format!("{}→{}", before.in_full(), look.numeral.in_full()),
        None => look.numeral.in_full().to_string(),
    }
}

/// One of a picture's games.
pub struct Grid<'a> {
    pub heading: &'a str,
    /// With no game, the grid is left empty, to be written in.
    pub game: Option<&'a AnnotatedGame>,
    pub target: Option<&'a Target>,
}

/// What goes around a picture's contents. Either may be empty.
#[derive(Clone, Copy, Default)]
pub struct Words<'a> {
    pub title: &'a str,
    pub caption: &'a str,
}

/// A white page with room for contents of this `size`, which `draw` puts at the corner that it is given.
fn page(Words { title, caption }: Words, size: Point, draw: impl FnOnce(&mut Svg, Point)) -> String {
    let room_for = |text: &str| if text.is_empty() { 0 } else { LINE_HEIGHT + PADDING };
    let widest = size.0.max(width(title, TITLE_FONT)).max(width(caption, NAME_FONT));
    let whole = (widest + 2 * MARGIN, room_for(title) + size.1 + room_for(caption) + 2 * MARGIN);
    let mut svg = Svg::new(whole, format!("{title} {caption}").trim());
    svg.rect((0, 0), whole, r#"fill="white""#);
    svg.markup(r#"<g font-family="system-ui, Segoe UI, Helvetica, Arial, sans-serif">"#);
    svg.text((MARGIN, MARGIN + TITLE_FONT - PADDING / 2), "start", &bold(in_ink(TITLE_FONT)), title);
    draw(&mut svg, (MARGIN + (widest - size.0) / 2, MARGIN + room_for(title)));
    svg.text((MARGIN, whole.1 - MARGIN), "start", &in_ink(CAPTION_FONT), caption);
    svg.markup("</g>");
    svg.finish()
}

/// A plot from the page, as SVG that carries its own colours.
#[derive(Clone, PartialEq)]
pub struct Plot {
    pub size: Point,
    pub svg: String,
}

pub fn of_plots(plots: &[Plot], words: Words) -> String {
    /// A plot is drawn for a column of the page, and a slide is larger.
    const SCALE: i32 = 2;
    let across: i32 = plots.iter().map(|plot| plot.size.0).sum();
    let down = plots.iter().map(|plot| plot.size.1).max().unwrap_or(0);
    page(words, (across * SCALE, down * SCALE), |svg, (mut left, top)| {
        for plot in plots {
            svg.markup(&format!(r#"<g transform="translate({left} {top}) scale({SCALE})">{}</g>"#, plot.svg));
            left += plot.size.0 * SCALE;
        }
    })
}

/// Without marks, a grid has only its payoffs.
pub fn of_games(document: &Document, grids: &[Grid], has_marks: bool, words: Words) -> Result<String> {
    if document.shape.cell_count() > MAX_CELLS {
        return Err(too_large_for_a_picture(MAX_CELLS));
    }
    let tables = Tables::fitting(document, grids, has_marks);
    let headings = || grids.iter().map(|grid| width(grid.heading, HEADING_FONT));
    let pitch = headings().fold(tables.width(), i32::max) + 2 * MARGIN;
    let heading_height = if headings().any(|width| width > 0) { LINE_HEIGHT } else { 0 };
    let slice_height = tables.head_height() + ROW_HEIGHT * tables.layout.rows.len() as i32;
    let size = (
        pitch * grids.len() as i32 - 2 * MARGIN,
        heading_height + slice_height * tables.layout.slices.len() as i32,
    );
    Ok(page(words, size, |svg, (left, top)| {
        for (index, grid) in (0..).zip(grids) {
            let left = left + index * pitch;
            svg.text((left, top + HEADING_FONT), "start", &bold(in_ink(HEADING_FONT)), grid.heading);
            for (index, &slice) in (0..).zip(&tables.layout.slices) {
                tables.draw_slice(svg, grid, slice, (left, top + heading_height + index * slice_height));
            }
        }
    }))
}

/// The measurements that all of a picture's tables share.
struct Tables<'a> {
    document: &'a Document,
    layout: TableLayout,
    has_marks: bool,
    /// The width of the first player's name and actions.
    side_width: i32,
    column_width: i32,
}

impl<'a> Tables<'a> {
    fn fitting(document: &'a Document, grids: &[Grid], has_marks: bool) -> Self {
        let shape = &document.shape;
        let layout = TableLayout::whole(shape);
        let games = grids.iter().filter_map(|grid| grid.game);
        let payoffs =
            games.flat_map(|game| shape.cells().flat_map(|cell| look(game, cell, has_marks).payoffs));
        let widest_payoff = payoffs.map(|look| width(&label(&look), PAYOFF_FONT)).max().unwrap_or(0);
        let payoffs_width = (widest_payoff + 4 * SHADE_REACH) * shape.layers() as i32 + 2 * PADDING;
        let column_names = layout.columns.clone().map(|column| TableLayout::column_label(document, column));
        let row_names = layout.rows.clone().map(|row| document.names().action(0, row));
        Self {
            side_width: player_width(document, 0) + widest_name(row_names) + 4 * PADDING,
            column_width: payoffs_width.max(widest_name(column_names) + PADDING).max(MIN_COLUMN_WIDTH),
            document,
            layout,
            has_marks,
        }
    }

    fn width(&self) -> i32 {
        let captions = self.layout.slices.iter().map(|&slice| TableLayout::caption(self.document, slice));
        let columns = self.column_width * self.layout.columns.len() as i32;
        let table = self.side_width + columns.max(player_width(self.document, 1));
        captions.map(|caption| width(&caption, SLICE_FONT)).fold(table, i32::max)
    }

    /// The slice's caption if it has one, and the second player's name and actions.
    fn head_height(&self) -> i32 {
        let is_sliced = !TableLayout::slice_axes(&self.document.shape).is_empty();
        LINE_HEIGHT * if is_sliced { 3 } else { 2 }
    }

    fn draw_slice(&self, svg: &mut Svg, grid: &Grid, slice: Cell, (left, top): Point) {
        const NAME_GAP: i32 = 10;
        let x_of = |column: usize| left + self.side_width + column as i32 * self.column_width;
        let y_of = |row: usize| top + self.head_height() + row as i32 * ROW_HEIGHT;
        let name_style = |player| bold(in_colour(player, NAME_FONT));
        svg.text(
            (left, top + MARGIN),
            "start",
            &in_ink(SLICE_FONT),
            &TableLayout::caption(self.document, slice),
        );
        let names = self.document.names();
        let middle = (y_of(0) + y_of(self.layout.rows.end)) / 2;
        svg.text((left, middle), "start", &in_colour(0, NAME_FONT), &names.player(0));
        if self.document.shape.players() > 1 {
            let centre =
                (x_of(0) + x_of(self.layout.columns.end).max(x_of(0) + player_width(self.document, 1))) / 2;
            svg.text(
                (centre, y_of(0) - LINE_HEIGHT - PADDING),
                "middle",
                &in_colour(1, NAME_FONT),
                &names.player(1),
            );
        }
        for column in self.layout.columns.clone() {
            let place = (x_of(column) + self.column_width / 2, y_of(0) - NAME_GAP);
            svg.text(place, "middle", &name_style(1), &TableLayout::column_label(self.document, column));
        }
        for row in self.layout.rows.clone() {
            let place = (x_of(0) - NAME_GAP, y_of(row) + ROW_HEIGHT / 2 + NAME_FONT / 4);
            svg.text(place, "end", &name_style(0), &names.action(0, row));
            for column in self.layout.columns.clone() {
                self.draw_cell(svg, grid, self.layout.cell(slice, row, column), (x_of(column), y_of(row)));
            }
        }
    }

    fn draw_cell(&self, svg: &mut Svg, grid: &Grid, cell: Cell, (x, y): Point) {
        const GAP: i32 = 6;
        let look = grid.game.map(|game| look(game, cell, self.has_marks)).unwrap_or_default();
        let is_target = self.has_marks && grid.target.is_some_and(|target| target.cells().contains(&cell));
        let frame = if is_target {
            r##"rx="8" fill="#e8f5ee" stroke="#14744a" stroke-width="3""##
        } else {
            r##"rx="8" fill="none" stroke="#c9c7c0""##
        };
        svg.rect((x + GAP / 2, y), (self.column_width - GAP, ROW_HEIGHT - GAP), frame);
        let tag = match (is_target, look.is_equilibrium) {
            (true, true) => "★ Target · Nash",
            (true, false) => "★ Target",
            (false, true) => "Nash",
            (false, false) => "",
        };
        svg.text((x + GAP / 2 + PADDING, y + 2 * PADDING), "start", &bold(in_ink(TAG_FONT)), tag);
        let slot = (self.column_width - 2 * PADDING) / self.document.shape.layers() as i32;
        for (player, payoff) in look.payoffs.iter().enumerate() {
            draw_payoff(svg, player, payoff, (x + PADDING + slot * player as i32 + slot / 2, y));
        }
    }
}

fn look(game: &AnnotatedGame, cell: Cell, has_marks: bool) -> CellLook {
    let look = game.look(cell);
    if has_marks {
        return look;
    }
    let plain = |payoff: PayoffLook| PayoffLook { numeral: payoff.numeral, ..PayoffLook::default() };
    CellLook { payoffs: look.payoffs.into_iter().map(plain).collect(), is_equilibrium: false }
}

fn player_width(document: &Document, player: usize) -> i32 {
    if player < document.shape.players() { width(&document.names().player(player), NAME_FONT) } else { 0 }
}

fn widest_name(names: impl Iterator<Item = String>) -> i32 {
    names.map(|name| width(&name, NAME_FONT)).max().unwrap_or(0)
}

/// Centred on `middle`, in a cell whose top is `top`.
fn draw_payoff(svg: &mut Svg, player: usize, payoff: &PayoffLook, (middle, top): Point) {
    let text = label(payoff);
    let half = width(&text, PAYOFF_FONT) / 2;
    if let Some((_, movement)) = payoff.change {
        let shade = if movement.is_for_target {
            r##"rx="7" fill="#ffe7a3""##
        } else {
            r##"rx="7" fill="none" stroke="#6b7080" stroke-dasharray="3""##
        };
        let reach = half + SHADE_REACH;
        svg.rect((middle - reach, top + OVERLINE + 1), (2 * reach, SHADE_HEIGHT), shade);
    }
    svg.text((middle, top + PAYOFF_BASELINE), "middle", &in_colour(player, PAYOFF_FONT), &text);
    for (chooser, offset) in [(payoff.best_for.owner, UNDERLINE), (payoff.best_for.minimiser, OVERLINE)] {
        if let Some(chooser) = chooser {
            let ends = [(middle - half, top + offset), (middle + half, top + offset)];
            svg.line(&ends, &format!(r#"stroke="{}" stroke-width="2""#, colour(chooser)));
        }
    }
}
