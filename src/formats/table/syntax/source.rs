//! One way of splitting a text into grids.

use strum::VariantArray;

use crate::formats::table::grid::Grid;
use crate::formats::table::notes::{Notes, Question};
use crate::formats::table::options::{Comma, Delimiter};

pub const WHICH_GAME: Question =
    Question::because("It holds more than one game, or code that could make more than one.");

pub struct Source {
    /// What the text was taken for, such as “LaTeX”.
    pub syntax: &'static str,
    pub grids: Vec<Grid>,
    /// What `3,5` may mean in this syntax, the likeliest first.
    pub commas: &'static [Comma],
    /// People write `3,5` for a pair here so often that, if it reads as one, no question is asked.
    pub favours_pairs: bool,
    pub notes: Notes,
}

impl Source {
    /// Text that a spreadsheet or a program may have written.
    pub fn plain(syntax: &'static str, grid: Grid) -> Self {
        let commas: &[Comma] = match grid.context.delimiter {
            // Spreadsheets use semicolons exactly where the comma is their decimal point.
            Some(Delimiter::Semicolon) => &[Comma::Decimal, Comma::Pair],
            Some(Delimiter::Tab | Delimiter::Comma | Delimiter::Space) | None => Comma::VARIANTS,
        };
        Self { syntax, grids: vec![grid], commas, favours_pairs: false, notes: Notes::default() }
    }

    /// Tables that somebody typed.
    pub fn typed(syntax: &'static str, grids: Vec<Grid>) -> Self {
        Self { syntax, grids, commas: Comma::VARIANTS, favours_pairs: true, notes: Notes::default() }
    }

    pub fn delimiter(&self) -> Option<Delimiter> {
        self.grids.first()?.context.delimiter
    }
}
