//! Checks a changed game against the definitions: that it lies in Ω, keeps the rules, costs what is
//! claimed and installs the target. That nothing is cheaper is the solver's claim, and the tests' to check.

use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::Abs;

use super::conditions::conditions;
use super::dominance::{Dominance, eliminate};
use super::q_values::decisive_game;
use crate::model::{
    Concept, Direction, Error, Game, Kind, Levels, Number, Numerators, Problem, Result, Scaled,
};

/// That giving each entry the level `chosen[entry]` of `levels` installs `target` at `cost`.
pub struct Claim<'a> {
    pub problem: &'a Problem,
    pub target: &'a [usize],
    pub levels: &'a Arc<Scaled>,
    pub chosen: &'a [u32],
    pub cost: &'a Number,
}

impl Claim<'_> {
    pub fn check(&self) -> Result<()> {
        let fault = if !self.lies_in_omega()? {
            "has a payoff outside Ω"
        } else if !self.keeps_the_rules() {
            "breaks the designer's rules"
        } else if self.distance() != *self.cost {
            "doesn't cost what was claimed"
        } else if !self.installs_the_target()? {
            "doesn't install the target"
        } else {
            return Ok(());
        };
        Err(Error::internal(format!(
            "The solver's game {fault}, so it is withheld. This is a bug in Game Changer."
        )))
    }

    fn level(&self, entry: usize) -> usize {
        self.chosen[entry] as usize
    }

    fn lies_in_omega(&self) -> Result<bool> {
        let omega = &self.problem.required_omega()?.levels;
        let is_omega_itself = matches!(omega, Levels::Listed(listed) if Arc::ptr_eq(listed, self.levels));
        let highest = self.chosen.iter().copied().max().unwrap_or(0) as usize;
        if self.chosen.len() != self.problem.shape().entries() || highest >= self.levels.len() {
            return Ok(false);
        }
        let mut is_seen = vec![false; highest + 1];
        let mut used =
            self.chosen.iter().filter(|&&level| !std::mem::replace(&mut is_seen[level as usize], true));
        Ok(is_omega_itself || used.all(|&level| omega.contains(&self.levels.get(level as usize))))
    }

    fn keeps_the_rules(&self) -> bool {
        let rules = &self.problem.document.rules;
        let movement = |entry| self.levels.get(self.level(entry)).cmp(&self.problem.game.payoffs.get(entry));
        let mut entries = 0..self.chosen.len();
        let keeps_direction = match rules.direction {
            Direction::Any => true,
            Direction::Raise => entries.all(|entry| movement(entry).is_ge()),
            Direction::Lower => entries.all(|entry| movement(entry).is_le()),
        };
        keeps_direction && rules.locked.iter().all(|&entry| movement(entry).is_eq())
    }

    fn distance(&self) -> Number {
        let (before, after) = (&self.problem.game.payoffs, self.levels);
        let total = match (before.numerators(), after.numerators()) {
            (Numerators::Small(old), Numerators::Small(new))
                if before.denominator() == after.denominator() =>
            {
                let moves =
                    old.iter().zip(self.chosen).map(|(old, &level)| old.abs_diff(new[level as usize]));
                moves.map(u128::from).sum::<u128>() * IBig::from(after.denominator().clone())
            }
            _ => (0..before.len())
                .map(|entry| {
                    let new = after.numerator(self.level(entry)) * before.denominator();
                    (new - before.numerator(entry) * after.denominator()).abs()
                })
                .sum(),
        };
        Number::ratio(total, before.denominator() * after.denominator())
    }

    fn installs_the_target(&self) -> Result<bool> {
        let (shape, goal) = (self.problem.shape(), self.problem.document.goal());
        if shape.kind() != Kind::Markov && goal != Concept::IteratedDominance {
            // Compared in place: a large game has few conditions, and needn't be written out for them.
            return Ok(conditions(shape, goal, self.target).all(|condition| {
                let order = self.levels.compare(self.level(condition.chosen), self.level(condition.rival));
                if shape.minimises(condition.player) { order.is_lt() } else { order.is_gt() }
            }));
        }
        let changed = Game::on_levels(shape, self.levels, self.chosen);
        let game = decisive_game(&changed, self.problem.dynamics.as_deref(), self.target)?;
        Ok(meets_goal(&game, goal, self.target))
    }
}

/// Whether `target` is what `goal` asks for in `game`, which for a Markov game holds the Q-values.
pub fn meets_goal(game: &Game, goal: Concept, target: &[usize]) -> bool {
    let rivals: usize = game.shape.axes().iter().map(|len| len - 1).sum();
    // Elimination never removes an equilibrium, so the one profile left must be the target.
    conditions(&game.shape, goal, target).all(|condition| condition.holds(game))
        && (goal != Concept::IteratedDominance || eliminate(game, Dominance::Strict).len() == rivals)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The verdict on a change to the prisoner's dilemma, where level k is the number k.
    fn verdict(fields: &str, chosen: [u32; 8], cost: i64) -> String {
        let game =
            r#""kind": "general-sum", "payoffs": [[[3, 0], [5, 1]], [[3, 5], [0, 1]]], "omega": "0..5""#;
        let problem = Problem::from_json(&format!("{{{game}{fields}}}")).unwrap();
        let levels = Arc::new(Scaled::new((0..7).map(IBig::from).collect(), 1u8.into()));
        let claim =
            Claim { problem: &problem, target: &[0], levels: &levels, chosen: &chosen, cost: &cost.into() };
        let Err(error) = claim.check() else { return "sound".into() };
        assert_eq!(error.code(), crate::ErrorCode::Internal);
        error.to_string()
    }

    #[test]
    fn each_kind_of_false_claim_is_caught() {
        let (dominant, strict) = ([3, 2, 2, 1, 3, 2, 2, 1], [3, 0, 2, 1, 3, 2, 0, 1]);
        assert_eq!(verdict("", dominant, 10), "sound");
        assert_eq!(verdict(r#", "concept": "strict-nash""#, strict, 6), "sound");
        assert!(verdict("", dominant, 9).contains("cost"));
        assert!(verdict("", [6, 2, 5, 1, 3, 2, 2, 1], 10).contains("outside Ω"));
        assert!(verdict("", [3, 1, 2, 1, 3, 2, 2, 1], 9).contains("install"));
        assert!(verdict(r#", "concept": "iterated-dominance""#, strict, 6).contains("install"));
        assert!(verdict(r#", "locked": [[0, 1, 0]]"#, dominant, 10).contains("rules"));
        assert!(verdict(r#", "direction": "raise""#, dominant, 10).contains("rules"));
    }
}
