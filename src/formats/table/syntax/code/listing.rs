//! What has been found in a listing: its matrices, the names that they have, and the games that calls make of them.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::literal::Literal;
use crate::formats::table::grid::{Context, Grid};
use crate::formats::table::notes::{Assumption, Notes, Question};
use crate::formats::table::options::Comma;
use crate::formats::table::syntax::matrices::keep_matrices;
use crate::formats::table::syntax::source::{Source, WHICH_GAME};
use crate::model::{Error, Result, Text, limits, quoted};

const SYNTAX: &str = "a matrix in code";
const NESTING: Question =
    Question::because("Lists that nest three deep could be [player][row][column] or [row][column][player].");

/// What else the text holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    Alone,
    /// Other markup has brackets too, so only a matrix with a name, or in a game's call, counts as code.
    BesideMarkup,
}

/// A literal as an expression has it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Matrix {
    pub literal: usize,
    /// As it is now. Only a matrix that has one can be negated or transposed.
    pub size: Option<[usize; 2]>,
    pub is_negated: bool,
    pub is_transposed: bool,
}

impl Matrix {
    pub fn negated(self) -> Option<Self> {
        self.size.map(|_| Self { is_negated: !self.is_negated, ..self })
    }

    pub fn transposed(self) -> Option<Self> {
        self.size.map(|[rows, columns]| Self {
            size: Some([columns, rows]),
            is_transposed: !self.is_transposed,
            ..self
        })
    }
}

/// What an expression stands for.
#[derive(Clone)]
pub enum Value {
    Matrix(Matrix),
    /// QuantEcon's `Player(M)`.
    Player(Matrix),
    List(Rc<[Value]>),
    /// By its place among the calls.
    Game(usize),
    /// It was made from a matrix, by code that would have to be run.
    Changed(Rc<Error>),
    /// No matrix is in it.
    Other,
}

impl Value {
    pub fn has_a_matrix(&self) -> bool {
        !matches!(self, Self::Game(_) | Self::Other)
    }
}

/// A matrix that stands for itself, unless a call makes a game of it.
pub struct LooseMatrix {
    pub matrix: Matrix,
    pub context: Context,
    /// It is assigned to a name, where a printout or an argument isn't.
    pub is_named: bool,
}

/// The row player's matrix and the column player's, or one matrix that is the whole game.
pub type Matrices = (Matrix, Option<Matrix>);

/// A game that a call makes, or may make.
pub struct Call {
    pub matrices: Result<Matrices>,
    pub assumption: Assumption,
    pub certainty: Certainty,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Certainty {
    /// The function is known.
    Builds,
    /// The function takes its matrices over, but how isn't known.
    BuildsSomehow,
    /// The function may do no more than look at them.
    MayBuild,
}

#[derive(Default)]
pub struct Listing {
    pub literals: Vec<Literal>,
    pub tables: Vec<LooseMatrix>,
    pub calls: Vec<Call>,
    /// The matrices that `Player` was given.
    pub players: Vec<Matrix>,
    pub names: HashMap<Text, Value>,
    /// The literals that a statement has changed in place, and the refusal of any later use.
    pub changed: HashMap<usize, Rc<Error>>,
    /// The line of the statement that is being read.
    pub line: usize,
    /// Another exercise has started since the last table.
    pub starts_a_part: bool,
    pub notes: Notes,
}

impl Listing {
    pub fn add_literal(&mut self, literal: Literal, label: &str) -> Matrix {
        let matrix = Matrix {
            literal: self.literals.len(),
            size: literal.size(),
            is_negated: false,
            is_transposed: false,
        };
        self.literals.push(literal);
        self.add_table(matrix, label);
        matrix
    }

    pub fn add_table(&mut self, matrix: Matrix, label: &str) {
        let label = as_label(label);
        let starts_a_part = std::mem::take(&mut self.starts_a_part);
        let context = Context { label: label.into(), starts_a_part, ..Context::default() };
        self.tables.push(LooseMatrix { matrix, context, is_named: false });
    }

    /// A table for a literal that can't be read, so that it is accounted for as any other.
    pub fn add_unreadable(&mut self, cause: Error, label: &str) -> Value {
        let error = self.placed(cause);
        let stand_in = vec![(self.line, vec!["0".into(); 2]); 2];
        self.add_literal(stand_in.into(), label);
        self.refuse_tables_from(self.tables.len() - 1, &error);
        Value::Changed(error.into())
    }

    pub fn refuse_tables_from(&mut self, first: usize, error: &Error) {
        for table in &mut self.tables[first..] {
            table.context.fault.get_or_insert_with(|| error.clone());
        }
    }

    pub fn placed(&self, cause: Error) -> Error {
        cause.within(&format!("Line {}", self.line))
    }

    pub fn never_run(&self, code: &str) -> Error {
        self.placed(Error::invalid(format!(
            "{} changes the matrix, and code is never run. Write the payoffs out as they are meant.",
            quoted(code)
        )))
    }

    /// A source for each game that a call makes, and one for the tables that are in none.
    pub fn into_sources(self, setting: Setting) -> Result<Vec<Result<Source>>> {
        let literals_in = |certainty: Certainty| -> HashSet<usize> {
            let calls =
                self.calls.iter().filter(|call| call.certainty == certainty).flat_map(|call| &call.matrices);
            calls.flat_map(|&(first, second)| [first, second.unwrap_or(first)]).map(|it| it.literal).collect()
        };
        let built = literals_in(Certainty::Builds);
        let taken = literals_in(Certainty::BuildsSomehow);
        // What a call that can't be followed makes of the other matrices isn't known either.
        let has_failed = self.calls.iter().any(|call| call.matrices.is_err());
        let only_named = setting == Setting::BesideMarkup || !built.is_empty();

        let mut copies = Copies::of(&self.literals);
        let mut seen = HashSet::new();
        let mut sources = Vec::new();
        for call in &self.calls {
            match call.matrices {
                Err(ref error) => {
                    sources.push(Err(error.clone().adding(&format!("It was read as {SYNTAX}."))))
                }
                Ok((first, _))
                    if call.certainty != Certainty::Builds
                        && (has_failed || built.contains(&first.literal)) => {}
                Ok(matrices) if seen.insert(matrices) => {
                    sources.push(Ok(self.game(copies.game(matrices)?, call.assumption.clone())));
                }
                Ok(_) => {}
            }
        }
        let mut grids = Vec::new();
        for LooseMatrix { matrix, context, is_named } in &self.tables {
            let is_in_a_game = built.contains(&matrix.literal) || taken.contains(&matrix.literal);
            if has_failed || is_in_a_game || (only_named && !is_named) {
                continue;
            }
            let mut literal = copies.matrix(*matrix)?;
            match literal.player_first.take().filter(|_| context.fault.is_none()) {
                Some(player_first) => sources.extend([
                    Ok(self.game(*player_first, NESTING.answer("the outer list has each player's matrix"))),
                    Ok(self.game(literal, NESTING.answer("each innermost list is a cell's two payoffs"))),
                ]),
                None => grids.push(literal.into_grid(context.clone())),
            }
        }
        let mut notes = self.notes.clone();
        notes.assume(WHICH_GAME.answer("the matrices in its code are as they are written"));
        let grids = keep_matrices(grids, &mut notes);
        let is_table = |grid: &Grid| match sources.is_empty() && setting == Setting::Alone {
            true => grid.has_payoffs() || grid.rows.len() > 1,
            false => grid.has_payoffs() && grid.rows.len() > 1 && grid.width() > 1,
        };
        if grids.iter().any(is_table) {
            // Beside a game that is built, one matrix more is likely something else.
            notes.is_unlikely = !built.is_empty() && grids.len() == 1;
            sources.push(Ok(source(grids, notes)));
        }
        Ok(sources)
    }

    fn game(&self, literal: Literal, assumption: Assumption) -> Source {
        let mut notes = self.notes.clone();
        notes.assume(assumption);
        source(vec![literal.into_grid(Context::default())], notes)
    }
}

/// As much of `text` as could say whose a matrix is. A label is copied for each matrix after it.
pub fn as_label(text: &str) -> &str {
    const MAX_BYTES: usize = 200;
    &text[..text.floor_char_boundary(MAX_BYTES)]
}

fn source(grids: Vec<Grid>, notes: Notes) -> Source {
    Source { notes, commas: &[Comma::Pair], ..Source::typed(SYNTAX, grids) }
}

/// Writes matrices out. A short call can copy a large one, so there is a limit to that.
struct Copies<'a> {
    literals: &'a [Literal],
    cells_left: usize,
}

impl<'a> Copies<'a> {
    fn of(literals: &'a [Literal]) -> Self {
        /// Enough for every reading of a call that isn't known.
        const FREE_COPIES: usize = 5;
        let cells: usize = literals.iter().map(Literal::cell_count).sum();
        Self { literals, cells_left: FREE_COPIES * cells + limits::COPIED_CELLS }
    }

    fn matrix(&mut self, matrix: Matrix) -> Result<Literal> {
        let mut literal = self.literals[matrix.literal].clone();
        self.cells_left = self.cells_left.checked_sub(literal.cell_count()).ok_or_else(|| {
            Error::too_large(
                "This code makes too many games of the same matrices. Paste the one that you mean.",
            )
        })?;
        if matrix.is_negated {
            literal.negate();
        }
        if matrix.is_transposed {
            literal.transpose();
        }
        Ok(literal)
    }

    fn game(&mut self, (first, second): Matrices) -> Result<Literal> {
        let first = self.matrix(first)?;
        Ok(match second {
            Some(second) => first.paired_with(self.matrix(second)?),
            None => first,
        })
    }
}
