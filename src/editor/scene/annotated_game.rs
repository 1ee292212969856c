//! A game as the grid shows it: each payoff's text, and what to mark on it.

use std::sync::Arc;

use crate::analysis::{BestResponses, decisive_game};
use crate::api::refusal_error;
use crate::install::{Breakdown, Movement, Solution};
use crate::model::{
    Cell, Entry, Game, Kind, Level, Number, PerEntry, PerLevel, Problem, Result, Scaled, Target, Text,
};

#[derive(Clone)]
pub struct AnnotatedGame {
    pub game: Game,
    /// What the players compare: the Q-values of a Markov game, and otherwise `game`.
    pub decisive: Game,
    pub texts: Arc<PerEntry<Text>>,
    pub responses: BestResponses,
    pub texts_before: Arc<PerEntry<Text>>,
    /// How each entry moved; empty in an original game.
    movements: PerEntry<Option<Movement>>,
    pub rounding_cost: Number,
}

/// The solver's game, ready to show.
pub struct Answer {
    pub solution: Solution,
    pub changed: AnnotatedGame,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CellLook {
    pub payoffs: Vec<PayoffLook>,
    pub is_equilibrium: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PayoffLook {
    pub text: Text,
    /// What it was, and how it moved.
    pub change: Option<(Text, Movement)>,
    pub best_for: BestFor,
}

/// The players for whom a payoff is a best response. A zero-sum payoff serves two.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BestFor {
    pub owner: Option<usize>,
    pub minimiser: Option<usize>,
}

impl BestFor {
    pub fn is_anyone(self) -> bool {
        self.owner.is_some() || self.minimiser.is_some()
    }
}

impl AnnotatedGame {
    /// The problem's own game. `target` matters only to a Markov game's Q-values.
    pub fn original(problem: &Problem, target: &Target) -> Result<Self> {
        let texts = match problem.omega.as_ref().filter(|omega| omega.has_names()) {
            Some(omega) => {
                let named =
                    |(payoff, typed): (Number, &Text)| omega.name_of(&payoff).unwrap_or(typed).clone();
                Arc::new(problem.payoffs().zip(problem.document.payoffs.iter()).map(named).collect())
            }
            None => problem.document.payoffs.clone(),
        };
        Self::new(problem, problem.game.clone(), target, texts)
    }

    fn new(problem: &Problem, game: Game, target: &Target, texts: Arc<PerEntry<Text>>) -> Result<Self> {
        let decisive = decisive_game(&game, problem.dynamics.as_deref(), target)?;
        Ok(Self {
            responses: BestResponses::new(&decisive),
            game,
            decisive,
            texts_before: texts.clone(),
            texts,
            movements: PerEntry::new(),
            rounding_cost: Number::ZERO,
        })
    }

    /// The game that `self`, the original, becomes when each entry takes the one of `levels` that `chosen` says.
    pub fn moved_to(
        &self,
        problem: &Problem,
        levels: &Scaled<Level>,
        chosen: &PerEntry<Level>,
        target: &Target,
    ) -> Result<Self> {
        let Breakdown { rounding_cost, movements } =
            Breakdown::new(problem, chosen).map_err(|refusal| refusal_error(refusal, &problem.document))?;
        let mut labels = PerLevel::from(vec![None; levels.len()]);
        let text = |(entry, &level): (Entry, &Level)| match movements[entry] {
            None => self.texts[entry].clone(),
            Some(_) => labels[level].get_or_insert_with(|| label(problem, &levels.get(level))).clone(),
        };
        let texts = Arc::new(chosen.iter_enumerated().map(text).collect());
        let changed = Self::new(problem, Game::on_levels(problem.shape(), levels, chosen), target, texts)?;
        Ok(Self { texts_before: self.texts.clone(), movements, rounding_cost, ..changed })
    }

    /// The entries that moved.
    pub fn moved(&self) -> impl Iterator<Item = (Entry, Movement)> {
        self.movements.iter_enumerated().filter_map(|(entry, &movement)| Some((entry, movement?)))
    }

    /// The number that the players compare at `entry`.
    pub fn decisive_text(&self, entry: Entry) -> Text {
        match self.game.shape.kind() {
            Kind::Markov => self.decisive.payoffs.get(entry).to_string().into(),
            Kind::ZeroSum | Kind::GeneralSum => self.texts[entry].clone(),
        }
    }

    pub fn best_for(&self, entry: Entry) -> BestFor {
        let shape = &self.game.shape;
        let if_best = |player| self.responses.is_best(player, shape.cell_of(entry)).then_some(player);
        BestFor {
            owner: if_best(shape.owner(entry)),
            minimiser: if shape.minimises(1) { if_best(1) } else { None },
        }
    }

    /// A Markov game has none to mark, as one cell alone is no equilibrium there.
    pub fn is_equilibrium(&self, cell: Cell) -> bool {
        self.game.shape.kind() != Kind::Markov && self.responses.is_equilibrium(cell)
    }

    pub fn look(&self, cell: Cell) -> CellLook {
        let payoff = |entry: Entry| {
            let movement = self.movements.get(entry).copied().flatten();
            PayoffLook {
                text: self.texts[entry].clone(),
                change: movement.map(|movement| (self.texts_before[entry].clone(), movement)),
                best_for: self.best_for(entry),
            }
        };
        let shape = &self.game.shape;
        CellLook {
            payoffs: (0..shape.layers()).map(|owner| payoff(shape.entry(owner, cell))).collect(),
            is_equilibrium: self.is_equilibrium(cell),
        }
    }

    /// The cell with its Q-value in place of its reward, and marked as changed where the reward was.
    pub fn q_look(&self, cell: Cell, original: &Self) -> CellLook {
        let before = original.decisive.payoff(0, cell);
        let now = self.decisive.payoff(0, cell);
        let mut look = self.look(cell);
        let payoff = &mut look.payoffs[0];
        payoff.text = brief(&now);
        let change = payoff.change.take().filter(|_| now != before);
        payoff.change =
            change.map(|(_, movement)| (brief(&before), Movement { is_rise: now > before, ..movement }));
        look
    }
}

/// One of the problem's levels, by name if it has one.
pub fn label(problem: &Problem, level: &Number) -> Text {
    match &problem.omega {
        Some(omega) => omega.label(level),
        None => level.to_string().into(),
    }
}

/// A Q-value can run to dozens of digits, so a long one is cut and says so.
fn brief(number: &Number) -> Text {
    const LONGEST_EXACT: usize = 8;
    const DIGITS_WHEN_CUT: usize = 3;
    let exact = number.to_string();
    if exact.len() <= LONGEST_EXACT || number.denominator().is_one() {
        exact.into()
    } else {
        format!("{}…", number.to_decimal(DIGITS_WHEN_CUT)).into()
    }
}
