//! Searches that keep a valid answer and a lower bound at all times, and can stop between any two steps.

use std::rc::Rc;

use dashu_int::IBig;

use super::board::{Board, Conflict};
use super::elimination::Elimination;
use super::markov::{Chain, PolicySearch};
use super::normal_form::{StarSolver, demands};
use super::prices::price_all;
use super::setting::Setting;
use super::solution::Solution;
use crate::model::{Concept, Direction, Error, Place, Remedy, Result, Shape, limits, sort_by};

/// Extra cost, then entries changed: the order in which games are preferred.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
    pub extra: IBig,
    pub changes: usize,
}

impl Score {
    /// Of putting `entry` on `level`.
    pub fn of(board: &Board<IBig>, entry: usize, level: usize) -> Self {
        let changes = usize::from(level != board.nearest(entry) && board.is_on_level(entry));
        Self { extra: board.extra(entry, level), changes }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self { extra: &self.extra + &other.extra, changes: self.changes + other.changes }
    }

    /// Without `part`, one of the terms of this sum.
    pub fn minus(&self, part: &Self) -> Self {
        Self { extra: &self.extra - &part.extra, changes: self.changes - part.changes }
    }
}

/// The best game that an attempt has found, and what a game must beat to replace it.
#[derive(Clone)]
pub struct Incumbent {
    pub to_beat: Option<Score>,
    pub chosen: Option<Vec<u32>>,
}

impl Incumbent {
    pub fn is_beaten_by(&self, score: &Score) -> bool {
        self.to_beat.as_ref().is_none_or(|to_beat| score < to_beat)
    }
}

pub enum Progress {
    /// Did this much work, in units of very roughly a microsecond.
    Worked(u64),
    /// Nothing beats the incumbent.
    Proven,
    /// Going on would take too much memory.
    GaveUp,
}

/// The search for one target.
pub trait Attempt {
    fn step(&mut self) -> Progress;
    fn incumbent(&self) -> &Incumbent;
    /// No game that beats the incumbent has less extra cost.
    fn lower_bound(&self) -> IBig;
}

/// What the searches for all of a problem's targets share.
pub struct SearchSpace {
    pub setting: Setting,
    pub board: Board<'static, IBig>,
    chain: Option<Chain>,
    value: Option<Vec<IBig>>,
}

impl SearchSpace {
    pub fn new(setting: Setting) -> Result<Rc<Self>> {
        let chain = setting.problem.dynamics.as_deref().map(Chain::new).transpose()?;
        let (shape, levels) = (setting.shape(), limits::SEARCH_LEVELS);
        let (actions, entries) = (limits::ELIMINATION_ACTIONS, limits::ELIMINATION_ENTRIES);
        let is_large = shape.entries() > entries || shape.axes().iter().any(|&len| len > actions);
        if is_large || setting.levels.len() > levels {
            let method = if chain.is_some() { "A Markov game is solved" } else { "Iterated dominance works" };
            return Err(Error::too_large(format!(
                "{method} with up to {actions} actions for each player, {entries} payoffs and {levels} levels."
            )));
        }
        let (board, value) = (setting.board()?.into_owned(), setting.value().map(|value| value.into_owned()));
        Ok(Rc::new(Self { setting, board, chain, value }))
    }

    fn value_of(&self, target: &[usize]) -> IBig {
        self.value.iter().flat_map(|value| target.iter().map(|&cell| &value[cell])).sum()
    }

    /// Every target that might be possible, with a lower bound on its extra cost.
    fn all_targets(&self) -> Result<Vec<(Vec<usize>, IBig)>> {
        let shape = self.setting.shape();
        if self.chain.is_none() {
            // Whatever survives elimination alone is a strict equilibrium.
            let costs = price_all(&self.board, shape, Concept::StrictNash).into_iter().enumerate();
            return Ok(costs
                .filter_map(|(cell, cost)| Some((vec![cell], cost? - &self.board.rounding_cost)))
                .collect());
        }
        let (profiles, most) = (shape.profiles_per_state(), limits::POLICIES);
        let count =
            profiles.checked_pow(shape.states() as u32).filter(|&count| count <= most).ok_or_else(|| {
                Error::too_large(format!(
                    "This game has more than {most} policies to compare. Choose a target."
                ))
            })?;
        let policy = |index| {
            let choices = Shape::unflatten(index, &vec![profiles; shape.states()]).into_iter().enumerate();
            (choices.map(|(state, profile)| state * profiles + profile).collect(), IBig::ZERO)
        };
        Ok((0..count).map(policy).collect())
    }

    fn attempt(self: &Rc<Self>, target: &[usize], incumbent: Incumbent) -> Box<dyn Attempt> {
        match &self.chain {
            Some(chain) => Box::new(PolicySearch::new(self.clone(), chain, target, incumbent)),
            None => Box::new(Elimination::new(self.clone(), target[0], incumbent)),
        }
    }

    /// Why `target` can't be installed.
    fn obstacle(&self, target: &[usize]) -> Error {
        let (shape, rules) = (self.setting.shape(), &self.setting.problem.document.rules);
        let conflict = |goal| -> Option<Conflict> {
            let mut solver = StarSolver::new();
            demands(shape, goal, target[0])
                .into_iter()
                .find_map(|demand| solver.solve(&self.board, demand).err())
        };
        if self.chain.is_none()
            && let Some(conflict) = conflict(Concept::StrictNash).or_else(|| conflict(Concept::Dominant))
        {
            return self.setting.explain(conflict).within("No order of elimination works. In the simplest");
        }
        let has_room = self.board.levels.len() >= 3;
        if !has_room && rules.restrict_nothing() {
            let error =
                Error::infeasible("Ω has too few levels for this policy. Three are enough for any policy.");
            return error.at(Place::Omega).offering(Remedy::GrowOmega(3));
        }
        // Only the policy's cells and their rivals are constrained, so only their rules can be at fault.
        let lines = target.iter().flat_map(|&cell| [shape.line(0, cell), shape.line(1, cell)]);
        let mut held: Vec<usize> = lines.flat_map(|line| line.entries()).collect();
        let are_locks_at_fault = has_room && rules.direction == Direction::Any;
        if are_locks_at_fault {
            held.retain(|entry| rules.locks(*entry));
        }
        sort_by(&mut held, usize::cmp);
        held.dedup();
        self.setting.explain(Conflict::Order(held))
    }
}

/// A target, with the most that V − extra cost can be for it.
struct Candidate {
    target: Vec<usize>,
    ceiling: IBig,
}

/// A game for a target.
struct Found {
    target: Vec<usize>,
    chosen: Vec<u32>,
    extra: IBig,
    /// V − extra cost.
    gain: IBig,
}

/// Attempts targets, the most promising first, until none can beat the best game found.
pub struct Search {
    space: Rc<SearchSpace>,
    given: Option<Vec<usize>>,
    /// The most promising is last.
    waiting: Vec<Candidate>,
    current: Option<(Vec<usize>, Box<dyn Attempt>)>,
    best: Option<Found>,
    /// The greatest ceiling among the attempts that gave up.
    abandoned: Option<IBig>,
}

impl Search {
    pub fn new(space: Rc<SearchSpace>, given: Option<Vec<usize>>) -> Result<Self> {
        let targets = match &given {
            Some(target) => vec![(target.clone(), IBig::ZERO)],
            None => space.all_targets()?,
        };
        let candidate = |(target, bound): (Vec<usize>, IBig)| Candidate {
            ceiling: space.value_of(&target) - bound,
            target,
        };
        let mut waiting: Vec<_> = targets.into_iter().map(candidate).collect();
        sort_by(&mut waiting, |one, other| (&one.ceiling, &other.target).cmp(&(&other.ceiling, &one.target)));
        let mut search = Self { space, given, waiting, current: None, best: None, abandoned: None };
        search.start_next();
        Ok(search)
    }

    fn start_next(&mut self) {
        self.current = None;
        let is_promising = |next: &Candidate| self.best.as_ref().is_none_or(|best| next.ceiling > best.gain);
        let Some(Candidate { target, .. }) = self.waiting.pop().filter(is_promising) else {
            return self.waiting.clear();
        };
        let to_beat = self
            .best
            .as_ref()
            .map(|best| Score { extra: self.space.value_of(&target) - &best.gain, changes: 0 });
        let attempt = self.space.attempt(&target, Incumbent { to_beat, chosen: None });
        self.current = Some((target, attempt));
        self.collect();
    }

    fn collect(&mut self) {
        let Some((target, attempt)) = &self.current else { return };
        if let Incumbent { to_beat: Some(score), chosen: Some(chosen) } = attempt.incumbent() {
            let gain = self.space.value_of(target) - &score.extra;
            self.best = Some(Found {
                target: target.clone(),
                chosen: chosen.clone(),
                extra: score.extra.clone(),
                gain,
            });
        }
    }

    fn current_ceiling(&self) -> Option<IBig> {
        self.current.as_ref().map(|(target, attempt)| self.space.value_of(target) - attempt.lower_bound())
    }

    /// Spends `work`, and says whether the search is over.
    pub fn advance(&mut self, work: &mut u64) -> bool {
        while *work > 0
            && let Some((_, attempt)) = &mut self.current
        {
            let progress = attempt.step();
            if let Progress::Worked(spent) = progress {
                *work = work.saturating_sub(spent.max(1));
                continue;
            }
            if let Progress::GaveUp = progress {
                self.abandoned = self.abandoned.take().max(self.current_ceiling());
            }
            self.collect();
            self.start_next();
            *work = work.saturating_sub(self.space.board.rounded.len() as u64);
        }
        self.collect();
        self.current.is_none()
    }

    pub fn answer(&self) -> Result<Solution> {
        let waiting = self.waiting.last().map(|candidate| candidate.ceiling.clone());
        let open = self.current_ceiling().max(waiting).max(self.abandoned.clone());
        let Some(best) = &self.best else {
            return Err(match (open, &self.given) {
                (Some(_), _) => Error::too_large(
                    "The search has found no game that works yet, nor shown that there is none. It needs more work.",
                ),
                (None, Some(target)) => self.space.obstacle(target),
                (None, None) => self.no_target_works(),
            });
        };
        let (setting, rounding) = (&self.space.setting, &self.space.board.rounding_cost);
        let gap = open
            .as_ref()
            .map_or(IBig::ZERO, |ceiling| (ceiling - &best.gain).clamp(IBig::ZERO, best.extra.clone()));
        let is_optimal = open.is_none_or(|ceiling| ceiling <= best.gain);
        let cost = rounding + &best.extra;
        let bound = Some((setting.number(&cost - gap), is_optimal));
        Ok(Solution {
            bound,
            ..setting.solution(best.target.clone(), best.chosen.clone(), setting.number(cost))
        })
    }

    fn no_target_works(&self) -> Error {
        let shape = self.space.setting.shape();
        let first: Vec<usize> = (0..shape.states()).map(|state| state * shape.profiles_per_state()).collect();
        self.space.obstacle(&first).within("No target can be installed. The first, for one")
    }
}
