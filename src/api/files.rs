//! Reading problems, and writing them and their solutions.

use super::messages::refusal_error;
use super::solving::{DEFAULT_WORK, target_or_best};
use crate::formats::json::{self, DocumentJson};
use crate::formats::table::{TableOptions, write_csv, write_markdown};
use crate::formats::{self, Format, write_latex, write_nfg};
use crate::install::{Solution, write_program};
use crate::model::{Problem, Result};

impl Problem {
    /// Reads a problem document.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::new(json::read(text)?)
    }
}

/// Reads a problem document, a Gambit `.nfg` file or a table. The content decides the format.
///
/// A table that can be read in two ways fails with a message that names the option which settles it:
/// see [`parse_with`].
pub fn parse(data: &[u8]) -> Result<Problem> {
    parse_with(data, &TableOptions::default())
}

/// [`parse`], told how to read a table.
pub fn parse_with(data: &[u8], options: &TableOptions) -> Result<Problem> {
    let mut readings = formats::read(&formats::decode(data)?, options)?;
    match readings.doubt {
        Some(doubt) => Err(doubt),
        None => Problem::new(readings.options.swap_remove(0).document),
    }
}

/// Writes the problem as text. [`Format::Lp`] needs Ω, and takes the best target if none is given.
pub fn format(problem: &Problem, format: Format) -> Result<String> {
    write(problem, problem, format)
}

/// Writes the changed game as text. LaTeX and Markdown mark what changed.
pub fn format_changed(solution: &Solution, format: Format) -> Result<String> {
    write(&solution.changed(), &solution.problem, format)
}

fn write(shown: &Problem, original: &Problem, format: Format) -> Result<String> {
    match format {
        Format::Json => Ok(json::write(&DocumentJson::of(&shown.document))),
        Format::Nfg => write_nfg(shown),
        Format::Csv => write_csv(shown),
        Format::Markdown => write_markdown(shown, original),
        Format::Latex => Ok(write_latex(shown, original)),
        Format::Lp => write_program(shown, &target_or_best(shown, DEFAULT_WORK)?)
            .map_err(|refusal| refusal_error(refusal, &shown.document)),
    }
}
