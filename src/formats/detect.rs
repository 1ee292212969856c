//! Telling a file's format by its content.

use super::reading::{Contents, Reading};
use super::table::{self, TableOptions};
#[cfg(not(feature = "all-formats"))]
use super::without_all_formats::{read_code_page, read_html, read_workbook};
#[cfg(feature = "all-formats")]
use super::{
    code_page::read as read_code_page,
    table::{read_html, read_workbook},
};
use super::{decode, foreign, nfg, notebook};
use crate::model::{Error, Result, limits};

/// What a file is, as far as that shows without reading any table.
pub enum FileKind {
    Json(String),
    Gambit(String),
    /// A table in any syntax but HTML, or no game at all.
    Text(String),
    Html(String),
    Notebook(String),
    Workbook,
    /// Text that isn't Unicode.
    CodePage,
}

impl FileKind {
    pub fn of(bytes: &[u8]) -> Result<Self> {
        if bytes.len() > limits::FILE_BYTES {
            return Err(Error::too_large(format!("The file is larger than {} MB.", limits::FILE_MEGABYTES)));
        }
        foreign::refuse_by_signature(bytes)?;
        if table::is_workbook(bytes) {
            return Ok(Self::Workbook);
        }
        let Some(text) = decode::unicode(bytes)? else { return Ok(Self::CodePage) };
        let text = decode::unwrapped(&text);
        if is_json(text) {
            Ok(if notebook::is_notebook(text) {
                Self::Notebook(text.into())
            } else {
                Self::Json(text.into())
            })
        } else if nfg::is_nfg(text) {
            Ok(Self::Gambit(text.into()))
        } else if table::is_html(text) {
            Ok(Self::Html(text.into()))
        } else {
            Ok(Self::Text(text.into()))
        }
    }
}

/// Reads a file in whichever format it is in.
pub fn read(bytes: &[u8], options: &TableOptions) -> Result<Contents> {
    match FileKind::of(bytes)? {
        FileKind::Json(text) => Ok(Contents::Json(text)),
        FileKind::Gambit(text) => Ok(Contents::Games(nfg::read(&text)?.into())),
        FileKind::Text(text) => read_text(&text, options),
        FileKind::Notebook(json) => read_notebook(&json, options),
        FileKind::Html(text) => read_html(&text, options).map(Contents::Games),
        FileKind::Workbook => read_workbook(bytes, options).map(Contents::Games),
        FileKind::CodePage => read_code_page(bytes, &|text| read(text.as_bytes(), options)),
    }
}

fn read_notebook(json: &str, options: &TableOptions) -> Result<Contents> {
    let text = notebook::text(json)?;
    let read = if table::is_html(&text) { read_html } else { table::read_text };
    let readings = read(&text, options).map_err(|error| error.adding(notebook::HOW_IT_IS_READ))?;
    // Most notebooks have some list of numbers, or a line such as `n = 5`.
    if !readings.options.iter().any(Reading::has_choices) {
        return Err(Error::invalid(
            "No game was found in this notebook's cells. Copy the one that holds it, and paste it.",
        ));
    }
    Ok(Contents::Games(readings))
}

fn read_text(text: &str, options: &TableOptions) -> Result<Contents> {
    let is_xml = ["<?xml", "<gte"].iter().any(|start| text.trim_start().starts_with(start));
    let read = if is_xml {
        Err(Error::invalid("This is XML, which is not read."))
    } else {
        table::read_text(text, options)
    };
    read.map(Contents::Games).map_err(|error| foreign::refuse_by_content(text).err().unwrap_or(error))
}

/// Mathematica's lists, LaTeX's groups and Python's dictionaries of profiles start with a brace too.
fn is_json(text: &str) -> bool {
    let is_comment = |line: &&str| line.starts_with(['/', '*', '#']) || line.is_empty();
    // JSON under a comment is refused as JSON, rather than as a table with a strange cell.
    let is_under_a_comment = text
        .split(['\r', '\n'])
        .map(str::trim)
        .find(|line| !is_comment(line))
        .is_some_and(|line| line.starts_with('{'))
        && (text.contains("\"payoffs\"") || text.contains("\"kind\""));
    let inside = text.trim_start().strip_prefix('{').map(str::trim_start);
    let is_other = |letter: char| "{(\\-".contains(letter) || letter.is_ascii_digit();
    is_under_a_comment || inside.is_some_and(|inside| !inside.starts_with(is_other))
}
