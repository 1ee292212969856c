//! What the searches for all of a problem's targets share, and which search each goal gets.

use std::rc::Rc;

use dashu_int::IBig;

use super::iterated_dominance::{EliminationSearch, profiles_worth_trying};
use super::markov::{Constraints, MarkovGame, PolicySearch, PolicyTree};
use super::mixed::{BlockSearch, IndifferenceSearch};
use super::obstacle;
use super::score::ExactGame;
use super::target_queue::{Candidate, TargetList, TargetQueue};
use super::target_search::{Incumbent, TargetSearch};
use super::unique_nash::{PureSearch, UniquenessSearch};
use super::weighing::MachineGame;
use crate::install::normal_form::{OrderGoal, install_profile};
use crate::install::refusal::Refusal;
use crate::install::rounding::{ScaledProblem, window};
use crate::model::{Level, Mix, PerCell, Shape, Target, limits, support_pairs};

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
        let with_least_extras = match (self.goal, given) {
            (SearchGoal::IteratedDominance | SearchGoal::UniqueNash, None) => {
                profiles_worth_trying(&self.game, shape)
            }
            (SearchGoal::MarkovPerfect, None) => {
                return Ok(Box::new(PolicyTree::new(self.markov()?, self.value.as_ref())));
            }
            (SearchGoal::Mix(_), None) => return Err(Refusal::WrongKindOfTarget),
            (SearchGoal::IteratedDominance, Some(target)) => vec![(target.clone(), IBig::ZERO)],
            (SearchGoal::MarkovPerfect, Some(target)) => {
                let rules = &self.scaled.problem.document.rules;
                let is_hopeless = !rules.locked.is_empty()
                    && Constraints::new(&*self.markov()?, target.cells()).locks_forbid(&self.game, rules);
                if is_hopeless { Vec::new() } else { vec![(target.clone(), IBig::ZERO)] }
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
            (SearchGoal::Mix(_), Some(target)) => {
                let is_hopeless =
                    target.mix().is_some_and(|mix| obstacle::locks_forbid(&self.scaled.problem, mix));
                if is_hopeless { Vec::new() } else { vec![(target.clone(), IBig::ZERO)] }
            }
        };
        let candidate =
            |(target, least_extra)| Candidate { value: self.value_of(&target), target, least_extra };
        Ok(Box::new(TargetList::new(with_least_extras.into_iter().map(candidate).collect())))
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
            (SearchGoal::Mix(_), _) => Refusal::MixOutOfReach,
        }
    }

    /// The least extra cost of a game that uses a level that was left out. `None` if none was that matters.
    pub fn extra_beyond_window(&self) -> Option<IBig> {
        // Rounding may have paid for one of the steps.
        Some((self.scaled.reach? - 1) * self.step_of_omega())
    }

    /// The same space on a window that holds every game of up to this `extra` cost, or else on a wider one.
    /// `None` if that would have too many levels.
    pub fn widened(&self, extra: Option<IBig>) -> Option<Rc<Self>> {
        const WIDENING: usize = 4;
        let reach = match extra {
            Some(extra) => usize::try_from(extra / self.step_of_omega() + 2).ok()?,
            None => self.scaled.reach? * WIDENING,
        };
        let problem = &self.scaled.problem;
        let window = (reach <= limits::SEARCH_LEVELS).then(|| window(problem, reach).ok())??;
        Self::new(ScaledProblem::within(problem, window).ok()?, self.goal).ok()
    }

    /// A window is on a long range, and starts with neighbouring levels of it.
    fn step_of_omega(&self) -> IBig {
        &self.game.levels[Level::LOWEST + 1] - &self.game.levels[Level::LOWEST]
    }
}

fn require_searchable(goal: MixGoal, shape: &Shape, mix: &Mix) -> Result<(), Refusal> {
    let supports = || [0, 1].map(|player| mix.support(player).len());
    let [rows, columns] = match goal {
        MixGoal::Equilibrium => return Ok(()),
        MixGoal::Unique => [shape.actions(0), shape.actions(1)],
        MixGoal::ZeroSum => supports(),
    };
    if supports()[0] != supports()[1] {
        Err(Refusal::UnequalSupports(supports()))
    } else if support_pairs(rows, columns) > limits::UNIQUE_SUPPORTS {
        Err(Refusal::TooLargeForUniqueMix)
    } else {
        Ok(())
    }
}
