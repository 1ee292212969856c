//! Excel's `.xlsx` (ECMA-376, part 1).

use std::collections::{HashMap, HashSet};

use ssfmt::{DateSystem, FormatOptions};

use super::archive::{Archive, Attributes, Xml, damaged};
use super::sheet::{Book, Sheet, uncalculated};
use super::value::{self, Font, RichText};
use super::xlsx_styles::{self, Style, add_to_font};
use crate::formats::table::grid::GridCell;
use crate::model::Result;

pub fn read(archive: &mut Archive) -> Result<Book> {
    let root = links(archive, "")?;
    let main =
        root.iter().find(|link| link.kind == "officeDocument").map_or("xl/workbook.xml", |link| &link.part);
    let links = links(archive, main)?;
    let part = |kind: &str| links.iter().find(|link| link.kind == kind).map(|link| link.part.as_str());
    let mut shared = Shared {
        strings: part("sharedStrings").map_or(Ok(Vec::new()), |part| strings(archive, part))?,
        styles: part("styles").map_or(Ok(Vec::new()), |part| xlsx_styles::read(archive, part))?,
        options: FormatOptions::default(),
        has_placeholders: false,
    };
    let mut book = Book::new();
    let mut sheets = Vec::new();
    let mut worksheets: HashMap<&str, &str> = links
        .iter()
        .filter(|link| link.kind == "worksheet")
        .map(|link| (link.id.as_str(), link.part.as_str()))
        .collect();
    archive.walk(main, &mut |step| {
        match step {
            Xml::Open("sheet", tag) => {
                let name = tag.get("name").unwrap_or_default();
                let is_shown = tag.get("state").is_none_or(|state| state == "visible");
                match tag.get("id").and_then(|id| worksheets.remove(&*id)).filter(|_| is_shown) {
                    Some(part) => sheets.push((name.into_owned(), part)),
                    None => book.pass_over(&name),
                }
            }
            Xml::Open("workbookPr", tag) if tag.is_on("date1904") => {
                shared.options.date_system = DateSystem::Date1904
            }
            Xml::Open("calcPr", tag) => shared.has_placeholders = tag.is_on("fullCalcOnLoad"),
            Xml::Open(..) | Xml::Text(_) | Xml::Close(_) => {}
        }
        Ok(())
    })?;
    // Each part is gone through a fixed number of times, however many sheets claim it.
    let mut parts = HashSet::new();
    for (_, part) in &sheets {
        if !parts.insert(part.to_ascii_lowercase()) {
            return Err(damaged());
        }
        shared.has_placeholders = shared.has_placeholders && are_all_formulas_zero(archive, part)?;
    }
    for (name, part) in sheets {
        let mut reader =
            SheetReader { shared: &shared, sheet: Sheet::new(&name), row: None, column: None, cell: None };
        archive.walk(part, &mut |step| reader.step(step, &mut book))?;
        book.add(reader.sheet)?;
    }
    Ok(book)
}

/// What all the sheets draw on.
struct Shared {
    strings: Vec<RichText>,
    styles: Vec<Style>,
    options: FormatOptions,
    /// A program that can't calculate has saved 0 for each formula, and asks for them all to be calculated.
    has_placeholders: bool,
}

struct Link {
    id: String,
    kind: String,
    part: String,
}

/// The parts that `from` refers to.
fn links(archive: &mut Archive, from: &str) -> Result<Vec<Link>> {
    let (folder, name) = from.split_at(from.rfind('/').map_or(0, |slash| slash + 1));
    let mut links = Vec::new();
    archive.walk(&format!("{folder}_rels/{name}.rels"), &mut |step| {
        if let Xml::Open("Relationship", tag) = step {
            let [id, kind, target] = ["Id", "Type", "Target"].map(|key| tag.get(key).unwrap_or_default());
            links.push(Link {
                id: id.into(),
                kind: kind.rsplit('/').next().unwrap_or_default().into(),
                part: target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), String::from),
            });
        }
        Ok(())
    })?;
    Ok(links)
}

fn strings(archive: &mut Archive, part: &str) -> Result<Vec<RichText>> {
    let mut strings = Vec::new();
    let mut string = TextReader::default();
    archive.walk(part, &mut |step| {
        match step {
            Xml::Close("si") => strings.push(std::mem::take(&mut string).text),
            Xml::Open(..) | Xml::Text(_) | Xml::Close(_) => string.step(&step),
        }
        Ok(())
    })?;
    Ok(strings)
}

fn are_all_formulas_zero(archive: &mut Archive, part: &str) -> Result<bool> {
    let mut is_after_a_formula = false;
    let mut are_all_zero = true;
    archive.walk(part, &mut |step| {
        match step {
            Xml::Close(name) => is_after_a_formula = name == "f",
            Xml::Text(value) if is_after_a_formula => are_all_zero &= matches!(value.trim(), "" | "0"),
            Xml::Open(..) | Xml::Text(_) => {}
        }
        Ok(())
    })?;
    Ok(are_all_zero)
}

/// Reads a cell's value, or a shared string.
#[derive(Default)]
struct TextReader {
    text: RichText,
    /// The font of the run that is open.
    font: Option<Font>,
    is_in_text: bool,
    /// A Japanese name may have its pronunciation beside it.
    is_phonetic: bool,
}

impl TextReader {
    fn step(&mut self, step: &Xml) {
        match step {
            Xml::Open("t" | "v", _) => self.is_in_text = !self.is_phonetic,
            Xml::Close("t" | "v") => self.is_in_text = false,
            Xml::Open("rPh", _) => self.is_phonetic = true,
            Xml::Close("rPh") => self.is_phonetic = false,
            Xml::Close("r") => self.font = None,
            Xml::Open("rPr", _) => self.font = Some(Font::default()),
            Xml::Open(name, tag) => self.font.iter_mut().for_each(|font| add_to_font(font, name, tag)),
            // That is how a carriage return is written.
            Xml::Text(text) if self.is_in_text => self.text.push(&text.replace("_x000D_", ""), self.font),
            Xml::Text(_) | Xml::Close(_) => {}
        }
    }
}

struct OpenCell {
    /// `s` for a shared string, `b` for a truth value, and so on.
    kind: String,
    style: Style,
    has_a_formula: bool,
    value: TextReader,
}

struct SheetReader<'a> {
    shared: &'a Shared,
    sheet: Sheet,
    /// The last that were opened.
    row: Option<usize>,
    column: Option<usize>,
    cell: Option<OpenCell>,
}

impl SheetReader<'_> {
    fn step(&mut self, step: Xml, book: &mut Book) -> Result<()> {
        let next = |last: Option<usize>| last.map_or(0, |last| last.saturating_add(1));
        match (&step, &mut self.cell) {
            (Xml::Open("col", tag), _) if is_hidden(tag, "width") => {
                self.sheet
                    .hidden_columns
                    .push(tag.count("min").unwrap_or(1).saturating_sub(1)..tag.count("max").unwrap_or(0));
            }
            (Xml::Open("row", tag), _) => {
                let row = tag
                    .count("r")
                    .map_or(Some(next(self.row)), |number| number.checked_sub(1))
                    .ok_or_else(damaged)?;
                (self.row, self.column) = (Some(row), None);
                self.sheet.hidden_rows.extend(is_hidden(tag, "ht").then_some(row..row.saturating_add(1)));
            }
            (Xml::Open("c", tag), _) => {
                let place = tag.get("r").map(|name| place(&name).ok_or_else(damaged)).transpose()?;
                let (row, column) = place.unwrap_or((self.row.unwrap_or(0), next(self.column)));
                (self.row, self.column) = (Some(row), Some(column));
                self.cell = Some(OpenCell {
                    kind: tag.get("t").unwrap_or_default().into(),
                    style: self.shared.styles.get(tag.count("s").unwrap_or(0)).cloned().unwrap_or_default(),
                    has_a_formula: false,
                    value: TextReader::default(),
                });
            }
            (Xml::Open("f", _), Some(cell)) => cell.has_a_formula = true,
            (Xml::Close("c"), open) => {
                let cell = open.take().ok_or_else(damaged)?.finish(self.shared)?;
                book.put(&mut self.sheet, self.row.unwrap_or(0), self.column.unwrap_or(0), cell)?;
            }
            (Xml::Open("mergeCell", tag), _) => {
                let corners =
                    |range: &str| range.split_once(':').and_then(|(one, other)| place(one).zip(place(other)));
                if let Some(((top, left), (bottom, right))) = tag.get("ref").as_deref().and_then(corners) {
                    self.sheet.merge(top..bottom + 1, left..right + 1);
                }
            }
            (_, Some(cell)) => cell.value.step(&step),
            (_, None) => {}
        }
        Ok(())
    }
}

impl OpenCell {
    fn finish(self, shared: &Shared) -> Result<GridCell> {
        let written = &self.value.text.shown(self.style.font);
        // A formula's result may be an empty text.
        if self.has_a_formula && (shared.has_placeholders || (written.is_empty() && self.kind != "str")) {
            return Ok(uncalculated());
        }
        let text = |text: &str| value::text(text, self.style.has_a_diagonal);
        Ok(match (self.kind.as_str(), written.trim()) {
            (_, "") => GridCell::default(),
            ("s", index) => {
                let string = index.parse().ok().and_then(|index: usize| shared.strings.get(index));
                text(&string.ok_or_else(damaged)?.shown(self.style.font))
            }
            ("b", truth) => text(if truth == "0" { "FALSE" } else { "TRUE" }),
            ("d", date) => value::date(date),
            ("" | "n", number) => self.style.number(number.parse().map_err(|_| damaged())?, &shared.options),
            _ => text(written),
        })
    }
}

/// A row or a column may also be hidden by having no `size`.
fn is_hidden(line: &Attributes, size: &str) -> bool {
    line.is_on("hidden") || line.get(size).is_some_and(|size| size.parse() == Ok(0.0))
}

/// The row and the column of `B3`, from 0.
fn place(name: &str) -> Option<(usize, usize)> {
    const LETTERS: usize = 26;
    let (letters, digits) = name.split_at(name.find(|letter: char| !letter.is_ascii_uppercase())?);
    let column = letters.bytes().try_fold(0usize, |column, letter| {
        column.checked_mul(LETTERS)?.checked_add(usize::from(letter - b'A') + 1)
    })?;
    Some((digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}
