//! What a reading takes for granted and what it leaves out, so that neither goes unsaid.

use super::options::OptionValue;
use crate::model::{Error, quoted};

/// Something that a table can leave open.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Question {
    /// Why it is open, as a sentence.
    pub cause: &'static str,
    /// The option that settles it, if one does.
    pub option: Option<&'static str>,
}

impl Question {
    pub const fn because(cause: &'static str) -> Self {
        Self { cause, option: None }
    }

    pub fn answer(self, meaning: impl Into<String>) -> Assumption {
        Assumption { question: self, meaning: meaning.into(), value: "", is_doubtful: false, part: None }
    }

    pub fn guess(self, meaning: impl Into<String>) -> Assumption {
        Assumption { is_doubtful: true, ..self.answer(meaning) }
    }
}

/// One reading's answer to a question.
#[derive(Clone, Debug, PartialEq)]
pub struct Assumption {
    pub question: Question,
    /// A clause, such as “a comma is a decimal point”.
    pub meaning: String,
    /// The value of the question's option.
    pub value: &'static str,
    /// Nothing in the table says so. The page mentions it even if no other reading comes of the table.
    pub is_doubtful: bool,
    /// If it picks one of several games that the file holds, what that one is called.
    pub part: Option<String>,
}

impl Assumption {
    pub fn picking(self, part: impl Into<String>) -> Self {
        Self { part: Some(part.into()), ..self }
    }

    pub fn of<C: OptionValue>(choice: C) -> Self {
        let question = Question { cause: C::DOUBT, option: Some(C::OPTION) };
        Self { value: choice.name(), ..question.answer(choice.meaning()) }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub assumptions: Vec<Assumption>,
    /// Phrases, such as “the row “Total””.
    pub left_out: Vec<String>,
    /// The reading is worth offering, but is no reason to ask.
    pub is_unlikely: bool,
}

impl Notes {
    /// More would tell nobody anything, and a long document has thousands.
    const MAX_LEFT_OUT: usize = 12;

    pub fn leave_out(&mut self, what: impl Into<String>) {
        let what = what.into();
        if self.left_out.len() < Self::MAX_LEFT_OUT && !self.left_out.contains(&what) {
            self.left_out.push(what);
        }
    }

    pub fn leave_out_text(&mut self, text: &str) {
        if !text.is_empty() {
            self.leave_out(quoted(text));
        }
    }

    pub fn assume(&mut self, assumption: Assumption) {
        if !self.assumptions.contains(&assumption) {
            self.assumptions.push(assumption);
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.is_unlikely |= other.is_unlikely;
        for assumption in &other.assumptions {
            self.assume(assumption.clone());
        }
        for what in &other.left_out {
            self.leave_out(what);
        }
    }

    pub fn has_doubt(&self) -> bool {
        self.assumptions.iter().any(|assumption| assumption.is_doubtful)
    }
}

/// Why a reading failed, and how far it got.
#[derive(Clone)]
pub struct Fault {
    pub error: Error,
    pub cells_read: usize,
}

impl Fault {
    pub fn invalid(message: String) -> Self {
        Error::invalid(message).into()
    }

    /// The reading that got further is likelier to be the one that was meant.
    pub fn or_further(self, other: Self) -> Self {
        if other.cells_read > self.cells_read { other } else { self }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { error, cells_read: 0 }
    }
}

/// Collects the attempts that succeed or, if none does, the fault of the one that got furthest.
pub struct Attempts<T> {
    found: Vec<T>,
    fault: Option<Fault>,
}

impl<T> Attempts<T> {
    pub fn new() -> Self {
        Self { found: Vec::new(), fault: None }
    }

    pub fn add(&mut self, attempt: Result<Vec<T>, Fault>) {
        match (attempt, self.fault.take()) {
            (Ok(found), fault) => {
                self.found.extend(found);
                self.fault = fault;
            }
            (Err(fault), None) => self.fault = Some(fault),
            (Err(fault), Some(earlier)) => self.fault = Some(earlier.or_further(fault)),
        }
    }

    /// At least one.
    pub fn finish(self) -> Result<Vec<T>, Fault> {
        if self.found.is_empty() { Err(self.fault.unwrap_or_else(no_payoffs)) } else { Ok(self.found) }
    }
}

pub fn no_payoffs() -> Fault {
    Fault::invalid("No payoffs were found.".into())
}
