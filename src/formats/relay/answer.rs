//! The readers' side.

use serde::Serialize;

use crate::formats::detect::{self, Kind};
use crate::formats::json::{self, DocumentJson};
use crate::formats::reading::{Contents, Reading, Readings};
use crate::formats::table::TableOptions;
use crate::model::{Error, Result};

/// The small module's answer. It has no library for workbooks, HTML or code pages.
pub fn answer_for_text(bytes: &[u8]) -> String {
    answer(&Kind::of(bytes).and_then(|kind| match kind {
        Kind::Gambit(text) => detect::read_gambit(&text),
        Kind::Text(text) => detect::read_text(&text, &TableOptions::default()),
        Kind::Json(_) | Kind::Html(_) | Kind::Notebook(_) | Kind::Workbook | Kind::CodePage => {
            Err(Error::invalid("This is not a game in plain text."))
        }
    }))
}

/// The large module's answer.
pub fn answer_for_any(bytes: &[u8]) -> String {
    answer(&detect::read(bytes, &TableOptions::default()))
}

#[derive(Default, Serialize)]
struct Answer<'a> {
    error: Option<String>,
    json: Option<&'a str>,
    readings: Vec<ReadingJson<'a>>,
    doubt: Option<String>,
}

#[derive(Serialize)]
struct ReadingJson<'a> {
    description: &'a str,
    left_out: &'a [String],
    problem: DocumentJson<'a>,
}

impl<'a> ReadingJson<'a> {
    fn of(Reading { document, description, left_out }: &'a Reading) -> Self {
        Self { description, left_out, problem: DocumentJson::of(document) }
    }
}

fn answer(contents: &Result<Contents>) -> String {
    json::write(&match contents {
        Err(error) => Answer { error: Some(error.to_string()), ..Answer::default() },
        Ok(Contents::Json(text)) => Answer { json: Some(text), ..Answer::default() },
        Ok(Contents::Games(Readings { options, doubt })) => Answer {
            readings: options.iter().map(ReadingJson::of).collect(),
            doubt: doubt.as_ref().map(ToString::to_string),
            ..Answer::default()
        },
    })
}
