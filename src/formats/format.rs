//! The formats that can be written.

use strum::EnumString;

use crate::model::{Error, quoted};

/// A format that [`format`](crate::format) writes. It parses from its JavaScript name, such as `"nfg"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString)]
#[strum(serialize_all = "lowercase", parse_err_ty = Error, parse_err_fn = unknown_format)]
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
    /// As [`Format::Latex`], but with the payoffs' letters in place of their values.
    #[strum(serialize = "latex-letters")]
    LatexLetters,
    /// The paper's integer program, as an LP file.
    Lp,
}

fn unknown_format(name: &str) -> Error {
    Error::invalid(format!(
        "{} is not a format. Use json, nfg, csv, markdown, latex, latex-letters or lp.",
        quoted(name)
    ))
}
