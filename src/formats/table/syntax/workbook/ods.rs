//! OpenDocument's `.ods`, which saves the text that each cell shows beside its value.

use std::collections::HashMap;

use super::archive::{Archive, Attributes, Xml, damaged};
use super::sheet::{Book, Sheet, uncalculated};
use super::value::{self, Font, RichText};
use crate::formats::table::cell::Script;
use crate::formats::table::grid::GridCell;
use crate::model::Result;

pub fn read(archive: &mut Archive) -> Result<Book> {
    let mut reader = OdsReader {
        book: Book::new(),
        styles: HashMap::new(),
        style: String::new(),
        table: None,
        skipped: 0,
    };
    archive.walk("content.xml", &mut |step| reader.step(step))?;
    Ok(reader.book)
}

/// The style of a sheet, a cell or a stretch of text.
#[derive(Clone, Copy, Default)]
struct Style {
    is_hidden: bool,
    has_a_diagonal: bool,
    font: Font,
}

struct OdsReader {
    book: Book,
    styles: HashMap<String, Style>,
    /// The style that is being defined.
    style: String,
    table: Option<OdsTable>,
    /// How deep the reader is within a comment, a drawing or a hidden sheet.
    skipped: usize,
}

/// A row or a cell may be repeated a million times in a few letters.
struct OdsTable {
    sheet: Sheet,
    /// Where the next column's settings, the row that is open and its next cell start.
    declared_columns: usize,
    row: usize,
    column: usize,
    row_repeats: usize,
    /// The row's filled cells so far, each with its columns.
    cells: Vec<(std::ops::Range<usize>, GridCell)>,
    cell: Option<OpenCell>,
}

struct OpenCell {
    repeats: usize,
    /// `float`, `date`, `string` and so on.
    kind: String,
    value: String,
    has_a_formula: bool,
    style: Style,
    /// `None` before its first paragraph.
    text: Option<RichText>,
    /// The fonts of the paragraph and the spans that are open.
    fonts: Vec<Option<Font>>,
}

fn repeats(tag: &Attributes, name: &str) -> usize {
    tag.count(name).unwrap_or(1).max(1)
}

impl OdsReader {
    fn style_of(&self, tag: &Attributes) -> Style {
        tag.get("style-name").and_then(|name| self.styles.get(&*name)).copied().unwrap_or_default()
    }

    fn step(&mut self, step: Xml) -> Result<()> {
        let style = if let Xml::Open(_, tag) = &step { self.style_of(tag) } else { Style::default() };
        match (step, &mut self.table) {
            (Xml::Open(..), _) if self.skipped > 0 => self.skipped += 1,
            (Xml::Close(_), _) if self.skipped > 0 => self.skipped -= 1,
            (Xml::Text(_), _) if self.skipped > 0 => {}
            (
                Xml::Open(
                    "annotation" | "frame" | "shapes" | "custom-shape" | "dde-links" | "tracked-changes",
                    _,
                ),
                _,
            ) => self.skipped = 1,
            (Xml::Open("table", tag), None) => {
                let name = tag.get("name").unwrap_or_default();
                if style.is_hidden {
                    self.book.pass_over(&name);
                    self.skipped = 1;
                } else {
                    self.table = Some(OdsTable::new(&name));
                }
            }
            (Xml::Close("table"), table) => self.book.add(table.take().ok_or_else(damaged)?.sheet)?,
            (step, Some(table)) => table.step(step, style, &mut self.book)?,
            (Xml::Open(name, tag), None) => self.define(name, &tag),
            (Xml::Text(_) | Xml::Close(_), None) => {}
        }
        Ok(())
    }

    fn define(&mut self, element: &str, tag: &Attributes) {
        if element == "style" {
            self.style = tag.get("name").unwrap_or_default().into();
        }
        let is_drawn = |line: &str| tag.get(line).is_some_and(|kind| kind != "none");
        let position = tag.get("text-position").unwrap_or_default();
        let style = self.styles.entry(self.style.clone()).or_default();
        style.is_hidden |= element == "table-properties" && tag.get("display").as_deref() == Some("false");
        style.has_a_diagonal |= is_drawn("diagonal-tl-br");
        style.font.is_struck |= is_drawn("text-line-through-style") || is_drawn("text-line-through-type");
        match position.split(' ').next().unwrap_or_default() {
            "" | "0%" => {}
            lowered if lowered == "sub" || lowered.starts_with('-') => {
                style.font.script = Some(Script::Lowered)
            }
            _ => style.font.script = Some(Script::Raised),
        }
    }
}

impl OdsTable {
    fn new(name: &str) -> Self {
        Self {
            sheet: Sheet::new(name),
            declared_columns: 0,
            row: 0,
            column: 0,
            row_repeats: 1,
            cells: Vec::new(),
            cell: None,
        }
    }

    fn step(&mut self, step: Xml, style: Style, book: &mut Book) -> Result<()> {
        let is_hidden =
            |tag: &Attributes| tag.get("visibility").is_some_and(|visibility| visibility != "visible");
        let from = |start: usize, count: usize| start..start.saturating_add(count);
        match (step, &mut self.cell) {
            (Xml::Open("table-column", tag), _) => {
                let columns = from(self.declared_columns, repeats(&tag, "number-columns-repeated"));
                self.declared_columns = columns.end;
                self.sheet.hidden_columns.extend(is_hidden(&tag).then_some(columns));
            }
            (Xml::Open("table-row", tag), _) => {
                (self.column, self.row_repeats) = (0, repeats(&tag, "number-rows-repeated"));
                self.sheet.hidden_rows.extend(is_hidden(&tag).then_some(from(self.row, self.row_repeats)));
            }
            (Xml::Close("table-row"), _) => self.finish_row(book)?,
            (Xml::Open("table-cell" | "covered-table-cell", tag), cell) => {
                let (rows, columns) =
                    (repeats(&tag, "number-rows-spanned"), repeats(&tag, "number-columns-spanned"));
                if rows > 1 || columns > 1 {
                    self.sheet.merge(from(self.row, rows), from(self.column, columns));
                }
                *cell = Some(OpenCell::new(&tag, style));
            }
            (Xml::Close(name @ ("table-cell" | "covered-table-cell")), cell) => {
                let cell = cell.take().ok_or_else(damaged)?;
                let columns = from(self.column, cell.repeats);
                self.column = columns.end;
                // What a merged cell covers is kept, but not shown.
                let shown = if name == "table-cell" { cell.finish()? } else { GridCell::default() };
                self.cells.extend((!shown.is_empty()).then_some((columns, shown)));
            }
            (step, Some(cell)) => cell.step(step, style, book)?,
            (_, None) => {}
        }
        Ok(())
    }

    fn finish_row(&mut self, book: &mut Book) -> Result<()> {
        let rows = self.row..self.row.saturating_add(self.row_repeats);
        self.row = rows.end;
        let cells = std::mem::take(&mut self.cells);
        let Some((last, _)) = cells.last() else { return Ok(()) };
        book.check_room(last.end.saturating_mul(rows.len()))?;
        for row in rows {
            for (columns, cell) in &cells {
                columns
                    .clone()
                    .try_for_each(|column| book.put(&mut self.sheet, row, column, cell.clone()))?;
            }
        }
        Ok(())
    }
}

impl OpenCell {
    fn new(tag: &Attributes, style: Style) -> Self {
        let value = ["value", "string-value", "date-value", "time-value", "boolean-value"]
            .iter()
            .find_map(|key| tag.get(key));
        Self {
            repeats: repeats(tag, "number-columns-repeated"),
            kind: tag.get("value-type").unwrap_or_default().into(),
            value: value.unwrap_or_default().into(),
            has_a_formula: tag.get("formula").is_some(),
            style,
            text: None,
            fonts: Vec::new(),
        }
    }

    fn step(&mut self, step: Xml, style: Style, book: &mut Book) -> Result<()> {
        match (step, &mut self.text, self.fonts.last()) {
            (Xml::Open("p", _), text, _) => {
                match text {
                    Some(above) => above.push("\n", None),
                    None => *text = Some(RichText::default()),
                }
                self.fonts.push(None);
            }
            (Xml::Open("span", _), ..) => self.fonts.push(Some(style.font)),
            (Xml::Close("p" | "span"), ..) => drop(self.fonts.pop()),
            (Xml::Open("s" | "tab", tag), Some(text), _) => {
                let spaces = repeats(&tag, "c");
                book.take_bytes(spaces)?;
                text.push(&" ".repeat(spaces), None);
            }
            (Xml::Open("line-break", _), Some(text), _) => text.push("\n", None),
            (Xml::Text(more), Some(text), Some(&font)) => text.push(more, font),
            _ => {}
        }
        Ok(())
    }

    fn finish(self) -> Result<GridCell> {
        let text = self.text.map(|text| text.shown(self.style.font));
        let shown = text.as_deref();
        // Some programs give a failed formula the value 0.
        let has_failed = shown.is_some_and(|shown| {
            shown.starts_with("Err:") || (shown.starts_with('#') && !shown.ends_with('#'))
        });
        Ok(match self.kind.as_str() {
            _ if self.has_a_formula && self.value.is_empty() && shown.is_none() => uncalculated(),
            "float" | "percentage" | "currency" if !has_failed && !self.value.is_empty() => {
                value::number(self.value.parse().map_err(|_| damaged())?, shown)
            }
            "date" | "time" => value::date(shown.unwrap_or(&self.value)),
            _ => value::text(shown.unwrap_or(&self.value), self.style.has_a_diagonal),
        })
    }
}
