//! The prices of other goals and rules, and what they show.

use super::goals;
use super::prose::{Prose, prose};
use super::rules::proviso;
use crate::editor::scene::{Scene, Variant, VariantCost};
use crate::model::{Direction, Document, Entry, Goal, Rules};

pub const WHICH_GOAL: &str = "What must the target become?";
pub const WHICH_DIRECTION: &str = "Carrots or sticks?";
pub const HOW_TO_LOCK: &str =
    "Press the padlock by any payoff of the original game, above, and it keeps its value.";
pub const RULES_ARE_FIXED: &str =
    "The game is fixed here, and so are its locks and the way that payoffs may move.";

/// A name, and what it means.
pub fn describe(variant: Variant) -> (&'static str, &'static str) {
    match variant {
        Variant::Direction(Direction::Any) => ("Either way", "Payoffs may rise or fall."),
        Variant::Direction(Direction::Raise) => ("Carrots only", "Payoffs may only rise."),
        Variant::Direction(Direction::Lower) => ("Sticks only", "Payoffs may only fall."),
        Variant::Concept(concept) => goals::describe(concept),
    }
}

pub fn price(cost: &VariantCost) -> String {
    match cost {
        VariantCost::Pending => "…".into(),
        VariantCost::Least(cost) => cost.to_string(),
        VariantCost::AtMost(cost) => format!("{cost} (best found)"),
        VariantCost::Impossible => "impossible".into(),
        VariantCost::Unknown => "too large to tell".into(),
        VariantCost::Failed => "no answer".into(),
    }
}

pub fn unlock(document: &Document, entry: Entry) -> String {
    format!("Unlock {}", document.names().entry(entry))
}

/// Whether the target may be one equilibrium among several, which are then worth listing.
pub fn may_leave_other_equilibria(goal: Goal) -> bool {
    match goal {
        Goal::StrictNash => true,
        Goal::SaddlePoint | Goal::IteratedDominance | Goal::Dominant | Goal::MarkovPerfect => false,
    }
}

/// What the first two prices say about every other way to a unique equilibrium.
///
/// With two players, a pure profile that is the only equilibrium is strict. The claim is made for two
/// only, and for a known target: otherwise each price may be another target's.
pub fn bound_on_uniqueness(scene: &Scene, strict: &VariantCost, iterated: &VariantCost) -> Option<Prose> {
    let VariantCost::Least(least) = strict else { return None };
    if scene.shape().players() != 2 || scene.target().is_none() {
        return None;
    }
    let prices_agree =
        matches!(iterated, VariantCost::Least(cost) | VariantCost::AtMost(cost) if cost == least);
    let proviso = proviso(&scene.document().rules);
    Some(match (least.is_zero(), prices_agree) {
        (true, true) => prose!("The target is the only equilibrium already."),
        (true, false) => prose!("The target is a strict equilibrium already."),
        (false, true) => prose!(
            "The first two prices agree, so with payoffs in Ω nothing cheaper than {least} makes the target the only \
             equilibrium{proviso}.",
            least,
            proviso
        ),
        (false, false) => prose!(
            "With two players, a target that is the only equilibrium, mixed ones counted, is always strict. So with \
             payoffs in Ω no way to uniqueness costs less than {least}{proviso}.",
            least,
            proviso
        ),
    })
}

/// What the prices of the goals take as given.
pub fn terms_of_goals(document: &Document) -> Prose {
    prose!("The least cost of each{proviso}.", proviso = proviso(&document.rules))
}

/// What the prices of the directions take as given.
pub fn terms_of_directions(document: &Document) -> Prose {
    goals::least_cost_of(document.goal(), &Rules { direction: Direction::Any, ..document.rules.clone() })
}
