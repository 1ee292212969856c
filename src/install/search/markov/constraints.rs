//! The policy's constraints in integers, and the cheapest game for given levels on its own cells.

use dashu_int::IBig;
use dashu_int::ops::{Gcd, UnsignedAbs};

use super::markov_game::{MarkovGame, quotient};
use super::relaxation::Relaxation;
use super::rival_costs::RivalCosts;
use crate::bareiss::pivot;
use crate::install::normal_form::OrderConstraint;
use crate::install::rounding::Side;
use crate::install::search::inequalities::Inequality;
use crate::install::search::score::{ExactGame, Score};
use crate::model::{Cell, Entry, Level, PerEntry};

/// (I − γP)⁻¹ under `policy`, as rows of integers over the determinant that is returned with them.
fn inverse(game: &MarkovGame, policy: &[Cell]) -> (Vec<Vec<IBig>>, IBig) {
    let states = policy.len();
    let beside_identity = |state: usize| {
        let entry = |next| identity(state, next) * game.flows.denominator() - game.flow(policy[state], next);
        (0..states).map(entry).chain((0..states).map(|next| identity(state, next))).collect()
    };
    let mut rows: Vec<Vec<IBig>> = (0..states).map(beside_identity).collect();
    let mut determinant = IBig::ONE;
    for state in 0..states {
        // The matrix is diagonally dominant, so no pivot is zero.
        determinant = pivot(&mut rows, state, state, &determinant);
    }
    (rows.iter_mut().map(|row| row.split_off(states)).collect(), determinant)
}

fn identity(row: usize, column: usize) -> IBig {
    if row == column { IBig::ONE } else { IBig::ZERO }
}

/// A deviation from the policy. Its reward must lie strictly on `side` of
/// `weights · (the policy's own rewards) / determinant`, which is where its Q-value would tie.
struct Rival {
    entry: Entry,
    state: usize,
    side: Side,
    weights: Vec<IBig>,
}

/// The inequalities between Q-values of the paper's §7.3, with the Bellman equations solved.
pub struct Constraints {
    /// The policy's own entry in each state.
    pub own: Vec<Entry>,
    /// In the order of their states.
    rivals: Vec<Rival>,
    /// Positive, and the sum of each rival's weights.
    determinant: IBig,
}

impl Constraints {
    pub fn new(game: &MarkovGame, policy: &[Cell]) -> Self {
        let shape = &game.shape;
        let states = 0..policy.len();
        let (inverse, determinant) = inverse(game, policy);
        let mut rivals = Vec::new();
        for (state, &own) in policy.iter().enumerate() {
            for (entry, side) in OrderConstraint::saddle_point(shape, own).rivals() {
                let shift_to = |next| game.flow(own, next) - game.flow(shape.cell_of(entry), next);
                let shifts: Vec<IBig> = states.clone().map(shift_to).collect();
                let weight = |source: usize| {
                    let later: IBig =
                        shifts.iter().zip(&inverse).map(|(shift, row)| shift * &row[source]).sum();
                    later + identity(state, source) * &determinant
                };
                rivals.push(Rival { entry, state, side, weights: states.clone().map(weight).collect() });
            }
        }
        Self { own: policy.iter().map(|&cell| shape.entry(0, cell)).collect(), rivals, determinant }
    }

    /// These constraints in floats.
    pub(super) fn relax(&self, game: &MarkovGame) -> Relaxation {
        let relax = |rival: &Rival| {
            // Integers that differ, differ by at least their common divisor. That rules out exact ties
            // whenever floats can see it.
            let magnitudes = rival.weights.iter().map(UnsignedAbs::unsigned_abs);
            let divisor = magnitudes.fold(self.determinant.clone().unsigned_abs(), Gcd::gcd);
            let margin = quotient(&divisor.into(), &(&self.determinant * &game.span));
            let weights = rival.weights.iter().map(|weight| quotient(weight, &self.determinant)).collect();
            RivalCosts::new(game, rival.entry, rival.side, rival.state, weights, margin)
        };
        Relaxation::new(game, &self.own, self.rivals.iter().map(relax).collect())
    }

    /// These constraints as inequalities between rewards.
    pub fn inequalities(&self) -> Vec<Inequality> {
        let inequality = |rival: &Rival| {
            let sign = match rival.side {
                Side::Below => IBig::ONE,
                Side::Above => IBig::NEG_ONE,
            };
            let tie = self.own.iter().copied().zip(rival.weights.iter().cloned());
            let terms = tie.chain([(rival.entry, -&self.determinant)]);
            Inequality::new(terms.map(|(entry, weight)| (entry, weight * &sign)), IBig::ONE)
        };
        self.rivals.iter().map(inequality).collect()
    }

    /// The cheapest game with these levels on the policy's cells, if there is one.
    pub fn complete(&self, game: &ExactGame, own_levels: &[Level]) -> Option<(Score, PerEntry<Level>)> {
        let mut score = Score::default();
        let mut levels = game.nearest.clone();
        let own = self.own.iter().zip(own_levels).map(|(&entry, &level)| (entry, Some(level)));
        let rivals = self.rivals.iter().map(|rival| (rival.entry, self.level_for(game, rival, own_levels)));
        for (entry, level) in own.chain(rivals) {
            levels[entry] = level.filter(|level| game.allowed(entry).contains(level))?;
            score = score.plus(&Score::of(game, entry, levels[entry]));
        }
        Some((score, levels))
    }

    /// The rival's nearest level on its side of the tie. It may be one past the highest.
    fn level_for(&self, game: &ExactGame, rival: &Rival, own_levels: &[Level]) -> Option<Level> {
        let tie: IBig =
            rival.weights.iter().zip(own_levels).map(|(weight, &level)| weight * &game.levels[level]).sum();
        let nearest = game.nearest[rival.entry];
        Some(match rival.side {
            Side::Below => {
                game.levels.partition_point(|level| level * &self.determinant < tie).below()?.min(nearest)
            }
            Side::Above => game.levels.partition_point(|level| level * &self.determinant <= tie).max(nearest),
        })
    }
}
