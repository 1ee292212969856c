//! The few levels of a long, even Ω on which the cheapest 2×2 game for a mix lies.
//!
//! Counted in steps of Ω, the entries that make a player indifferent are `shift + scale × pattern`, for a
//! pattern that the mix decides. The cost is convex in the scale, so a bisection finds the cheapest one
//! of each sign, however far apart the payoffs are. The search then has only those games' levels to try.
//!
//! # Example
//!
//! Against (3/4, 1/4), Row is indifferent if Up beats Down by `scale` in the first column, and loses
//! by 3 × `scale` in the second. The patterns are (1, 0) and (−3, 0), each with a shift of its own.

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivEuclid, Gcd};

use super::scalar::Scalar;
use crate::model::{Direction, Entry, Kind, Level, Levels, Mix, Number, Problem, Scaled};

/// An Ω this short is quicker to search whole.
const MAX_SEARCHED_WHOLE: usize = 24;

/// `None` unless both players of a 2×2 game mix, on a long and even Ω.
pub fn levels_for_two_by_two(problem: &Problem, omega: &Levels) -> Option<Scaled<Level>> {
    let mix = problem.document.mix()?;
    let is_short = omega.count().is_some_and(|count| count <= MAX_SEARCHED_WHOLE);
    if problem.shape().axes() != [2, 2] || (0..2).any(|player| mix.support(player).len() < 2) || is_short {
        return None;
    }
    let Levels::Grid { start, step, count } = omega.as_grid()? else { return None };
    let in_steps: Vec<Number> = problem.payoffs().map(|payoff| &(&payoff - &start) / &step).collect();
    let families = families(problem.shape().kind(), mix);
    let game = Steps::new(problem, &Scaled::from_numbers(&in_steps).ok()?, count, &families);

    // Rounding needs the levels on either side of each payoff.
    let mut steps: Vec<IBig> = game.beside_payoffs.iter().flatten().cloned().collect();
    for family in &families {
        for scale in game.cheapest_scales(family) {
            for group in family {
                for shift in game.cheapest_shifts(group, &scale).1 {
                    steps.extend(group.iter().map(|(_, pattern)| &shift + &scale * pattern));
                }
            }
        }
    }
    steps.sort();
    steps.dedup();
    Some(Levels::grid_points(&start, &step, steps.into_iter()))
}

/// Entries that share a shift, each with its part of the pattern.
type Group = Vec<(usize, IBig)>;
/// Groups that share a scale.
type Family = Vec<Group>;

fn families(kind: Kind, mix: &Mix) -> Vec<Family> {
    let p = mix.weights(0);
    let q = mix.weights(1);
    if kind == Kind::GeneralSum {
        let pair = |first, second, difference| vec![(first, difference), (second, IBig::ZERO)];
        return vec![
            vec![pair(0, 2, q[1].clone()), pair(1, 3, -&q[0])],
            vec![pair(4, 5, p[1].clone()), pair(6, 7, -&p[0])],
        ];
    }
    let pattern = [&p[1] * &q[1], -&p[1] * &q[0], -&p[0] * &q[1], &p[0] * &q[0]];
    let common_factor = (&p[0] + &p[1]).gcd(&q[0] + &q[1]);
    vec![vec![pattern.iter().map(|part| (part - &pattern[3]) / &common_factor).enumerate().collect()]]
}

/// The game, counted in steps of Ω.
struct Steps {
    /// Over `denominator`.
    payoffs: Vec<IBig>,
    denominator: IBig,
    /// The nearest level at or below each payoff, and at or above it, or else Ω's end.
    beside_payoffs: Vec<[IBig; 2]>,
    /// The lowest and the highest level that each entry may take.
    allowed: Vec<[IBig; 2]>,
    /// No larger scale can be cheaper, or be forced by the rules.
    largest_scale: IBig,
}

impl Steps {
    fn new(problem: &Problem, in_steps: &Scaled<Entry>, count: Option<IBig>, families: &[Family]) -> Self {
        let denominator = IBig::from(in_steps.denominator().clone());
        let payoffs: Vec<IBig> = in_steps.indices().map(|entry| in_steps.numerator(entry)).collect();
        let farthest = payoffs.iter().map(|payoff| payoff.abs()).max().unwrap_or_default() / &denominator;
        let largest_scale = (farthest + 2) * 2;
        let [lowest, highest] = match count {
            Some(count) => [IBig::ZERO, count - 1],
            None => {
                let patterns = families.iter().flatten().flatten().map(|(_, pattern)| pattern.abs());
                let end: IBig = &largest_scale * (patterns.sum::<IBig>() + 1);
                [-&end, end]
            }
        };
        let beside = |payoff: &IBig| {
            [payoff.div_euclid(&denominator), -(-payoff).div_euclid(&denominator)]
                .map(|level| level.clamp(lowest.clone(), highest.clone()))
        };
        let beside_payoffs: Vec<[IBig; 2]> = payoffs.iter().map(beside).collect();
        let rules = &problem.document.rules;
        let allowed = |(entry, [below, above]): (usize, &[IBig; 2])| match rules.direction {
            _ if rules.locks(Entry(entry)) => [below.clone(), below.clone()],
            Direction::Any => [lowest.clone(), highest.clone()],
            Direction::Raise => [above.clone(), highest.clone()],
            Direction::Lower => [lowest.clone(), below.clone()],
        };
        let allowed = beside_payoffs.iter().enumerate().map(allowed).collect();
        Self { payoffs, denominator, beside_payoffs, allowed, largest_scale }
    }

    /// For each sign, the lowest and the highest of the cheapest scales. Equally cheap games that change
    /// the fewest entries are at those ends.
    fn cheapest_scales(&self, family: &Family) -> Vec<IBig> {
        let cost = |scale: &IBig| {
            let costs = family.iter().map(|group| self.cheapest_shifts(group, scale).0);
            let (overrun, distance) = costs.fold((IBig::ZERO, IBig::ZERO), |(overrun, distance), cost| {
                (overrun + cost.overrun, distance + cost.distance)
            });
            // Where the pattern doesn't fit, a group that does mustn't make a slope.
            Cost { distance: if overrun.is_zero() { distance } else { IBig::ZERO }, overrun }
        };
        let mut scales = vec![IBig::ZERO];
        for range in [[IBig::ONE, self.largest_scale.clone()], [-&self.largest_scale, IBig::NEG_ONE]] {
            scales.push(first_where(range.clone(), &|scale| cost(scale) <= cost(&(scale + 1))));
            scales.push(first_where(range, &|scale| cost(scale) < cost(&(scale + 1))));
        }
        scales
    }

    /// The least cost of `group` at `scale`, and the shifts that have it. The best shift puts some entry
    /// beside its payoff, or as near as the rules allow.
    fn cheapest_shifts(&self, group: &Group, scale: &IBig) -> (Cost, Vec<IBig>) {
        let offsets: Vec<(usize, IBig)> =
            group.iter().map(|(entry, pattern)| (*entry, scale * pattern)).collect();
        let limits =
            |end: usize| offsets.iter().map(move |(entry, offset)| &self.allowed[*entry][end] - offset);
        let lowest = limits(0).max().unwrap_or_default();
        let highest = limits(1).min().unwrap_or_default();
        if lowest > highest {
            return (Cost { overrun: lowest - highest, distance: IBig::ZERO }, Vec::new());
        }
        let distance = |shift: &IBig| -> IBig {
            let moved = |(entry, offset): &(usize, IBig)| {
                ((shift + offset) * &self.denominator).distance(&self.payoffs[*entry])
            };
            offsets.iter().map(moved).sum()
        };
        let mut shifts = Vec::new();
        for (entry, offset) in &offsets {
            let beside = self.beside_payoffs[*entry].iter();
            shifts.extend(beside.map(|level| (level - offset).clamp(lowest.clone(), highest.clone())));
        }
        let least = shifts.iter().map(distance).min().unwrap_or_default();
        shifts.retain(|shift| distance(shift) == least);
        (Cost { overrun: IBig::ZERO, distance: least }, shifts)
    }
}

/// Both parts are convex in the scale, so the first leads a bisection to the scales that are allowed.
#[derive(PartialEq, PartialOrd)]
struct Cost {
    /// By how much the pattern fails to fit within Ω and the rules.
    overrun: IBig,
    distance: IBig,
}

/// The first number of the range from which `holds` stays true, or else the last.
fn first_where([mut low, mut high]: [IBig; 2], holds: &dyn Fn(&IBig) -> bool) -> IBig {
    while low < high {
        let middle = &low + (&high - &low) / 2;
        if holds(&middle) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    low
}
