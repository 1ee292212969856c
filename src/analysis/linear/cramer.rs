//! One square system, solved exactly by Cramer's rule. Its determinants are found modulo small primes, where no
//! number grows, and put together by the Chinese remainder theorem (Cabay 1971).

use dashu_int::IBig;
use dashu_int::ops::{BitTest, RemEuclid};

use crate::pausing::pause;

/// So that the sum of 4096 products of two remainders fits in 64 bits.
const PRIME_BITS: usize = 26;

/// The determinant of M, and the x of Mx = b times that. Each equation is its row of M, followed by its b, and
/// there are under 4096. `None` if M is singular or, once in millions, if a prime divides its determinant.
///
/// # Example
///
/// For 2x + y = 1 and x + 3y = 1 the determinant is 5, and x and y are 2 and 1 over that.
pub async fn solve_square(equations: &[Vec<IBig>]) -> Option<(IBig, Vec<IBig>)> {
    // Hadamard's bound: no determinant is more than the product of its rows' lengths.
    let squared_length = |row: &Vec<IBig>| row.iter().map(|entry| entry * entry).sum::<IBig>();
    let bits: usize = equations.iter().map(|row| squared_length(row).bit_len().div_ceil(2)).sum();
    let mut determinants = vec![IBig::ZERO; equations.len() + 1];
    let mut modulus = IBig::ONE;
    for prime in primes() {
        let inverse = inverse(remainder(&modulus, prime), prime);
        for (known, wanted) in determinants.iter_mut().zip(determinants_modulo(equations, prime)?) {
            *known += &modulus * ((wanted + prime - remainder(known, prime)) * inverse % prime);
        }
        modulus *= prime;
        if modulus.bit_len() > bits + 1 {
            break;
        }
        pause().await;
    }
    for determinant in determinants.iter_mut().filter(|it| &**it * 2 > modulus) {
        *determinant -= &modulus;
    }
    Some((determinants.pop()?, determinants))
}

/// Each unknown times the determinant, and last the determinant, by Gaussian elimination.
fn determinants_modulo(equations: &[Vec<IBig>], prime: u64) -> Option<Vec<u64>> {
    let size = equations.len();
    let reduced = |row: &Vec<IBig>| row.iter().map(|entry| remainder(entry, prime)).collect();
    let mut rows: Vec<Vec<u64>> = equations.iter().map(reduced).collect();
    let mut determinant = 1;
    for column in 0..size {
        let found = (column..size).find(|&row| !rows[row][column].is_multiple_of(prime))?;
        if found != column {
            rows.swap(found, column);
            determinant = prime - determinant;
        }
        let (pivot_row, later_rows) = rows[column..].split_first_mut()?;
        let pivot = pivot_row[column] % prime;
        determinant = determinant * pivot % prime;
        let inverse = inverse(pivot, prime);
        pivot_row[column..].iter_mut().for_each(|entry| *entry = *entry % prime * inverse % prime);
        for later in later_rows {
            let factor = prime - later[column] % prime;
            for (entry, above) in later[column..].iter_mut().zip(&pivot_row[column..]) {
                *entry += factor * above;
            }
        }
    }
    let mut unknowns = vec![0; size];
    for row in (0..size).rev() {
        let taken: u64 = (row + 1..size).map(|column| rows[row][column] * unknowns[column]).sum();
        unknowns[row] = (rows[row][size] + prime - taken % prime) % prime;
    }
    Some(unknowns.into_iter().chain([1]).map(|unknown| unknown * determinant % prime).collect())
}

fn remainder(number: &IBig, prime: u64) -> u64 {
    match i64::try_from(number) {
        Ok(short) => short.rem_euclid(prime as i64) as u64,
        Err(_) => u64::try_from(number.rem_euclid(IBig::from(prime))).unwrap_or_default(),
    }
}

/// By Fermat's little theorem, it is `number` to the power `prime` − 2.
fn inverse(number: u64, prime: u64) -> u64 {
    (0..PRIME_BITS).rev().fold(1, |power, bit| {
        let squared = power * power % prime;
        if (prime - 2) >> bit & 1 == 1 { squared * number % prime } else { squared }
    })
}

/// From the greatest down.
fn primes() -> impl Iterator<Item = u64> {
    let is_prime = |&odd: &u32| (3..=odd.isqrt()).step_by(2).all(|divisor| !odd.is_multiple_of(divisor));
    (3..1 << PRIME_BITS).rev().step_by(2).filter(is_prime).map(u64::from)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pausing::finish;

    fn solved(equations: &[[i64; 3]]) -> Option<(IBig, Vec<IBig>)> {
        finish(solve_square(&equations.iter().map(|row| row.map(IBig::from).into()).collect::<Vec<_>>()))
    }

    #[test]
    fn the_worked_example() {
        assert_eq!(solved(&[[2, 1, 1], [1, 3, 1]]), Some((5.into(), vec![2.into(), 1.into()])));
        assert_eq!(solved(&[[0, 1, 4], [1, 0, -3]]), Some(((-1).into(), vec![3.into(), (-4).into()])));
        assert_eq!(solved(&[[2, 1, 1], [4, 2, 1]]), None);
    }

    #[test]
    fn long_numbers_satisfy_their_equations() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in 0..12 {
            let row = |_| (0..=size).map(|_| IBig::from(random.i128(..))).collect();
            let equations: Vec<Vec<IBig>> = (0..size).map(row).collect();
            let (determinant, unknowns) = finish(solve_square(&equations)).unwrap();
            assert!(!determinant.is_zero());
            for row in &equations {
                let sum: IBig = row.iter().zip(&unknowns).map(|(entry, unknown)| entry * unknown).sum();
                assert_eq!(sum, &row[size] * &determinant);
            }
        }
    }
}
