//! A wider Ω in which an impossible target can be installed. The offer has been tried.

use crate::api::checked;
use crate::editor::state::omega_edits::{steps_at_the_ends, widened};
use crate::install;
use crate::model::{Document, Game, Number, Problem};

/// The most levels to try beyond each end of Ω and of the payoffs.
const MAX_SPARE_LEVELS: i64 = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct WiderOmega {
    pub text: String,
    pub ends_before: (Number, Number),
    pub ends: (Number, Number),
}

impl WiderOmega {
    /// Solves `problem` in an Ω with plenty of room, within `work`, and keeps just the room that the answer uses.
    pub async fn find(problem: &Problem, work: u64) -> Option<Self> {
        let text = problem.document.omega.as_deref()?;
        let levels = &problem.omega.as_ref()?.levels;
        let (bottom, top) = levels.ends()?;
        let (step_down, step_up) = steps_at_the_ends(levels)?;
        let spare = Number::from(MAX_SPARE_LEVELS);
        let lowest = &problem.payoffs().fold(bottom.clone(), Number::min) - &(&step_down * &spare);
        let highest = &problem.payoffs().fold(top.clone(), Number::max) + &(&step_up * &spare);
        let roomy = widened(text, &lowest, &highest)?;
        let roomy = Problem::new(Document { omega: Some(roomy.into()), ..problem.document.clone() }).ok()?;
        let solution = checked(install::solve(&roomy, work, |_| {}).await.ok()?).ok()?;
        let used = Game::on_levels(problem.shape(), &solution.levels, &solution.chosen).payoffs;
        let ends =
            (used.iter().fold(bottom.clone(), Number::min), used.iter().fold(top.clone(), Number::max));
        Some(Self { text: widened(text, &ends.0, &ends.1)?, ends_before: (bottom, top), ends })
    }
}
