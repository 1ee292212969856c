//! The result in a few sentences.

use super::goals::{self, Before};
use super::prose::{Prose, prose};
use super::rules::{proviso, reminder};
use crate::analysis::meets_goal;
use crate::editor::scene::{AnnotatedGame, Answer, Scene, Verdict};
use crate::model::{Document, Error, ErrorCode, Remedy, Value, counted, quoted};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    pub headline: Prose,
    pub detail: Prose,
}

pub fn summary(scene: &Scene) -> Summary {
    let document = scene.document();
    match (&scene.answer, &scene.judgement) {
        (Ok(answer), Some(judgement)) => Summary {
            headline: goals::task(document, &answer.solution.target),
            detail: verdict(document, &judgement.verdict),
        },
        (Ok(answer), None) => Summary { headline: headline(scene, answer), detail: detail(scene, answer) },
        (Err(error), _) => without_answer(scene, error),
    }
}

/// What the large number beside the summary is.
pub fn cost_label(scene: &Scene) -> &'static str {
    if scene.is_exercise() {
        "Cost so far"
    } else if scene.visible_answer().is_some_and(|answer| !answer.solution.is_optimal()) {
        "Best found"
    } else {
        "L1 cost"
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

pub const NO_ANSWER_YET: &str = "This fills in once there is an answer.";

fn without_answer(scene: &Scene, error: &Error) -> Summary {
    if scene.is_searching {
        return Summary { headline: prose!("Searching for a game that works…"), detail: Prose::default() };
    }
    let headline = match error.code() {
        _ if scene.problem.is_none() => prose!("Waiting for this to be put right:"),
        ErrorCode::Infeasible => prose!("This can't be done."),
        ErrorCode::Internal => prose!("Game Changer has failed. Your game is not at fault."),
        ErrorCode::Invalid | ErrorCode::TooLarge => prose!("No answer was found."),
    };
    Summary { headline, detail: error.to_string().into() }
}

fn verdict(document: &Document, verdict: &Verdict) -> Prose {
    match verdict {
        Verdict::Waiting(error) => {
            prose!("Waiting for this to be put right: {error}", error = error.to_string())
        }
        Verdict::Unfinished(failing) => {
            prose!("Not yet: {conditions} still to meet.", conditions = counted(*failing, "condition"))
        }
        Verdict::Works => prose!("It works, but a cheaper way exists."),
        Verdict::Unbeaten => prose!("It works, and the solver has found nothing cheaper."),
        Verdict::Optimal => prose!(
            "Optimal! It works, and nothing cheaper does{proviso}.",
            proviso = proviso(&document.rules)
        ),
    }
}

fn headline(scene: &Scene, answer: &Answer) -> Prose {
    let document = scene.document();
    let target = &answer.solution.target;
    let met_the_goal = |original: &AnnotatedGame| meets_goal(&original.decisive, document.goal(), target);
    let before = if answer.solution.cost.is_zero() {
        Before::Already
    } else if scene.original.as_deref().is_some_and(met_the_goal) {
        Before::Still
    } else {
        Before::NotYet
    };
    goals::headline(document, target, before)
}

fn detail(scene: &Scene, answer: &Answer) -> Prose {
    let document = scene.document();
    let standing = if answer.solution.is_optimal() {
        Prose::sentences([among_targets(document, answer), goals::reason(document, &answer.solution.target)])
    } else {
        unproven(scene, answer)
    };
    Prose::sentences([changes(document, answer), standing, reminder(&document.rules)])
}

fn changes(document: &Document, answer: &Answer) -> Prose {
    let cost = &answer.solution.cost;
    if cost.is_zero() {
        let is_best = document.target.is_none() && answer.solution.is_optimal();
        return if is_best {
            goals::best_target_is_free(document.goal())
        } else {
            prose!("Nothing needs to change.")
        };
    }
    let payoffs = counted(answer.changed.moved().count(), document.names().payoff_noun());
    let rounding = &answer.changed.rounding_cost;
    if rounding.is_zero() {
        prose!("{payoffs} changed.", payoffs)
    } else if rounding == cost {
        prose!("{payoffs} changed. All of the cost is for rounding into Ω.", payoffs)
    } else {
        let rest = cost - rounding;
        prose!(
            "{payoffs} changed. Rounding into Ω costs {rounding}, and the target {rest} more.",
            payoffs,
            rounding,
            rest
        )
    }
}

/// In what sense a target that the user didn't choose is the best.
fn among_targets(document: &Document, answer: &Answer) -> Prose {
    if document.target.is_some() {
        return Prose::default();
    }
    match document.value {
        Value::None if answer.solution.cost.is_zero() => Prose::default(),
        Value::None => prose!("For this goal, no target costs less."),
        Value::Sum | Value::Cells(_) => {
            prose!(
                "For this goal, no target beats its V − cost of {objective}.",
                objective = answer.solution.objective()
            )
        }
    }
}

fn unproven(scene: &Scene, answer: &Answer) -> Prose {
    let bound = answer.solution.lower_bound();
    let floor =
        if bound.is_zero() { Prose::default() } else { prose!("; it can't cost less than {bound}", bound) };
    if scene.is_searching {
        prose!("This is the best so far{floor}.", floor)
    } else if scene.document().target.is_some() {
        prose!("This is the best found, not proven cheapest{floor}.", floor)
    } else {
        prose!("This is the best found, and another target may be better{floor}.", floor)
    }
}
