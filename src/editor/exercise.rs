//! Judging a student's own change to a game, and hinting at a better one.

use std::cmp::Ordering;

use super::explain::{MOST_LINES, Summary, target_name};
use super::prose::prose;
use super::reasons::comparison;
use super::rules_in_force::{proviso, reminder};
use super::{Answer, Marked, Prose, Scene};
use crate::analysis::{Dominance, conditions, eliminate};
use crate::model::{Concept, Direction, Document, Error, Kind, Number, Place, Problem, counted};

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Something is half typed.
    Waiting(Error),
    /// This many requirements fail.
    Unfinished(usize),
    Works,
    /// It works, and the search hasn't settled whether anything is cheaper.
    Unbeaten,
    Optimal,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Requirement {
    pub is_met: bool,
    pub text: Prose,
}

pub struct Judgement {
    pub verdict: Verdict,
    pub cost: Option<Number>,
    /// The failing ones first, if there are too many to list.
    pub requirements: Vec<Requirement>,
    pub marked: Option<Marked>,
    /// Entries that are unreadable, outside Ω or against the rules.
    pub faults: Vec<usize>,
}

impl Judgement {
    /// `None` unless the scene is an exercise that has an answer.
    pub fn of(scene: &Scene) -> Option<Self> {
        let (attempt, answer, problem) =
            (scene.session.attempt.as_ref()?, scene.answer.as_ref().ok()?, scene.problem.as_ref()?);
        let target = &answer.solution.target;
        let attempted =
            Problem::new(Document { payoffs: attempt.payoffs.clone(), ..problem.document.clone() });
        let marked = match attempted.and_then(|attempted| Marked::original(&attempted, target)) {
            Ok(marked) => marked,
            Err(error) => {
                let faults = if let Some(Place::Entries(entries)) = &error.place {
                    entries.clone()
                } else {
                    Vec::new()
                };
                return Some(Self {
                    verdict: Verdict::Waiting(error),
                    cost: None,
                    requirements: Vec::new(),
                    marked: None,
                    faults,
                });
            }
        };
        let cost: Number =
            problem.payoffs().zip(marked.game.payoffs.iter()).map(|(old, new)| (&old - &new).abs()).sum();
        let (faults, mut requirements): (Vec<usize>, Vec<Requirement>) = (0..problem.shape().entries())
            .filter_map(|entry| {
                let text = format!(
                    "{} {}.",
                    problem.document.names().entry(entry),
                    breach(problem, &marked, entry)?
                );
                Some((entry, Requirement { is_met: false, text: text.into() }))
            })
            .unzip();
        requirements.extend(goal_requirements(&problem.document, &marked, target));
        let verdict = match requirements.iter().filter(|requirement| !requirement.is_met).count() {
            0 if cost > answer.solution.cost => Verdict::Works,
            0 if cost <= *answer.solution.lower_bound() => Verdict::Optimal,
            0 => Verdict::Unbeaten,
            failing => Verdict::Unfinished(failing),
        };
        if requirements.len() > MOST_LINES {
            requirements =
                requirements.into_iter().filter(|requirement| !requirement.is_met).take(MOST_LINES).collect();
        }
        Some(Self { verdict, cost: Some(cost), requirements, marked: Some(marked), faults })
    }

    pub fn summary(&self, document: &Document, target: &[usize]) -> Summary {
        let detail = match &self.verdict {
            Verdict::Waiting(error) => format!("Waiting for this to be put right: {error}"),
            Verdict::Unfinished(failing) => {
                format!("Not yet: {} still to meet.", counted(*failing, "condition"))
            }
            Verdict::Works => "It works, but a cheaper way exists.".into(),
            Verdict::Unbeaten => "It works, and the solver has found nothing cheaper.".into(),
            Verdict::Optimal => {
                format!("Optimal! It works, and nothing cheaper does{}.", proviso(&document.rules))
            }
        };
        Summary { headline: task(document, target), detail: detail.into() }
    }
}

fn breach(problem: &Problem, marked: &Marked, entry: usize) -> Option<&'static str> {
    let (rules, new) = (&problem.document.rules, marked.game.payoffs.get(entry));
    match (new.cmp(&problem.game.payoffs.get(entry)), rules.direction) {
        (Ordering::Less | Ordering::Greater, _) if rules.locks(entry) => {
            Some("is locked, and must keep its value")
        }
        (Ordering::Less, Direction::Raise) => Some("may not fall"),
        (Ordering::Greater, Direction::Lower) => Some("may not rise"),
        _ => {
            problem.omega.as_ref().is_some_and(|omega| !omega.levels.contains(&new)).then_some("must be in Ω")
        }
    }
}

fn goal_requirements(document: &Document, marked: &Marked, target: &[usize]) -> Vec<Requirement> {
    let shape = &document.shape;
    if document.goal() != Concept::IteratedDominance {
        let requirement = |condition| Requirement {
            text: comparison(document, marked, &[condition]),
            is_met: condition.holds(&marked.decisive),
        };
        return conditions(shape, document.goal(), target).map(requirement).collect();
    }
    let removals = eliminate(&marked.game, Dominance::Strict);
    let rivals = (0..shape.players())
        .flat_map(|player| (0..shape.actions(player)).map(move |action| (player, action)));
    let requirement = |(player, action)| {
        let is_met = removals.iter().any(|removal| (removal.player, removal.action) == (player, action));
        let status = if is_met { " gets eliminated." } else { " is never eliminated." };
        Requirement {
            is_met,
            text: prose![
                Prose::player(document, player),
                "'s ",
                Prose::action(document, player, action),
                status
            ],
        }
    };
    rivals.filter(|&(player, action)| action != shape.action(target[0], player)).map(requirement).collect()
}

pub fn task(document: &Document, target: &[usize]) -> Prose {
    let goal = match (document.shape.kind(), document.goal()) {
        (Kind::Markov, _) => " must become a strict equilibrium in every state",
        (_, Concept::StrictNash) => " must become a strict equilibrium",
        (_, Concept::IteratedDominance) => " must be all that survives iterated strict dominance",
        (_, Concept::Dominant) => " must become strictly dominant for every player",
    };
    prose![target_name(document, target), goal, ", at the least cost.", reminder(&document.rules)]
}

/// From the idea, through the cost and the places, to one whole answer.
pub fn hints(document: &Document, answer: &Answer) -> Vec<String> {
    let idea = match (document.shape.kind(), document.goal()) {
        (Kind::Markov, _) => {
            "Players compare Q-values, so a reward in one state can change the choice in another."
        }
        (Kind::ZeroSum, _) => {
            "The target must be above the rest of its column and below the rest of its row. Choose its level first."
        }
        (_, Concept::StrictNash) => {
            "Beyond getting into Ω, only the target and the cells one player's move away matter. For each player, raise the target or lower its rivals, where the rules allow."
        }
        (_, Concept::IteratedDominance) => {
            "Decide who drops an action first. After that, the others need persuading only in the cases that are left."
        }
        (_, Concept::Dominant) => {
            "Take one player and one choice of the others at a time. Each such case is a separate little problem."
        }
    };
    let (names, moved) =
        (document.names(), answer.changed.moved().map(|(entry, _)| entry).collect::<Vec<_>>());
    if moved.is_empty() {
        return vec![idea.into(), "Nothing needs to change.".into()];
    }
    let shown = || moved.iter().copied().take(MOST_LINES);
    let mut places: Vec<Prose> = shown().map(|entry| names.entry(entry).into()).collect();
    if moved.len() > MOST_LINES {
        places.push(format!("{} more", moved.len() - MOST_LINES).into());
    }
    let mut hints = vec![
        idea.into(),
        format!(
            "It can be done for {}, by changing {}.",
            answer.solution.cost,
            counted(moved.len(), "payoff")
        ),
        format!("One such answer changes {}.", Prose::listed(places)),
    ];
    hints.extend(shown().map(|entry| {
        format!("In that answer, {} becomes {}.", names.entry(entry), answer.changed.texts[entry])
    }));
    hints
}
