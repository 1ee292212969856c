//! The prices of other goals and rules, and what they show.

use super::goals;
use super::prose::{Prose, prose};
use super::rules::proviso;
use crate::editor::scene::{Numeral, Scene, Variant, VariantCost};
use crate::model::{Direction, Document, Entry, Rules};

pub const WHICH_GOAL: &str = "What must the target become?";
pub const WHICH_DIRECTION: &str = "Carrots or sticks?";
pub const HOW_TO_LOCK: &str = "Press the padlock by any payoff of the original game, and it keeps its value.";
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

/// `cost` is one of `costs`, which are shown side by side.
pub fn price(cost: &VariantCost, costs: &[VariantCost]) -> Prose {
    let among_the_others = |cost| Numeral::among(cost, costs.iter().filter_map(VariantCost::amount));
    match cost {
        VariantCost::Pending => prose!("…"),
        VariantCost::Least(cost) => prose!("{cost}", cost = among_the_others(cost)),
        VariantCost::AtMost(cost) => prose!("{cost} (best found)", cost = among_the_others(cost)),
        VariantCost::Impossible => prose!("impossible"),
        VariantCost::Unknown => prose!("not known"),
        VariantCost::Failed => prose!("no answer"),
    }
}

/// Over the goals' prices. With no target chosen, each is the price of the best target for that goal.
pub fn make_it(document: &Document) -> &'static str {
    if document.target.is_some() { "Make it…" } else { "Make the best target…" }
}

pub fn unlock(document: &Document, entry: Entry) -> String {
    format!("Unlock {}", document.names().entry(entry))
}

/// What the first two prices say about every other way to a unique equilibrium.
///
/// With two players, a pure profile that is the only equilibrium is strict. The claim is made for two
/// only, and for a known target: otherwise each price may be another target's.
pub fn bound_on_uniqueness(scene: &Scene) -> Option<Prose> {
    let [strict, iterated, _dominant] = &scene.goal_costs;
    let VariantCost::Least(least) = strict else { return None };
    if scene.shape().players() != 2 || scene.document().target.is_none() {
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
