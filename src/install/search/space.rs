//! What the searches for all of a problem's targets share, and which search each goal gets.

use std::rc::Rc;

use dashu_int::IBig;

use super::iterated_dominance::{EliminationSearch, profiles_worth_trying};
use super::markov::{Chain, PolicySearch, all_policies};
use super::obstacle;
use super::score::ExactGame;
use super::target_search::{Incumbent, TargetSearch};
use crate::install::refusal::Refusal;
use crate::install::rounding::ScaledProblem;
use crate::model::{PerCell, Target, limits};

#[derive(Clone, Copy)]
pub enum SearchGoal {
    IteratedDominance,
    MarkovPerfect,
}

/// A goal, with what is worked out for it once.
enum Prepared {
    IteratedDominance,
    MarkovPerfect(Chain),
}

pub struct SearchSpace {
    pub scaled: ScaledProblem,
    pub game: Rc<ExactGame>,
    goal: Prepared,
    value: Option<PerCell<IBig>>,
}

impl SearchSpace {
    pub fn new(scaled: ScaledProblem, goal: SearchGoal) -> Result<Rc<Self>, Refusal> {
        let goal = match goal {
            SearchGoal::IteratedDominance => Prepared::IteratedDominance,
            SearchGoal::MarkovPerfect => {
                let dynamics = scaled.problem.dynamics.as_deref().ok_or(Refusal::WrongKindOfTarget)?;
                Prepared::MarkovPerfect(Chain::new(dynamics)?)
            }
        };
        let shape = scaled.shape();
        if shape.entry_count() > limits::SEARCH_ENTRIES
            || shape.axes().iter().any(|&len| len > limits::SEARCH_ACTIONS)
            || scaled.levels.len() > limits::SEARCH_LEVELS
        {
            return Err(Refusal::TooLargeToSearch);
        }
        let game = Rc::new(scaled.rounded_game()?.into_owned());
        let value = scaled.value().map(|value| value.into_owned());
        Ok(Rc::new(Self { scaled, game, goal, value }))
    }

    pub fn value_of(&self, target: &Target) -> IBig {
        match &self.value {
            Some(value) => target.cells().iter().map(|&cell| &value[cell]).sum(),
            None => IBig::ZERO,
        }
    }

    /// Every target that might be possible, with a lower bound on its extra cost.
    pub fn all_targets(&self) -> Result<Vec<(Target, IBig)>, Refusal> {
        let shape = self.scaled.shape();
        Ok(match self.goal {
            Prepared::IteratedDominance => profiles_worth_trying(&self.game, shape),
            Prepared::MarkovPerfect(_) => all_policies(shape)?.map(|policy| (policy, IBig::ZERO)).collect(),
        })
    }

    pub fn search_for(
        &self,
        target: &Target,
        incumbent: Incumbent,
    ) -> Result<Box<dyn TargetSearch>, Refusal> {
        let game = self.game.clone();
        let shape = self.scaled.shape();
        match (&self.goal, target) {
            (Prepared::IteratedDominance, Target::Profile(cell)) => {
                Ok(Box::new(EliminationSearch::new(game, shape, *cell, incumbent)))
            }
            (Prepared::MarkovPerfect(chain), Target::Policy(policy)) => {
                Ok(Box::new(PolicySearch::new(game, shape, chain, policy, incumbent)))
            }
            (Prepared::IteratedDominance, Target::Policy(_))
            | (Prepared::MarkovPerfect(_), Target::Profile(_)) => Err(Refusal::WrongKindOfTarget),
        }
    }

    /// Why `target` can't be installed, once a search has shown that it can't.
    pub fn obstacle(&self, target: &Target) -> Refusal {
        let problem = &self.scaled.problem;
        match (&self.goal, target) {
            (Prepared::IteratedDominance, Target::Profile(cell)) => {
                obstacle::to_elimination(&self.game, problem, *cell)
            }
            (Prepared::MarkovPerfect(_), Target::Policy(policy)) => {
                obstacle::to_policy(&self.game, problem, policy)
            }
            (Prepared::IteratedDominance, Target::Policy(_))
            | (Prepared::MarkovPerfect(_), Target::Profile(_)) => Refusal::WrongKindOfTarget,
        }
    }
}
