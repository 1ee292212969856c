//! What the page says about an answer: the result in two sentences, and why it works.

use super::prose::prose;
use super::{Answer, Marked, Prose, Scene};
use crate::analysis::{Condition, conditions, pure_equilibria};
use crate::model::{Concept, Document, Kind, Number, Remedy, Value, counted};

/// Lists longer than this are cut short, and say so.
pub const MOST_LINES: usize = 24;
const MOST_RIVALS: usize = 6;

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
        Err(error) if error.code() == crate::ErrorCode::Infeasible => "This can't be done.",
        Err(_) => "No answer yet.",
    };
    Summary {
        headline: headline.into(),
        detail: scene.answer.as_ref().err().map(|error| error.to_string()).unwrap_or_default().into(),
    }
}

pub fn remedy_label(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::GrowOmega(_) => "Extend Ω",
        Remedy::Normalise(_) => "Scale them to sum to 1",
        Remedy::DropRules => "Drop the rules",
    }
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

fn headline(scene: &Scene, answer: &Answer) -> Prose {
    let (document, solution) = (scene.document(), &answer.solution);
    let status = match (document.shape.kind(), document.goal()) {
        (Kind::Markov, _) => "the only Markov perfect equilibrium.",
        (Kind::GeneralSum, Concept::StrictNash) => "a strict equilibrium.",
        _ => "the only equilibrium.",
    };
    prose![
        target_name(document, &solution.target),
        if solution.cost.is_zero() { " is already " } else { " is now " },
        status
    ]
}

fn detail(scene: &Scene, answer: &Answer) -> Prose {
    let (document, solution) = (scene.document(), &answer.solution);
    let (moved, rounding) = (answer.changed.moved().count(), &answer.changed.rounding_cost);
    let noun = if document.shape.kind() == Kind::Markov { "reward" } else { "payoff" };
    let changes = match moved {
        0 if document.target.is_none() => {
            "The best target is free, because it is the equilibrium already.".into()
        }
        0 => "Nothing needs to change.".into(),
        _ if rounding.is_zero() => format!("{} changed.", counted(moved, noun)),
        _ => format!(
            "{} changed. Rounding into Ω costs {rounding}, and the target {} more.",
            counted(moved, noun),
            &solution.cost - rounding
        ),
    };
    let best = match document.value {
        _ if document.target.is_some() || !solution.is_optimal() => String::new(),
        Value::None if moved == 0 => String::new(),
        Value::None => " No target costs less.".into(),
        _ => format!(" No target beats its V − cost of {}.", solution.objective()),
    };
    let proof = match (solution.is_optimal(), scene.is_searching) {
        (true, _) => prose![" ", reason(document, &solution.target)],
        (false, true) => {
            format!(" This is the best so far; it can't cost less than {}.", solution.lower_bound()).into()
        }
        (false, false) => format!(
            " This is the best found, not proven cheapest; it can't cost less than {}.",
            solution.lower_bound()
        )
        .into(),
    };
    prose![changes, best, proof]
}

fn reason(document: &Document, target: &[usize]) -> Prose {
    let shape = &document.shape;
    let others = if shape.players() == 2 { "the other does" } else { "the others do" };
    let actions =
        |player| [0, 1].map(|rival| document.names().action(player, shape.action(target[0], player) ^ rival));
    match document.goal() {
        Concept::Dominant
            if (0..shape.players())
                .all(|player| shape.actions(player) == 2 && actions(player) == actions(0)) =>
        {
            format!("{} beats {} for each player, whatever {others}.", actions(0)[0], actions(0)[1]).into()
        }
        Concept::Dominant => format!("Each player's target action is their best, whatever {others}.").into(),
        Concept::IteratedDominance => "Removing dominated actions, one by one, leaves nothing else.".into(),
        Concept::StrictNash if shape.kind() == Kind::GeneralSum => {
            "Nobody wants to leave it alone, but other equilibria may remain.".into()
        }
        Concept::StrictNash => "Whoever leaves it does strictly worse.".into(),
    }
}

/// `If Column plays Left, ` for the choice that `player` faces at `entry`.
pub fn situation(document: &Document, player: usize, entry: usize) -> Prose {
    let shape = &document.shape;
    let plays =
        |other| prose![Prose::player(document, other), " plays ", Prose::action_at(document, other, entry)];
    let others: Vec<Prose> = (0..shape.players()).filter(|&other| other != player).map(plays).collect();
    match shape.kind() {
        _ if others.is_empty() => Prose::default(),
        Kind::Markov => {
            prose!["In ", document.names().state(shape.state(entry)), ", if ", Prose::listed(others), ", "]
        }
        _ => prose!["If ", Prose::listed(others), ", "],
    }
}

/// `Row gets 3 from Up and 2 from Down.`, for conditions that share their chosen entry.
pub fn comparison(document: &Document, marked: &Marked, group: &[Condition]) -> Prose {
    let Condition { player, chosen, .. } = group[0];
    let (verb, link) =
        if document.shape.minimises(player) { (" pays ", " with ") } else { (" gets ", " from ") };
    let option = |entry| {
        prose![
            Prose::tinted(player, &marked.decisive_text(entry)),
            link,
            Prose::action_at(document, player, entry)
        ]
    };
    let mut rivals: Vec<Prose> =
        group.iter().take(MOST_RIVALS).map(|condition| option(condition.rival)).collect();
    if group.len() > MOST_RIVALS {
        let worse = if document.shape.minimises(player) { "more with" } else { "less from" };
        rivals
            .push(format!("likewise {worse} {}", counted(group.len() - MOST_RIVALS, "other action")).into());
    }
    prose![
        situation(document, player, chosen),
        Prose::player(document, player),
        verb,
        option(chosen),
        ", against ",
        Prose::listed(rivals),
        "."
    ]
}

/// The inequalities that hold now, one choice to a line.
pub fn inequalities(document: &Document, answer: &Answer) -> Vec<Prose> {
    let all: Vec<Condition> = conditions(&document.shape, document.goal(), &answer.solution.target).collect();
    let groups = || all.chunk_by(|one, next| (one.player, one.chosen) == (next.player, next.chosen));
    let mut lines: Vec<Prose> =
        groups().take(MOST_LINES).map(|group| comparison(document, &answer.changed, group)).collect();
    if groups().count() > MOST_LINES {
        lines.push(
            format!("The same holds in {}.", counted(groups().count() - MOST_LINES, "more case")).into(),
        );
    }
    lines
}

/// What those inequalities guarantee, and in what sense the cost is the least.
pub fn guarantee(document: &Document, answer: &Answer) -> Vec<Prose> {
    let (target, shape) = (&answer.solution.target, &document.shape);
    let name = target_name(document, target);
    let all_three = " the only Nash equilibrium, pure or mixed, the only correlated equilibrium and the only coarse correlated equilibrium.";
    let (claim, sense) = match (shape.kind(), document.goal()) {
        (Kind::Markov, _) => (
            prose![
                "These are Q-values: today's reward, plus what follows under the policy, discounted by γ. Every state has a strict saddle point in them, so the policy is the only Markov perfect equilibrium."
            ],
            "the policy a strict equilibrium in every state",
        ),
        (Kind::ZeroSum, _) => (
            prose!["So ", name, " is a strict saddle point. In a zero-sum game that makes it", all_three],
            "it the only equilibrium, in any of these senses",
        ),
        (_, Concept::Dominant) => (
            prose!["So every action in ", name, " is strictly dominant, which makes it", all_three],
            "them dominant, though a weaker demand may give a unique equilibrium for less",
        ),
        (_, Concept::IteratedDominance) => (
            prose![
                "Only ",
                name,
                " survives, so it is the only Nash equilibrium, pure or mixed, and the only correlated equilibrium."
            ],
            "it the only survivor, in any order of elimination",
        ),
        (_, Concept::StrictNash) => (
            prose!["So ", name, " is a strict Nash equilibrium. ", other_equilibria(document, answer)],
            "it strict",
        ),
    };
    let scope = if document.rules.restrict_nothing() {
        "with payoffs in Ω"
    } else {
        "with payoffs in Ω that keeps your rules"
    };
    let least = answer.solution.is_optimal() && answer.solution.cost != Number::ZERO;
    [claim]
        .into_iter()
        .chain(least.then(|| format!("No cheaper game {scope} makes {sense}.").into()))
        .collect()
}

fn other_equilibria(document: &Document, answer: &Answer) -> Prose {
    let mut others = pure_equilibria(&answer.changed.game);
    others.retain(|cell| !answer.solution.target.contains(cell));
    let mut names: Vec<Prose> =
        others.iter().take(MOST_RIVALS).map(|&cell| Prose::profile(document, cell)).collect();
    names.extend((others.len() > MOST_RIVALS).then(|| format!("{} more", others.len() - MOST_RIVALS).into()));
    match others.len() {
        0 => "No other pure equilibrium remains, though mixed ones may.".into(),
        _ => prose![
            "It isn't the only one: ",
            Prose::listed(names),
            if others.len() == 1 { " is an equilibrium too." } else { " are equilibria too." }
        ],
    }
}
