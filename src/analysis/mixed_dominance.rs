//! Iterated elimination in which a mix of actions may dominate, as well as a single one. Each test is a linear
//! program (Conitzer and Sandholm 2005).

use dashu_int::IBig;

use super::dominance::{Dominance, InPlay, Removal};
use super::linear::{MatrixGame, Tableau, TooHard, in_proportion, maximise, require_within_reach};
use crate::model::{Cell, Game, Line, Number};
use crate::pausing::pause;

#[derive(Clone, Debug, PartialEq)]
pub enum EliminationStep {
    ByAction(Removal),
    ByMix(MixedRemoval),
}

impl EliminationStep {
    /// The player, and the action that they drop.
    pub fn dropped(&self) -> (usize, usize) {
        match *self {
            Self::ByAction(Removal { player, action, .. })
            | Self::ByMix(MixedRemoval { player, action, .. }) => (player, action),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct MixedRemoval {
    pub player: usize,
    pub action: usize,
    /// The probability of each of the player's actions.
    pub mix: Vec<Number>,
    pub by: Dominance,
    /// Each cell of the action that was still in play, with what the mix earns in its place.
    pub cases: Vec<(Cell, Number)>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Elimination {
    pub weakest: Dominance,
    pub steps: Vec<EliminationStep>,
    /// False if what is left was too large to look for a mix in.
    pub has_tried_mixes: bool,
}

/// A mix is sought for each action in turn, so only in what is left of a game with at most this many cells.
const MAX_CELLS: usize = 900;

/// Takes strict dominance before weak, and a single action before a mix.
///
/// # Example
///
/// Top pays (3, 0), Middle (1, 1) and Bottom (0, 3). Neither of the others beats Middle, but half of each
/// pays (3/2, 3/2).
pub async fn eliminate_with_mixes(game: &Game, weakest: Dominance) -> Elimination {
    let kinds: &[Dominance] = match weakest {
        Dominance::Strict => &[Dominance::Strict],
        Dominance::Weak => &[Dominance::Strict, Dominance::Weak],
    };
    let mut in_play = InPlay::all_of(game);
    let mut steps = Vec::new();
    loop {
        let step = match next_step(&in_play, kinds).await {
            Ok(Some(step)) => step,
            end => return Elimination { weakest, steps, has_tried_mixes: end.is_ok() },
        };
        let (player, action) = step.dropped();
        in_play.remove(player, action);
        steps.push(step);
        pause().await;
    }
}

/// It is `TooHard` only if nothing was found, and some mix went untried.
async fn next_step(in_play: &InPlay<'_>, kinds: &[Dominance]) -> Result<Option<EliminationStep>, TooHard> {
    let mut nothing = Ok(None);
    for &by in kinds {
        if let Some(removal) = in_play.find_dominated(by) {
            return Ok(Some(EliminationStep::ByAction(removal)));
        }
        match find_dominated_by_mix(in_play, by).await {
            Ok(Some(removal)) => return Ok(Some(EliminationStep::ByMix(removal))),
            Ok(None) => {}
            Err(TooHard) => nothing = Err(TooHard),
        }
    }
    nothing
}

async fn find_dominated_by_mix(in_play: &InPlay<'_>, by: Dominance) -> Result<Option<MixedRemoval>, TooHard> {
    if in_play.actions.iter().map(Vec::len).product::<usize>() > MAX_CELLS {
        return Err(TooHard);
    }
    for (player, own) in in_play.actions.iter().enumerate().filter(|(_, own)| own.len() > 2) {
        let lines = in_play.lines(player);
        for &action in own {
            let rivals = own.iter().copied().filter(|&rival| rival != action).collect();
            let trial = Trial { game: in_play.game, player, action, rivals, lines: &lines };
            let chances = match by {
                Dominance::Strict => trial.strictly_better_mix().await?,
                Dominance::Weak => trial.weakly_better_mix().await?,
            };
            if let Some(chances) = chances {
                return Ok(Some(trial.removal(chances, by)));
            }
        }
    }
    Ok(None)
}

/// One action against the mixes of its rivals.
struct Trial<'a> {
    game: &'a Game,
    player: usize,
    action: usize,
    rivals: Vec<usize>,
    lines: &'a [Line],
}

impl Trial<'_> {
    fn cell(&self, action: usize, case: usize) -> Cell {
        self.game.shape.cell_of(self.lines[case].entry(action))
    }

    /// What the rival at this index gains over the action.
    fn gain(&self, rival: usize, case: usize) -> IBig {
        let payoff = |action| self.game.scaled_payoff(self.player, self.cell(action, case));
        payoff(self.rivals[rival]) - payoff(self.action)
    }

    /// The mix whose least gain is greatest, if that is positive.
    async fn strictly_better_mix(&self) -> Result<Option<Vec<Number>>, TooHard> {
        let is_best_in = |case| (0..self.rivals.len()).all(|rival| self.gain(rival, case) <= IBig::ZERO);
        if (0..self.lines.len()).any(is_best_in) {
            return Ok(None);
        }
        let gains = MatrixGame {
            rows: self.rivals.len(),
            columns: self.lines.len(),
            bits: self.game.payoffs.bits(),
            entry: &|rival, case| self.gain(rival, case),
        };
        let solved = gains.solve().await?;
        let [mix, _] = solved.strategies;
        Ok((solved.value > Number::ZERO).then_some(mix))
    }

    /// The mix that gains most over all the cases together while losing in none, if it gains at all.
    async fn weakly_better_mix(&self) -> Result<Option<Vec<Number>>, TooHard> {
        let rivals = 0..self.rivals.len();
        let cases = 0..self.lines.len();
        require_within_reach(cases.len(), rivals.len(), self.game.payoffs.bits())?;
        let never_loses =
            |case| rivals.clone().map(|rival| -self.gain(rival, case)).chain([IBig::ZERO]).collect();
        let sums_to_one = vec![IBig::ONE; rivals.len() + 1];
        let tableau =
            Tableau::new(rivals.len(), cases.clone().map(never_loses).chain([sums_to_one]).collect());
        let totals: Vec<IBig> =
            rivals.clone().map(|rival| cases.clone().map(|case| self.gain(rival, case)).sum()).collect();
        let weights = maximise(tableau, &totals).await?.unknowns;
        let gain: IBig = weights.iter().zip(&totals).map(|(weight, total)| weight * total).sum();
        Ok((gain > IBig::ZERO).then(|| in_proportion(&weights)))
    }

    fn removal(&self, chances: Vec<Number>, by: Dominance) -> MixedRemoval {
        let Self { game, player, action, .. } = *self;
        let mut mix = vec![Number::ZERO; game.shape.actions(player)];
        for (&rival, chance) in self.rivals.iter().zip(chances) {
            mix[rival] = chance;
        }
        let earned = |case| {
            mix.iter().zip(0..).map(|(chance, own)| chance * &game.payoff(player, self.cell(own, case))).sum()
        };
        let cases = (0..self.lines.len()).map(|case| (self.cell(action, case), earned(case))).collect();
        MixedRemoval { player, action, mix, by, cases }
    }
}
