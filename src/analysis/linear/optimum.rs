//! The answer to a linear program, and its proof by duality.

use dashu_int::IBig;

use super::cramer::solve_square;
use super::float_simplex::Basis;

/// A program's solution and its dual's, both times `scale`.
pub struct Optimum {
    pub unknowns: Vec<IBig>,
    /// One for each constraint.
    pub prices: Vec<IBig>,
    pub(super) scale: IBig,
}

/// Each constraint is its row of A, followed by its b.
impl Optimum {
    /// What the solutions would be if `basis` were the best one.
    pub(super) async fn at(basis: &Basis, constraints: &[Vec<IBig>], gains: &[IBig]) -> Option<Self> {
        let with_equality = |&tight: &usize| {
            let columns = basis.unknowns.iter().copied().chain([gains.len()]);
            columns.map(|column| constraints[tight][column].clone()).collect()
        };
        let paid_for = |&unknown: &usize| {
            let column = basis.tight.iter().map(|&tight| &constraints[tight][unknown]);
            column.chain([&gains[unknown]]).cloned().collect()
        };
        let (determinant, unknowns) =
            solve_square(&basis.tight.iter().map(with_equality).collect::<Vec<_>>()).await?;
        let (_, prices) = solve_square(&basis.unknowns.iter().map(paid_for).collect::<Vec<_>>()).await?;
        let sign = determinant.signum();
        let among_zeros = |values: Vec<IBig>, places: &[usize], count| {
            let mut all = vec![IBig::ZERO; count];
            for (value, &place) in values.into_iter().zip(places) {
                all[place] = value * &sign;
            }
            all
        };
        Some(Self {
            unknowns: among_zeros(unknowns, &basis.unknowns, gains.len()),
            prices: among_zeros(prices, &basis.tight, constraints.len()),
            scale: determinant * &sign,
        })
    }

    /// Whether both solutions are feasible and worth the same, which proves both optimal.
    pub(super) fn is_proven(&self, constraints: &[Vec<IBig>], gains: &[IBig]) -> bool {
        let Self { unknowns, prices, scale } = self;
        let price_of = |column: usize| dot(prices, constraints.iter().map(|row| &row[column]));
        *scale > IBig::ZERO
            && unknowns.iter().chain(prices).all(|value| *value >= IBig::ZERO)
            && constraints.iter().all(|row| dot(unknowns, row) <= &row[gains.len()] * scale)
            && gains.iter().enumerate().all(|(unknown, gain)| price_of(unknown) >= gain * scale)
            && dot(unknowns, gains) == price_of(gains.len())
    }
}

fn dot<'a>(one: &[IBig], other: impl IntoIterator<Item = &'a IBig>) -> IBig {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}
