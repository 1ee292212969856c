//! What a student is told during an exercise, and a teacher when making a set.

use super::goals;
use super::prose::{MOST_LINES, Prose, prose};
use super::reasons::comparison;
use crate::editor::scene::{AnnotatedGame, Answer, Breach, Judgement, Requirement, Scene};
use crate::model::{Document, Entry, counted};

pub const HOW_IT_WORKS: &str =
    "The answer is hidden, and you change the payoffs. Any cheapest answer counts.";
pub const A_SET_FOR_A_CLASS: &str = "A set for a class";
pub const HOW_SETS_WORK: &str =
    "The same seed always gives the same set. To hand out one exercise, open it and press Share.";

pub fn limits_of_a_set(highest_seed: u64, most_exercises: usize) -> String {
    format!("Give a seed from 1 to {highest_seed}, and from 1 to {most_exercises} exercises.")
}

pub fn way_out(scene: &Scene) -> &'static str {
    if scene.answer.is_ok() { "Give up and see an answer" } else { "Leave the exercise" }
}

/// One line of the list of what holds and what fails.
pub struct Check {
    pub is_met: bool,
    pub mark: &'static str,
    pub text: Prose,
}

/// If there are too many requirements to list, only the first failing ones.
pub fn checklist(document: &Document, judgement: &Judgement) -> Vec<Check> {
    let Some(attempted) = &judgement.attempted else { return Vec::new() };
    let lists_all = judgement.requirements.len() <= MOST_LINES;
    let listed = judgement.requirements.iter().filter(|requirement| lists_all || !requirement.is_met());
    let check = |&requirement: &Requirement| Check {
        is_met: requirement.is_met(),
        mark: if requirement.is_met() { "✓ Holds: " } else { "✗ Fails: " },
        text: describe(document, attempted, requirement),
    };
    listed.take(MOST_LINES).map(check).collect()
}

fn describe(document: &Document, attempted: &AnnotatedGame, requirement: Requirement) -> Prose {
    match requirement {
        Requirement::Breached(entry, breach) => {
            let payoff = document.names().entry(entry);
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
pub fn hints(document: &Document, answer: &Answer) -> Vec<String> {
    let names = document.names();
    let mut hints = vec![goals::idea(document.goal()).into()];
    let moved: Vec<Entry> = answer.changed.moved().map(|(entry, _)| entry).collect();
    if moved.is_empty() {
        hints.push("Nothing needs to change.".into());
        return hints;
    }
    let cost = &answer.solution.cost;
    hints.push(format!("It can be done for {cost}, by changing {}.", counted(moved.len(), "payoff")));

    let (shown, rest) = moved.split_at(moved.len().min(MOST_LINES));
    let mut places: Vec<Prose> = shown.iter().map(|&entry| names.entry(entry).into()).collect();
    if !rest.is_empty() {
        places.push(prose!("{count} more", count = rest.len()));
    }
    hints.push(format!("One such answer changes {}.", Prose::listed(places)));
    for &entry in shown {
        hints.push(format!(
            "In that answer, {} becomes {}.",
            names.entry(entry),
            answer.changed.texts[entry]
        ));
    }
    hints
}
