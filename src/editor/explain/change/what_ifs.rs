//! The designer's what-ifs: one more lock, and a finer Ω.

use super::rules::proviso;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{FinerSteps, IfLocked, Limit, Numeral, VariantCost};
use crate::model::{Cell, Document, Entry, Number};

pub const WHAT_TO_PROTECT: &str = "What should a defender lock?";
pub const HOW_TO_READ_PADLOCKS: &str =
    "A padlock keeps its payoff as it is. Under it is what the change would then cost, or ∞ for impossible.";
pub const WHAT_STEPS_COST: &str = "What does a discrete Ω cost?";

/// Beside a padlock, where there is room for a few characters.
pub fn figure(cost: &VariantCost) -> String {
    const MAX_LETTERS: usize = 6;
    let brief = |cost: &Number| Numeral::of(cost).within(cost, MAX_LETTERS).shown;
    match cost {
        VariantCost::Least(cost) => brief(cost).into(),
        VariantCost::AtMost(cost) => format!("≤{}", brief(cost)),
        VariantCost::Impossible | VariantCost::NeedsWiderOmega => "∞".into(),
        VariantCost::Pending | VariantCost::Unknown | VariantCost::Failed => "?".into(),
    }
}

pub fn if_locked(cost: &VariantCost) -> String {
    match cost {
        VariantCost::Least(cost) => format!("With this locked, the change costs {cost}."),
        VariantCost::AtMost(cost) => format!("With this locked, the best change found costs {cost}."),
        VariantCost::Impossible | VariantCost::NeedsWiderOmega => {
            "With this locked, the change is impossible.".into()
        }
        VariantCost::Pending | VariantCost::Unknown | VariantCost::Failed => {
            "With this locked, the cost isn't known.".into()
        }
    }
}

/// What the locks that aren't yet set would do, one at a time.
pub fn what_locks_do(document: &Document, IfLocked { now, costs }: &IfLocked) -> Prose {
    let now = match now {
        VariantCost::Least(now) => now,
        VariantCost::Impossible | VariantCost::NeedsWiderOmega => {
            return prose!("The change is impossible already.");
        }
        VariantCost::Pending | VariantCost::AtMost(_) | VariantCost::Unknown | VariantCost::Failed => {
            return prose!("The least cost wasn't proven here, so what a lock adds to it isn't known.");
        }
    };
    let open = || costs.iter_enumerated().filter(|(entry, _)| !document.rules.locks(*entry));
    let those = |is_so: &dyn Fn(&VariantCost) -> bool| -> Vec<Entry> {
        open().filter(|(_, cost)| is_so(cost)).map(|(entry, _)| entry).collect()
    };
    let impossible = those(&|cost| *cost == VariantCost::Impossible);
    let other_costs: Vec<&Number> =
        open().filter_map(|(_, cost)| proven(cost)).filter(|&cost| cost != now).collect();
    let idle = those(&|cost| proven(cost) == Some(now)).len();
    let unknown = open().count() - impossible.len() - other_costs.len() - idle;
    match (idle, open().count()) {
        (_, 0) => return prose!("Every payoff is locked."),
        (idle, all) if idle == all => return prose!("No one lock changes the cost."),
        _ => {}
    }
    let cells: Vec<Cell> = impossible.iter().map(|&entry| document.shape.cell_of(entry)).collect();
    let stopping = match impossible.len() {
        0 => Prose::default(),
        1 => prose!(
            "Locking {payoff} makes the change impossible in this Ω.",
            payoff = Prose::entry(document, impossible[0])
        ),
        count => {
            prose!("Any one of {count} locks makes the change impossible in this Ω.", count).about(cells)
        }
    };
    let rest = match (idle, unknown) {
        (0, _) => Prose::default(),
        (1, 0) => prose!("The other one changes nothing."),
        (count, 0) => prose!("The other {count} change nothing.", count),
        (1, _) => prose!("One lock changes nothing."),
        (count, _) => prose!("{count} locks change nothing.", count),
    };
    let open_question = match unknown {
        0 => Prose::default(),
        1 => prose!("For one lock the search didn't finish."),
        count => prose!("For {count} locks the search didn't finish.", count),
    };
    Prose::sentences([stopping, moving_the_cost(now, &other_costs), rest, open_question])
}

fn proven(cost: &VariantCost) -> Option<&Number> {
    if let VariantCost::Least(cost) = cost { Some(cost) } else { None }
}

/// A lock can lower the cost of the best target, by making another one best.
fn moving_the_cost(now: &Number, costs: &[&Number]) -> Prose {
    let (Some(&least), Some(&most)) = (costs.iter().min(), costs.iter().max()) else {
        return Prose::default();
    };
    let numerals = [now, least, most].map(|cost| Numeral::among(cost, [now, least, most]));
    match (costs.len(), least == most, numerals) {
        (1, _, [now, cost, _]) => prose!("One lock takes the cost from {now} to {cost}.", now, cost),
        (count, true, [now, cost, _]) => {
            prose!("Any one of {count} locks takes the cost from {now} to {cost}.", count, now, cost)
        }
        (count, false, [now, least, most]) => {
            prose!(
                "Each of {count} locks takes the cost from {now} to between {least} and {most}.",
                count,
                now,
                least,
                most
            )
        }
    }
}

pub fn at_step(step: &Number) -> Prose {
    prose!("Steps of {step}", step)
}

/// What the limit of finer steps is, and whether any game attains it.
pub fn limit(document: &Document, steps: &FinerSteps, limit: &Limit) -> Prose {
    let payoffs = match &steps.ends {
        Some((lowest, highest)) => prose!("any payoffs from {lowest} to {highest}", lowest, highest),
        None => prose!("any payoffs at all"),
    };
    let (target, proviso) = (Prose::profile(document, steps.target), proviso(document));
    match limit {
        Limit::Attained(cost) => prose!(
            "With {payoffs}, the least cost of {target} is {cost}{proviso}.",
            payoffs,
            target,
            cost,
            proviso
        ),
        Limit::Approached(cost) => prose!(
            "With {payoffs}, the cost of {target} comes ever closer to {cost} but never reaches it{proviso}. \
             So no change is the cheapest, which is the paper's reason for Ω.",
            payoffs,
            target,
            cost,
            proviso
        ),
        Limit::Impossible => {
            prose!("Even with {payoffs}, {target} can't be installed{proviso}.", payoffs, target, proviso)
        }
        Limit::Unknown => prose!("The limit is past what can be worked out here."),
    }
}

/// The limit, beside the steps' costs.
pub fn limit_in_brief(limit: &Limit) -> Prose {
    match limit {
        Limit::Attained(cost) => prose!("{cost}", cost),
        Limit::Approached(cost) => prose!("just over {cost}", cost),
        Limit::Impossible => prose!("impossible"),
        Limit::Unknown => prose!("not known"),
    }
}
