//! Tables as people paste and save them.
//!
//! Text is split into cells in each way that might be meant, and each split is read in each way that
//! might be meant. If more than one game comes of it, the user is asked rather than guessed for.

mod cell;
mod grid;
mod split;
mod write;

use std::str::FromStr;

use cell::Comma;
use grid::Headers;
pub use split::tab_separated;
use split::{Delimiter, Row};
pub use write::{write_csv, write_markdown};

use super::Readings;
use crate::model::{Document, Error, Result, quoted};

/// Settles how a table is read. Whatever is left unset is worked out from the table.
///
/// ```
/// use game_changer::{TableOptions, parse_with};
/// let options = TableOptions::default().with("comma", "decimal")?;
/// assert_eq!(parse_with(b"3,5;1\n0;2,5", &options)?.dimensions(), [2, 2]);
/// # Ok::<(), game_changer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct TableOptions {
    delimiter: Option<Delimiter>,
    comma: Option<Comma>,
    names: Option<Headers>,
}

impl TableOptions {
    /// Sets `delimiter` to `tab`, `semicolon`, `comma` or `space`; `comma`, the meaning of one inside a
    /// cell, to `pair`, `decimal` or `thousands`; or `names` to `none`, `top`, `side` or `both`.
    pub fn with(mut self, option: &str, value: &str) -> Result<Self> {
        let unknown =
            |()| Error::invalid(format!("{} is not a value of the option {option}.", quoted(value)));
        match option {
            "delimiter" => self.delimiter = Some(Delimiter::from_str(value).map_err(unknown)?),
            "comma" => self.comma = Some(Comma::from_str(value).map_err(unknown)?),
            "names" => self.names = Some(Headers::from_str(value).map_err(unknown)?),
            _ => {
                return Err(Error::invalid(format!(
                    "{} is not an option. Use delimiter, comma or names.",
                    quoted(option)
                )));
            }
        }
        Ok(self)
    }
}

/// One game that a text might mean.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub document: Document,
    /// What sets it apart from the other readings, in words.
    pub description: String,
}

struct Candidate {
    document: Document,
    delimiter: Delimiter,
    comma: Comma,
    headers: Headers,
    /// The names are numbers, and a slip in one cell of a table without names would look the same.
    are_names_doubtful: bool,
}

pub fn read(text: &str, options: &TableOptions) -> Result<Readings> {
    let (mut candidates, mut first_error) = (Vec::new(), None);
    for (delimiter, rows) in split::splits(text, options.delimiter)? {
        match read_rows(&rows, delimiter, options) {
            Ok(found) => candidates.extend(found),
            Err(error) => first_error = first_error.or(Some(error)),
        }
    }
    // A split that leaves the other delimiter inside the row names has cut in the wrong places.
    prefer(&mut candidates, |it| !it.document.labels[0].iter().any(|name| name.contains([',', ';'])));
    // Spaces are everywhere, so they separate cells only if nothing else does.
    prefer(&mut candidates, |it| it.delimiter != Delimiter::Space);
    if candidates.is_empty() {
        return Err(first_error.unwrap_or_else(grid::no_payoffs));
    }
    Ok(compare(candidates))
}

fn prefer(candidates: &mut Vec<Candidate>, is_better: fn(&Candidate) -> bool) {
    if candidates.iter().any(is_better) {
        candidates.retain(is_better);
    }
}

fn read_rows(rows: &[Row], delimiter: Delimiter, options: &TableOptions) -> Result<Vec<Candidate>> {
    let table = grid::Table::new(rows)?;
    let commas = options.comma.map_or_else(|| Comma::plausible(rows, delimiter), |comma| vec![comma]);
    let headers = options.names.map_or_else(|| table.plausible_headers(), |headers| vec![headers]);
    let (mut candidates, mut errors) = (Vec::<Candidate>::new(), Vec::new());
    for (rank, &headers) in headers.iter().enumerate() {
        for &comma in &commas {
            match table.read(headers, comma) {
                Ok(document) if candidates.iter().any(|known| known.document == document) => {}
                Ok(document) => candidates.push(Candidate {
                    document,
                    delimiter,
                    comma,
                    headers,
                    are_names_doubtful: rank > 0,
                }),
                Err(fault) => errors.push(fault),
            }
        }
    }
    // The reading that got furthest is likeliest to be the one that was meant.
    match errors.into_iter().rev().max_by_key(|fault| fault.cells_read) {
        Some(fault) if candidates.is_empty() => Err(fault.error),
        _ => Ok(candidates),
    }
}

/// Describes each candidate by the options in which the candidates differ.
fn compare(candidates: Vec<Candidate>) -> Readings {
    type Aspect = (&'static str, &'static str, fn(&Candidate) -> (&'static str, &'static str));
    let aspects: [Aspect; 3] = [
        ("delimiter", "Either commas or semicolons could be what separates its cells", |it| {
            it.delimiter.describe()
        }),
        ("comma", "A comma in a cell, as in “3,5”, could mean more than one thing", |it| {
            it.comma.describe()
        }),
        ("names", "The numbers along its edge could be payoffs or the names of actions", |it| {
            it.headers.describe()
        }),
    ];
    let varies =
        |(.., describe): &Aspect| candidates.iter().any(|other| describe(other) != describe(&candidates[0]));
    let is_open =
        |aspect: &Aspect| varies(aspect) || (aspect.0 == "names" && candidates[0].are_names_doubtful);
    let open: Vec<Aspect> = aspects.into_iter().filter(is_open).collect();
    let doubt = open.first().map(|(option, cause, describe)| {
        let mut values: Vec<String> = Vec::new();
        for value in candidates.iter().map(|candidate| format!("\"{}\"", describe(candidate).0)) {
            if !values.contains(&value) {
                values.push(value);
            }
        }
        let values = values.join(" or ");
        Error::invalid(format!(
            "This table can be read in more than one way. {cause}. Set the option {option} to {values}."
        ))
    });
    let reading = |candidate: Candidate| {
        let words: Vec<&str> = open.iter().map(|(.., describe)| describe(&candidate).1).collect();
        Reading { description: words.join(", "), document: candidate.document }
    };
    Readings { options: candidates.into_iter().map(reading).collect(), doubt }
}

/// Gives an option's enum its spelling in `TableOptions` and its description for the page.
macro_rules! option_values {
    ($type:ty { $($variant:ident = $name:literal, $description:literal;)* }) => {
        impl $type {
            pub fn describe(self) -> (&'static str, &'static str) {
                match self { $(Self::$variant => ($name, $description),)* }
            }
        }

        impl std::str::FromStr for $type {
            type Err = ();
            fn from_str(name: &str) -> std::result::Result<Self, ()> {
                match name { $($name => Ok(Self::$variant),)* _ => Err(()) }
            }
        }
    };
}
use option_values;
