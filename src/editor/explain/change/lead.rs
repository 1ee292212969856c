//! The line above the grids: what the page is for, or what is amiss with Ω.

use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{MisfitCause, OmegaMisfit, Scene};

/// A few bold words, and what follows them on a wide screen and on a phone.
#[derive(PartialEq)]
pub struct Purpose {
    pub opening: &'static str,
    pub in_full: &'static str,
    pub in_brief: &'static str,
}

pub fn purpose(scene: &Scene) -> Purpose {
    if !scene.shows_answer() {
        return Purpose {
            opening: "Your turn.",
            in_full: "Each player chooses an action, and the cell where they meet says what each gets.",
            in_brief: "What would you change?",
        };
    }
    let (in_full, in_brief) = if scene.is_markov() {
        (
            "Click the outcome you want in each state, and see the cheapest change that brings it about.",
            "Tap a cell in each state.",
        )
    } else if scene.document().mix().is_some() {
        (
            "Say how often each action should be played, and see the cheapest change that brings it about.",
            "Choose a mix.",
        )
    } else {
        (
            "Click the outcome you want, and see the cheapest change that brings it about.",
            "Tap the outcome you want.",
        )
    };
    Purpose { opening: "You set the rules.", in_full, in_brief }
}

pub fn omega_misfit(OmegaMisfit { lowest_payoff, highest_payoff, cause }: &OmegaMisfit) -> Prose {
    match cause {
        MisfitCause::Narrow { lowest, highest } => prose!(
            "The payoffs run from {lowest_payoff} to {highest_payoff}, but Ω squeezes them into {lowest} to {highest}.",
            lowest_payoff,
            highest_payoff,
            lowest,
            highest
        ),
        MisfitCause::Coarse => prose!(
            "The payoffs run from {lowest_payoff} to {highest_payoff}, and Ω has at most one level in that range.",
            lowest_payoff,
            highest_payoff
        ),
    }
}
