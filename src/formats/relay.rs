//! How what a file holds crosses, as JSON, from the page's reader to its app. The reader is a wasm module of its own,
//! so that its libraries don't delay the first answer, and a panic in a parser can't take the page down.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::detect::{self, FileKind};
use super::json::{self, DocumentJson};
use super::reading::{Contents, Part, Reading, Readings};
use super::table::TableOptions;
use crate::model::{Error, Result};

/// `Game` is a problem document: one to write, or the text of one to read.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
enum ContentsJson<Game> {
    /// www/reader.js writes this one too, if the reader can't be loaded or has crashed.
    Error(String),
    Json(String),
    Games {
        readings: Vec<ReadingJson<Game>>,
        doubt: Option<String>,
    },
}

#[derive(Serialize, Deserialize)]
struct ReadingJson<Game> {
    description: String,
    left_out: Vec<String>,
    part: Option<Part>,
    problem: Game,
}

/// What the app can tell by itself: that a file is a problem document, or that it is no game at all.
pub fn without_the_reader(bytes: &[u8]) -> Option<Result<Contents>> {
    match FileKind::of(bytes) {
        Ok(FileKind::Json(text)) => Some(Ok(Contents::Json(text))),
        Ok(_) => None,
        Err(error) => Some(Err(error)),
    }
}

/// The reader's side: what the file holds, or why it can't be read.
pub fn read_to_json(bytes: &[u8]) -> String {
    fn reading_json(reading: &Reading) -> ReadingJson<DocumentJson<'_>> {
        let Reading { document, description, left_out, part } = reading;
        ReadingJson {
            description: description.clone(),
            left_out: left_out.clone(),
            part: part.clone(),
            problem: DocumentJson::of(document),
        }
    }
    json::write(&match &detect::read(bytes, &TableOptions::default()) {
        Err(error) => ContentsJson::Error(error.to_string()),
        Ok(Contents::Json(text)) => ContentsJson::Json(text.clone()),
        Ok(Contents::Games(Readings { options, doubt })) => ContentsJson::Games {
            readings: options.iter().map(reading_json).collect(),
            doubt: doubt.as_ref().map(ToString::to_string),
        },
    })
}

/// The app's side: reads what [`read_to_json`] wrote.
pub fn from_json(text: &str) -> Result<Contents> {
    let reading = |ReadingJson { description, left_out, part, problem }: ReadingJson<&RawValue>| {
        Ok(Reading { document: json::read(problem.get())?, description, left_out, part })
    };
    match serde_json::from_str(text).map_err(|error| Error::invalid(error.to_string()))? {
        ContentsJson::Error(message) => Err(Error::invalid(message)),
        ContentsJson::Json(text) => Ok(Contents::Json(text)),
        ContentsJson::Games { readings, doubt } => Ok(Contents::Games(Readings {
            options: readings.into_iter().map(reading).collect::<Result<_>>()?,
            doubt: doubt.map(Error::invalid),
        })),
    }
}
