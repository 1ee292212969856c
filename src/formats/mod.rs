//! Reading and writing problems: JSON, Gambit's `.nfg`, tables, LaTeX and links.

mod decode;
pub mod json;
mod latex;
#[cfg(feature = "ui")]
pub mod link;
mod nfg;
pub mod table;

use std::str::FromStr;

pub use decode::decode;
pub use latex::write_latex;
pub use nfg::write_nfg;

use crate::model::{Document, Error, Problem, Result, Text, quoted};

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

/// The ways in which a text can be read as a game, the likeliest first.
pub struct Readings {
    pub options: Vec<table::Reading>,
    /// Why the first can't simply be taken.
    pub doubt: Option<Error>,
}

pub fn is_json(text: &str) -> bool {
    let text = text.trim();
    // JSON under a comment is refused as JSON, rather than as a table with a strange cell.
    text.starts_with('{') || (text.starts_with("//") && text.ends_with('}'))
}

/// Reads `text` in whichever format it is in.
pub fn read(text: &str, options: &table::TableOptions) -> Result<Readings> {
    let only = |document: Document| Readings {
        options: vec![table::Reading { document, description: String::new() }],
        doubt: None,
    };
    if is_json(text) {
        json::read(text).map(only)
    } else if nfg::is_nfg(text) {
        nfg::read(text).map(only)
    } else {
        table::read(text, options)
    }
}

/// The number of the line on which `before` ends, whatever its line endings.
fn line_after(before: &str) -> usize {
    before.replace("\r\n", "\n").matches(['\n', '\r']).count() + 1
}

/// A payoff in digits that any reader takes: as typed, unless that was a name or an unusual spelling.
fn plain_number(problem: &Problem, entry: usize) -> Text {
    let typed = &problem.document.payoffs[entry];
    let unsigned = typed.strip_prefix('-').unwrap_or(typed);
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_plain = unsigned.splitn(2, ['.', '/']).all(is_digits)
        && !(unsigned.starts_with('0') && is_digits(unsigned) && unsigned.len() > 1);
    if is_plain { typed.clone() } else { problem.game.payoffs.get(entry).to_string().into() }
}

fn refuse_markov(problem: &Problem, format: &str) -> Result<()> {
    match problem.dynamics {
        Some(_) => Err(Error::invalid(format!("{format} can't hold a Markov game's transitions. Use JSON."))),
        None => Ok(()),
    }
}
