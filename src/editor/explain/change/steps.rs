//! The narration of a walk through A-Zero or A-General.

use super::reasons::in_situation;
use super::rules::proviso;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Numeral, Walk, WalkError, WalkStep};
use crate::install::OrderGoal;
use crate::model::Level;

pub const ONLY_ONE_LEVEL: &str = "It is the only level that can work.";

/// A heading, and a sentence or two.
pub fn narration(walk: &Walk, step: WalkStep, picks: &[Level]) -> (&'static str, Prose) {
    let (heading, words) = match step {
        WalkStep::Start => ("Start", plan(walk)),
        WalkStep::Round => ("Round into Ω", rounding(walk)),
        WalkStep::Try(comparison) => (
            "Try each level",
            Prose::sentences([demand(walk, comparison), appraisal(walk, comparison, picks[comparison])]),
        ),
        WalkStep::Push(comparison) => ("Push the rivals aside", push(walk, picks[comparison])),
        WalkStep::Finish => ("Keep the cheapest", conclusion(walk, picks)),
    };
    (heading, words.about(walk.focus(step)))
}

pub fn no_walk(error: &WalkError) -> String {
    match error {
        WalkError::NoSteps => "This problem has no steps to walk through.".into(),
        WalkError::TooLarge => "This game and Ω are too large to walk through step by step.".into(),
        WalkError::Refused(error) => error.to_string(),
    }
}

pub fn position(step: usize, last: usize) -> String {
    format!("Step {step} of {last}")
}

/// Over the grid in which the steps are played.
pub fn on_the_way(step: usize, last: usize) -> String {
    format!("As it stands at step {step} of {last}")
}

/// `count` is `None` past a million.
pub fn which_answer(index: usize, count: Option<usize>) -> String {
    let number = index + 1;
    match count {
        Some(count) => format!("Answer {number} of {count} shown here. All cost the same."),
        None => format!("Answer {number} of over a million shown here. All cost the same."),
    }
}

fn plan(walk: &Walk) -> Prose {
    let target = Prose::profile(&walk.problem.document, walk.target);
    match (walk.goal, walk.comparisons()) {
        (OrderGoal::SaddlePoint, _) => {
            prose!("{target} must end up above the rest of its column and below the rest of its row.", target)
        }
        (OrderGoal::StrictNash | OrderGoal::Dominant, 1) => {
            prose!("Installing {target} takes one comparison.", target)
        }
        (OrderGoal::StrictNash | OrderGoal::Dominant, count) => prose!(
            "Installing {target} splits into {count} comparisons that share no payoff, so each is solved alone.",
            target,
            count
        ),
    }
}

fn rounding(walk: &Walk) -> Prose {
    let cost = walk.trace.rounding_cost();
    if cost.is_zero() {
        return prose!("Every payoff is in Ω already, so this costs nothing.");
    }
    prose!(
        "Each payoff moves to the nearest level that it may take, for {cost} in all. No answer can avoid that{proviso}.",
        cost,
        proviso = proviso(&walk.problem.document)
    )
}

fn demand(walk: &Walk, comparison: usize) -> Prose {
    match walk.goal {
        OrderGoal::SaddlePoint => {
            prose!("A higher level spares the target's column, and a lower one spares its row.")
        }
        OrderGoal::StrictNash | OrderGoal::Dominant => {
            let document = &walk.problem.document;
            let entry = walk.trace.target_entry(comparison);
            let owner = document.shape.owner(entry);
            let action = Prose::action_at(document, owner, entry);
            let player = Prose::player(document, owner);
            in_situation(
                document,
                owner,
                entry,
                prose!("{action} must be the best that {player} can do.", action, player),
            )
        }
    }
}

fn appraisal(walk: &Walk, comparison: usize, level: Level) -> Prose {
    let extra = walk.cost(comparison, level);
    let least = walk.cost(comparison, walk.trace.picks[comparison]);
    let shown = Numeral::among(&extra, [&least]);
    let cost = if walk.trace.rounding_cost().is_zero() {
        prose!("{shown}", shown)
    } else {
        prose!("{shown} on top of rounding", shown)
    };
    let level = walk.label(level);
    if extra == least {
        let proviso = proviso(&walk.problem.document);
        prose!(
            "With its payoff at {level}, that costs {cost}, and no level costs less{proviso}.",
            level,
            cost,
            proviso
        )
    } else {
        prose!(
            "With its payoff at {level}, that costs {cost}, but it can be done for {least}.",
            level,
            cost,
            least = Numeral::among(&least, [&extra])
        )
    }
}

fn push(walk: &Walk, level: Level) -> Prose {
    let level = walk.label(level);
    match walk.goal {
        OrderGoal::SaddlePoint => prose!(
            "The target action's payoff is {level}. In its column, whatever isn't below it drops to the level just \
             under it. In its row, whatever isn't above it rises to the level just over it. The rest stay.",
            level
        ),
        OrderGoal::StrictNash | OrderGoal::Dominant => prose!(
            "The target action's payoff is {level}. Each rival that isn't below it drops to the level just under it. \
             The rest stay.",
            level
        ),
    }
}

fn conclusion(walk: &Walk, picks: &[Level]) -> Prose {
    let cost = walk.total_cost(picks);
    let least = walk.total_cost(&walk.trace.picks);
    let proviso = proviso(&walk.problem.document);
    if cost != least {
        return prose!(
            "With your levels the total is {cost}. The cheapest levels cost {least}{proviso}.",
            cost = Numeral::among(&cost, [&least]),
            least = Numeral::among(&least, [&cost]),
            proviso
        );
    }
    Prose::sentences([
        prose!("The total is {cost}, the least possible for this goal{proviso}.", cost, proviso),
        ties(walk),
    ])
}

fn ties(walk: &Walk) -> Prose {
    if !walk.trace.has_rounding_ties() {
        return Prose::default();
    }
    prose!("A payoff halfway between two levels can also round the other way, where the target allows.")
}
