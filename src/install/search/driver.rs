//! Searches targets, the most promising first, until none can beat the best game found. On a long range it
//! then widens the window of levels, until no game beyond that can either.

use std::rc::Rc;

use dashu_int::IBig;

use super::score::Score;
use super::space::SearchSpace;
use super::target_queue::{Next, TargetQueue};
use super::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::refusal::Refusal;
use crate::install::solution::{Proof, Solution};
use crate::model::{Level, PerEntry, Target};

/// Gains and ceilings are those of the [queue](super::target_queue).
pub struct Search {
    space: Rc<SearchSpace>,
    given: Option<Target>,
    /// `None` once no target is left.
    waiting: Option<Box<dyn TargetQueue>>,
    greatest_value: Option<IBig>,
    current: Option<Running>,
    best: Option<Found>,
    /// The greatest ceiling among the searches that gave up.
    abandoned: Option<IBig>,
    /// The greatest ceiling among the games that use a level outside the window.
    beyond_window: Option<IBig>,
    /// Why a search couldn't start.
    refusal: Option<Refusal>,
}

struct Running {
    target: Target,
    search: Box<dyn TargetSearch>,
}

struct Found {
    target: Target,
    /// Whose window `levels` counts in.
    space: Rc<SearchSpace>,
    levels: PerEntry<Level>,
    score: Score,
    gain: IBig,
}

impl Search {
    /// For the `given` target, or else for the best one.
    pub fn new(space: Rc<SearchSpace>, given: Option<Target>) -> Result<Self, Refusal> {
        let mut search = Self {
            space,
            given,
            waiting: None,
            greatest_value: None,
            current: None,
            best: None,
            abandoned: None,
            beyond_window: None,
            refusal: None,
        };
        search.queue_targets()?;
        search.start_next();
        Ok(search)
    }

    fn queue_targets(&mut self) -> Result<(), Refusal> {
        let queue = self.space.targets(self.given.as_ref())?;
        self.beyond_window = self.space.extra_beyond_window().and_then(|extra| queue.ceiling(&extra));
        self.greatest_value = queue.greatest_value();
        self.waiting = Some(queue);
        Ok(())
    }

    pub fn is_over(&self) -> bool {
        self.current.is_none() && self.waiting.is_none()
    }

    /// Once the window has been searched to its end, starts on a wider one if a better game may lie there.
    fn widen(&mut self) -> Option<()> {
        let ceiling =
            self.beyond_window.as_ref().filter(|_| self.abandoned.is_none() && self.refusal.is_none())?;
        let extra_to_cover = match &self.best {
            Some(best) if *ceiling <= best.gain => return None,
            Some(best) => Some(self.greatest_value.as_ref()? - &best.gain),
            None => None,
        };
        self.space = self.space.widened(extra_to_cover)?;
        self.queue_targets().ok()?;
        self.start_next();
        Some(())
    }

    /// Returns the work done.
    fn start_next(&mut self) -> u64 {
        self.current = None;
        let gain_to_beat = self.best.as_ref().map(|best| &best.gain);
        match self.waiting.as_mut().map_or(Next::Empty, |queue| queue.next(gain_to_beat)) {
            Next::Target(target) => self.start(target),
            Next::Worked(work) => return work,
            Next::Empty => self.waiting = None,
        }
        self.space.game.nearest.len() as u64
    }

    fn start(&mut self, target: Target) {
        let incumbent = match &self.best {
            Some(best) => {
                Incumbent::Elsewhere(Score { extra: self.space.value_of(&target) - &best.gain, changes: 0 })
            }
            None => Incumbent::None,
        };
        match self.space.search_for(&target, incumbent) {
            Ok(search) => self.current = Some(Running { target, search }),
            Err(refusal) => {
                self.refusal = Some(refusal);
                self.waiting = None;
            }
        }
        self.take_incumbent();
    }

    fn take_incumbent(&mut self) {
        if let Some(Running { target, search }) = &self.current
            && let Incumbent::Found(score, levels) = search.incumbent()
        {
            self.best = Some(Found {
                target: target.clone(),
                space: self.space.clone(),
                levels: levels.clone(),
                score: score.clone(),
                gain: self.space.value_of(target) - &score.extra,
            });
        }
    }

    fn current_ceiling(&self) -> Option<IBig> {
        let Running { target, search } = self.current.as_ref()?;
        Some(self.space.value_of(target) - search.lower_bound())
    }

    /// Goes on until the search is over or has done `work`. Returns the work done, which its last step may put higher.
    pub fn advance(&mut self, work: u64) -> u64 {
        let mut done = 0;
        while done < work && !self.is_over() {
            let spent = match self.current.as_mut().map(|current| current.search.step()) {
                Some(Progress::Worked(spent)) => spent,
                Some(Progress::Proven) | None => self.move_on(),
                Some(Progress::GaveUp) => {
                    self.abandoned = self.abandoned.take().max(self.current_ceiling());
                    self.move_on()
                }
            };
            done += spent.max(1);
        }
        self.take_incumbent();
        done
    }

    /// Returns the work of going on towards the next search.
    fn move_on(&mut self) -> u64 {
        self.take_incumbent();
        let work = self.start_next();
        if self.is_over() {
            self.widen();
        }
        work
    }

    /// The greatest ceiling among the games in the window that haven't been ruled out.
    fn open_ceiling(&self) -> Option<IBig> {
        let waiting_ceiling = self.waiting.as_ref().and_then(|queue| queue.ceiling(&IBig::ZERO));
        self.current_ceiling().max(waiting_ceiling).max(self.abandoned.clone())
    }

    /// Whether it is over, and no other search could change its answer.
    pub fn is_conclusive(&self) -> bool {
        let gain = self.best.as_ref().map(|best| &best.gain);
        let is_proven = || self.open_ceiling().as_ref().max(self.beyond_window.as_ref()) <= gain;
        self.is_over() && (self.refusal.is_some() || is_proven())
    }

    /// See [`TargetSearch::foresee_work`].
    pub fn foresee_work(&mut self, extra: &IBig) -> u64 {
        self.current.as_mut().map_or(0, |current| current.search.foresee_work(extra))
    }

    pub fn best_score(&self) -> Option<&Score> {
        self.best.as_ref().map(|best| &best.score)
    }

    /// The best game so far, with what is proven about it.
    pub fn answer(&self) -> Result<Solution, Refusal> {
        if let Some(refusal) = &self.refusal {
            return Err(refusal.clone());
        }
        let Some(best) = &self.best else {
            return Err(match (self.open_ceiling(), &self.beyond_window) {
                (Some(_), _) if self.is_over() => Refusal::OutOfMemory,
                (Some(_), _) => Refusal::Undecided,
                (None, Some(_)) => Refusal::OmegaTooLongToSearch,
                (None, None) => self.obstacle(),
            });
        };
        let cost = &self.space.game.rounding_cost + &best.score.extra;
        let solution = best.space.scaled.solution(best.target.clone(), best.levels.clone(), cost);
        Ok(Solution { proof: Some(self.proof_for(&solution)), ..solution })
    }

    /// What is proven about a game that is at least as good as this search's own, whoever found it.
    pub fn proof_for(&self, solution: &Solution) -> Proof {
        let scaled = &self.space.scaled;
        let rounding_cost = scaled.number(self.space.game.rounding_cost.clone());
        let ceiling = self.open_ceiling().max(self.beyond_window.clone());
        // A game that gains more than the ceiling can't be, so its extra cost is at least the rest of its value.
        let least_extra = ceiling.map(|ceiling| self.space.value_of(&solution.target) - ceiling);
        let least = least_extra.map(|extra| &rounding_cost + &scaled.number(extra));
        match least.filter(|least| *least < solution.cost) {
            Some(least) => Proof { is_optimal: false, lower_bound: least.max(rounding_cost) },
            None => Proof { is_optimal: true, lower_bound: solution.cost.clone() },
        }
    }

    fn obstacle(&self) -> Refusal {
        match &self.given {
            Some(target) => self.space.obstacle(target),
            None => {
                let first = Target::first_of(self.space.scaled.shape());
                Refusal::NoTarget(Box::new(self.space.obstacle(&first)))
            }
        }
    }
}
