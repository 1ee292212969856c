//! A game as the grid shows it: each payoff's text, and what to mark on it.

use std::sync::Arc;

use crate::analysis::{BestResponses, decisive_game};
use crate::install::{Breakdown, Movement};
use crate::model::{Game, Kind, Number, Problem, Result, Scaled, Text};

#[derive(Clone)]
pub struct Marked {
    pub game: Game,
    /// What the players compare: the Q-values of a Markov game, and otherwise `game`.
    pub decisive: Game,
    pub texts: Arc<Vec<Text>>,
    pub responses: BestResponses,
    texts_before: Arc<Vec<Text>>,
    /// How each entry moved; empty in an original game.
    movements: Vec<Option<Movement>>,
    pub rounding_cost: Number,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PayoffLook {
    pub text: Text,
    pub change: Option<(Text, Movement)>,
    /// The players for whom this is a best response. A zero-sum payoff serves two.
    pub best_for: [Option<usize>; 2],
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct CellLook {
    pub payoffs: Vec<PayoffLook>,
    pub is_equilibrium: bool,
}

impl Marked {
    /// The problem's own game. `policy` matters only to a Markov game.
    pub fn original(problem: &Problem, policy: &[usize]) -> Result<Self> {
        let texts = match problem.omega.as_ref().filter(|omega| omega.has_names()) {
            Some(omega) => {
                let named =
                    |(payoff, typed): (Number, &Text)| omega.name_of(&payoff).unwrap_or(typed).clone();
                Arc::new(problem.payoffs().zip(problem.document.payoffs.iter()).map(named).collect())
            }
            None => problem.document.payoffs.clone(),
        };
        Self::new(problem, problem.game.clone(), policy, texts)
    }

    fn new(problem: &Problem, game: Game, policy: &[usize], texts: Arc<Vec<Text>>) -> Result<Self> {
        let decisive = decisive_game(&game, problem.dynamics.as_deref(), policy)?;
        Ok(Self {
            responses: BestResponses::new(&decisive),
            game,
            decisive,
            texts_before: texts.clone(),
            texts,
            movements: Vec::new(),
            rounding_cost: Number::ZERO,
        })
    }

    /// The game that `self`, the original, becomes when each entry takes the one of `levels` that `chosen` says.
    pub fn moved_to(
        &self,
        problem: &Problem,
        levels: &Scaled,
        chosen: &[u32],
        policy: &[usize],
    ) -> Result<Self> {
        let (omega, Breakdown { rounding_cost, movements }) =
            (problem.required_omega()?, Breakdown::new(problem, chosen)?);
        let mut labels = vec![None; levels.len()];
        let text = |entry: usize| match (movements[entry], chosen[entry] as usize) {
            (None, _) => self.texts[entry].clone(),
            (Some(_), level) => labels[level].get_or_insert_with(|| omega.label(&levels.get(level))).clone(),
        };
        let texts = Arc::new((0..chosen.len()).map(text).collect());
        let changed = Self::new(problem, Game::on_levels(problem.shape(), levels, chosen), policy, texts)?;
        Ok(Self { texts_before: self.texts.clone(), movements, rounding_cost, ..changed })
    }

    pub fn movement(&self, entry: usize) -> Option<Movement> {
        *self.movements.get(entry)?
    }

    /// The entries that moved, and whether each moved for the target's sake.
    pub fn moved(&self) -> impl Iterator<Item = (usize, bool)> {
        (0..self.texts.len()).filter_map(|entry| Some((entry, self.movement(entry)?.is_for_target)))
    }

    /// The number that the players compare at `entry`.
    pub fn decisive_text(&self, entry: usize) -> Text {
        match self.game.shape.kind() {
            Kind::Markov => self.decisive.payoffs.get(entry).to_string().into(),
            _ => self.texts[entry].clone(),
        }
    }

    pub fn best_for(&self, entry: usize) -> [Option<usize>; 2] {
        let shape = &self.game.shape;
        let best =
            |player| Some(player).filter(|&player| self.responses.is_best(player, entry % shape.cells()));
        if shape.kind() == Kind::GeneralSum {
            [best(entry / shape.cells()), None]
        } else {
            [best(0), best(1)]
        }
    }

    /// A Markov game has none to mark, as one cell alone is no equilibrium there.
    pub fn is_equilibrium(&self, cell: usize) -> bool {
        self.game.shape.kind() != Kind::Markov && self.responses.is_equilibrium(cell)
    }

    pub fn look(&self, cell: usize) -> CellLook {
        let payoff = |entry: usize| PayoffLook {
            text: self.texts[entry].clone(),
            change: self.movement(entry).map(|movement| (self.texts_before[entry].clone(), movement)),
            best_for: self.best_for(entry),
        };
        let shape = &self.game.shape;
        CellLook {
            payoffs: (0..shape.layers()).map(|layer| payoff(shape.entry(layer, cell))).collect(),
            is_equilibrium: self.is_equilibrium(cell),
        }
    }

    /// The cell with its Q-value in place of its reward, and marked as changed where the reward was.
    pub fn q_look(&self, cell: usize, original: &Self) -> CellLook {
        let (mut look, before, now) =
            (self.look(cell), original.decisive.payoffs.get(cell), self.decisive.payoffs.get(cell));
        let payoff = &mut look.payoffs[0];
        payoff.text = brief(&now);
        let change = payoff.change.take().filter(|_| now != before);
        payoff.change =
            change.map(|(_, movement)| (brief(&before), Movement { is_rise: now > before, ..movement }));
        look
    }
}

/// A Q-value can run to dozens of digits, so a long one is cut and says so.
fn brief(number: &Number) -> Text {
    match number.to_string() {
        exact if exact.len() <= 8 || number.denominator().is_one() => exact.into(),
        _ => format!("{}…", number.to_decimal(3)).into(),
    }
}
