//! The one error type: a code for programs, a sentence for people, and a place for the page to mark.

use std::fmt;

use super::{Cell, Entry};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorCode {
    /// The input is malformed.
    Invalid,
    /// The input is sound, but no allowed game installs the target.
    Infeasible,
    /// The input, or the work that it needs, is past a stated limit.
    TooLarge,
    /// The checker rejected the solver's own answer. The input is not at fault.
    Internal,
}

impl ErrorCode {
    /// The code as JavaScript sees it: `invalid`, `infeasible`, `too-large` or `internal`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Invalid => "invalid",
            Self::Infeasible => "infeasible",
            Self::TooLarge => "too-large",
            Self::Internal => "internal",
        }
    }
}

/// The part of a problem that an error is about.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Entries(Vec<Entry>),
    Omega,
    Value(Cell),
    /// The probabilities that leave one cell.
    Transition(Cell),
    Discount,
    /// One player's probabilities in a mixed target.
    Mix(usize),
}

/// A fix that the page can offer as a button.
#[derive(Clone, Debug, PartialEq)]
pub enum Remedy {
    /// Replace Ω with this text.
    RetypeOmega(String),
    /// Extend Ω to this many levels.
    GrowOmega(usize),
    /// Scale the probabilities that leave this cell so that they sum to 1.
    Normalise(Cell),
    /// Scale this player's probabilities in a mixed target so that they sum to 1.
    NormaliseMix(usize),
    DropRules,
    /// Give the letters that have no value a starting one.
    AddLetters,
    /// Install these probabilities instead.
    Mix(Vec<Vec<String>>),
    /// Ask for an equilibrium, and no longer for the only one.
    SettleForEquilibrium,
}

/// A failure, with a message that names the place and the cause.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    code: ErrorCode,
    message: String,
    pub(crate) place: Option<Place>,
    pub(crate) remedies: Vec<Remedy>,
}

impl Error {
    /// Why the call failed.
    pub fn code(&self) -> ErrorCode {
        self.code
    }

    pub(crate) fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), place: None, remedies: Vec::new() }
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::Invalid, message)
    }

    pub(crate) fn too_large(message: impl Into<String>) -> Self {
        Self::new(ErrorCode::TooLarge, message)
    }

    /// Puts the name of a place before the cause.
    pub(crate) fn within(self, place: &str) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    pub(crate) fn adding(self, sentence: &str) -> Self {
        Self { message: format!("{} {sentence}", self.message), ..self }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self { place: Some(place), ..self }
    }

    pub(crate) fn offering(mut self, remedy: Remedy) -> Self {
        self.remedies.push(remedy);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// A user's text as a message quotes it, cut short if it is long.
pub fn quoted(text: &str) -> String {
    const MAX_LETTERS: usize = 40;
    match text.char_indices().nth(MAX_LETTERS) {
        Some((end, _)) => format!("“{}…”", &text[..end]),
        None => format!("“{text}”"),
    }
}
