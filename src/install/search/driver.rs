//! Searches targets, the most promising first, until none can beat the best game found. On a long range it
//! then widens the window of levels, until no game beyond that can either.

use std::cmp::Reverse;
use std::rc::Rc;

use dashu_int::IBig;

use super::score::Score;
use super::space::SearchSpace;
use super::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::refusal::Refusal;
use crate::install::solution::{Proof, Solution};
use crate::model::{Level, PerEntry, Target, sort_by};

/// A target's *gain* is its V less its extra cost, and its *ceiling* is the most that this can be.
pub struct Search {
    space: Rc<SearchSpace>,
    given: Option<Target>,
    /// The most promising is last.
    waiting: Vec<Candidate>,
    current: Option<Running>,
    best: Option<Found>,
    /// The greatest ceiling among the searches that gave up.
    abandoned: Option<IBig>,
    /// The greatest ceiling among the games that use a level outside the window.
    beyond_window: Option<IBig>,
    /// Why a search couldn't start.
    refusal: Option<Refusal>,
}

struct Candidate {
    target: Target,
    ceiling: IBig,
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
    extra: IBig,
    gain: IBig,
}

impl Search {
    /// For the `given` target, or else for the best one.
    pub fn new(space: Rc<SearchSpace>, given: Option<Target>) -> Result<Self, Refusal> {
        let mut search = Self {
            space,
            given,
            waiting: Vec::new(),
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
        let space = &self.space;
        let targets = space.targets(self.given.as_ref())?;
        self.beyond_window = space.extra_beyond_window().and_then(|extra| {
            targets.iter().map(|(target, least_extra)| space.value_of(target) - least_extra.max(&extra)).max()
        });
        let candidate = |(target, least_extra): (Target, IBig)| Candidate {
            ceiling: space.value_of(&target) - least_extra,
            target,
        };
        self.waiting = targets.into_iter().map(candidate).collect();
        sort_by(&mut self.waiting, |one, other| {
            (&one.ceiling, Reverse(&one.target)).cmp(&(&other.ceiling, Reverse(&other.target)))
        });
        Ok(())
    }

    /// Once the window has been searched to its end, starts on a wider one if a better game may lie there.
    fn widen(&mut self) -> Option<()> {
        let ceiling =
            self.beyond_window.as_ref().filter(|_| self.abandoned.is_none() && self.refusal.is_none())?;
        let extra_to_cover = match &self.best {
            Some(best) if *ceiling <= best.gain => return None,
            Some(best) => {
                let targets = self.space.targets(self.given.as_ref()).ok()?;
                Some(targets.iter().map(|(target, _)| self.space.value_of(target)).max()? - &best.gain)
            }
            None => None,
        };
        self.space = self.space.widened(extra_to_cover)?;
        self.queue_targets().ok()?;
        self.start_next();
        Some(())
    }

    fn start_next(&mut self) {
        self.current = None;
        let is_promising = |next: &Candidate| self.best.as_ref().is_none_or(|best| next.ceiling > best.gain);
        let Some(Candidate { target, .. }) = self.waiting.pop().filter(is_promising) else {
            self.waiting.clear();
            return;
        };
        let incumbent = match &self.best {
            Some(best) => {
                Incumbent::Elsewhere(Score { extra: self.space.value_of(&target) - &best.gain, changes: 0 })
            }
            None => Incumbent::None,
        };
        match self.space.search_for(&target, incumbent) {
            Ok(search) => self.current = Some(Running { target, search }),
            Err(refusal) => self.refusal = Some(refusal),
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
                extra: score.extra.clone(),
                gain: self.space.value_of(target) - &score.extra,
            });
        }
    }

    fn current_ceiling(&self) -> Option<IBig> {
        let Running { target, search } = self.current.as_ref()?;
        Some(self.space.value_of(target) - search.lower_bound())
    }

    /// Spends `work`, and says whether the search is over.
    pub fn advance(&mut self, work: &mut u64) -> bool {
        while *work > 0
            && let Some(current) = &mut self.current
        {
            let spent = match current.search.step() {
                Progress::Worked(spent) => spent.max(1),
                Progress::Proven => self.move_on(),
                Progress::GaveUp => {
                    self.abandoned = self.abandoned.take().max(self.current_ceiling());
                    self.move_on()
                }
            };
            *work = work.saturating_sub(spent);
        }
        self.take_incumbent();
        self.current.is_none()
    }

    /// Returns the work of starting the next search.
    fn move_on(&mut self) -> u64 {
        self.take_incumbent();
        self.start_next();
        if self.current.is_none() {
            self.widen();
        }
        self.space.game.nearest.len() as u64
    }

    /// The best game so far, with what is proven about it.
    pub fn answer(&self) -> Result<Solution, Refusal> {
        if let Some(refusal) = &self.refusal {
            return Err(refusal.clone());
        }
        let waiting_ceiling = self.waiting.last().map(|candidate| candidate.ceiling.clone());
        let open_ceiling = self.current_ceiling().max(waiting_ceiling).max(self.abandoned.clone());
        let Some(best) = &self.best else {
            return Err(match (open_ceiling, &self.beyond_window) {
                (Some(_), _) => Refusal::Undecided,
                (None, Some(_)) => Refusal::OmegaTooLongToSearch,
                (None, None) => self.obstacle(),
            });
        };
        // What something still open might gain over the best so far.
        let open_ceiling = open_ceiling.max(self.beyond_window.clone());
        let gap = open_ceiling.map_or(IBig::ZERO, |ceiling| ceiling - &best.gain).max(IBig::ZERO);
        let scaled = &best.space.scaled;
        let cost = &self.space.game.rounding_cost + &best.extra;
        let proof = Proof {
            is_optimal: gap.is_zero(),
            lower_bound: scaled.number(&cost - gap.min(best.extra.clone())),
        };
        Ok(Solution { proof: Some(proof), ..scaled.solution(best.target.clone(), best.levels.clone(), cost) })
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
