//! A student's work on an exercise of either kind, and how it is stored.

use std::sync::Arc;
use strum::EnumIter;

use serde::Serialize;

use crate::formats::json::{Fields, Nested, Node, TypedNumber};
use crate::model::{Cell, Document, Kind, PerEntry, Result, Shape, Text};

#[derive(Clone, Debug, PartialEq)]
pub enum Exercise {
    /// Change the payoffs, so as to install the target at the least cost.
    Redesign(Attempt),
    /// With the marks hidden, click all that is `sought`. The latest guess comes last.
    Find { sought: Sought, guesses: Vec<Guess> },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    pub payoffs: Arc<PerEntry<Text>>,
    pub hints: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
pub enum Sought {
    BestResponses,
    DominatedActions,
    Equilibria,
}

impl Sought {
    pub const MAX_CELLS: usize = 100;

    pub fn name(self) -> &'static str {
        match self {
            Self::BestResponses => "best-responses",
            Self::DominatedActions => "dominated-actions",
            Self::Equilibria => "equilibria",
        }
    }

    /// A Markov game's best responses depend on a policy, and so can't be read off its grids.
    pub fn can_be_asked_of(shape: &Shape) -> bool {
        shape.kind() != Kind::Markov && shape.cell_count() <= Self::MAX_CELLS
    }

    /// All that can be clicked in the grid.
    pub fn candidates(self, shape: &Shape) -> Vec<Guess> {
        let players = 0..shape.players();
        match self {
            Self::BestResponses => players
                .flat_map(|player| shape.cells().map(move |cell| Guess::BestResponse { player, cell }))
                .collect(),
            Self::DominatedActions => players
                .flat_map(|player| {
                    (0..shape.actions(player)).map(move |action| Guess::Dominated { player, action })
                })
                .collect(),
            Self::Equilibria => shape.cells().map(Guess::Equilibrium).collect(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Guess {
    BestResponse { player: usize, cell: Cell },
    Dominated { player: usize, action: usize },
    Equilibrium(Cell),
    ThereIsNone,
}

impl Guess {
    /// As it is stored.
    pub fn path(self, shape: &Shape) -> Vec<usize> {
        match self {
            Self::BestResponse { player, cell } => [vec![player], shape.profile(cell)].concat(),
            Self::Dominated { player, action } => vec![player, action],
            Self::Equilibrium(cell) => shape.profile(cell),
            Self::ThereIsNone => Vec::new(),
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum ExerciseJson<'a> {
    Redesign { attempt: Nested<TypedNumber<'a>>, hints: usize },
    Find { find: &'static str, guesses: Vec<Vec<usize>> },
}

impl Exercise {
    pub const FIELDS: &[&str] = &["attempt", "hints", "find", "guesses"];

    /// What is sought, if it is of that kind.
    pub fn sought(&self) -> Option<Sought> {
        match self {
            Self::Redesign(_) => None,
            Self::Find { sought, .. } => Some(*sought),
        }
    }

    pub(super) fn as_json(&self, shape: &Shape) -> ExerciseJson<'_> {
        match self {
            Self::Redesign(Attempt { payoffs, hints }) => ExerciseJson::Redesign {
                attempt: Nested::typed(shape.dimensions(), &payoffs.raw),
                hints: *hints,
            },
            Self::Find { sought, guesses } => ExerciseJson::Find {
                find: sought.name(),
                guesses: guesses.iter().map(|guess| guess.path(shape)).collect(),
            },
        }
    }

    pub(super) fn read(fields: &Fields, document: &Document) -> Result<Self> {
        let Some(find) = fields.get("find") else {
            return read_attempt(fields, document).map(Self::Redesign);
        };
        let sought = find.one_of(Sought::name)?;
        if !Sought::can_be_asked_of(&document.shape) {
            return Err(find.unsuited_to_the_game(Sought::MAX_CELLS));
        }
        let guesses = match fields.get("guesses") {
            Some(list) => read_guesses(&list, sought, &document.shape)?,
            None => Vec::new(),
        };
        Ok(Self::Find { sought, guesses })
    }
}

/// A guess that is made again moves to the end.
pub(super) fn add_guess(guesses: &mut Vec<Guess>, guess: Guess) {
    guesses.retain(|&earlier| earlier != guess);
    guesses.push(guess);
}

fn read_attempt(fields: &Fields, document: &Document) -> Result<Attempt> {
    let payoffs = match fields.get("attempt") {
        Some(attempt) => Arc::new(attempt.numbers(&document.shape.dimensions())?.into()),
        None => document.payoffs.clone(),
    };
    let hints = fields.get("hints").map_or(Ok(0), |hints| hints.index())?;
    Ok(Attempt { payoffs, hints })
}

fn read_guesses(list: &Node, sought: Sought, shape: &Shape) -> Result<Vec<Guess>> {
    let mut possible = sought.candidates(shape);
    possible.push(Guess::ThereIsNone);
    let mut guesses = Vec::new();
    for item in list.items()? {
        let path = item.indices()?;
        let guess = possible.iter().find(|guess| guess.path(shape) == path);
        add_guess(&mut guesses, *guess.ok_or_else(|| item.expected("something in this game"))?);
    }
    Ok(guesses)
}
