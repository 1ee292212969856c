//! What it costs that Ω is discrete: the same target at finer steps, and with continuous payoffs.
//!
//! The limit needs no linear program. Let u be a step that every payoff and level is a multiple of. On a grid whose step h
//! divides u, “strictly above” means “at least h above”. No chain of such demands is longer than two, so for h up to u/2
//! the cheapest game has the same shape, and costs L + k·h. Two such steps give L, which is the continuous infimum. It is
//! attained just if k = 0.

use std::sync::Arc;

use super::variant_cost::VariantCost;
use crate::install::{self, Method};
use crate::model::{Cell, Levels, Number, Omega, Problem, Target, common_denominator, limits};
use crate::pausing::pause;

/// Each step that is shown is Ω's own, divided by one of these.
const DIVISORS: [i64; 3] = [1, 2, 10];

/// A target in an evenly spaced Ω.
pub struct FinerSteps {
    problem: Problem,
    pub target: Cell,
    start: Number,
    step: Number,
    /// `None` for all the integers.
    pub ends: Option<(Number, Number)>,
}

pub struct StepCosts {
    /// Each step with its cost, from Ω's own down.
    pub at_steps: Vec<(Number, VariantCost)>,
    pub limit: Limit,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Limit {
    /// Some game costs just this.
    Attained(Number),
    /// Every game that works costs more, and some cost as little more as one likes.
    Approached(Number),
    Impossible,
    Unknown,
}

impl FinerSteps {
    /// `None` unless Ω is evenly spaced, and the goal only puts payoffs in order.
    pub fn of(problem: &Problem, target: Cell) -> Option<Self> {
        let is_direct = matches!(Method::of(problem.document.goal()), Method::Direct(_));
        let levels =
            problem.omega.as_ref()?.levels.as_grid().filter(|it| it.count().is_none_or(|count| count > 1))?;
        let ends = levels.ends();
        let Levels::Grid { start, step, .. } = levels else { return None };
        (is_direct && problem.shape().entry_count() <= limits::SEARCH_ENTRIES).then(|| Self {
            problem: problem.with_target(Some(Target::Profile(target))),
            target,
            start,
            step,
            ends,
        })
    }

    pub async fn costs(&self) -> StepCosts {
        let mut at_steps = Vec::new();
        for divisor in DIVISORS {
            let step = &self.step / &Number::from(divisor);
            at_steps.push((step.clone(), self.cost_at(step).await));
        }
        StepCosts { at_steps, limit: self.limit().await }
    }

    async fn limit(&self) -> Limit {
        let payoffs = &self.problem.game.payoffs;
        let denominators = [payoffs.denominator(), self.start.denominator(), self.step.denominator()];
        let Ok(common) = common_denominator(denominators, payoffs.len()) else { return Limit::Unknown };
        let part_of_the_unit = |parts: u8| Number::ratio(1.into(), &common * parts);
        match (self.cost_at(part_of_the_unit(2)).await, self.cost_at(part_of_the_unit(4)).await) {
            (VariantCost::Least(coarse), VariantCost::Least(fine)) if coarse == fine => Limit::Attained(fine),
            (VariantCost::Least(coarse), VariantCost::Least(fine)) => {
                Limit::Approached(&fine - &(&coarse - &fine))
            }
            (VariantCost::Impossible, VariantCost::Impossible) => Limit::Impossible,
            _ => Limit::Unknown,
        }
    }

    /// `step` divides Ω's own.
    async fn cost_at(&self, step: Number) -> VariantCost {
        let count = self.ends.as_ref().map(|(lowest, highest)| (&(highest - lowest) / &step).floor() + 1);
        let omega = Omega::of(Levels::Grid { start: self.start.clone(), step, count });
        let finer = Problem { omega: Some(Arc::new(omega)), ..self.problem.clone() };
        pause().await;
        VariantCost::once_checked(install::solve(&finer, u64::MAX, |_| {}).await, &finer)
    }
}
