//! An exercise in finding something with the marks hidden: what is sought, and the student's guesses at it.

use serde::Serialize;
use strum::EnumIter;

use crate::analysis::mixed_equilibrium;
use crate::formats::json::{self, Fields, Node};
use crate::model::{Cell, Document, Kind, Mix, Problem, Result, Shape, Text};

/// Any other guess is one of a few, but there is no end to the mixes that can be tried.
const MAX_KEPT_MIXES: usize = 10;

#[derive(Clone, Copy, Debug, PartialEq, EnumIter)]
pub enum Sought {
    BestResponses,
    DominatedActions,
    /// The dominated actions of what is left, one after another.
    Elimination,
    /// The pure ones.
    Equilibria,
    MixedEquilibrium,
}

impl Sought {
    const MAX_CELLS: usize = 100;

    pub fn name(self) -> &'static str {
        match self {
            Self::BestResponses => "best-responses",
            Self::DominatedActions => "dominated-actions",
            Self::Elimination => "elimination",
            Self::Equilibria => "equilibria",
            Self::MixedEquilibrium => "mixed-equilibrium",
        }
    }

    /// The version of the problem document that first had it.
    pub(super) fn version(self) -> usize {
        match self {
            Self::BestResponses | Self::DominatedActions | Self::Equilibria => 1,
            Self::Elimination | Self::MixedEquilibrium => 3,
        }
    }

    /// A Markov game's best responses depend on a policy, and so can't be read off its grids.
    fn suits(shape: &Shape) -> bool {
        shape.kind() != Kind::Markov && shape.cell_count() <= Self::MAX_CELLS
    }

    pub fn can_be_asked_of(self, problem: &Problem) -> bool {
        Self::suits(problem.shape())
            && (self != Self::MixedEquilibrium || mixed_equilibrium(&problem.game).is_some())
    }

    /// All that can be clicked in the grid.
    pub fn candidates(self, shape: &Shape) -> Vec<Guess> {
        let players = 0..shape.players();
        match self {
            Self::BestResponses => players
                .flat_map(|player| shape.cells().map(move |cell| Guess::BestResponse { player, cell }))
                .collect(),
            Self::DominatedActions | Self::Elimination => players
                .flat_map(|player| {
                    (0..shape.actions(player)).map(move |action| Guess::Dominated { player, action })
                })
                .collect(),
            Self::Equilibria => shape.cells().map(Guess::Equilibrium).collect(),
            Self::MixedEquilibrium => Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Guess {
    BestResponse { player: usize, cell: Cell },
    Dominated { player: usize, action: usize },
    Equilibrium(Cell),
    ThereIsNone,
    Mix(Mix),
}

impl Guess {
    /// As it is stored, if it is made by a click.
    pub fn path(&self, shape: &Shape) -> Vec<usize> {
        match *self {
            Self::BestResponse { player, cell } => [vec![player], shape.profile(cell)].concat(),
            Self::Dominated { player, action } => vec![player, action],
            Self::Equilibrium(cell) => shape.profile(cell),
            Self::ThereIsNone | Self::Mix(_) => Vec::new(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Guessing {
    pub sought: Sought,
    /// The latest comes last.
    pub guesses: Vec<Guess>,
    /// How many guesses were wrong, including those that were undone or started over.
    pub wrong: usize,
    /// For a mixed equilibrium, what is typed in each action's box.
    pub chances: Vec<Vec<Text>>,
}

#[derive(Serialize)]
pub struct GuessingJson<'a> {
    find: &'static str,
    guesses: Vec<GuessJson<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    wrong: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    chances: Option<Vec<Vec<&'a str>>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum GuessJson<'a> {
    Path(Vec<usize>),
    Mix(Vec<Vec<&'a str>>),
}

impl Guessing {
    pub fn new(sought: Sought, shape: &Shape) -> Self {
        let mixers = if sought == Sought::MixedEquilibrium { shape.players() } else { 0 };
        let chances = (0..mixers).map(|player| vec![Text::default(); shape.actions(player)]).collect();
        Self { sought, guesses: Vec::new(), wrong: 0, chances }
    }

    /// A guess that is made again moves to the end.
    pub(super) fn add(&mut self, guess: Guess) {
        self.guesses.retain(|earlier| *earlier != guess);
        if self.sought == Sought::MixedEquilibrium && self.guesses.len() == MAX_KEPT_MIXES {
            self.guesses.remove(0);
        }
        self.guesses.push(guess);
    }

    pub fn has_chances(&self) -> bool {
        self.chances.iter().flatten().any(|chance| !chance.is_empty())
    }

    pub(super) fn as_json<'a>(&'a self, shape: &Shape) -> GuessingJson<'a> {
        let texts =
            |typed: &'a [Vec<Text>]| typed.iter().map(|own| own.iter().map(Text::as_str).collect()).collect();
        let guess = |guess: &'a Guess| {
            if let Guess::Mix(mix) = guess {
                GuessJson::Mix(texts(mix.typed()))
            } else {
                GuessJson::Path(guess.path(shape))
            }
        };
        GuessingJson {
            find: self.sought.name(),
            guesses: self.guesses.iter().map(guess).collect(),
            wrong: (self.wrong > 0).then_some(self.wrong),
            chances: self.has_chances().then(|| texts(&self.chances)),
        }
    }

    /// `find` is one of the exercise's `fields`.
    pub(super) fn read(find: &Node, fields: &Fields, document: &Document) -> Result<Self> {
        let shape = &document.shape;
        let mut guessing = Self::new(find.one_of(Sought::name)?, shape);
        if !Sought::suits(shape) {
            return Err(find.unsuited_to_the_game(Sought::MAX_CELLS));
        }
        if guessing.sought == Sought::MixedEquilibrium {
            if !guessing.sought.can_be_asked_of(&Problem::new(document.clone())?) {
                return Err(find.needs_a_mixed_equilibrium());
            }
            if let Some(chances) = fields.get("chances") {
                guessing.chances = json::read_mix(&chances, shape)?.typed().to_vec();
            }
        }
        guessing.wrong = fields.get("wrong").map_or(Ok(0), |wrong| wrong.index())?;
        let clicks = [guessing.sought.candidates(shape), vec![Guess::ThereIsNone]].concat();
        for item in fields.get("guesses").map_or(Ok(Vec::new()), |list| list.items())? {
            let guess = if guessing.sought == Sought::MixedEquilibrium {
                let mix = json::read_mix(&item, shape)?;
                mix.check(document.names()).ok().map(|()| Guess::Mix(mix))
            } else {
                let path = item.indices()?;
                clicks.iter().find(|guess| guess.path(shape) == path).cloned()
            };
            guessing.add(guess.ok_or_else(|| item.expected("something in this game"))?);
        }
        Ok(guessing)
    }
}
