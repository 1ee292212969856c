//! The simplex method (Dantzig 1951): the greatest c·x over { x ≥ 0 : Ax ≤ b }, exactly.
//!
//! Every program here is written so that b ≥ 0. The origin is then a vertex, and there is no first phase.

use dashu_int::IBig;
use dashu_int::ops::BitTest;

use super::float_simplex::likely_basis;
use super::optimum::Optimum;
use super::reach::{MAX_WORK, TooHard, pivot_work};
use super::tableau::Tableau;
use crate::pausing::pause;

/// With no more constraints or unknowns than this, the numbers stay short, and exact pivots are as quick as floats.
const MAX_SIDE_PIVOTED_EXACTLY: usize = 30;

/// A vertex at which `gains`·x is greatest. That must be bounded, and `tableau` must be at the origin.
///
/// # Example
///
/// The greatest 3x + 2y with x + y ≤ 4 and x ≤ 3 is 11, at (3, 1). The prices are 2 and 1: they
/// prove it, since 2·(x + y) + 1·x ≤ 2·4 + 1·3.
pub async fn maximise(tableau: Tableau, gains: &[IBig]) -> Result<Optimum, TooHard> {
    if tableau.rows.len().min(gains.len()) > MAX_SIDE_PIVOTED_EXACTLY
        && let Some(optimum) = found_in_floats(&tableau.rows, gains).await
    {
        return Ok(optimum);
    }
    pivot_exactly(tableau, gains).await
}

async fn found_in_floats(constraints: &[Vec<IBig>], gains: &[IBig]) -> Option<Optimum> {
    let basis = likely_basis(constraints, gains).await?;
    Optimum::at(&basis, constraints, gains).await.filter(|optimum| optimum.is_proven(constraints, gains))
}

async fn pivot_exactly(mut tableau: Tableau, gains: &[IBig]) -> Result<Optimum, TooHard> {
    // The objective's row holds what is lost for each unit of each column's variable.
    let objective = tableau.rows.len();
    tableau.rows.push(gains.iter().map(|gain| -gain).chain([IBig::ZERO]).collect());
    let mut work = 0.0;
    while let Some(column) = steepest_column(&tableau, objective) {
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
    let prices = (0..objective).map(price).collect();
    Ok(Optimum { unknowns: tableau.unknowns(), prices, scale: tableau.scale })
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

    #[test]
    fn the_worked_example() {
        let constraints = vec![integers(&[1, 1, 4]), integers(&[1, 0, 3])];
        let gains = integers(&[3, 2]);
        let exact = finish(maximise(Tableau::new(2, constraints.clone()), &gains)).unwrap();
        for optimum in [exact, finish(found_in_floats(&constraints, &gains)).unwrap()] {
            assert_eq!([optimum.unknowns, optimum.prices], [integers(&[3, 1]), integers(&[2, 1])]);
        }
    }

    #[test]
    fn duality_proves_the_optimum_of_degenerate_programs_and_of_those_with_huge_numbers() {
        let mut missed_by_floats = 0;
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
            let gains = draw(unknowns, 3);
            let exact = finish(pivot_exactly(Tableau::new(unknowns, constraints.clone()), &gains)).unwrap();
            assert!(exact.is_proven(&constraints, &gains));
            let found = finish(found_in_floats(&constraints, &gains));
            missed_by_floats += usize::from(found.is_none() && seed % 10 != 0);
        }
        assert_eq!(missed_by_floats, 0);
    }

    #[test]
    fn a_difference_too_small_for_floats_is_left_to_exact_pivots() {
        // Each unknown has a constraint of its own, and all share one, in which the last is a hair lighter.
        let side = MAX_SIDE_PIVOTED_EXACTLY + 1;
        let huge = IBig::from(10).pow(40);
        let own = |unknown| (0..=side).map(|at| &huge * u8::from(at == unknown || at == side)).collect();
        let mut shared = vec![huge.clone(); side + 1];
        shared[side - 1] -= 1;
        let constraints: Vec<Vec<IBig>> = (0..side).map(own).chain([shared]).collect();
        let gains = vec![IBig::ONE; side];
        assert!(finish(found_in_floats(&constraints, &gains)).is_none());
        let optimum = finish(maximise(Tableau::new(side, constraints.clone()), &gains)).unwrap();
        assert!(optimum.is_proven(&constraints, &gains) && optimum.unknowns[side - 1] == optimum.scale);
    }
}
