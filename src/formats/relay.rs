//! What a file holds, as JSON on its way from the page's reader to the page.

use super::reading::Contents;
use crate::model::Result;

#[cfg(any(feature = "reader", test))]
pub fn write(contents: &Result<Contents>) -> String {
    use serde_json::json;

    use super::json::DocumentJson;

    #[derive(serde::Serialize)]
    struct ReadingJson<'a> {
        description: &'a str,
        left_out: &'a [String],
        problem: DocumentJson<'a>,
    }
    #[derive(serde::Serialize)]
    struct ReadingsJson<'a> {
        readings: Vec<ReadingJson<'a>>,
        doubt: Option<String>,
    }
    match contents {
        Err(error) => json!({ "error": error.to_string() }).to_string(),
        Ok(Contents::Json(text)) => json!({ "json": text }).to_string(),
        Ok(Contents::Games(games)) => {
            let readings = games.options.iter().map(|reading| ReadingJson {
                description: &reading.description,
                left_out: &reading.left_out,
                problem: DocumentJson::of(&reading.document),
            });
            let doubt = games.doubt.as_ref().map(ToString::to_string);
            super::json::write(&ReadingsJson { readings: readings.collect(), doubt })
        }
    }
}

#[cfg(feature = "ui")]
pub fn read(text: &str) -> Result<Contents> {
    use super::json::{Fields, Node, read_document};
    use super::reading::{Reading, Readings};
    use crate::model::Error;

    let string = |node: &Node| node.text().map(String::from);
    let reading = |node: &Node| {
        let fields = node.fields()?;
        Ok(Reading {
            document: read_document(&fields.require("problem")?.fields()?)?,
            description: string(&fields.require("description")?)?,
            left_out: fields.require("left_out")?.items()?.iter().map(string).collect::<Result<_>>()?,
        })
    };
    let fields = Fields::parse(text)?;
    match (fields.get("error"), fields.get("json")) {
        (Some(error), _) => Err(Error::invalid(string(&error)?)),
        (_, Some(json)) => Ok(Contents::Json(string(&json)?)),
        (None, None) => Ok(Contents::Games(Readings {
            options: fields.require("readings")?.items()?.iter().map(reading).collect::<Result<_>>()?,
            doubt: fields.get("doubt").as_ref().map(string).transpose()?.map(Error::invalid),
        })),
    }
}
