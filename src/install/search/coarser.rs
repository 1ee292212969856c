//! Searches a long Ω with most of its levels left out. Those games are games in Ω too, and are come upon sooner.

use std::rc::Rc;
use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::{DivEuclid, RemEuclid};

use super::driver::Search;
use super::space::SearchSpace;
use crate::install::solution::Solution;
use crate::model::{Levels, Number, Omega, Problem, Scaled};

const STRIDE: u8 = 10;
/// An Ω with fewer levels than this across the payoffs is coarse enough.
const LEAST_TO_THIN: usize = 50;

/// Takes every 10th level, every 100th and so on, the coarsest first, until one of those is too much for it.
pub struct CoarserSearch {
    space: Rc<SearchSpace>,
    work_for_each: u64,
    /// The coarsest is last. `None` until they are needed.
    waiting: Option<Vec<Problem>>,
    current: Option<Search>,
    work_left: u64,
    best: Option<Solution>,
}

impl CoarserSearch {
    pub fn new(space: Rc<SearchSpace>, work_for_each: u64) -> Self {
        Self { space, work_for_each, waiting: None, current: None, work_left: 0, best: None }
    }

    pub fn is_over(&self) -> bool {
        self.current.is_none() && self.waiting.as_ref().is_some_and(Vec::is_empty)
    }

    /// Returns the work done.
    pub fn advance(&mut self, work: u64) -> u64 {
        let Some(search) = &mut self.current else {
            self.current = self.next_search();
            self.work_left = self.work_for_each;
            return 1;
        };
        let done = search.advance(work);
        self.work_left = self.work_left.saturating_sub(done);
        if self.work_left == 0 {
            self.waiting = Some(Vec::new());
        }
        if self.work_left == 0 || search.is_over() {
            self.best = self.best_game();
            self.current = None;
        }
        done
    }

    fn next_search(&mut self) -> Option<Search> {
        let all = || std::iter::successors(coarser(&self.space.scaled.problem), coarser).collect();
        let problem = self.waiting.get_or_insert_with(all).pop()?;
        Search::new(self.space.with_problem(&problem)?, problem.document.target).ok()
    }

    /// The best game so far, with no proof.
    pub fn best_game(&self) -> Option<Solution> {
        let latest = self.current.as_ref().and_then(|search| search.answer().ok());
        let best = self.best.clone().into_iter().chain(latest).reduce(Solution::or_better)?;
        Some(Solution { problem: self.space.scaled.problem.clone(), proof: None, ..best })
    }
}

/// `problem` on every tenth level. Of a range these are the round ones: `0..9 step 0.1` becomes `0..9`.
fn coarser(problem: &Problem) -> Option<Problem> {
    let levels = match &problem.omega.as_ref()?.levels {
        Levels::Listed(levels) => {
            let kept = levels.indices().step_by(STRIDE.into()).map(|level| levels.numerator(level));
            let kept = || Arc::new(Scaled::new(kept.collect(), levels.denominator().clone()));
            Levels::Listed((levels.len() >= LEAST_TO_THIN).then(kept)?)
        }
        Levels::Grid { start, step, count } => {
            let payoffs = || problem.game.payoffs.iter();
            let across = (&(&payoffs().max()? - &payoffs().min()?) / step).floor();
            (*count.iter().fold(&across, Ord::min) >= LEAST_TO_THIN.into()).then_some(())?;
            let steps = |count: IBig| step * &Number::ratio(count, 1u8.into());
            let skipped = IBig::from((-(start / step).floor()).rem_euclid(IBig::from(STRIDE)));
            let kept = |count: &IBig| (count - &skipped - IBig::ONE).div_euclid(IBig::from(STRIDE)) + 1;
            let count = count.as_ref().map(kept);
            Levels::Grid { start: start + &steps(skipped), step: steps(STRIDE.into()), count }
        }
    };
    Some(Problem { omega: Some(Arc::new(Omega::of(levels))), ..problem.clone() })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn thinned(omega: &str) -> Option<Vec<String>> {
        let json = format!(r#"{{"kind": "zero-sum", "payoffs": [[-2, 4]], "omega": "{omega}"}}"#);
        let levels = coarser(&Problem::from_json(&json).unwrap())?.omega?.levels.list(100)?;
        Some(levels.iter().map(|level| level.to_string()).collect())
    }

    #[test]
    fn the_round_levels_of_a_long_range_are_kept() {
        assert_eq!(thinned("-2.3..3.9 step 0.1").unwrap(), ["-2", "-1", "0", "1", "2", "3"]);
        assert_eq!(thinned("-2..3 step 0.1").unwrap(), ["-2", "-1", "0", "1", "2", "3"]);
        assert_eq!(thinned("-100..100"), None);
    }
}
