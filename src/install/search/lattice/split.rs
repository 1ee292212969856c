//! Ways to split a branch in parts that leave out no whole moves.

use dashu_int::IBig;

use super::reduction::{Combination, dot, short_combinations};
use super::relaxation::Vertex;
use crate::install::search::inequalities::Inequality;
use crate::model::{Entry, PerEntry};

/// A number this near to a whole one is taken for it.
pub const TOLERANCE: f64 = 1e-5;

/// The parts of a branch, each by the inequalities that it adds.
pub type Split = Vec<Vec<Inequality>>;

/// Splits on the combination of moves whose being whole is likely to cost the most. `None` if all are whole.
///
/// No cut ties one player's table of so many `cells` to another's, so the tables are made whole in turn.
pub fn on_a_fraction(vertex: &Vertex, cells: usize, work: &mut u64) -> Option<Split> {
    let fraction = |value: f64| (value - value.round_ties_even()).abs();
    let first = vertex.moves.position(|&steps| fraction(steps) > TOLERANCE)?.index() / cells * cells;
    let table = || vertex.moves.keys().skip(first).take(cells);
    let (combinations, spent) = short_combinations(&vertex.edges.raw[first..first + cells]);
    *work += spent;
    // Taking off the whole parts first keeps large moves from drowning the fraction.
    let near = rounded(vertex);
    let parts: Vec<f64> = table().map(|entry| vertex.moves[entry] - near[entry] as f64).collect();
    let cost = |it: &Combination| fraction(dot(&it.weights, &parts)) / it.length();
    let fractional = combinations.iter().filter(|it| fraction(dot(&it.weights, &parts)) > TOLERANCE);
    let chosen = fractional.max_by(|one, other| cost(one).total_cmp(&cost(other)))?;
    let terms = || table().zip(&chosen.weights).map(|(entry, &weight)| (entry, IBig::from(weight as i64)));
    let at_near: IBig = terms().map(|(entry, weight)| weight * near[entry]).sum();
    let above = Inequality::new(terms(), at_near + dot(&chosen.weights, &parts).ceil() as i64);
    Some(vec![vec![above.opposite()], vec![above]])
}

pub fn rounded(vertex: &Vertex) -> PerEntry<i64> {
    vertex.moves.iter().map(|steps| steps.round_ties_even() as i64).collect()
}

/// A part for each of `inequalities`, in which it is the first that holds.
pub fn first_to_hold(inequalities: Vec<Inequality>) -> Split {
    let part = |(index, own): (usize, &Inequality)| {
        inequalities[..index].iter().map(Inequality::opposite).chain([own.clone()]).collect()
    };
    inequalities.iter().enumerate().map(part).collect()
}

pub fn at_least(entry: Entry, steps: i64) -> Inequality {
    Inequality::new([(entry, IBig::ONE)], steps.into())
}

pub fn at_most(entry: Entry, steps: i64) -> Inequality {
    at_least(entry, steps + 1).opposite()
}
