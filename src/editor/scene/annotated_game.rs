//! A game as the grid shows it: each payoff's text, and what to mark on it.

use std::sync::Arc;

use super::numeral::{Numeral, gap};
use crate::analysis::{BestResponses, decisive_game};
use crate::api::refusal_error;
use crate::install::{Breakdown, Movement, Solution};
use crate::model::{
    Cell, Entry, Game, Kind, Level, Number, PerEntry, PerLevel, Problem, Result, Scaled, Target, Text,
    read_number,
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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PayoffLook {
    pub numeral: Numeral,
    /// What it was, and how it moved.
    pub change: Option<(Numeral, Movement)>,
    pub best_for: BestFor,
}

/// The players for whom a payoff is a best response. A zero-sum payoff serves two.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct BestFor {
    pub owner: Option<usize>,
    pub minimiser: Option<usize>,
}

/// An arrow between a cell and the next along one player's actions, on the way to their best response.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Switch {
    /// Towards the later action.
    pub is_forward: bool,
    /// It ends on the best response, and not on a cell that it only passes.
    pub arrives: bool,
}

/// Which of a Markov game's numbers are shown. Other games have only payoffs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Payoffs,
    QValues,
}

impl PayoffLook {
    /// Without the line that marks a best response.
    pub fn unmarked(self) -> Self {
        Self { best_for: BestFor::default(), ..self }
    }
}

impl BestFor {
    pub fn is_anyone(self) -> bool {
        self.owner.is_some() || self.minimiser.is_some()
    }
}

impl AnnotatedGame {
    /// The problem's own game. `target` matters only to a Markov game's Q-values.
    pub fn original(problem: &Problem, target: &Target) -> Result<Self> {
        let plain = problem.document.plain_payoffs();
        let texts = match problem.omega.as_ref().filter(|omega| omega.has_names()) {
            Some(omega) => {
                let named =
                    |(payoff, typed): (Number, &Text)| omega.name_of(&payoff).unwrap_or(typed).clone();
                Arc::new(problem.payoffs().zip(plain.iter()).map(named).collect())
            }
            None => plain,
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
        levels: &Arc<Scaled<Level>>,
        chosen: &PerEntry<Level>,
        target: &Target,
    ) -> Result<Self> {
        let Breakdown { rounding_cost, movements } = Breakdown::new(problem, levels, chosen)
            .map_err(|refusal| refusal_error(refusal, &problem.document))?;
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
    pub fn decisive_numeral(&self, entry: Entry) -> Numeral {
        match self.game.shape.kind() {
            Kind::Markov => {
                Numeral::decimal(&self.decisive.payoffs.get(entry), || gap_in(&self.decisive, entry, None))
            }
            Kind::ZeroSum | Kind::GeneralSum => self.numeral(entry),
        }
    }

    pub fn numeral(&self, entry: Entry) -> Numeral {
        Numeral::written(&self.texts[entry], || {
            gap_in(&self.game, entry, read_number(&self.texts_before[entry]).ok())
        })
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

    /// The arrow after `cell` along `player`'s actions. A cell has one leaving it just if it is no best response.
    pub fn switch(&self, player: usize, cell: Cell) -> Option<Switch> {
        let shape = &self.game.shape;
        let is_best = |action| self.responses.is_best(player, shape.with_action(cell, player, action));
        let here = shape.action(cell, player);
        match (is_best(here), is_best(here + 1)) {
            (true, true) => None,
            (false, false) => Some(Switch { is_forward: !(0..here).any(is_best), arrives: false }),
            (_, is_next_best) => Some(Switch { is_forward: is_next_best, arrives: true }),
        }
    }

    pub fn payoff_look(&self, entry: Entry) -> PayoffLook {
        let before = || {
            let text = &self.texts_before[entry];
            Numeral::written(text, || gap(&read_number(text).ok()?, [&self.game.payoffs.get(entry)]))
        };
        PayoffLook {
            numeral: self.numeral(entry),
            change: self.movements.get(entry).copied().flatten().map(|movement| (before(), movement)),
            best_for: self.best_for(entry),
        }
    }

    pub fn look(&self, cell: Cell) -> CellLook {
        let shape = &self.game.shape;
        CellLook {
            payoffs: (0..shape.layers()).map(|owner| self.payoff_look(shape.entry(owner, cell))).collect(),
            is_equilibrium: self.is_equilibrium(cell),
        }
    }

    /// The Q-value in place of the reward, marked as changed where the reward was.
    pub fn q_look(&self, entry: Entry, original: &Self) -> PayoffLook {
        let before = original.decisive.payoffs.get(entry);
        let now = self.decisive.payoffs.get(entry);
        let movement = self.movements.get(entry).copied().flatten().filter(|_| now != before);
        let change = movement.map(|movement| {
            (
                Numeral::decimal(&before, || gap(&before, [&now])),
                Movement { is_rise: now > before, ..movement },
            )
        });
        let numeral = Numeral::decimal(&now, || gap_in(&self.decisive, entry, movement.map(|_| before)));
        PayoffLook { numeral, change, best_for: self.best_for(entry) }
    }

    /// This game as a student's change to `original`.
    pub fn changed_from(self, original: &Self) -> Self {
        let movement = |(before, now): (Number, Number)| {
            (now != before).then(|| Movement { is_rise: now > before, is_for_target: true })
        };
        let movements = original.game.payoffs.iter().zip(self.game.payoffs.iter()).map(movement).collect();
        Self { texts_before: original.texts.clone(), movements, ..self }
    }
}

/// From `entry` to the nearest number that it is compared with: a rival, or what it was `before`.
fn gap_in(game: &Game, entry: Entry, before: Option<Number>) -> Option<Number> {
    let shape = &game.shape;
    let cell = shape.cell_of(entry);
    let choosers = (0..shape.players()).filter(|&player| shape.entry(player, cell) == entry);
    let rivals = choosers.flat_map(|player| shape.line(player, cell).entries());
    // A line may be thousands long, and comparing is much quicker than making numbers.
    let order = |&one: &Entry, &other: &Entry| game.payoffs.compare(one, other);
    let below = rivals.clone().filter(|rival| order(rival, &entry).is_lt()).max_by(order);
    let above = rivals.filter(|rival| order(rival, &entry).is_gt()).min_by(order);
    let others: Vec<Number> =
        below.into_iter().chain(above).map(|rival| game.payoffs.get(rival)).chain(before).collect();
    gap(&game.payoffs.get(entry), &others)
}

/// One of the problem's levels, by name if it has one.
pub fn label(problem: &Problem, level: &Number) -> Text {
    match &problem.omega {
        Some(omega) => omega.label(level),
        None => level.to_string().into(),
    }
}
