//! The prices of other goals and rules, and what they show.

use super::goals;
use super::prose::{Prose, prose};
use super::rules::proviso;
use crate::editor::scene::{Numeral, Scene, Variant, VariantCost};
use crate::model::{Concept, Direction, Document, Entry, Rules};

pub const WHICH_GOAL: &str = "What must the target become?";
pub const WHICH_DIRECTION: &str = "Carrots or sticks?";
pub const HOW_TO_LOCK: &str = "Press the padlock by any payoff of the original game, and it keeps its value.";
pub const RULES_ARE_FIXED: &str =
    "The game is fixed here, and so are its locks and the way that payoffs may move.";

/// A name, and what it means.
pub fn describe(document: &Document, variant: Variant) -> (&'static str, &'static str) {
    match variant {
        Variant::Direction(Direction::Any) => ("Either way", "Payoffs may rise or fall."),
        Variant::Direction(Direction::Raise) => ("Carrots only", "Payoffs may only rise."),
        Variant::Direction(Direction::Lower) => ("Sticks only", "Payoffs may only fall."),
        Variant::Concept(concept) => goals::describe(document, concept),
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

pub fn goal_price(scene: &Scene, concept: Concept) -> Prose {
    price(scene.goal_cost(concept), &scene.goal_costs)
}

/// Over the goals' prices. With no target chosen, each is the price of the best target for that goal.
pub fn make_it(document: &Document) -> &'static str {
    if document.target.is_some() { "Make it…" } else { "Make the best target…" }
}

pub fn unlock(document: &Document, entry: Entry) -> String {
    format!("Unlock {}", document.names().entry(entry))
}

/// What the prices of the goals take as given.
pub fn terms_of_goals(document: &Document) -> Prose {
    prose!(
        "The least cost of each{proviso}. Each goal includes those before it.",
        proviso = proviso(&document.rules)
    )
}

/// What the prices of the directions take as given.
pub fn terms_of_directions(document: &Document) -> Prose {
    goals::least_cost_of(document.goal(), &Rules { direction: Direction::Any, ..document.rules.clone() })
}
