//! How the page exports a game without downloading the code for it at first: it asks the module that reads
//! text, and both the order and the answer are JSON.

use serde::Serialize;

use crate::formats::json::{self, Fields};
use crate::model::{Problem, Result};

/// The page's side. `shown` is written in `format`, with its differences from `original` marked.
#[cfg(feature = "ui")]
pub fn order_writing(shown: &Problem, original: &Problem, format: crate::formats::Format) -> String {
    #[derive(Serialize)]
    struct Order<'a> {
        format: &'a str,
        shown: json::DocumentJson<'a>,
        original: json::DocumentJson<'a>,
    }
    let [shown, original] = [shown, original].map(|problem| json::DocumentJson::of(&problem.document));
    json::write(&Order { format: format.name(), shown, original })
}

#[cfg(feature = "ui")]
pub fn hear_writing(answer: &str) -> Result<String> {
    let fields = Fields::parse(answer)?;
    match fields.get("error") {
        Some(error) => Err(crate::model::Error::invalid(error.text()?)),
        None => Ok(fields.require("text")?.text()?.into()),
    }
}

/// The module's side.
#[cfg(any(feature = "reader", test))]
pub fn answer_for_writing(order: &[u8]) -> String {
    #[derive(Serialize)]
    #[serde(rename_all = "lowercase")]
    enum Answer {
        Text(String),
        Error(String),
    }
    let write = || -> Result<String> {
        let order = String::from_utf8_lossy(order);
        let fields = Fields::parse(&order)?;
        let problem = |name| Problem::new(json::read_document(&fields.require(name)?.fields()?)?);
        super::files::write(
            &problem("shown")?,
            &problem("original")?,
            fields.require("format")?.text()?.parse()?,
        )
    };
    json::write(&write().map_or_else(|error| Answer::Error(error.to_string()), Answer::Text))
}
