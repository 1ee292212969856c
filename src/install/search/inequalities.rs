//! Shows that linear inequalities have no solution in whole numbers, by Fourier–Motzkin elimination with each
//! inequality rounded to its weights' common divisor (Pugh 1991, the “real shadow”).
//!
//! It is one-sided: a system in which it finds no contradiction may still have no solution.

use std::collections::{BTreeMap, BTreeSet};

use dashu_int::ops::{DivEuclid, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::model::{Cell, Entry, Line, PerEntry, Shape};

/// Σ weight · unknown ≥ `least`, with a whole unknown for each entry.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Inequality {
    /// None is zero.
    weights: BTreeMap<Entry, IBig>,
    least: IBig,
}

impl Inequality {
    /// In its lowest terms: 2x ≥ 1 becomes x ≥ 1.
    pub fn new(terms: impl IntoIterator<Item = (Entry, IBig)>, least: IBig) -> Self {
        let mut weights: BTreeMap<Entry, IBig> = BTreeMap::new();
        for (entry, weight) in terms {
            *weights.entry(entry).or_default() += weight;
        }
        weights.retain(|_, weight| !weight.is_zero());
        let divisor = weights.values().map(UnsignedAbs::unsigned_abs).reduce(Gcd::gcd).unwrap_or(UBig::ONE);
        weights.values_mut().for_each(|weight| *weight /= &divisor);
        Self { weights, least: -(-least).div_euclid(IBig::from(divisor)) }
    }

    pub fn terms(&self) -> impl Iterator<Item = (Entry, &IBig)> {
        self.weights.iter().map(|(&entry, weight)| (entry, weight))
    }

    pub fn least(&self) -> &IBig {
        &self.least
    }

    /// The inequality that holds just where this one doesn't.
    pub fn opposite(&self) -> Self {
        Self {
            weights: self.terms().map(|(entry, weight)| (entry, -weight)).collect(),
            least: 1 - &self.least,
        }
    }

    pub fn holds_at(&self, unknowns: &PerEntry<i64>) -> bool {
        self.terms().map(|(entry, weight)| weight * unknowns[entry]).sum::<IBig>() >= self.least
    }

    /// What follows from this, which bounds `unknown` from below, and `upper`, without `unknown`.
    fn with(&self, upper: &Self, unknown: Entry) -> Self {
        let (own_factor, upper_factor) = (-&upper.weights[&unknown], &self.weights[&unknown]);
        let own = self.terms().map(|(entry, weight)| (entry, weight * &own_factor));
        let others = upper.terms().map(|(entry, weight)| (entry, weight * upper_factor));
        Self::new(own.chain(others), &self.least * &own_factor + &upper.least * upper_factor)
    }
}

pub fn prefers(shape: &Shape, player: usize, better: Cell, worse: Cell) -> Inequality {
    let sign = if shape.minimises(player) { IBig::NEG_ONE } else { IBig::ONE };
    Inequality::new([(shape.entry(player, worse), -&sign), (shape.entry(player, better), sign)], IBig::ONE)
}

/// That the action `one` earns at least `by` more than `other`, against a mix's weighted `lines`.
pub fn ahead(lines: &[(Line, IBig)], one: usize, other: usize, by: IBig) -> Inequality {
    let terms = lines.iter().flat_map(|(line, it)| [(line.entry(one), it.clone()), (line.entry(other), -it)]);
    Inequality::new(terms, by)
}

/// Whether `system` is shown to have no solution. Each term that is handled takes one from `work`, and the
/// answer is no once that has run out. Unbounded, the work could be doubly exponential in the unknowns.
///
/// # Example
///
/// x ≥ 3 and x ≤ y and y ≤ 1. Without x that is y ≥ 3 and y ≤ 1, and without y it is 0 ≥ 2.
pub fn are_contradictory(mut system: BTreeSet<Inequality>, work: &mut usize) -> bool {
    loop {
        if system.iter().any(|it| it.weights.is_empty() && it.least > IBig::ZERO) {
            return true;
        }
        let Some(unknown) = easiest_unknown(&system, work) else { return false };
        let (bounds, others): (BTreeSet<_>, _) =
            system.into_iter().partition(|it| it.weights.contains_key(&unknown));
        let (lowers, uppers): (Vec<_>, Vec<_>) =
            bounds.iter().partition(|it| it.weights[&unknown] > IBig::ZERO);
        system = others;
        for lower in &lowers {
            for upper in &uppers {
                if !spend(work, lower.weights.len() + upper.weights.len()) {
                    return false;
                }
                system.insert(lower.with(upper, unknown));
            }
        }
    }
}

fn spend(work: &mut usize, terms: usize) -> bool {
    *work = work.saturating_sub(terms);
    *work > 0
}

/// The one whose elimination makes the fewest new inequalities.
fn easiest_unknown(system: &BTreeSet<Inequality>, work: &mut usize) -> Option<Entry> {
    let mut bounds: BTreeMap<Entry, [usize; 2]> = BTreeMap::new();
    for inequality in system {
        spend(work, inequality.weights.len()).then_some(())?;
        for (entry, weight) in inequality.terms() {
            bounds.entry(entry).or_default()[usize::from(*weight > IBig::ZERO)] += 1;
        }
    }
    bounds.into_iter().min_by_key(|(_, [uppers, lowers])| uppers * lowers).map(|(entry, _)| entry)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn contradicts(system: &[([i32; 2], i32)]) -> bool {
        let inequality = |&(weights, least): &([i32; 2], i32)| {
            Inequality::new((0..).map(Entry).zip(weights.map(IBig::from)), least.into())
        };
        are_contradictory(system.iter().map(inequality).collect(), &mut 1000)
    }

    #[test]
    fn the_worked_example() {
        assert!(contradicts(&[([1, 0], 3), ([-1, 1], 0), ([0, -1], -1)]));
        assert!(!contradicts(&[([1, 0], 3), ([-1, 1], 0), ([0, -1], -3)]));
    }

    #[test]
    fn an_even_sum_is_never_odd() {
        assert!(contradicts(&[([2, 4], 3), ([-2, -4], -3)]));
        assert!(!contradicts(&[([2, 4], -6), ([-2, -4], 6)]));
    }
}
