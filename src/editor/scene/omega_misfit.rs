//! Noticing an Ω into which little of the game survives rounding.

use crate::model::{Number, Problem};

/// A payoff is well outside Ω if it is further out than Ω's span divided by this.
const PARTS_OF_THE_SPAN: i64 = 4;

#[derive(Clone, Debug, PartialEq)]
pub struct OmegaMisfit {
    pub lowest_payoff: Number,
    pub highest_payoff: Number,
    pub cause: MisfitCause,
}

#[derive(Clone, Debug, PartialEq)]
pub enum MisfitCause {
    /// Some payoff is well outside these ends of Ω.
    Narrow { lowest: Number, highest: Number },
    /// Ω has at most one level from the lowest payoff to the highest.
    Coarse,
}

impl OmegaMisfit {
    pub fn of(problem: &Problem) -> Option<Self> {
        let levels = &problem.omega.as_ref()?.levels;
        let payoffs = &problem.game.payoffs;
        let lowest_payoff =
            payoffs.get(payoffs.indices().min_by(|&one, &other| payoffs.compare(one, other))?);
        let highest_payoff =
            payoffs.get(payoffs.indices().max_by(|&one, &other| payoffs.compare(one, other))?);

        let is_well_outside = |(lowest, highest): &(Number, Number)| {
            let slack = &(highest - lowest) / &Number::from(PARTS_OF_THE_SPAN);
            lowest_payoff < lowest - &slack || highest_payoff > highest + &slack
        };
        let mut lowest_levels = [0, 1, 2].map(|steps| levels.step_from(&lowest_payoff, steps)).to_vec();
        lowest_levels
            .retain(|level| levels.contains(level) && (&lowest_payoff..=&highest_payoff).contains(&level));
        lowest_levels.dedup();

        let cause = match levels.ends().filter(is_well_outside) {
            Some((lowest, highest)) => MisfitCause::Narrow { lowest, highest },
            None if lowest_payoff < highest_payoff && lowest_levels.len() < 2 => MisfitCause::Coarse,
            None => return None,
        };
        Some(Self { lowest_payoff, highest_payoff, cause })
    }
}
