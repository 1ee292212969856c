//! What the page says about an answer: the result in a few sentences.

use super::prose::prose;
use super::rules_in_force::reminder;
use super::{Answer, Marked, Prose, Scene, Session};
use crate::analysis::meets_goal;
use crate::model::{Concept, Document, ErrorCode, Kind, Remedy, Value, counted, quoted};

/// Lists longer than this are cut short, and say so.
pub const MOST_LINES: usize = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    pub headline: Prose,
    pub detail: Prose,
}

pub fn summary(scene: &Scene) -> Summary {
    let headline = match &scene.answer {
        Ok(answer) => return Summary { headline: headline(scene, answer), detail: detail(scene, answer) },
        Err(_) if scene.problem.is_none() => "Waiting for this to be put right:",
        Err(_) if scene.is_searching => {
            return Summary {
                headline: "Searching for a game that works…".into(), detail: Prose::default()
            };
        }
        Err(error) => match error.code() {
            ErrorCode::Infeasible => "This can't be done.",
            ErrorCode::Internal => "Game Changer has failed. Your game is not at fault.",
            ErrorCode::Invalid | ErrorCode::TooLarge => "No answer was found.",
        },
    };
    Summary {
        headline: headline.into(),
        detail: scene.answer.as_ref().err().map(|error| error.to_string()).unwrap_or_default().into(),
    }
}

pub fn remedy_label(remedy: &Remedy) -> String {
    match remedy {
        Remedy::RetypeOmega(text) => format!("Use {}", quoted(text)),
        Remedy::GrowOmega(_) => "Extend Ω".into(),
        Remedy::Normalise(_) => "Scale them to sum to 1".into(),
        Remedy::DropRules => "Drop the rules".into(),
    }
}

pub fn unsaved_warning(session: &Session) -> String {
    format!(
        "{} isn't saved, because this browser's storage is full or turned off. Download it before you leave.",
        quoted(session.title())
    )
}

/// A profile, or a policy state by state.
pub fn target_name(document: &Document, target: &[usize]) -> Prose {
    let in_state = |&cell: &usize| {
        prose![Prose::profile(document, cell), " in ", document.names().state(document.shape.state(cell))]
    };
    match (document.shape.kind(), target) {
        (Kind::Markov, _) if target.len() > 3 => "The starred policy".into(),
        (Kind::Markov, _) => prose!["Playing ", Prose::listed(target.iter().map(in_state).collect())],
        _ => Prose::profile(document, target[0]),
    }
}

/// Names the goal that the cost paid for, which may be more than being the only equilibrium.
fn headline(scene: &Scene, answer: &Answer) -> Prose {
    let (document, solution) = (scene.document(), &answer.solution);
    let status = match (document.shape.kind(), document.goal()) {
        (Kind::Markov, _) => "the only Markov perfect equilibrium",
        (Kind::ZeroSum, _) => "the only equilibrium",
        (Kind::GeneralSum, Concept::StrictNash) => "a strict equilibrium",
        (Kind::GeneralSum, Concept::IteratedDominance) => "all that survives iterated dominance",
        (Kind::GeneralSum, Concept::Dominant) if document.shape.players() == 2 => "dominant for both players",
        (Kind::GeneralSum, Concept::Dominant) => "dominant for every player",
    };
    let was_so = |original: &Marked| meets_goal(&original.decisive, document.goal(), &solution.target);
    let tense = if solution.cost.is_zero() {
        "already"
    } else if scene.original.as_deref().is_some_and(was_so) {
        "still"
    } else {
        "now"
    };
    prose![target_name(document, &solution.target), format!(" is {tense} {status}.")]
}

fn detail(scene: &Scene, answer: &Answer) -> Prose {
    let document = scene.document();
    let standing = if answer.solution.is_optimal() {
        format!("{} {}", among_targets(document, answer), reason(document, &answer.solution.target))
    } else {
        unproven(scene, answer)
    };
    prose![changes(document, answer), standing, reminder(&document.rules)]
}

fn changes(document: &Document, answer: &Answer) -> String {
    let (solution, rounding) = (&answer.solution, &answer.changed.rounding_cost);
    let noun = if document.shape.kind() == Kind::Markov { "reward" } else { "payoff" };
    let moved = counted(answer.changed.moved().count(), noun);
    let is_best = document.target.is_none() && solution.is_optimal();
    let may_have_rivals = document.shape.kind() == Kind::GeneralSum && document.goal() == Concept::StrictNash;
    if solution.cost.is_zero() {
        match (is_best, may_have_rivals) {
            (true, true) => "The best target is free, because it is a strict equilibrium already.",
            (true, false) => "The best target is free, because it is the equilibrium already.",
            (false, _) => "Nothing needs to change.",
        }
        .into()
    } else if rounding.is_zero() {
        format!("{moved} changed.")
    } else if *rounding == solution.cost {
        format!("{moved} changed. All of the cost is for rounding into Ω.")
    } else {
        let rest = &solution.cost - rounding;
        format!("{moved} changed. Rounding into Ω costs {rounding}, and the target {rest} more.")
    }
}

/// In what sense a target that the user didn't choose is the best.
fn among_targets(document: &Document, answer: &Answer) -> String {
    match document.value {
        _ if document.target.is_some() => String::new(),
        Value::None if answer.solution.cost.is_zero() => String::new(),
        Value::None => " For this goal, no target costs less.".into(),
        Value::Sum | Value::Cells(_) => {
            format!(" For this goal, no target beats its V − cost of {}.", answer.solution.objective())
        }
    }
}

fn unproven(scene: &Scene, answer: &Answer) -> String {
    let standing = match (scene.is_searching, scene.document().target.is_some()) {
        (true, _) => "This is the best so far",
        (false, true) => "This is the best found, not proven cheapest",
        (false, false) => "This is the best found, and another target may be better",
    };
    match answer.solution.lower_bound() {
        bound if bound.is_zero() => format!(" {standing}."),
        bound => format!(" {standing}; it can't cost less than {bound}."),
    }
}

fn reason(document: &Document, target: &[usize]) -> String {
    let shape = &document.shape;
    let others = if shape.players() == 2 { "the other does" } else { "the others do" };
    let actions =
        |player| [0, 1].map(|rival| document.names().action(player, shape.action(target[0], player) ^ rival));
    let is_one_choice_for_all =
        || (0..shape.players()).all(|player| shape.actions(player) == 2 && actions(player) == actions(0));
    match (shape.kind(), document.goal()) {
        (Kind::Markov, _) => "In each state, a player who switches while the other stays does worse.".into(),
        (Kind::ZeroSum, _) => "A player who switches while the other stays does worse.".into(),
        _ if shape.players() == 1 => "The target action pays more than any other.".into(),
        (Kind::GeneralSum, Concept::StrictNash) => {
            "A player who is the only one to switch does worse. Other equilibria may remain.".into()
        }
        (Kind::GeneralSum, Concept::IteratedDominance) => {
            "Dominated actions drop out one by one, so there is no other equilibrium.".into()
        }
        (Kind::GeneralSum, Concept::Dominant) if is_one_choice_for_all() => {
            let [chosen, rival] = actions(0);
            format!(
                "{chosen} beats {rival} for each player, whatever {others}, so there is no other equilibrium."
            )
        }
        (Kind::GeneralSum, Concept::Dominant) => {
            format!(
                "Each player's target action is their best, whatever {others}, so there is no other equilibrium."
            )
        }
    }
}
