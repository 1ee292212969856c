//! The policy's constraints in integers, and the cheapest game for given levels on its own cells.

use dashu_int::IBig;

use crate::install::board::{Board, Side};
use crate::install::search::Score;
use crate::model::{Dynamics, Number, Result, Scaled, Shape, pivot};

/// γ times each transition probability, `[cell][next state]`.
pub struct Chain(Scaled);

impl Chain {
    pub fn new(dynamics: &Dynamics) -> Result<Self> {
        let discounted = dynamics.transitions.iter().flatten().map(|chance| chance * &dynamics.discount);
        Scaled::from_numbers(&discounted.collect::<Vec<Number>>()).map(Self)
    }
}

/// A deviation from the policy. Its reward must lie strictly on `side` of
/// `weights · (the policy's own rewards) / determinant`, which is where its Q-value would tie.
pub struct Rival {
    pub entry: usize,
    pub state: usize,
    pub side: Side,
    pub weights: Vec<IBig>,
}

pub struct Constraints {
    pub policy: Vec<usize>,
    pub rivals: Vec<Rival>,
    /// Positive, and the sum of each rival's weights.
    pub determinant: IBig,
}

impl Constraints {
    pub fn new(shape: &Shape, chain: &Chain, policy: &[usize]) -> Self {
        let states = policy.len();
        let flow = |cell: usize, next: usize| chain.0.numerator(cell * states + next);
        let unit = |row: usize, column: usize| IBig::from(u8::from(row == column));
        // Invert I − γP beside I. It is diagonally dominant, so no pivot is zero.
        let row = |state: usize| {
            let left =
                (0..states).map(|next| unit(state, next) * chain.0.denominator() - flow(policy[state], next));
            left.chain((0..states).map(|next| unit(state, next))).collect()
        };
        let mut rows: Vec<Vec<IBig>> = (0..states).map(row).collect();
        let determinant = (0..states).fold(IBig::ONE, |scale, state| pivot(&mut rows, state, state, &scale));

        let mut rivals = Vec::new();
        for (state, &own) in policy.iter().enumerate() {
            for (player, side) in [Side::Below, Side::Above].into_iter().enumerate() {
                for entry in shape.line(player, own).entries().filter(|&entry| entry != own) {
                    let shift: Vec<IBig> =
                        (0..states).map(|next| flow(own, next) - flow(entry, next)).collect();
                    let weight = |source: usize| {
                        let later: IBig =
                            shift.iter().zip(&rows).map(|(shift, row)| shift * &row[states + source]).sum();
                        later + unit(state, source) * &determinant
                    };
                    rivals.push(Rival { entry, state, side, weights: (0..states).map(weight).collect() });
                }
            }
        }
        Self { policy: policy.to_vec(), rivals, determinant }
    }

    /// The cheapest game with these levels on the policy's cells, if there is one.
    pub fn complete(&self, board: &Board<IBig>, own_levels: &[usize]) -> Option<(Score, Vec<u32>)> {
        let (mut score, mut chosen) = (Score::default(), board.rounded.clone());
        let mut place = |entry: usize, level: usize| {
            chosen[entry] = level as u32;
            score = score.plus(&Score::of(board, entry, level));
            board.allowed(entry).contains(&level).then_some(())
        };
        for (&cell, &level) in self.policy.iter().zip(own_levels) {
            place(cell, level)?;
        }
        for rival in &self.rivals {
            let tie: IBig = rival
                .weights
                .iter()
                .zip(own_levels)
                .map(|(weight, &level)| weight * &board.levels[level])
                .sum();
            let nearest = board.nearest(rival.entry);
            let level = match rival.side {
                Side::Below => board
                    .levels
                    .partition_point(|level| level * &self.determinant < tie)
                    .checked_sub(1)?
                    .min(nearest),
                Side::Above => {
                    board.levels.partition_point(|level| level * &self.determinant <= tie).max(nearest)
                }
            };
            place(rival.entry, Some(level).filter(|&level| level < board.levels.len())?)?;
        }
        Some((score, chosen))
    }
}
