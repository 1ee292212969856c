//! The bridge between a problem's exact numbers and the solver's integers.

use std::borrow::Cow;
use std::sync::Arc;

use dashu_int::ops::BitTest;
use dashu_int::{IBig, UBig};
use typed_index_collections::TiSlice;

use super::finite_levels::{Window, finite_levels, require_room};
use super::rounded_game::RoundedGame;
use super::scalar::Exact;
use crate::install::refusal::{Conflict, Refusal, Room};
use crate::install::solution::Solution;
use crate::model::{
    Cell, Index, Level, Number, Numerators, PerEntry, Problem, Scaled, Shape, Target, common_denominator,
};

/// A problem with a finite list of levels, and one unit in which all of its numbers are whole.
pub struct ScaledProblem {
    pub problem: Problem,
    pub levels: Arc<Scaled<Level>>,
    /// See [`Window::reach`].
    pub reach: Option<usize>,
    /// The unit is 1 over this.
    denominator: UBig,
}

impl ScaledProblem {
    pub fn new(problem: &Problem) -> Result<Self, Refusal> {
        if !problem.document.can_have(problem.document.concept) {
            return Err(Refusal::UnsuitedConcept);
        }
        Self::within(problem, finite_levels(problem)?)
    }

    pub fn within(problem: &Problem, Window { levels, reach }: Window) -> Result<Self, Refusal> {
        match problem.document.target.as_ref().and_then(Target::proper_mix) {
            // Two levels can be enough for a zero-sum mix, and one for a tie.
            Some(_) => Room::AnyPayoff.require(levels.len())?,
            None => require_room(problem.shape(), levels.len())?,
        }
        let mut denominators = vec![problem.game.payoffs.denominator(), levels.denominator()];
        denominators.extend(problem.value.as_deref().map(Scaled::denominator));
        let denominator = common_denominator(denominators, problem.shape().entry_count() + levels.len())?;
        Ok(Self { problem: problem.clone(), levels, reach, denominator })
    }

    pub fn shape(&self) -> &Shape {
        self.problem.shape()
    }

    /// Whether no sum that the solver forms can overflow an `i64`.
    pub fn fits_machine_integers(&self) -> bool {
        self.has_headroom(&self.problem.game.payoffs)
            && self.has_headroom(&self.levels)
            && self.problem.value.as_deref().is_none_or(|value| self.has_headroom(value))
    }

    fn has_headroom<I: Index>(&self, numbers: &Scaled<I>) -> bool {
        /// A breakpoint is at most four times the largest number, and an entry's cost is a few
        /// differences of those.
        const BITS_PER_TERM: usize = 5;
        /// A cost has a term for each entry, and at most this many for the target's own and for V.
        const OTHER_TERMS: usize = 8;
        const MAGNITUDE_BITS: usize = i64::BITS as usize - 1;
        let sum_bits = (self.shape().entry_count() + OTHER_TERMS).bit_len() + BITS_PER_TERM;
        let factor_bits = (&self.denominator / numbers.denominator()).bit_len();
        matches!(numbers.numerators(), Numerators::Small(_))
            && numbers.bits() + factor_bits + sum_bits < MAGNITUDE_BITS
    }

    pub fn rounded_game<T: Exact>(&self) -> Result<RoundedGame<'_, T>, Conflict> {
        let payoffs = T::rescale(&self.problem.game.payoffs, &self.denominator);
        let levels = T::rescale(&self.levels, &self.denominator).into_owned();
        RoundedGame::new(payoffs, levels, &self.problem.document.rules)
    }

    /// V, unless it is zero everywhere.
    pub fn value<T: Exact>(&self) -> Option<Cow<'_, TiSlice<Cell, T>>> {
        self.problem.value.as_ref().map(|value| T::rescale(value, &self.denominator))
    }

    pub fn denominator(&self) -> &UBig {
        &self.denominator
    }

    pub fn number(&self, units: impl Into<IBig>) -> Number {
        Number::ratio(units.into(), self.denominator.clone())
    }

    pub fn solution(&self, target: Target, chosen: PerEntry<Level>, cost: impl Into<IBig>) -> Solution {
        Solution {
            problem: self.problem.clone(),
            target,
            levels: self.levels.clone(),
            chosen: Arc::new(chosen),
            cost: self.number(cost),
            proof: None,
        }
    }
}
