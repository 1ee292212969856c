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

impl Format {
    const ALL: [Self; 6] = [Self::Json, Self::Nfg, Self::Csv, Self::Markdown, Self::Latex, Self::Lp];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Json => "json",
            Self::Nfg => "nfg",
            Self::Csv => "csv",
            Self::Markdown => "markdown",
            Self::Latex => "latex",
            Self::Lp => "lp",
        }
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|format| format.name() == name).ok_or_else(|| {
            Error::invalid(format!(
                "{} is not a format. Use json, nfg, csv, markdown, latex or lp.",
                quoted(name)
            ))
        })
    }
}
