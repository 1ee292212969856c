//! Why an answer works: the inequalities that hold, and what they guarantee.

use super::explain::{MOST_LINES, target_name};
use super::prose::prose;
use super::rules_in_force::proviso;
use super::{Answer, Marked, Prose};
use crate::analysis::{Condition, conditions, pure_equilibria};
use crate::model::{Concept, Document, Kind, counted};

const MOST_RIVALS: usize = 6;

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
            "them dominant",
        ),
        (_, Concept::IteratedDominance) => (
            prose![
                "Only ",
                name,
                " survives, so it is the only Nash equilibrium, pure or mixed, and the only correlated equilibrium."
            ],
            "it the only survivor, in any order of elimination by pure actions",
        ),
        (_, Concept::StrictNash) => (
            prose!["So ", name, " is a strict Nash equilibrium. ", other_equilibria(document, answer)],
            "it strict",
        ),
    };
    if !answer.solution.is_optimal() || answer.solution.cost.is_zero() {
        return vec![claim];
    }
    let caveat = match document.goal() {
        Concept::Dominant => " Dominance can cost more than merely being the only equilibrium.",
        Concept::IteratedDominance | Concept::StrictNash => "",
    };
    let least =
        format!("No cheaper game with payoffs in Ω makes {sense}{}.{caveat}", proviso(&document.rules));
    vec![claim, least.into()]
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
