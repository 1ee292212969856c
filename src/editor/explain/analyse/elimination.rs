//! Iterated elimination, step by step, in words. Step 0 is the whole game.

use super::equilibria::strategy;
use crate::analysis::{Dominance, Elimination, EliminationStep, MixedRemoval, Removal};
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::Numeral;
use crate::model::{Cell, Document, Game, Number};

const WEAK_WARNING: &str =
    "This is weak dominance: it can remove equilibria, and another order may end elsewhere.";

/// Why an elimination ends while some player still has a choice.
struct Ending {
    at_the_start: &'static str,
    later: &'static str,
}

const STRICTLY_BY_ACTIONS: Ending = Ending {
    at_the_start: "No action is strictly dominated by another action, so nothing can be removed.",
    later: "No action that is left is strictly dominated by another action.",
};
const STRICTLY_BY_MIXES: Ending = Ending {
    at_the_start: "No action is strictly dominated by another action or by a mix, so nothing can be removed.",
    later: "No action that is left is strictly dominated by another action or by a mix.",
};
const WEAKLY_BY_MIXES: Ending = Ending {
    at_the_start: "No action is even weakly dominated by another action or by a mix, so nothing can be removed.",
    later: "No action that is left is even weakly dominated by another action or by a mix.",
};
const STRICTLY_AND_TOO_LARGE: Ending = Ending {
    at_the_start: "No action is strictly dominated by another action (the game is too large to try mixes), \
        so nothing can be removed.",
    later: "No action that is left is strictly dominated by another action (the game is too large to try mixes).",
};
const WEAKLY_AND_TOO_LARGE: Ending = Ending {
    at_the_start: "No action is even weakly dominated by another action (the game is too large to try mixes), \
        so nothing can be removed.",
    later: "No action that is left is even weakly dominated by another action (the game is too large to try mixes).",
};

pub fn too_large(most_payoffs: usize) -> String {
    format!("Elimination is shown for games of up to {most_payoffs} payoffs.")
}

/// Where only single actions dominate, strictly, as in the goal of iterated dominance.
pub fn step_by_actions(document: &Document, removals: &[Removal], done: usize) -> Prose {
    let last = removals[..done].last().map(|&last| by_action(document, last));
    step(document, last, done, removals.len(), &STRICTLY_BY_ACTIONS)
}

pub fn step_with_mixes(document: &Document, game: &Game, elimination: &Elimination, done: usize) -> Prose {
    let last = elimination.steps[..done].last().map(|last| match last {
        EliminationStep::ByAction(removal) => by_action(document, *removal),
        EliminationStep::ByMix(removal) => by_mix(document, game, removal),
    });
    let ending = match (elimination.weakest, elimination.has_tried_mixes) {
        (Dominance::Strict, true) => STRICTLY_BY_MIXES,
        (Dominance::Weak, true) => WEAKLY_BY_MIXES,
        (Dominance::Strict, false) => STRICTLY_AND_TOO_LARGE,
        (Dominance::Weak, false) => WEAKLY_AND_TOO_LARGE,
    };
    step(document, last, done, elimination.steps.len(), &ending)
}

fn step(document: &Document, last: Option<Prose>, done: usize, steps: usize, ending: &Ending) -> Prose {
    if steps == 0 {
        return ending.at_the_start.into();
    }
    let Some(last) = last else { return prose!("Every action is still in play.") };
    let actions_left = document.shape.axes().iter().sum::<usize>() - done;
    let ending = if done < steps {
        Prose::default()
    } else if actions_left == document.shape.players() {
        prose!("One profile is left.")
    } else {
        ending.later.into()
    };
    Prose::sentences([last, ending])
}

fn by_action(document: &Document, Removal { player, action, dominator, by }: Removal) -> Prose {
    drops(document, player, action, Prose::action(document, player, dominator), by, Prose::default())
}

fn by_mix(document: &Document, game: &Game, removal: &MixedRemoval) -> Prose {
    const MAX_CASES: usize = 3;
    let MixedRemoval { player, action, ref mix, by, ref cases } = *removal;
    let case = |(cell, earned): &(Cell, Number)| {
        let own = game.payoff(player, *cell);
        let amount = |number, rival| Prose::amount(player, &Numeral::fraction_against(number, rival));
        prose!("{mix} against {own}", mix = amount(earned, &own), own = amount(&own, earned))
    };
    let sums = if cases.len() <= MAX_CASES {
        prose!("On average it pays {cases}.", cases = Prose::joined(cases.iter().map(case), ", and "))
    } else {
        Prose::default()
    };
    let mix = prose!("the mix {strategy}", strategy = strategy(document, player, mix));
    drops(document, player, action, mix, by, sums)
}

fn drops(
    document: &Document,
    player: usize,
    action: usize,
    dominator: Prose,
    by: Dominance,
    sums: Prose,
) -> Prose {
    let action = Prose::action(document, player, action);
    let player = Prose::player(document, player);
    match by {
        Dominance::Strict => Prose::sentences([
            prose!(
                "{player} drops {action}: {dominator} is strictly better in every case that is left.",
                player,
                action,
                dominator
            ),
            sums,
        ]),
        Dominance::Weak => Prose::sentences([
            prose!(
                "{player} drops {action}: {dominator} is never worse in the cases that are left, and sometimes \
                 better.",
                player,
                action,
                dominator
            ),
            sums,
            WEAK_WARNING.into(),
        ]),
    }
}
