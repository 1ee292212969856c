//! Reading problems, and writing them and their solutions.

use super::messages::refusal_error;
use super::solving::{DEFAULT_WORK, target_or_best};
use crate::formats::json::{self, DocumentJson, Fields, lesson};
use crate::formats::table::{TableOptions, write_csv, write_markdown};
use crate::formats::{self, Contents, Format, Readings, Spelling, write_latex, write_nfg};
use crate::install::{Refusal, Solution, write_program};
use crate::model::{Problem, Result};

impl Problem {
    /// Reads a problem document.
    pub fn from_json(text: &str) -> Result<Self> {
        Self::new(json::read(text)?)
    }
}

/// Reads a problem document, a Gambit `.nfg` file, a workbook or a table. The content decides the format.
///
/// A table that can be read in several ways fails with a message that says how. [`readings`] gives each
/// of them, and some are settled by an option of [`parse_with`]. A lesson fails too, and has a reading for
/// each of its games. So does a table with letters, whose reading gives them starting values.
pub fn parse(data: &[u8]) -> Result<Problem> {
    parse_with(data, &TableOptions::default())
}

/// [`parse`], told how to read a table.
pub fn parse_with(data: &[u8], options: &TableOptions) -> Result<Problem> {
    let mut readings = read(data, options)?;
    match readings.doubt {
        Some(doubt) => Err(doubt),
        None => Problem::new(readings.options.swap_remove(0).document),
    }
}

/// One game that a file could be.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// What sets it apart from the file's other readings, such as “a comma is a decimal point”.
    pub description: String,
    /// The game.
    pub problem: Problem,
}

/// Every game that a file could be, the likeliest first. There is at least one.
///
/// ```
/// use game_changer::{TableOptions, parse, readings};
/// let stacked = b"7 2\n9 4\n\n6 8\n1 3";
/// assert!(parse(stacked).is_err());
/// let found = readings(stacked, &TableOptions::default())?;
/// assert_eq!(found[0].description, "the two matrices are the two players' payoffs");
/// assert_eq!(found[0].problem.dimensions(), [2, 2, 2]);
/// assert_eq!(found[1].problem.dimensions(), [4, 2]);
/// # Ok::<(), game_changer::Error>(())
/// ```
pub fn readings(data: &[u8], options: &TableOptions) -> Result<Vec<Reading>> {
    let options = read(data, options)?.options.into_iter();
    options
        .map(|it| Ok(Reading { description: it.description, problem: Problem::new(it.document)? }))
        .collect()
}

pub fn read(data: &[u8], options: &TableOptions) -> Result<Readings> {
    match formats::read(data, options)? {
        Contents::Json(text) => {
            let fields = Fields::parse(&text)?;
            if lesson::is_in(&fields) {
                lesson::readings(&fields)
            } else {
                json::read_document(&fields).map(Readings::from)
            }
        }
        Contents::Games(readings) => Ok(readings),
    }
}

/// Writes the problem as text. [`Format::Lp`] needs Ω, and takes the best target if none is given.
pub fn format(problem: &Problem, format: Format) -> Result<String> {
    if format == Format::Lp {
        return write(&problem.with_target(Some(target_or_best(problem, DEFAULT_WORK)?)), problem, format);
    }
    write(problem, problem, format)
}

/// Writes the changed game as text. LaTeX and Markdown mark what changed.
pub fn format_changed(solution: &Solution, format: Format) -> Result<String> {
    write(&solution.changed(), &solution.problem, format)
}

/// Solves nothing, so for [`Format::Lp`], `shown` must have its target.
pub fn write(shown: &Problem, original: &Problem, format: Format) -> Result<String> {
    match format {
        Format::Json => Ok(json::write(&DocumentJson::of(&shown.document))),
        Format::Nfg => write_nfg(shown),
        Format::Csv => write_csv(shown),
        Format::Markdown => write_markdown(shown, original),
        Format::Latex => Ok(write_latex(shown, original, Spelling::Value)),
        Format::LatexLetters => Ok(write_latex(shown, original, Spelling::Letters)),
        Format::Lp => {
            let target = shown.document.target.as_ref().ok_or(Refusal::WrongKindOfTarget);
            target
                .and_then(|target| write_program(shown, target))
                .map_err(|refusal| refusal_error(refusal, &shown.document))
        }
    }
}
