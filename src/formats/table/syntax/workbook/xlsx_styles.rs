//! What an `.xlsx` cell's style says of how its value is shown.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use ssfmt::{FormatOptions, NumberFormat};

use super::archive::{Archive, Attributes, Xml};
use super::value::{self, Font};
use crate::formats::table::cell::Script;
use crate::formats::table::grid::GridCell;
use crate::model::Result;

#[derive(Clone, Default)]
pub struct Style {
    /// `None` for General.
    format: Option<Rc<NumberFormat>>,
    pub font: Font,
    pub has_a_diagonal: bool,
}

impl Style {
    pub fn number(&self, number: f64, options: &FormatOptions) -> GridCell {
        /// The days up to the end of 9999, which is the last that a spreadsheet shows.
        const DAYS: std::ops::Range<f64> = 0.0..2_958_466.0;
        /// No name is a longer number.
        const LARGEST_SHOWN: f64 = 1e9;
        let Some(format) = &self.format else { return value::number(number, None) };
        let shown =
            |is_in_range: bool| is_in_range.then(|| format.try_format(number, options).ok()).flatten();
        if format.is_date_format() {
            value::date(&shown(DAYS.contains(&number)).unwrap_or_else(|| "########".into()))
        } else {
            value::number(number, shown(number.abs() < LARGEST_SHOWN).as_deref())
        }
    }
}

/// The styles that cells refer to by number.
pub fn read(archive: &mut Archive, part: &str) -> Result<Vec<Style>> {
    let mut formats = HashMap::new();
    let mut with_diagonals = HashSet::new();
    let mut fonts: Vec<Font> = Vec::new();
    let mut borders = 0;
    let mut styles = Vec::new();
    // Named styles and conditional formats have elements of the same names.
    let mut list = "";
    archive.walk(part, &mut |step| {
        match step {
            Xml::Open(name, _) if list.is_empty() => {
                list = ["numFmts", "fonts", "borders", "cellXfs"]
                    .into_iter()
                    .find(|&known| known == name)
                    .unwrap_or_default();
            }
            Xml::Close(name) if name == list => list = "",
            Xml::Open("numFmt", tag) => {
                formats.insert(
                    tag.count("numFmtId").unwrap_or(0),
                    tag.get("formatCode").as_deref().and_then(parsed),
                );
            }
            Xml::Open("font", _) => fonts.push(Font::default()),
            Xml::Open(name, tag) if list == "fonts" => {
                fonts.last_mut().into_iter().for_each(|font| add_to_font(font, name, &tag))
            }
            Xml::Open("border", tag) => {
                with_diagonals.extend(tag.is_on("diagonalDown").then_some(borders));
                borders += 1;
            }
            Xml::Open("xf", tag) => {
                let id = tag.count("numFmtId").unwrap_or(0);
                styles.push(Style {
                    format: formats.entry(id).or_insert_with(|| built_in(id).and_then(parsed)).clone(),
                    font: tag.count("fontId").and_then(|font| fonts.get(font)).copied().unwrap_or_default(),
                    has_a_diagonal: tag
                        .count("borderId")
                        .is_some_and(|border| with_diagonals.contains(&border)),
                });
            }
            Xml::Open(..) | Xml::Text(_) | Xml::Close(_) => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// Takes in one `element` of a font's description.
pub fn add_to_font(font: &mut Font, element: &str, tag: &Attributes) {
    match (element, tag.get("val").as_deref()) {
        ("strike", None | Some("1" | "true")) => font.is_struck = true,
        ("vertAlign", Some("superscript")) => font.script = Some(Script::Raised),
        ("vertAlign", Some("subscript")) => font.script = Some(Script::Lowered),
        _ => {}
    }
}

fn parsed(code: &str) -> Option<Rc<NumberFormat>> {
    /// Excel's own limit.
    const MAX_LETTERS: usize = 255;
    const MAX_DIGITS_IN_A_SECTION: usize = 9;
    const MAX_DIGITS: usize = 3 * MAX_DIGITS_IN_A_SECTION;
    // ssfmt 0.1 can panic on many digits, and on what stands before General.
    let digits = |text: &str| text.matches(['0', '#', '?']).count();
    let is_long = code.len() > MAX_LETTERS
        || digits(code) > MAX_DIGITS
        || code.split(';').any(|section| digits(section) > MAX_DIGITS_IN_A_SECTION);
    let is_plain = is_long || code.to_ascii_lowercase().contains("general") || code == "@";
    (!is_plain).then(|| NumberFormat::parse(code).ok().map(Rc::new))?
}

/// The formats that a file may use without defining them (ECMA-376, part 1, 18.8.30).
fn built_in(id: usize) -> Option<&'static str> {
    match id {
        5 | 6 | 42 => Some("$#,##0;($#,##0)"),
        7 | 8 | 44 => Some("$#,##0.00;($#,##0.00)"),
        // These follow the computer's settings, which the file doesn't have.
        14 | 27..=31 | 34..=36 | 50..=58 => Some("yyyy-mm-dd"),
        32 | 33 => Some("h:mm"),
        _ => ssfmt::format_code_from_id(u32::try_from(id).ok()?),
    }
}
