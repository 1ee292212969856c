//! The prices of other goals and rules, and what they show.

use super::goals;
use super::rules::proviso;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Numeral, Scene, Variant, VariantCost};
use crate::model::{Concept, Direction, Document, Entry, Rules};

pub const WHICH_GOAL: &str = "What must the target become?";
pub const WHICH_DIRECTION: &str = "Carrots or sticks?";
pub const HOW_TO_LOCK: &str = "Press the padlock by any payoff of the original game, and it keeps its value.";
pub const RULES_ARE_FIXED: &str =
    "The game is fixed here, and so are its locks and the way that payoffs may move.";

/// A name, and what it means.
pub fn describe(document: &Document, variant: Variant) -> (&'static str, String) {
    let [row, column] = [0, 1].map(|player| document.names().player(player));
    match (variant, document.shape.minimises(1)) {
        (Variant::Direction(Direction::Any), _) => ("Either way", "Payoffs may rise or fall.".into()),
        (Variant::Direction(Direction::Raise), false) => ("Carrots only", "Payoffs may only rise.".into()),
        (Variant::Direction(Direction::Lower), false) => ("Sticks only", "Payoffs may only fall.".into()),
        (Variant::Direction(Direction::Raise), true) => {
            ("Carrots only", format!("{row}'s payoffs may only rise, so {column}'s may only fall."))
        }
        (Variant::Direction(Direction::Lower), true) => {
            ("Sticks only", format!("{row}'s payoffs may only fall, so {column}'s may only rise."))
        }
        (Variant::Concept(concept), _) => {
            let (name, meaning) = goals::describe(document, concept);
            (name, meaning.into())
        }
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
        proviso = proviso(document)
    )
}

/// What the prices of the directions take as given.
pub fn terms_of_directions(document: &Document) -> Prose {
    let rules = Rules { direction: Direction::Any, ..document.rules.clone() };
    goals::least_cost_of(&Document { rules, ..document.clone() })
}
