//! The formats that can be written.

use std::str::FromStr;

use crate::model::{Error, Result, quoted};

/// A format that [`format`](crate::format) writes. It parses from its JavaScript name, such as `"nfg"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The problem document.
    Json,
    /// Gambit's normal-form file.
    Nfg,
    /// A spreadsheet table.
    Csv,
    /// A Markdown table.
    Markdown,
    /// A LaTeX document that holds the game's tables.
    Latex,
    /// The paper's integer program, as an LP file.
    Lp,
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Ok(match name {
            "json" => Self::Json,
            "nfg" => Self::Nfg,
            "csv" => Self::Csv,
            "markdown" => Self::Markdown,
            "latex" => Self::Latex,
            "lp" => Self::Lp,
            _ => {
                return Err(Error::invalid(format!(
                    "{} is not a format. Use json, nfg, csv, markdown, latex or lp.",
                    quoted(name)
                )));
            }
        })
    }
}
