//! The simplex method (Dantzig 1951): the greatest c·x over { x ≥ 0 : Ax ≤ b }, exactly.
//!
//! Every program here is written so that b ≥ 0. The origin is then a vertex, and there is no first phase.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::reach::{MAX_WORK, TooHard, pivot_work};
use super::tableau::Tableau;
use crate::pausing::pause;

/// A program's solution and its dual's, both times one positive scale.
pub struct Optimum {
    pub unknowns: Vec<IBig>,
    /// One for each constraint.
    pub prices: Vec<IBig>,
}

/// Walks `tableau`, which is at the origin, to a vertex at which `gains`·x is greatest. That must be bounded.
///
/// # Example
///
/// The greatest 3x + 2y with x + y ≤ 4 and x ≤ 3 is 11, at (3, 1). The prices are 2 and 1: they
/// prove it, since 2·(x + y) + 1·x ≤ 2·4 + 1·3.
pub async fn maximise(tableau: &mut Tableau, gains: &[IBig]) -> Result<Optimum, TooHard> {
    // The objective's row holds what is lost for each unit of each column's variable.
    let objective = tableau.rows.len();
    tableau.rows.push(gains.iter().map(|gain| -gain).chain([IBig::ZERO]).collect());
    let mut work = 0.0;
    while let Some(column) = steepest_column(tableau, objective) {
        work += pivot_work(objective, gains.len(), tableau.scale.bit_len());
        if work > MAX_WORK {
            return Err(TooHard);
        }
        let row = tableau.leaving_row(column).expect("the objective is bounded");
        tableau.exchange(row, column);
        pause().await;
    }
    let price = |constraint| match tableau.column_of(gains.len() + constraint) {
        Some(column) => tableau.rows[objective][column].clone(),
        None => IBig::ZERO,
    };
    Ok(Optimum { unknowns: tableau.unknowns(), prices: (0..objective).map(price).collect() })
}

/// The column of the edge that gains most for its length, if any gains (Goldfarb and Reid 1977).
fn steepest_column(tableau: &Tableau, objective: usize) -> Option<usize> {
    let losses = &tableau.rows[objective];
    let slope = |column: usize| {
        let edge = tableau.rows[..objective].iter().map(|row| &row[column]).chain([&tableau.scale]);
        (squared_slope(&losses[column], edge), column)
    };
    let gaining = (0..tableau.nonbasic().len()).filter(|&column| losses[column] < IBig::ZERO);
    gaining.map(slope).min_by(|one, other| other.0.total_cmp(&one.0)).map(|(_, column)| column)
}

/// From leading digits only. Any edge that gains is right, so a rough slope can cost only time.
fn squared_slope<'a>(rise: &'a IBig, edge: impl Iterator<Item = &'a IBig> + Clone) -> f64 {
    const LEADING_BITS: usize = 60;
    let longest = edge.clone().chain([rise]).map(BitTest::bit_len).max().unwrap_or(0);
    let squared = |number: &IBig| {
        let leading = i64::try_from(number >> longest.saturating_sub(LEADING_BITS)).unwrap_or(0) as f64;
        leading * leading
    };
    squared(rise) / (1.0 + edge.map(squared).sum::<f64>())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pausing::finish;

    fn integers(numbers: &[i64]) -> Vec<IBig> {
        numbers.iter().map(|&number| number.into()).collect()
    }

    fn dot(one: &[IBig], other: &[IBig]) -> IBig {
        one.iter().zip(other).map(|(one, other)| one * other).sum()
    }

    /// Both solutions are feasible and worth the same, which proves both optimal.
    fn assert_solved(constraints: &[Vec<IBig>], gains: &[IBig]) {
        let mut tableau = Tableau::new(gains.len(), constraints.to_vec());
        let Optimum { unknowns, prices } = finish(maximise(&mut tableau, gains)).unwrap();
        let scale = &tableau.scale;
        let column = |at: usize| constraints.iter().map(|row| row[at].clone()).collect::<Vec<_>>();
        assert!(*scale > IBig::ZERO && unknowns.iter().chain(&prices).all(|value| *value >= IBig::ZERO));
        assert!(constraints.iter().all(|row| dot(row, &unknowns) <= &row[gains.len()] * scale));
        assert!(gains.iter().enumerate().all(|(at, gain)| dot(&column(at), &prices) >= gain * scale));
        assert_eq!(dot(gains, &unknowns), dot(&column(gains.len()), &prices));
    }

    #[test]
    fn the_worked_example() {
        let mut tableau = Tableau::new(2, vec![integers(&[1, 1, 4]), integers(&[1, 0, 3])]);
        let Optimum { unknowns, prices } = finish(maximise(&mut tableau, &integers(&[3, 2]))).unwrap();
        assert_eq!([unknowns, prices], [integers(&[3, 1]), integers(&[2, 1])]);
    }

    #[test]
    fn duality_proves_the_optimum_of_degenerate_programs_and_of_those_with_huge_numbers() {
        for seed in 0..1000 {
            let mut random = fastrand::Rng::with_seed(seed);
            let unknowns = random.usize(1..8);
            let size = IBig::from(10).pow(if seed % 10 == 0 { 400 } else { 0 });
            let mut draw = |count, most: i64| -> Vec<IBig> {
                (0..count).map(|_| random.i64(-most..=most) * &size).collect()
            };
            let mut constraints = vec![vec![IBig::ONE; unknowns + 1]];
            for _ in 0..seed % 9 {
                let bound = draw(1, 1).remove(0).max(IBig::ZERO);
                constraints.push([draw(unknowns, 2), vec![bound]].concat());
            }
            assert_solved(&constraints, &draw(unknowns, 3));
        }
    }
}
