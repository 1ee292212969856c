//! Checks a changed game against the definitions: that it lies in Ω, keeps the rules, costs what is
//! claimed and installs the target. That nothing is cheaper is the solver's claim, and the tests' to check.

use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::conditions::conditions;
use super::dominance::eliminate;
use super::expectation::incentives;
use super::q_values::decisive_game;
use super::uniqueness::{Uniqueness, uniqueness};
use crate::model::{
    DenominatorTooLong, Direction, Game, Goal, Level, Levels, Number, Numerators, PerEntry, PerLevel,
    Problem, Scaled, Target,
};

/// That giving each entry the level `chosen[entry]` of `levels` installs `target` at `cost`.
pub struct Claim<'a> {
    pub problem: &'a Problem,
    pub target: &'a Target,
    pub levels: &'a Arc<Scaled<Level>>,
    pub chosen: &'a PerEntry<Level>,
    pub cost: &'a Number,
}

/// Why a claim isn't confirmed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    OutsideOmega,
    BreaksRules,
    WrongCost,
    TargetNotInstalled,
    /// The Q-values are too long to work out.
    Uncheckable(DenominatorTooLong),
}

impl Claim<'_> {
    pub fn check(&self) -> Result<(), Flaw> {
        if !self.lies_in_omega() {
            Err(Flaw::OutsideOmega)
        } else if !self.keeps_the_rules() {
            Err(Flaw::BreaksRules)
        } else if self.distance() != *self.cost {
            Err(Flaw::WrongCost)
        } else if !self.installs_the_target().map_err(Flaw::Uncheckable)? {
            Err(Flaw::TargetNotInstalled)
        } else {
            Ok(())
        }
    }

    fn lies_in_omega(&self) -> bool {
        let Some(omega) = self.problem.omega.as_ref().map(|omega| &omega.levels) else { return false };
        let highest = self.chosen.iter().copied().max().unwrap_or(Level::LOWEST);
        if self.chosen.len() != self.problem.shape().entry_count() || highest.index() >= self.levels.len() {
            return false;
        }
        if matches!(omega, Levels::Listed(listed) if Arc::ptr_eq(listed, self.levels)) {
            return true;
        }
        let mut is_used = PerLevel::from(vec![false; highest.index() + 1]);
        for &level in self.chosen {
            is_used[level] = true;
        }
        is_used.keys().filter(|&level| is_used[level]).all(|level| omega.contains(&self.levels.get(level)))
    }

    fn keeps_the_rules(&self) -> bool {
        let rules = &self.problem.document.rules;
        let movement = |entry| self.levels.get(self.chosen[entry]).cmp(&self.problem.game.payoffs.get(entry));
        let mut entries = self.chosen.keys();
        let keeps_direction = match rules.direction {
            Direction::Any => true,
            Direction::Raise => entries.all(|entry| movement(entry).is_ge()),
            Direction::Lower => entries.all(|entry| movement(entry).is_le()),
        };
        keeps_direction && rules.locked.iter().all(|&entry| movement(entry).is_eq())
    }

    fn distance(&self) -> Number {
        let before = &self.problem.game.payoffs;
        let after = self.levels;
        let total = match (before.numerators(), after.numerators()) {
            (Numerators::Small(old), Numerators::Small(new))
                if before.denominator() == after.denominator() =>
            {
                let moves = old.iter().zip(self.chosen).map(|(old, level)| old.abs_diff(new[level.index()]));
                moves.map(u128::from).sum::<u128>() * IBig::from(after.denominator().clone())
            }
            _ => {
                let moves = self.chosen.iter_enumerated().map(|(entry, &level)| {
                    after.numerator(level) * before.denominator()
                        - before.numerator(entry) * after.denominator()
                });
                moves.map(Abs::abs).sum()
            }
        };
        Number::ratio(total, before.denominator() * after.denominator())
    }

    fn installs_the_target(&self) -> Result<bool, DenominatorTooLong> {
        let shape = self.problem.shape();
        let goal = self.problem.document.goal();
        Ok(match goal {
            // Compared in place: a large game has few conditions, and needn't be written out for them.
            Goal::SaddlePoint | Goal::StrictNash | Goal::Dominant => conditions(shape, goal, self.target)
                .all(|condition| {
                    let order =
                        self.levels.compare(self.chosen[condition.chosen], self.chosen[condition.rival]);
                    if shape.minimises(condition.player) { order.is_lt() } else { order.is_gt() }
                }),
            Goal::UniqueNash
            | Goal::IteratedDominance
            | Goal::MarkovPerfect
            | Goal::MixedEquilibrium
            | Goal::UniqueMix
            | Goal::ZeroSumMix => {
                let changed = Game::on_levels(shape, self.levels, self.chosen);
                let game = decisive_game(&changed, self.problem.dynamics.as_deref(), self.target)?;
                meets_goal(&game, goal, self.target)
            }
        })
    }
}

/// Whether `target` is what `goal` asks for in `game`, which for a Markov game holds the Q-values.
pub fn meets_goal(game: &Game, goal: Goal, target: &Target) -> bool {
    let is_equilibrium = match target.proper_mix() {
        Some(mix) => incentives(game, mix).iter().all(|incentive| incentive.holds),
        None => conditions(&game.shape, goal, target).all(|condition| condition.holds(game)),
    };
    if !is_equilibrium {
        return false;
    }
    match goal {
        Goal::SaddlePoint
        | Goal::StrictNash
        | Goal::Dominant
        | Goal::MarkovPerfect
        | Goal::MixedEquilibrium => true,
        Goal::UniqueNash | Goal::UniqueMix | Goal::ZeroSumMix => uniqueness(game, target) == Uniqueness::Only,
        Goal::IteratedDominance => {
            // Elimination never removes an equilibrium, so the one profile left must be the target.
            let rivals: usize = game.shape.axes().iter().map(|len| len - 1).sum();
            eliminate(game).len() == rivals
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Cell;

    /// The verdict on a change to the prisoner's dilemma, where level k is the number k.
    fn verdict(fields: &str, chosen: [u32; 8], cost: i64) -> Result<(), Flaw> {
        let game =
            r#""kind": "general-sum", "payoffs": [[[3, 0], [5, 1]], [[3, 5], [0, 1]]], "omega": "0..5""#;
        let problem = Problem::from_json(&format!("{{{game}{fields}}}")).unwrap();
        let levels = Arc::new(Scaled::new((0..7).map(IBig::from).collect(), 1u8.into()));
        let chosen = chosen.into_iter().map(Level).collect();
        let target = problem.document.target.clone().unwrap_or(Target::Profile(Cell(0)));
        Claim { problem: &problem, target: &target, levels: &levels, chosen: &chosen, cost: &cost.into() }
            .check()
    }

    #[test]
    fn each_kind_of_false_claim_is_caught() {
        let dominant = [3, 2, 2, 1, 3, 2, 2, 1];
        let strict = [3, 0, 2, 1, 3, 2, 0, 1];
        assert_eq!(verdict("", dominant, 10), Ok(()));
        assert_eq!(verdict(r#", "concept": "strict-nash""#, strict, 6), Ok(()));
        assert_eq!(verdict("", dominant, 9), Err(Flaw::WrongCost));
        assert_eq!(verdict("", [6, 2, 5, 1, 3, 2, 2, 1], 10), Err(Flaw::OutsideOmega));
        assert_eq!(verdict("", [3, 1, 2, 1, 3, 2, 2, 1], 9), Err(Flaw::TargetNotInstalled));
        assert_eq!(verdict(r#", "concept": "iterated-dominance""#, strict, 6), Err(Flaw::TargetNotInstalled));
        assert_eq!(verdict(r#", "concept": "unique-nash""#, strict, 6), Err(Flaw::TargetNotInstalled));
        assert_eq!(verdict(r#", "locked": [[0, 1, 0]]"#, dominant, 10), Err(Flaw::BreaksRules));
        assert_eq!(verdict(r#", "direction": "raise""#, dominant, 10), Err(Flaw::BreaksRules));
    }

    #[test]
    fn a_mix_needs_its_ties_and_then_no_other_equilibrium() {
        let only = r#", "mix": [[0.5, 0.5], [0.5, 0.5]]"#;
        let one_of = &format!(r#"{only}, "concept": "strict-nash""#);
        let pennies = [3, 0, 2, 1, 3, 4, 2, 1];
        let coordination = [3, 0, 2, 1, 3, 2, 0, 1];
        let constant = [3, 0, 3, 0, 3, 3, 0, 0];
        assert_eq!(verdict(only, pennies, 6), Ok(()));
        assert_eq!(verdict(one_of, coordination, 6), Ok(()));
        assert_eq!(verdict(only, coordination, 6), Err(Flaw::TargetNotInstalled));
        assert_eq!(verdict(only, constant, 6), Err(Flaw::TargetNotInstalled));
        assert_eq!(verdict(one_of, [3, 0, 5, 1, 3, 5, 0, 1], 0), Err(Flaw::TargetNotInstalled));
    }
}
