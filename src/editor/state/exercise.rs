//! A student's work on an exercise of either kind, and how it is stored.

use std::sync::Arc;

use serde::Serialize;
use strum::IntoEnumIterator;

use super::guessing::{Guessing, GuessingJson, Sought};
use crate::formats::json::{Fields, Nested, TypedNumber};
use crate::model::{Document, PerEntry, Problem, Result, Shape, Text};

#[derive(Clone, Debug, PartialEq)]
pub enum Exercise {
    /// Change the payoffs, so as to install the target at the least cost.
    Redesign(Attempt),
    Find(Guessing),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub payoffs: Arc<PerEntry<Text>>,
    pub hints: usize,
}

/// What an exercise asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Assignment {
    Redesign,
    Find(Sought),
}

impl Assignment {
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Redesign].into_iter().chain(Sought::iter().map(Self::Find))
    }

    pub fn can_be_set_on(self, problem: &Problem) -> bool {
        match self {
            Self::Redesign => true,
            Self::Find(sought) => sought.can_be_asked_of(problem),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum ExerciseJson<'a> {
    Redesign { attempt: Nested<TypedNumber<'a>>, hints: usize },
    Find(GuessingJson<'a>),
}

impl Exercise {
    pub const FIELDS: &[&str] = &["attempt", "hints", "find", "guesses", "wrong", "chances"];

    /// With no work done on it.
    pub fn new(assignment: Assignment, document: &Document) -> Self {
        match assignment {
            Assignment::Redesign => Self::Redesign(Attempt { payoffs: document.plain_payoffs(), hints: 0 }),
            Assignment::Find(sought) => Self::Find(Guessing::new(sought, &document.shape)),
        }
    }

    pub fn assignment(&self) -> Assignment {
        match self {
            Self::Redesign(_) => Assignment::Redesign,
            Self::Find(guessing) => Assignment::Find(guessing.sought),
        }
    }

    pub fn as_json(&self, shape: &Shape) -> ExerciseJson<'_> {
        match self {
            Self::Redesign(Attempt { payoffs, hints }) => ExerciseJson::Redesign {
                attempt: Nested::typed(shape.dimensions(), &payoffs.raw),
                hints: *hints,
            },
            Self::Find(guessing) => ExerciseJson::Find(guessing.as_json(shape)),
        }
    }

    pub fn read(fields: &Fields, document: &Document) -> Result<Self> {
        match fields.get("find") {
            Some(find) => Guessing::read(&find, fields, document).map(Self::Find),
            None => read_attempt(fields, document).map(Self::Redesign),
        }
    }
}

fn read_attempt(fields: &Fields, document: &Document) -> Result<Attempt> {
    let payoffs = match fields.get("attempt") {
        Some(attempt) => Arc::new(attempt.numbers(&document.shape.dimensions())?.into()),
        None => document.plain_payoffs(),
    };
    let hints = fields.get("hints").map_or(Ok(0), |hints| hints.index())?;
    Ok(Attempt { payoffs, hints })
}
