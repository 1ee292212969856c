//! The page's side.

use crate::formats::detect::Kind;
use crate::formats::json::{Fields, Node, read_document};
use crate::formats::reading::{Contents, Reading, Readings};
use crate::model::{Error, Result};

pub enum FirstLook {
    Read(Result<Contents>),
    /// The name of a binary in `src/bin`.
    Needs(&'static str),
}

pub fn first_look(bytes: &[u8]) -> FirstLook {
    match Kind::of(bytes) {
        Ok(Kind::Json(text)) => FirstLook::Read(Ok(Contents::Json(text))),
        Ok(Kind::Gambit(_) | Kind::Text(_)) => FirstLook::Needs("text_reader"),
        Ok(Kind::Html(_) | Kind::Notebook(_) | Kind::Workbook | Kind::CodePage) => {
            FirstLook::Needs("full_reader")
        }
        Err(error) => FirstLook::Read(Err(error)),
    }
}

pub fn hear(answer: &str) -> Result<Contents> {
    let string = |node: &Node| node.text().map(String::from);
    let reading = |node: &Node| {
        let fields = node.fields()?;
        Ok(Reading {
            document: read_document(&fields.require("problem")?.fields()?)?,
            description: string(&fields.require("description")?)?,
            left_out: fields.require("left_out")?.items()?.iter().map(string).collect::<Result<_>>()?,
        })
    };
    let fields = Fields::parse(answer)?;
    match (fields.get("error"), fields.get("json")) {
        (Some(error), _) => Err(Error::invalid(string(&error)?)),
        (_, Some(json)) => Ok(Contents::Json(string(&json)?)),
        (None, None) => Ok(Contents::Games(Readings {
            options: fields.require("readings")?.items()?.iter().map(reading).collect::<Result<_>>()?,
            doubt: fields.get("doubt").as_ref().map(string).transpose()?.map(Error::invalid),
        })),
    }
}
