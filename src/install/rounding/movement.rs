//! Why each entry of a changed game moved: only to get into Ω, or to install the target.

use std::sync::Arc;

use dashu_int::IBig;

use super::finite_levels::Window;
use super::scalar::Exact;
use super::scaled_problem::ScaledProblem;
use crate::install::refusal::Refusal;
use crate::model::{Entry, Level, Number, PerEntry, Problem, Scaled};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    pub is_rise: bool,
    /// It went further than rounding alone would have taken it.
    pub is_for_target: bool,
}

pub struct Breakdown {
    pub rounding_cost: Number,
    /// `None` for an entry that didn't move.
    pub movements: PerEntry<Option<Movement>>,
}

impl Breakdown {
    /// `chosen` says which of the solver's `levels` each entry takes.
    pub fn new(
        problem: &Problem,
        levels: &Arc<Scaled<Level>>,
        chosen: &PerEntry<Level>,
    ) -> Result<Self, Refusal> {
        let scaled = ScaledProblem::within(problem, Window { levels: levels.clone(), reach: None })?;
        if scaled.fits_machine_integers() {
            Self::of::<i64>(&scaled, chosen)
        } else {
            Self::of::<IBig>(&scaled, chosen)
        }
    }

    fn of<T: Exact>(scaled: &ScaledProblem, chosen: &PerEntry<Level>) -> Result<Self, Refusal> {
        let game = scaled.rounded_game::<T>()?;
        let movement = |(entry, &level): (Entry, &Level)| {
            let order = game.levels[level].order(&game.payoffs[entry]);
            order.is_ne().then(|| Movement {
                is_rise: order.is_gt(),
                is_for_target: game.extra(entry, level) > T::default(),
            })
        };
        let movements = chosen.iter_enumerated().map(movement).collect();
        Ok(Self { rounding_cost: scaled.number(game.rounding_cost), movements })
    }
}
