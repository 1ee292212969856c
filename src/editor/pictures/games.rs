//! Games side by side, for slides and paper. It carries its own colours.

use super::svg::{Point, Svg};
use crate::editor::explain::dialogs::sharing::too_large_for_a_picture;
use crate::editor::scene::{AnnotatedGame, PayoffLook};
use crate::formats::TableLayout;
use crate::model::{Cell, Document, Result, Target};

const MAX_CELLS: usize = 900;
const PLAYER_COLOURS: [&str; 6] = ["#0b5cad", "#a8400a", "#7436a8", "#0a6b62", "#a31c5c", "#5c5a00"];
const INK: &str = r##"fill="#1d2230""##;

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
/// The heading, the slice's caption and the column names.
const HEAD_HEIGHT: i32 = 56;
const CAPTION_HEIGHT: i32 = 48;
const MIN_COLUMN_WIDTH: i32 = 130;
const MIN_PANEL_WIDTH: i32 = 260;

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

/// A game under its heading. With no game, the grid is left empty, to be written in.
pub type Panel<'a> = (&'a str, Option<&'a AnnotatedGame>);

pub fn picture(document: &Document, panels: &[Panel], target: &Target, caption: &str) -> Result<String> {
    if document.shape.cell_count() > MAX_CELLS {
        return Err(too_large_for_a_picture(MAX_CELLS));
    }
    let tables = Tables::fitting(document, panels, target);
    let panel_width = tables.width().max(MIN_PANEL_WIDTH) + 2 * MARGIN;
    let slice_height = HEAD_HEIGHT + ROW_HEIGHT * tables.layout.rows.len() as i32;
    let foot_height = if caption.is_empty() { PADDING } else { CAPTION_HEIGHT };
    let height = 2 * MARGIN + slice_height * tables.layout.slices.len() as i32 + foot_height;
    let size = ((panel_width * panels.len() as i32).max(width(caption, NAME_FONT) + 2 * MARGIN), height);

    let mut svg = Svg::new(size, &format!("{} {caption}", document.title));
    svg.rect((0, 0), size, r#"fill="white""#);
    svg.markup(r#"<g font-family="system-ui, Segoe UI, Helvetica, Arial, sans-serif">"#);
    let heading_baseline = MARGIN + HEADING_FONT / 2;
    for (index, &(heading, game)) in (0..).zip(panels) {
        let left = MARGIN + index * panel_width;
        svg.text((left, heading_baseline), "start", &bold(in_ink(HEADING_FONT)), heading);
        for (index, &slice) in (0..).zip(&tables.layout.slices) {
            tables.draw_slice(
                &mut svg,
                game,
                slice,
                (left, heading_baseline + PADDING / 2 + index * slice_height),
            );
        }
    }
    svg.text((MARGIN, height - MARGIN + PADDING / 2), "start", &in_ink(CAPTION_FONT), caption);
    svg.markup("</g>");
    Ok(svg.finish())
}

/// The measurements that all of a picture's tables share.
struct Tables<'a> {
    document: &'a Document,
    layout: TableLayout,
    target: &'a Target,
    /// The width of the column of row names.
    side_width: i32,
    column_width: i32,
}

impl<'a> Tables<'a> {
    fn fitting(document: &'a Document, panels: &[Panel], target: &'a Target) -> Self {
        let shape = &document.shape;
        let layout = TableLayout::whole(shape);
        let games = panels.iter().filter_map(|&(_, game)| game);
        let payoffs = games.flat_map(|game| shape.cells().flat_map(|cell| game.look(cell).payoffs));
        let widest_payoff = payoffs.map(|look| width(&label(&look), PAYOFF_FONT)).max().unwrap_or(0);
        let payoffs_width = (widest_payoff + 4 * SHADE_REACH) * shape.layers() as i32 + 2 * PADDING;
        let column_names = layout.columns.clone().map(|column| TableLayout::column_label(document, column));
        let row_names = layout.rows.clone().map(|row| document.names().action(0, row));
        Self {
            side_width: widest_name(row_names) + 2 * PADDING,
            column_width: payoffs_width.max(widest_name(column_names) + PADDING).max(MIN_COLUMN_WIDTH),
            document,
            layout,
            target,
        }
    }

    fn width(&self) -> i32 {
        let captions = self.layout.slices.iter().map(|&slice| TableLayout::caption(self.document, slice));
        let table = self.side_width + self.column_width * self.layout.columns.len() as i32;
        captions.map(|caption| width(&caption, SLICE_FONT)).fold(table, i32::max)
    }

    fn draw_slice(&self, svg: &mut Svg, game: Option<&AnnotatedGame>, slice: Cell, (left, top): Point) {
        const NAME_GAP: i32 = 10;
        let x_of = |column: usize| left + self.side_width + column as i32 * self.column_width;
        let y_of = |row: usize| top + HEAD_HEIGHT + row as i32 * ROW_HEIGHT;
        let name_style = |player| bold(in_colour(player, NAME_FONT));
        svg.text(
            (left, top + MARGIN),
            "start",
            &in_ink(SLICE_FONT),
            &TableLayout::caption(self.document, slice),
        );
        for column in self.layout.columns.clone() {
            let place = (x_of(column) + self.column_width / 2, y_of(0) - NAME_GAP);
            svg.text(place, "middle", &name_style(1), &TableLayout::column_label(self.document, column));
        }
        for row in self.layout.rows.clone() {
            let place = (x_of(0) - NAME_GAP, y_of(row) + ROW_HEIGHT / 2 + NAME_FONT / 4);
            svg.text(place, "end", &name_style(0), &self.document.names().action(0, row));
            for column in self.layout.columns.clone() {
                self.draw_cell(svg, game, self.layout.cell(slice, row, column), (x_of(column), y_of(row)));
            }
        }
    }

    fn draw_cell(&self, svg: &mut Svg, game: Option<&AnnotatedGame>, cell: Cell, (x, y): Point) {
        const GAP: i32 = 6;
        let look = game.map(|game| game.look(cell)).unwrap_or_default();
        let is_target = self.target.cells().contains(&cell);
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
