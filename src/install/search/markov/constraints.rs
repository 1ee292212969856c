//! The policy's constraints in integers, and the cheapest game for given levels on its own cells.

use dashu_int::IBig;

use crate::install::normal_form::OrderConstraint;
use crate::install::rounding::Side;
use crate::install::search::score::{ExactGame, Score};
use crate::model::{
    Cell, DenominatorTooLong, Dynamics, Entry, Level, Number, PerEntry, Scaled, Shape, pivot,
};

/// γ times each transition probability, `[cell][next state]`.
pub struct Chain(Scaled<usize>);

impl Chain {
    pub fn new(dynamics: &Dynamics) -> Result<Self, DenominatorTooLong> {
        let discounted = dynamics.transitions.iter().flatten().map(|chance| chance * &dynamics.discount);
        Scaled::from_numbers(&discounted.collect::<Vec<Number>>()).map(Self)
    }

    /// γ·P(`next` | `cell`), in units of 1 over the chain's denominator.
    fn flow(&self, shape: &Shape, cell: Cell, next: usize) -> IBig {
        self.0.numerator(shape.transitions_from(cell).start + next)
    }

    /// (I − γP)⁻¹ under `policy`, as rows of integers over the determinant that is returned with them.
    fn inverse(&self, shape: &Shape, policy: &[Cell]) -> (Vec<Vec<IBig>>, IBig) {
        let states = policy.len();
        let beside_identity = |state: usize| {
            let entry =
                |next| identity(state, next) * self.0.denominator() - self.flow(shape, policy[state], next);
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
}

fn identity(row: usize, column: usize) -> IBig {
    if row == column { IBig::ONE } else { IBig::ZERO }
}

/// A deviation from the policy. Its reward must lie strictly on `side` of
/// `weights · (the policy's own rewards) / determinant`, which is where its Q-value would tie.
pub struct Rival {
    pub entry: Entry,
    pub state: usize,
    pub side: Side,
    pub weights: Vec<IBig>,
}

/// The inequalities between Q-values of the paper's §7.3, with the Bellman equations solved.
pub struct Constraints {
    /// The policy's own entry in each state.
    pub own: Vec<Entry>,
    /// In the order of their states.
    pub rivals: Vec<Rival>,
    /// Positive, and the sum of each rival's weights.
    pub determinant: IBig,
}

impl Constraints {
    pub fn new(shape: &Shape, chain: &Chain, policy: &[Cell]) -> Self {
        let states = 0..policy.len();
        let (inverse, determinant) = chain.inverse(shape, policy);
        let mut rivals = Vec::new();
        for (state, &own) in policy.iter().enumerate() {
            for (entry, side) in OrderConstraint::saddle_point(shape, own).rivals() {
                let shift_to =
                    |next| chain.flow(shape, own, next) - chain.flow(shape, shape.cell_of(entry), next);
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
