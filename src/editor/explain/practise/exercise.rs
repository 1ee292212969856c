//! What a student is told during an exercise, and a teacher when making a set.

use crate::analysis::Uniqueness;
use crate::editor::explain::change::reasons::comparison;
use crate::editor::explain::change::{goals, mixes};
use crate::editor::explain::prose::{MAX_LINES, Prose, prose};
use crate::editor::scene::{AnnotatedGame, Answer, Breach, Judgement, Numeral, Requirement, Scene};
use crate::editor::state::{Assignment, Sought};
use crate::model::{Document, Entry, counted};

pub const INVITATION: &str = "Can you do it yourself? Choose an exercise.";
pub const KEPT_BACK: &str = "This view would give the exercise away.";
pub const TYPE_OR_DRAG: &str = "Type or drag any payoff";

/// On the button that starts it.
pub fn invitation(assignment: Assignment) -> &'static str {
    if assignment == Assignment::Redesign { "Make the change myself" } else { name(assignment) }
}

pub fn name(assignment: Assignment) -> &'static str {
    match assignment {
        Assignment::Redesign => "Make the change",
        Assignment::Find(Sought::BestResponses) => "Find the best responses",
        Assignment::Find(Sought::DominatedActions) => "Find the dominated actions",
        Assignment::Find(Sought::Elimination) => "Eliminate dominated actions",
        Assignment::Find(Sought::Equilibria) => "Find the equilibria",
        Assignment::Find(Sought::MixedEquilibrium) => "Find the mixed equilibrium",
    }
}

pub fn is_giving_up(scene: &Scene) -> bool {
    scene.judgement.is_some() && !scene.is_solved_exercise()
}

pub fn way_out(scene: &Scene) -> &'static str {
    if is_giving_up(scene) { "Give up" } else { "Leave" }
}

pub fn allowed_payoffs(scene: &Scene) -> Prose {
    prose!("Allowed payoffs, Ω: {levels}", levels = Numeral::exactly(scene.session.omega_text()))
}

/// The first thing that is still wrong with the student's game.
pub fn first_failure(document: &Document, judgement: &Judgement) -> Option<Prose> {
    let failing = judgement.requirements.iter().find(|requirement| !requirement.is_met())?;
    Some(describe(document, judgement.attempted.as_ref()?, failing))
}

/// One line of the list of what holds and what fails.
#[derive(PartialEq)]
pub struct Check {
    pub is_met: bool,
    pub mark: &'static str,
    pub text: Prose,
}

/// If there are more than `most` requirements to list, only the first failing ones.
pub fn checklist(document: &Document, judgement: &Judgement, most: usize) -> Vec<Check> {
    let Some(attempted) = &judgement.attempted else { return Vec::new() };
    let lists_all = judgement.requirements.len() <= most;
    let listed = judgement.requirements.iter().filter(|requirement| lists_all || !requirement.is_met());
    let check = |requirement: &Requirement| Check {
        is_met: requirement.is_met(),
        mark: if requirement.is_met() { "✓ Holds: " } else { "✗ Fails: " },
        text: describe(document, attempted, requirement),
    };
    listed.take(most).map(check).collect()
}

fn describe(document: &Document, attempted: &AnnotatedGame, requirement: &Requirement) -> Prose {
    match *requirement {
        Requirement::Incentive(ref incentive) => mixes::incentive(document, &attempted.game, incentive),
        Requirement::Uniqueness(Uniqueness::Only) => prose!("There is no other equilibrium."),
        Requirement::Uniqueness(Uniqueness::Also(ref other)) => match other.pure() {
            Some(&cell) => {
                prose!("{profile} is an equilibrium too.", profile = Prose::profile(document, cell))
            }
            None => prose!(
                "There is another equilibrium, in which {play}.",
                play = mixes::who_plays_what(document, other, mixes::Tense::Present)
            ),
        },
        Requirement::Uniqueness(Uniqueness::Unknown) => {
            prose!("Too many actions survive iterated dominance to check that there is no other equilibrium.")
        }
        Requirement::Breached(entry, breach) => {
            let payoff = Prose::entry(document, entry);
            match breach {
                Breach::MovedThoughLocked => prose!("{payoff} is locked, and must keep its value.", payoff),
                Breach::Fell => prose!("{payoff} may not fall.", payoff),
                Breach::Rose => prose!("{payoff} may not rise.", payoff),
                Breach::OutsideOmega => prose!("{payoff} must be in Ω.", payoff),
            }
        }
        Requirement::Inequality { condition, .. } => comparison(document, attempted, &[condition]),
        Requirement::Elimination { player, action, is_eliminated } => {
            let action = Prose::action(document, player, action);
            let player = Prose::player(document, player);
            if is_eliminated {
                prose!("{player}'s {action} gets eliminated.", player, action)
            } else {
                prose!("{player}'s {action} is never eliminated.", player, action)
            }
        }
    }
}

/// From the idea, through the cost and the places, to one whole answer.
pub fn hints(document: &Document, answer: &Answer) -> Vec<Prose> {
    let mut hints = vec![goals::idea(document.goal()).into()];
    let moved: Vec<Entry> = answer.changed.moved().map(|(entry, _)| entry).collect();
    if moved.is_empty() {
        hints.push(prose!("Nothing needs to change."));
        return hints;
    }
    hints.push(prose!(
        "It can be done for {cost}, by changing {payoffs}.",
        cost = answer.solution.cost,
        payoffs = counted(moved.len(), "payoff")
    ));

    let (shown, rest) = moved.split_at(moved.len().min(MAX_LINES));
    let mut places: Vec<Prose> = shown.iter().map(|&entry| Prose::entry(document, entry)).collect();
    if !rest.is_empty() {
        places.push(prose!("{count} more", count = rest.len()));
    }
    hints.push(prose!("One such answer changes {places}.", places = Prose::listed(places)));
    for &entry in shown {
        hints.push(prose!(
            "In that answer, {payoff} becomes {level}.",
            payoff = Prose::entry(document, entry),
            level = Numeral::exactly(&answer.changed.texts[entry])
        ));
    }
    hints
}
