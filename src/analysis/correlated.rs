//! Correlated equilibria: lotteries over the cells whose advice every player is content to follow (Aumann
//! 1974; the coarse kind is from Moulin and Vial 1978).

use dashu_int::IBig;

use super::linear::{Tableau, TooHard, in_proportion, maximise};
use super::maximin::zero_sum_strategies;
use crate::model::{Cell, Game, Number, Scaled, Shape, limits};

/// When a player may choose to disobey.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Deviation {
    /// A correlated equilibrium.
    AfterTheAdvice,
    /// A coarse correlated equilibrium.
    BeforeTheAdvice,
}

impl Deviation {
    /// The ways in which a player with this many actions can disobey.
    fn count(self, actions: usize) -> usize {
        match self {
            Self::AfterTheAdvice => actions.saturating_mul(actions - 1),
            Self::BeforeTheAdvice => actions,
        }
    }
}

/// A correlated equilibrium.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Correlated {
    /// The probability of each profile, with the last player's action changing fastest.
    pub distribution: Vec<Number>,
    /// Each player's expected payoff.
    pub payoffs: Vec<Number>,
}

/// A correlated equilibrium with the greatest sum of the players' payoffs, each times their weight.
///
/// # Example
///
/// In chicken with payoffs (6, 6), (2, 7), (7, 2) and (0, 0), the greatest sum has both swerve with
/// probability 1/2 and just one with 1/4 each. That pays 21/4 each.
pub async fn best_correlated(
    game: &Game,
    weights: &[Number],
    deviation: Deviation,
) -> Result<Correlated, TooHard> {
    // Where all of them pay the same, the program is at its slowest, and a Nash equilibrium is as good as any.
    let distribution = if is_strictly_opposed(game) {
        independent(&game.shape, &zero_sum_strategies(game).await?)
    } else {
        best_distribution(game, weights, deviation).await?
    };
    let payoff = |player| {
        let used = game.shape.cells().zip(&distribution).filter(|(_, chance)| !chance.is_zero());
        used.map(|(cell, chance)| chance * &game.payoff(player, cell)).sum()
    };
    Ok(Correlated { payoffs: (0..game.shape.players()).map(payoff).collect(), distribution })
}

/// Whether there are two players, whose payoffs have the same sum in every cell.
fn is_strictly_opposed(game: &Game) -> bool {
    let sum = |cell| game.scaled_payoff(0, cell) + game.scaled_payoff(1, cell);
    game.shape.players() == 2 && game.shape.cells().all(|cell| sum(cell) == sum(Cell(0)))
}

/// The probability of each cell when each player draws their own action.
pub fn independent(shape: &Shape, strategies: &[Vec<Number>]) -> Vec<Number> {
    let chance = |cell| {
        let each =
            strategies.iter().enumerate().map(|(player, chances)| &chances[shape.action(cell, player)]);
        each.fold(Number::ONE, |product, chance| &product * chance)
    };
    shape.cells().map(chance).collect()
}

/// In the cells' probabilities, the program has a constraint for each way of disobeying: it must gain nothing on
/// average. All of those meet at the origin, where the simplex method would stall. So the dual is solved: fine
/// each way of disobeying, so as to hold the worth of every cell, less its fines, as far below a ceiling as can
/// be. The cells' prices are then the probabilities.
async fn best_distribution(
    game: &Game,
    weights: &[Number],
    deviation: Deviation,
) -> Result<Vec<Number>, TooHard> {
    let shape = &game.shape;
    let count = shape.axes().iter().map(|&actions| deviation.count(actions)).fold(0, usize::saturating_add);
    if count.saturating_mul(shape.cell_count()) > limits::CORRELATED_ENTRIES {
        return Err(TooHard);
    }
    let ways = Disobedience::all(shape, deviation);
    let weights = Scaled::<usize>::from_numbers(weights).map_err(|_| TooHard)?;
    let worth = |cell| {
        weights.indices().map(|player| weights.numerator(player) * game.scaled_payoff(player, cell)).sum()
    };
    let worths: Vec<IBig> = shape.cells().map(worth).collect();
    let ceiling = worths.iter().max().cloned().unwrap_or_default() + IBig::ONE;
    // The unknowns are the fines, and last the margin under the ceiling.
    let constraint = |(cell, worth): (Cell, &IBig)| {
        ways.iter().map(|way| -way.gain(game, cell)).chain([IBig::ONE, &ceiling - worth]).collect()
    };
    let tableau = Tableau::new(ways.len() + 1, shape.cells().zip(&worths).map(constraint).collect());
    let just_the_margin = [vec![IBig::ZERO; ways.len()], vec![IBig::ONE]].concat();
    Ok(in_proportion(&maximise(tableau, &just_the_margin).await?.prices))
}

/// Playing one action `instead` when `told` another, or whatever one is told.
struct Disobedience {
    player: usize,
    told: Option<usize>,
    instead: usize,
}

impl Disobedience {
    fn all(shape: &Shape, deviation: Deviation) -> Vec<Self> {
        let mut all = Vec::new();
        for player in 0..shape.players() {
            for instead in 0..shape.actions(player) {
                let when = |told| Self { player, told, instead };
                let others = (0..shape.actions(player)).filter(|&told| told != instead);
                match deviation {
                    Deviation::AfterTheAdvice => all.extend(others.map(Some).map(when)),
                    Deviation::BeforeTheAdvice => all.push(when(None)),
                }
            }
        }
        all
    }

    /// When the advice is `cell`.
    fn gain(&self, game: &Game, cell: Cell) -> IBig {
        let Self { player, told, instead } = *self;
        if told.is_some_and(|told| told != game.shape.action(cell, player)) {
            return IBig::ZERO;
        }
        game.scaled_payoff(player, game.shape.with_action(cell, player, instead))
            - game.scaled_payoff(player, cell)
    }
}
