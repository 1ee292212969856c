//! Which levels of Ω the solver works with, and whether they are enough.

use std::ops::Range;
use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::DivEuclid;

use super::two_by_two::levels_for_two_by_two;
use crate::install::refusal::{Refusal, Room, TooFewLevels};
use crate::model::{Entry, Goal, Kind, Level, Levels, Number, Problem, Scaled, Shape, limits};

/// A range this short is listed whole, so that “Step by step” can try each of its levels.
const ALWAYS_LISTED: usize = 128;

/// The feasibility conditions (the paper's Propositions 2 and 7): three levels for a zero-sum game and
/// two for a general-sum one, less what a player with one action doesn't need.
pub fn require_room(shape: &Shape, levels: usize) -> Result<(), TooFewLevels> {
    let choosers = (0..shape.players()).filter(|&player| shape.actions(player) > 1).count();
    let needed = match (shape.kind(), choosers) {
        // Transitions can make fewer levels enough, so only the search can tell.
        (Kind::Markov, _) | (_, 0) => Room::AnyPayoff,
        (Kind::ZeroSum, 2) => Room::SaddlePoint,
        (Kind::ZeroSum | Kind::GeneralSum, _) => Room::BestResponse,
    };
    needed.require(levels)
}

/// Where no reach is known to be enough, a search starts with this many steps of a long range.
const FIRST_REACH: usize = 16;

/// The levels that the solver works with.
pub struct Window {
    pub levels: Arc<Scaled<Level>>,
    /// They lie within this many steps of a payoff, and a better game may lie further out. `None` if
    /// none can.
    pub reach: Option<usize>,
}

/// All of Ω or, of a long range, the levels near some payoff. This is how Ω = ℤ becomes finite.
///
/// On an even grid, a chain of entries that sit on neighbouring levels can slide at no loss until
/// one of them meets its payoff. So where a goal only puts entries in order, nothing need lie further
/// from a payoff than the longest chain. A goal that weighs entries starts on a window that its search
/// may have to widen. A Markov game's Ω is listed whole if a search can take it.
///
/// # Example
///
/// With Ω = ℤ, a zero-sum game with the payoffs 0 and 500 is solved on −3, …, 3 and 497, …, 503.
pub fn finite_levels(problem: &Problem) -> Result<Window, Refusal> {
    let omega = &problem.omega.as_ref().ok_or(Refusal::NoOmega)?.levels;
    let enough = |levels| Window { levels, reach: None };
    // Each of a player's actions may lie under the next.
    let chain_of_actions = problem.shape().axes().iter().copied().max().unwrap_or(1) + 1;
    Ok(match problem.document.goal() {
        // A rival, the target's entry, and a rival on the other side.
        Goal::SaddlePoint | Goal::StrictNash | Goal::Dominant => {
            enough(window(problem, Room::SaddlePoint.levels())?.levels)
        }
        Goal::UniqueNash if !problem.shape().is_uniqueness_elimination() => {
            window(problem, chain_of_actions.max(FIRST_REACH))?
        }
        Goal::UniqueNash | Goal::IteratedDominance => enough(window(problem, chain_of_actions)?.levels),
        Goal::MarkovPerfect => match omega.list(limits::SEARCH_LEVELS) {
            Some(levels) => enough(levels),
            None => window(problem, reach_across_payoffs(problem, omega))?,
        },
        Goal::MixedEquilibrium | Goal::UniqueMix | Goal::ZeroSumMix => {
            match levels_for_two_by_two(problem, omega) {
                Some(levels) => enough(Arc::new(levels)),
                None => {
                    let across = reach_across_payoffs(problem, omega);
                    let is_too_wide = window_size(problem, across) > Some(limits::SEARCH_LEVELS);
                    window(problem, if is_too_wide { FIRST_REACH } else { across })?
                }
            }
        }
    })
}

/// A weighted sum can take an entry to anywhere between the payoffs, so the first window spans them if it can.
fn reach_across_payoffs(problem: &Problem, omega: &Levels) -> usize {
    const MAX_FIRST_REACH: usize = 128;
    let Levels::Grid { start, step, .. } = omega else { return FIRST_REACH };
    let floors = || steps_to(&problem.game.payoffs, start, step);
    let spread = floors().max().unwrap_or_default() - floors().min().unwrap_or_default();
    usize::try_from(spread).unwrap_or(usize::MAX).clamp(FIRST_REACH, MAX_FIRST_REACH)
}

/// The levels within `reach` steps of a payoff if Ω is a long range, and otherwise all of Ω.
pub fn window(problem: &Problem, reach: usize) -> Result<Window, Refusal> {
    let omega = &problem.omega.as_ref().ok_or(Refusal::NoOmega)?.levels;
    let levels = match omega {
        Levels::Listed(levels) => levels.clone(),
        Levels::Grid { start, step, count } => omega.list(ALWAYS_LISTED).unwrap_or_else(|| {
            let floors = steps_to(&problem.game.payoffs, start, step);
            let runs = within_reach(floors, reach.into(), count.as_ref());
            Arc::new(Levels::grid_points(start, step, runs.into_iter().flat_map(each_in)))
        }),
    };
    Ok(Window { reach: (omega.count() != Some(levels.len())).then_some(reach), levels })
}

/// How many levels of a range lie within `reach` steps of a payoff. They aren't listed for it.
pub fn window_size(problem: &Problem, reach: usize) -> Option<usize> {
    let Levels::Grid { start, step, count } = &problem.omega.as_ref()?.levels else { return None };
    let runs = within_reach(steps_to(&problem.game.payoffs, start, step), reach.into(), count.as_ref());
    runs.into_iter().map(|run| run.end - run.start).sum::<IBig>().try_into().ok()
}

/// ⌊(payoff − start) / step⌋ for each payoff, in integers.
fn steps_to(payoffs: &Scaled<Entry>, start: &Number, step: &Number) -> impl Iterator<Item = IBig> {
    let factor = IBig::from(start.denominator() * step.denominator());
    let offset = start.numerator() * step.denominator() * payoffs.denominator();
    let divisor = step.numerator() * start.denominator() * payoffs.denominator();
    payoffs.indices().map(move |entry| (payoffs.numerator(entry) * &factor - &offset).div_euclid(&divisor))
}

/// The integers within `reach` of one of `centres`, as ascending runs. With a `count`, all are kept in `0..count`.
fn within_reach(centres: impl Iterator<Item = IBig>, reach: IBig, count: Option<&IBig>) -> Vec<Range<IBig>> {
    let clamp = |k: IBig| match count {
        Some(count) => k.clamp(IBig::ZERO, count - 1),
        None => k,
    };
    let mut centres: Vec<IBig> = centres.map(clamp).collect();
    centres.sort();
    centres.dedup();
    let mut runs: Vec<Range<IBig>> = Vec::new();
    for centre in &centres {
        let start = runs.last().iter().fold(clamp(centre - &reach), |start, run| start.max(run.end.clone()));
        runs.push(start..clamp(centre + &reach) + 1);
    }
    runs
}

fn each_in(Range { start, end }: Range<IBig>) -> impl Iterator<Item = IBig> {
    std::iter::successors(Some(start), |k| Some(k + 1)).take_while(move |k| *k < end)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let json = r#"{"kind": "zero-sum", "payoffs": [[0, 500]], "omega": "integers"}"#;
        let levels = finite_levels(&Problem::from_json(json).unwrap()).unwrap().levels;
        assert!(levels.iter().eq((-3..=3).chain(497..=503).map(Number::from)));
    }
}
