//! What the searches for all of a problem's targets share, and which search each goal gets.

use std::rc::Rc;

use dashu_int::IBig;

use super::hopeless::RuleCheck;
use super::iterated_dominance::{EliminationSearch, profiles_worth_trying};
use super::markov::{Constraints, MarkovGame, PolicySearch, PolicyTree};
use super::mixed::{BlockSearch, IndifferenceSearch};
use super::obstacle;
use super::score::ExactGame;
use super::target_queue::{RankedTarget, TargetList, TargetQueue};
use super::target_search::{Incumbent, TargetSearch};
use super::unique_nash::{PureSearch, UniquenessSearch};
use super::weighing::MachineGame;
use crate::install::normal_form::{OrderGoal, install_profile};
use crate::install::refusal::Refusal;
use crate::install::rounding::{ScaledProblem, window};
use crate::model::{Cell, Level, Mix, PerCell, Problem, Shape, Target, limits, support_pairs};

#[derive(Clone, Copy)]
pub enum SearchGoal {
    IteratedDominance,
    UniqueNash,
    MarkovPerfect,
    Mix(MixGoal),
}

#[derive(Clone, Copy)]
pub enum MixGoal {
    Equilibrium,
    Unique,
    ZeroSum,
}

pub struct SearchSpace {
    pub scaled: ScaledProblem,
    pub game: Rc<ExactGame>,
    goal: SearchGoal,
    markov: Option<Rc<MarkovGame>>,
    value: Option<PerCell<IBig>>,
}

impl SearchSpace {
    pub fn new(scaled: ScaledProblem, goal: SearchGoal) -> Result<Rc<Self>, Refusal> {
        let shape = scaled.shape();
        if shape.entry_count() > limits::SEARCH_ENTRIES
            || shape.axes().iter().any(|&len| len > limits::SEARCH_ACTIONS)
            || scaled.levels.len() > limits::SEARCH_LEVELS
        {
            return Err(Refusal::TooLargeToSearch);
        }
        if let (SearchGoal::Mix(goal), Some(mix)) = (goal, scaled.problem.document.mix()) {
            require_searchable(goal, shape, mix)?;
        }
        let game = Rc::new(scaled.rounded_game()?.into_owned());
        let value = scaled.value().map(|value| value.into_owned());
        let markov = match &scaled.problem.dynamics {
            Some(dynamics) => Some(Rc::new(MarkovGame::new(game.clone(), shape, dynamics)?)),
            None => None,
        };
        Ok(Rc::new(Self { scaled, game, goal, markov, value }))
    }

    /// The mix that is to be installed, and what it is to be.
    pub fn mix(&self) -> Option<(&Mix, MixGoal)> {
        let SearchGoal::Mix(goal) = self.goal else { return None };
        Some((self.scaled.problem.document.mix()?, goal))
    }

    /// Whether the levels are a window on a range, or all of an Ω that has many.
    pub fn is_omega_long(&self) -> bool {
        /// A search that tries every level makes short work of this many.
        const FEW_LEVELS: usize = 24;
        let levels = self.scaled.levels.len();
        let count = self.scaled.problem.omega.as_ref().and_then(|omega| omega.levels.count());
        self.scaled.reach.is_some() || (count == Some(levels) && levels > FEW_LEVELS)
    }

    /// This space's goal, for another `problem`.
    pub fn with_problem(&self, problem: &Problem) -> Option<Rc<Self>> {
        Self::new(ScaledProblem::new(problem).ok()?, self.goal).ok()
    }

    fn markov(&self) -> Result<Rc<MarkovGame>, Refusal> {
        self.markov.clone().ok_or(Refusal::WrongKindOfTarget)
    }

    /// A mix counts for nothing here, since it is never compared with another target.
    pub fn value_of(&self, target: &Target) -> IBig {
        match &self.value {
            Some(value) => target.cells().iter().map(|&cell| &value[cell]).sum(),
            None => IBig::ZERO,
        }
    }

    /// The `given` target, or else all of them. Some that no Ω could help are left out.
    pub fn targets(&self, given: Option<&Target>) -> Result<Box<dyn TargetQueue>, Refusal> {
        let shape = self.scaled.shape();
        if self.is_hopeless(given)? {
            return Ok(Box::new(TargetList::new(Vec::new())));
        }
        let with_least_extras = match (self.goal, given) {
            (SearchGoal::IteratedDominance | SearchGoal::UniqueNash, None) => {
                profiles_worth_trying(&self.game, shape)
            }
            (SearchGoal::MarkovPerfect, None) => {
                return Ok(Box::new(PolicyTree::new(self.markov()?, self.value.as_ref())));
            }
            (SearchGoal::Mix(_), None) => return Err(Refusal::WrongKindOfTarget),
            (
                SearchGoal::IteratedDominance | SearchGoal::MarkovPerfect | SearchGoal::Mix(_),
                Some(target),
            ) => {
                vec![(target.clone(), IBig::ZERO)]
            }
            (SearchGoal::UniqueNash, Some(target)) => {
                let cell = target.profile().ok_or(Refusal::WrongKindOfTarget)?;
                let strict =
                    install_profile(ExactGame::clone(&self.game), shape, OrderGoal::StrictNash, cell);
                strict
                    .into_iter()
                    .map(|strict| (target.clone(), strict.cost - &self.game.rounding_cost))
                    .collect()
            }
        };
        let candidate =
            |(target, least_extra)| RankedTarget { value: self.value_of(&target), target, least_extra };
        Ok(Box::new(TargetList::new(with_least_extras.into_iter().map(candidate).collect())))
    }

    /// Whether it is clear without a search that the `given` target, or else every one, is impossible.
    fn is_hopeless(&self, given: Option<&Target>) -> Result<bool, Refusal> {
        let step = self.scaled.reach.map_or(IBig::ONE, |_| self.step_of_omega());
        let check = RuleCheck::new(&self.scaled, &self.game, step);
        Ok(match (self.goal, check) {
            (SearchGoal::Mix(goal), check) => given.and_then(Target::mix).is_some_and(|mix| {
                let must_be_unique = !matches!(goal, MixGoal::Equilibrium);
                unequal_supports(goal, mix).is_some()
                    || check.is_some_and(|mut it| it.forbids_mix(mix, must_be_unique))
            }),
            (SearchGoal::UniqueNash, Some(mut check)) => match given {
                Some(target) => target.profile().is_some_and(|cell| check.forbids_uniqueness(cell)),
                None => self.scaled.shape().cells().all(|cell| check.forbids_uniqueness(cell)),
            },
            (SearchGoal::MarkovPerfect, Some(mut check)) => {
                let game = self.markov()?;
                let wanted = |policy: &[Cell]| Constraints::new(&game, policy).inequalities();
                match given {
                    Some(target) => check.forbids(&wanted(target.cells())),
                    None => policies(self.scaled.shape())
                        .all(|it| check.has_work_left() && check.forbids(&wanted(&it))),
                }
            }
            (SearchGoal::MarkovPerfect | SearchGoal::IteratedDominance | SearchGoal::UniqueNash, _) => false,
        })
    }

    pub fn search_for(
        &self,
        target: &Target,
        incumbent: Incumbent,
    ) -> Result<Box<dyn TargetSearch>, Refusal> {
        let game = self.game.clone();
        let shape = self.scaled.shape();
        let cell = target.profile().ok_or(Refusal::WrongKindOfTarget);
        Ok(match self.goal {
            SearchGoal::UniqueNash if !shape.is_uniqueness_elimination() => {
                Box::new(PureSearch::new(game, shape, cell?, incumbent))
            }
            SearchGoal::UniqueNash | SearchGoal::IteratedDominance => {
                Box::new(EliminationSearch::new(game, shape, cell?, incumbent))
            }
            SearchGoal::MarkovPerfect => {
                Box::new(PolicySearch::new(self.markov()?, target.cells(), incumbent))
            }
            SearchGoal::Mix(goal) => {
                let mix = target.mix().ok_or(Refusal::WrongKindOfTarget)?;
                let game = Rc::new(MachineGame::new(game, Some(mix))?);
                match goal {
                    MixGoal::Equilibrium => Box::new(IndifferenceSearch::new(game, shape, mix, incumbent)),
                    MixGoal::Unique => Box::new(UniquenessSearch::new(game, shape, mix, incumbent)),
                    MixGoal::ZeroSum => Box::new(BlockSearch::new(game, shape, mix, incumbent)),
                }
            }
        })
    }

    /// Why `target` can't be installed, once a search has shown that it can't.
    pub fn obstacle(&self, target: &Target) -> Refusal {
        let problem = &self.scaled.problem;
        match (self.goal, target.profile()) {
            (SearchGoal::IteratedDominance, Some(cell)) => {
                obstacle::to_elimination(&self.game, problem, cell)
            }
            (SearchGoal::UniqueNash, Some(cell)) => obstacle::to_uniqueness(&self.game, problem, cell),
            (SearchGoal::IteratedDominance | SearchGoal::UniqueNash, None) => Refusal::WrongKindOfTarget,
            (SearchGoal::MarkovPerfect, _) => obstacle::to_policy(&self.game, problem, target.cells()),
            (SearchGoal::Mix(goal), _) => {
                let sizes = target.mix().and_then(|mix| unequal_supports(goal, mix));
                sizes.map_or(Refusal::MixOutOfReach, Refusal::UnequalSupports)
            }
        }
    }

    /// The least extra cost of a game that uses a level that was left out. `None` if none was that matters.
    pub fn extra_beyond_window(&self) -> Option<IBig> {
        // Rounding may have paid for one of the steps.
        Some((self.scaled.reach? - 1) * self.step_of_omega())
    }

    /// This space on a window that holds every game of up to this `extra` cost, or else on a wider one.
    /// `None` if that would have too many levels.
    pub fn widened(&self, extra: Option<IBig>) -> Option<Rc<Self>> {
        const WIDENING: usize = 4;
        let reach = match extra {
            Some(extra) => self.reach_to_cover(&extra)?,
            None => self.scaled.reach? * WIDENING,
        };
        let problem = &self.scaled.problem;
        let window = (reach <= limits::SEARCH_LEVELS).then(|| window(problem, reach).ok())??;
        Self::new(ScaledProblem::within(problem, window).ok()?, self.goal).ok()
    }

    /// `None` if a search can't reach so far.
    pub fn reach_to_cover(&self, extra: &IBig) -> Option<usize> {
        usize::try_from(extra / self.step_of_omega() + 2).ok().filter(|&reach| reach <= limits::SEARCH_LEVELS)
    }

    /// A window is on a long range, and starts with neighbouring levels of it.
    fn step_of_omega(&self) -> IBig {
        &self.game.levels[Level::LOWEST + 1] - &self.game.levels[Level::LOWEST]
    }
}

fn policies(shape: &Shape) -> impl Iterator<Item = Vec<Cell>> {
    let first: Vec<Cell> = (0..shape.states()).map(|state| shape.first_cell_in(state)).collect();
    std::iter::successors(Some(first.clone()), move |policy| {
        let next_in = |state: usize| shape.cells_in(state).find(|&cell| cell > policy[state]);
        let (state, cell) = (0..policy.len()).find_map(|state| Some((state, next_in(state)?)))?;
        Some([&first[..state], &[cell], &policy[state + 1..]].concat())
    })
}

fn support_sizes(mix: &Mix) -> [usize; 2] {
    [0, 1].map(|player| mix.support(player).len())
}

/// The numbers of actions that the players mix, if they differ where `goal` needs them equal.
fn unequal_supports(goal: MixGoal, mix: &Mix) -> Option<[usize; 2]> {
    match goal {
        MixGoal::Equilibrium => None,
        MixGoal::Unique | MixGoal::ZeroSum => {
            Some(support_sizes(mix)).filter(|[rows, columns]| rows != columns)
        }
    }
}

fn require_searchable(goal: MixGoal, shape: &Shape, mix: &Mix) -> Result<(), Refusal> {
    let [rows, columns] = match goal {
        MixGoal::Equilibrium => return Ok(()),
        MixGoal::Unique => [shape.actions(0), shape.actions(1)],
        MixGoal::ZeroSum => support_sizes(mix),
    };
    // Unequal supports are impossible at any size, which says more.
    if support_pairs(rows, columns) > limits::UNIQUE_SUPPORTS && unequal_supports(goal, mix).is_none() {
        return Err(Refusal::TooLargeForUniqueMix);
    }
    Ok(())
}
