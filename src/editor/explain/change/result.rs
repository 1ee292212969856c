//! The result in a few sentences.

use super::goals::{self, Before};
use super::reasons;
use super::rules::{proviso, reminder};
use crate::analysis::meets_goal;
use crate::api::mix_text;
use crate::editor::explain::practise::{exercise, findings};
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{
    AnnotatedGame, Answer, Judgement, Numeral, Scene, ValueOffer, Verdict, WiderOmega,
};
use crate::editor::state::{Assignment, Sought, Stage};
use crate::model::{Document, Entry, Error, ErrorCode, Number, Remedy, Value, counted, quoted};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Summary {
    /// In an exercise, the verdict.
    pub headline: Prose,
    /// The designer's rules, without which the cost would not be the least.
    pub rules: Prose,
    pub detail: Prose,
}

impl Summary {
    fn new(headline: Prose, detail: Prose) -> Self {
        Self { headline, rules: Prose::default(), detail }
    }
}

pub fn summary(scene: &Scene) -> Summary {
    let document = scene.document();
    if let Some(found) = &scene.findings {
        return Summary::new(findings::verdict(found), findings::latest_reason(found));
    }
    if let Some(judgement) = &scene.judgement {
        return verdict(document, judgement);
    }
    match (&scene.answer, &scene.original) {
        (_, Some(_)) if scene.asks_the_class() => question(document),
        (Ok(answer), _) => Summary {
            headline: headline(scene, answer),
            rules: reminder(document),
            detail: detail(scene, answer),
        },
        (Err(error), _) => without_answer(scene, error),
    }
}

/// What an exercise asks for.
pub fn task(scene: &Scene) -> Option<Prose> {
    match scene.session.assignment()? {
        Assignment::Find(sought) => Some(findings::task(sought)),
        Assignment::Redesign => Some(match scene.target() {
            Some(target) => goals::task(scene.document(), target),
            None => prose!("The best target must be installed, at the least cost."),
        }),
    }
}

/// The large number beside the summary.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Tally {
    pub label: &'static str,
    pub amount: Prose,
    /// What it is the sum of.
    pub terms: Prose,
}

pub fn tally(scene: &Scene) -> Tally {
    let unknown = |label, mark: &str| Tally { label, amount: Prose::verbatim(mark), terms: Prose::default() };
    let cost_of = |label, cost: &Number, changed| Tally {
        label,
        amount: prose!("{cost}", cost),
        terms: terms(scene, changed),
    };
    match (scene.findings.as_deref(), scene.judgement.as_deref(), scene.visible_answer()) {
        (Some(found), ..) if found.sought == Sought::MixedEquilibrium => Tally {
            label: "Mixes right",
            amount: prose!("{count} of 2", count = found.found()),
            terms: findings::wrong_guesses(found.mistakes),
        },
        (Some(found), ..) => Tally {
            terms: findings::wrong_guesses(found.mistakes),
            ..unknown("Found", &found.found().to_string())
        },
        (_, Some(Judgement { cost: Some(cost), attempted: Some(attempted), .. }), _) => {
            cost_of("Spent", cost, attempted)
        }
        (.., Some(answer)) => {
            let label = if answer.solution.is_optimal() { COST } else { "Best found" };
            cost_of(label, &answer.solution.cost, &answer.changed)
        }
        _ if scene.is_exercise() => unknown("Spent", "–"),
        _ if scene.asks_the_class() => unknown(COST, "?"),
        _ => unknown(COST, "–"),
    }
}

const COST: &str = "Cost (L1)";

/// `2 + 3 + 3 + 2`, cell by cell; or just how many there are, if that would be long.
fn terms(scene: &Scene, changed: &AnnotatedGame) -> Prose {
    const MAX_TERMS: usize = 8;
    const MAX_LETTERS: usize = 30;
    let count = changed.moved().count();
    if count == 0 {
        return "nothing moved".into();
    }
    let how_many =
        || prose!("{payoffs} moved", payoffs = counted(count, scene.document().names().payoff_noun()));
    let Some(original) = scene.original.as_ref().filter(|_| (2..=MAX_TERMS).contains(&count)) else {
        return how_many();
    };
    let shape = scene.shape();
    let moved: Vec<Entry> = changed.moved().map(|(entry, _)| entry).collect();
    let in_reading_order =
        shape.cells().flat_map(|cell| moved.iter().filter(move |&&entry| shape.cell_of(entry) == cell));
    let distance =
        |entry| original.game.payoffs.get(entry).distance(&changed.game.payoffs.get(entry)).to_string();
    let sum = in_reading_order.copied().map(distance).collect::<Vec<_>>().join(" + ");
    if sum.len() <= MAX_LETTERS { Prose::verbatim(&sum) } else { how_many() }
}

pub fn value_offer(document: &Document, offer: &ValueOffer) -> String {
    match offer {
        ValueOffer::Weight(weight) => format!("Try V = {weight} × the players' total payoff"),
        ValueOffer::Prize(cell, prize) => format!("Try V = {prize} for {}", document.names().cell(*cell)),
    }
}

pub fn remedy_label(remedy: &Remedy) -> String {
    match remedy {
        Remedy::RetypeOmega(text) => format!("Use {}", quoted(text)),
        Remedy::GrowOmega(_) => "Extend Ω".into(),
        Remedy::Mix(strategies) => mix_text(strategies),
        Remedy::SettleForEquilibrium => "Settle for an equilibrium".into(),
        Remedy::Normalise(_) | Remedy::NormaliseMix(_) => "Scale them to sum to 1".into(),
        Remedy::AddLetters => "Add a slider".into(),
        Remedy::DropRules => "Drop the rules".into(),
    }
}

/// The button that goes on from `stage`.
pub fn next_stage(stage: Stage) -> &'static str {
    match stage {
        Stage::BareGame => "Show the marks",
        Stage::Marks => "Reveal the answer",
        Stage::Answer => "Hide the answer",
    }
}

pub const NO_ANSWER_YET: &str = "This fills in once there is an answer.";

fn without_answer(scene: &Scene, error: &Error) -> Summary {
    if scene.is_searching {
        return Summary::new(prose!("Searching for a game that works…"), Prose::default());
    }
    if let Some(wider) = &scene.wider_omega {
        let detail = Prose::sentences([error.to_string().into(), room_in(wider)]);
        return Summary::new(prose!("Ω is too narrow for this."), detail);
    }
    let headline = match error.code() {
        _ if scene.problem.is_none() => WAITING.into(),
        ErrorCode::Infeasible => prose!("This can't be done."),
        ErrorCode::Internal => prose!("Game Changer has failed. Your game is not at fault."),
        ErrorCode::Invalid | ErrorCode::TooLarge => prose!("No answer was found."),
    };
    Summary::new(headline, error.to_string().into())
}

fn room_in(WiderOmega { ends: (lowest, highest), ends_before: (bottom, top), .. }: &WiderOmega) -> Prose {
    match (lowest < bottom, highest > top) {
        (true, false) => prose!("It can be done if Ω goes down to {lowest}, past {bottom}.", lowest, bottom),
        (false, true) => prose!("It can be done if Ω goes up to {highest}, past {top}.", highest, top),
        _ => prose!("It can be done if Ω runs from {lowest} to {highest}.", lowest, highest),
    }
}

/// What is half typed, while the game can't be read.
pub fn waiting(scene: &Scene) -> Option<Prose> {
    let error = scene.answer.as_ref().err().filter(|_| scene.problem.is_none())?;
    Some(Prose::sentences([WAITING.into(), error.to_string().into()]))
}

const WAITING: &str = "Waiting for this to be put right:";

fn question(document: &Document) -> Summary {
    match &document.target {
        Some(target) => {
            Summary::new(goals::task(document, target), prose!("Which payoffs would you change?"))
        }
        None => Summary::new(
            prose!("Which target is the best to install, and what does it cost?"),
            reminder(document),
        ),
    }
}

fn verdict(document: &Document, judgement: &Judgement) -> Summary {
    match &judgement.verdict {
        Verdict::Waiting(error) => Summary::new(WAITING.into(), error.to_string().into()),
        Verdict::Unfinished(failing) => Summary::new(
            prose!("Not yet: {conditions} to meet.", conditions = counted(*failing, "condition")),
            exercise::first_failure(document, judgement).unwrap_or_default(),
        ),
        Verdict::Works => Summary::new(prose!("It works, but a cheaper way exists."), Prose::default()),
        Verdict::Unbeaten => {
            Summary::new(prose!("It works, and the solver has found nothing cheaper."), Prose::default())
        }
        Verdict::Optimal => Summary::new(
            prose!("Solved!"),
            prose!("It works, and nothing cheaper does{proviso}.", proviso = proviso(document)),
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

/// What the picture doesn't show. Often there is nothing.
fn detail(scene: &Scene, answer: &Answer) -> Prose {
    let document = scene.document();
    if scene.is_best_free() {
        return goals::best_target_is_free(document.goal());
    }
    let standing = match (answer.solution.is_optimal(), &document.target) {
        (true, Some(_)) => reasons::surprise(document, answer).unwrap_or_default(),
        (true, None) => among_targets(document, answer),
        (false, _) => unproven(scene, answer),
    };
    Prose::sentences([standing, share_of_rounding(answer)])
}

fn share_of_rounding(answer: &Answer) -> Prose {
    let cost = &answer.solution.cost;
    let rounding = &answer.changed.rounding_cost;
    if rounding.is_zero() {
        Prose::default()
    } else if rounding == cost {
        prose!("All of the cost is for rounding into Ω.")
    } else {
        prose!(
            "Rounding into Ω costs {rounding}, and the target {rest} more.",
            rounding,
            rest = cost - rounding
        )
    }
}

/// In what sense a target that the user didn't choose is the best.
fn among_targets(document: &Document, answer: &Answer) -> Prose {
    match document.value {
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
    let has_a_bound = !bound.is_zero();
    let bound = Numeral::among(bound, [&answer.solution.cost]);
    match (scene.is_searching, scene.document().target.is_some(), has_a_bound) {
        (true, _, false) => prose!("This is the best so far."),
        (true, _, true) => prose!("This is the best so far; it can't cost less than {bound}.", bound),
        (false, true, false) => prose!("This is the best found, not proven cheapest."),
        (false, true, true) => {
            prose!("This is the best found, not proven cheapest; it can't cost less than {bound}.", bound)
        }
        (false, false, false) => prose!("This is the best found, and another target may be better."),
        (false, false, true) => prose!(
            "This is the best found, and another target may be better; it can't cost less than {bound}.",
            bound
        ),
    }
}
