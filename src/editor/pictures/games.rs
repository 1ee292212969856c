//! Games side by side, for slides and paper. It carries its own colours.

use super::{Point, Svg};
use crate::editor::{Marked, PayoffLook};
use crate::model::{Document, Error, Result, Sheet};

const MOST_CELLS: usize = 900;
const COLOURS: [&str; 6] = ["#0b5cad", "#a8400a", "#7436a8", "#0a6b62", "#a31c5c", "#5c5a00"];
const INK: &str = r##"fill="#1d2230""##;
const MARGIN: i32 = 24;
const ROW: i32 = 76;
/// The heading, the slice's caption and the column names.
const HEAD: i32 = 56;

/// A generous guess at the width of `text`, since the viewer chooses the font.
fn width(text: &str, size: i32) -> i32 {
    text.chars().map(|letter| if letter < '\u{2000}' { size * 2 / 3 } else { size }).sum()
}

fn style(player: usize, size: i32) -> String {
    format!(r#"fill="{}" font-size="{size}""#, COLOURS[player % COLOURS.len()])
}

fn label(look: &PayoffLook) -> String {
    look.change
        .as_ref()
        .map_or_else(|| look.text.to_string(), |(before, _)| format!("{before}→{}", look.text))
}

struct Layout<'a> {
    document: &'a Document,
    sheet: Sheet,
    target: &'a [usize],
    side: i32,
    column: i32,
}

pub fn picture(
    document: &Document,
    panels: &[(&str, &Marked)],
    target: &[usize],
    caption: &str,
) -> Result<String> {
    let (shape, sheet, names) = (&document.shape, Sheet::whole(&document.shape), document.names());
    if shape.cells() > MOST_CELLS {
        return Err(Error::too_large(format!(
            "A picture holds at most {MOST_CELLS} cells. Export this game as a table instead."
        )));
    }
    let payoffs =
        panels.iter().flat_map(|(_, marked)| (0..shape.cells()).flat_map(|cell| marked.look(cell).payoffs));
    let payoff_width = payoffs.map(|look| width(&label(&look), 22) + 20).max().unwrap_or(0);
    let name_width = sheet
        .columns
        .clone()
        .map(|column| width(&Sheet::column_label(document, column), 16))
        .max()
        .unwrap_or(0);
    let side = sheet.rows.clone().map(|row| width(&names.action(0, row), 16)).max().unwrap_or(0) + 16;
    let layout = Layout {
        document,
        target,
        side,
        column: (payoff_width * shape.layers() as i32 + 16).max(name_width + 8).max(130),
        sheet,
    };

    let captions = layout.sheet.slices.iter().map(|&slice| width(&Sheet::caption(document, slice), 15));
    let panel = captions.fold(side + layout.column * layout.sheet.columns.len() as i32, i32::max).max(260)
        + 2 * MARGIN;
    let slice_height = HEAD + ROW * layout.sheet.rows.len() as i32;
    let height = 2 * MARGIN
        + slice_height * layout.sheet.slices.len() as i32
        + if caption.is_empty() { 8 } else { 48 };
    let size = ((panel * panels.len() as i32).max(width(caption, 16) + 2 * MARGIN), height);
    let mut svg = Svg::new(size, &format!("{} {caption}", document.title));
    svg.rect((0, 0), size, r#"fill="white""#);
    svg.0 += r#"<g font-family="system-ui, Segoe UI, Helvetica, Arial, sans-serif">"#;
    for (&(heading, marked), left) in panels.iter().zip((0..).map(|index| MARGIN + index * panel)) {
        svg.text(
            (left, MARGIN + 10),
            "start",
            &format!(r#"{INK} font-size="20" font-weight="bold""#),
            heading,
        );
        for (&slice, top) in
            layout.sheet.slices.iter().zip((0..).map(|index| MARGIN + 14 + index * slice_height))
        {
            layout.draw_slice(&mut svg, marked, slice, (left, top));
        }
    }
    svg.text((MARGIN, height - MARGIN + 4), "start", &format!(r#"{INK} font-size="17""#), caption);
    svg.0 += "</g>";
    Ok(svg.finish())
}

impl Layout<'_> {
    fn draw_slice(&self, svg: &mut Svg, marked: &Marked, slice: usize, (left, top): Point) {
        let bold = |player| style(player, 16) + r#" font-weight="bold""#;
        let corner = |row: usize, column: usize| {
            (left + self.side + column as i32 * self.column, top + HEAD + row as i32 * ROW)
        };
        svg.text(
            (left, top + 24),
            "start",
            &format!(r#"{INK} font-size="15""#),
            &Sheet::caption(self.document, slice),
        );
        for column in self.sheet.columns.clone() {
            svg.text(
                (corner(0, column).0 + self.column / 2, top + HEAD - 10),
                "middle",
                &bold(1),
                &Sheet::column_label(self.document, column),
            );
        }
        for row in self.sheet.rows.clone() {
            svg.text(
                (left + self.side - 10, corner(row, 0).1 + ROW / 2 + 4),
                "end",
                &bold(0),
                &self.document.names().action(0, row),
            );
            for column in self.sheet.columns.clone() {
                self.draw_cell(svg, marked, self.sheet.cell(slice, row, column), corner(row, column));
            }
        }
    }

    fn draw_cell(&self, svg: &mut Svg, marked: &Marked, cell: usize, (x, y): Point) {
        let (look, is_target) = (marked.look(cell), self.target.contains(&cell));
        let frame = if is_target {
            r##"fill="#e8f5ee" stroke="#14744a" stroke-width="3""##
        } else {
            r##"fill="none" stroke="#c9c7c0""##
        };
        svg.rect((x + 3, y), (self.column - 6, ROW - 6), &format!(r#"rx="8" {frame}"#));
        let tags = [is_target.then_some("★ Target"), look.is_equilibrium.then_some("Nash")];
        svg.text(
            (x + 11, y + 16),
            "start",
            &format!(r#"{INK} font-size="11" font-weight="bold""#),
            &tags.into_iter().flatten().collect::<Vec<_>>().join(" · "),
        );
        let slot = (self.column - 16) / look.payoffs.len() as i32;
        for (player, payoff) in look.payoffs.iter().enumerate() {
            let (middle, text) = (x + 8 + slot * player as i32 + slot / 2, label(payoff));
            let half = width(&text, 22) / 2 + 5;
            if let Some((_, movement)) = payoff.change {
                let shade = if movement.is_for_target {
                    r##"fill="#ffe7a3""##
                } else {
                    r##"fill="none" stroke="#6b7080" stroke-dasharray="3""##
                };
                svg.rect((middle - half, y + 23), (2 * half, 32), &format!(r#"rx="7" {shade}"#));
            }
            svg.text((middle, y + 46), "middle", &style(player, 22), &text);
            for (&chooser, offset) in payoff
                .best_for
                .iter()
                .zip([52, 22])
                .filter_map(|(chooser, offset)| Some((chooser.as_ref()?, offset)))
            {
                svg.line(
                    &[(middle - half + 5, y + offset), (middle + half - 5, y + offset)],
                    &format!(r#"stroke="{}" stroke-width="2""#, COLOURS[chooser % COLOURS.len()]),
                );
            }
        }
    }
}
