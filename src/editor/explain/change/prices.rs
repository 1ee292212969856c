//! The prices of other goals and rules, and the locks.

use super::goals;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Numeral, Scene, VariantCost};
use crate::model::{Concept, Direction, Document, Entry, Rules};

pub const WHICH_DIRECTION: &str = "Carrots or sticks?";
pub const PRICE_FURTHER: &str = "Price further";
pub const ABOUT_PRICING_FURTHER: &str = "Some prices come from a short search. This runs a longer one.";
pub const HOW_TO_LOCK: &str = "Press the padlock by any payoff of the game, and it keeps its value.";
pub const RULES_ARE_FIXED: &str =
    "The game is fixed here, and so are its locks and the way that payoffs may move.";

/// A name, and what it means.
pub fn describe(document: &Document, direction: Direction) -> (&'static str, Prose) {
    let [row, column] = [0, 1].map(|player| Prose::player(document, player));
    match (direction, document.shape.minimises(1)) {
        (Direction::Any, _) => ("Either way", prose!("Payoffs may rise or fall.")),
        (Direction::Raise, false) => ("Carrots only", prose!("Payoffs may only rise.")),
        (Direction::Lower, false) => ("Sticks only", prose!("Payoffs may only fall.")),
        (Direction::Raise, true) => (
            "Carrots only",
            prose!("{row}'s payoffs may only rise, so {column}'s may only fall.", row, column),
        ),
        (Direction::Lower, true) => (
            "Sticks only",
            prose!("{row}'s payoffs may only fall, so {column}'s may only rise.", row, column),
        ),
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
        VariantCost::NeedsWiderOmega => prose!("needs a wider Ω"),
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

pub fn is_locked(document: &Document, entry: Entry) -> Prose {
    prose!("{payoff} is locked.", payoff = Prose::entry(document, entry))
}

pub fn unlock(document: &Document, entry: Entry) -> Prose {
    prose!("Unlock {payoff}", payoff = Prose::entry(document, entry))
}

/// What the prices of the directions take as given.
pub fn terms_of_directions(document: &Document) -> Prose {
    let rules = Rules { direction: Direction::Any, ..document.rules.clone() };
    goals::least_cost_of(&Document { rules, ..document.clone() })
}
