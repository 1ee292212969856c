//! All that is said about each goal, so that a new one is worded in this file alone.

use super::mixes::{self, Tense};
use super::rules::{proviso, reminder};
use crate::analysis::pure_equilibria;
use crate::editor::explain::prose::{Prose, prose};
use crate::model::{Cell, Concept, Document, Game, Goal, Target};

/// How the target stood before the change.
#[derive(Clone, Copy)]
pub enum Before {
    /// It met the goal, and nothing has changed.
    Already,
    /// It met the goal, but the game had to be rounded into Ω.
    Still,
    NotYet,
}

impl Before {
    fn choose<T>(self, [now, still, already]: [T; 3]) -> T {
        match self {
            Self::NotYet => now,
            Self::Still => still,
            Self::Already => already,
        }
    }
}

/// What shows that a target meets its goal.
#[derive(Clone, Copy, PartialEq)]
pub enum Evidence {
    /// Inequalities or, for a mix, sums.
    Comparisons,
    OrderOfElimination,
}

pub fn evidence(goal: Goal) -> Evidence {
    match goal {
        Goal::SaddlePoint
        | Goal::StrictNash
        | Goal::UniqueNash
        | Goal::Dominant
        | Goal::MarkovPerfect
        | Goal::MixedEquilibrium
        | Goal::UniqueMix
        | Goal::ZeroSumMix => Evidence::Comparisons,
        Goal::IteratedDominance => Evidence::OrderOfElimination,
    }
}

pub fn meaning(document: &Document, concept: Concept) -> &'static str {
    match concept {
        Concept::StrictNash if is_mixed(document) => PLAYED_ACTIONS_TIE,
        Concept::StrictNash => SWITCHING_ALONE_LOSES,
        Concept::UniqueNash => "There is no other equilibrium, pure or mixed.",
        Concept::IteratedDominance => {
            "Removing dominated actions, one after another, leaves only the target."
        }
        Concept::Dominant => "Each target action is best, whatever the others do.",
    }
}

/// What a goal's button calls it.
pub fn name(document: &Document, concept: Concept) -> &'static str {
    match concept {
        Concept::StrictNash if is_mixed(document) => "an equilibrium",
        Concept::StrictNash => "a strict equilibrium",
        Concept::UniqueNash => "the only one",
        Concept::IteratedDominance => "by elimination",
        Concept::Dominant => "dominant",
    }
}

pub fn is_mixed(document: &Document) -> bool {
    document.target.as_ref().and_then(Target::proper_mix).is_some()
}

const PLAYED_ACTIONS_TIE: &str =
    "The played actions tie, and any other is worse. Other equilibria may remain.";
const SWITCHING_ALONE_LOSES: &str =
    "A player who is the only one to switch does worse. Other equilibria may remain.";

/// A profile, or a policy state by state, as the subject of a sentence. A mix is too long for that.
fn target_name(document: &Document, target: &Target) -> Prose {
    const MAX_NAMED_STATES: usize = 3;
    let in_state = |&cell: &Cell| {
        let state = Prose::verbatim(&document.names().state(document.shape.state(cell)));
        prose!("{profile} in {state}", profile = Prose::profile(document, cell), state)
    };
    match target {
        Target::Profile(cell) => Prose::profile(document, *cell),
        Target::Mix(mix) => {
            mix.pure().map_or_else(|| prose!("the mix"), |&cell| Prose::profile(document, cell))
        }
        Target::Policy(cells) if cells.len() > MAX_NAMED_STATES => {
            prose!("The starred policy").about(cells.iter().copied())
        }
        Target::Policy(cells) => {
            prose!("Playing {profiles}", profiles = Prose::listed(cells.iter().map(in_state).collect()))
        }
    }
}

/// Who plays what, if `target` is a mix.
fn mixed_play(document: &Document, target: &Target, tense: Tense) -> Prose {
    target.mix().map(|mix| mixes::who_plays_what(document, mix, tense)).unwrap_or_default()
}

/// Names the goal that the cost paid for, which may be more than being the only equilibrium.
pub fn headline(document: &Document, target: &Target, before: Before) -> Prose {
    let play = mixed_play(document, target, before.choose([Tense::Now, Tense::Still, Tense::Already]));
    let target = target_name(document, target);
    match document.goal() {
        Goal::MixedEquilibrium => prose!("In an equilibrium, {play}.", play),
        Goal::UniqueMix | Goal::ZeroSumMix => prose!("In the only equilibrium, {play}.", play),
        Goal::SaddlePoint | Goal::UniqueNash => before.choose([
            prose!("{target} is now the only equilibrium.", target),
            prose!("{target} is still the only equilibrium.", target),
            prose!("{target} is already the only equilibrium.", target),
        ]),
        Goal::StrictNash => before.choose([
            prose!("{target} is now a strict equilibrium.", target),
            prose!("{target} is still a strict equilibrium.", target),
            prose!("{target} is already a strict equilibrium.", target),
        ]),
        Goal::IteratedDominance => before.choose([
            prose!("{target} is now all that survives iterated dominance.", target),
            prose!("{target} is still all that survives iterated dominance.", target),
            prose!("{target} is already all that survives iterated dominance.", target),
        ]),
        Goal::Dominant if document.shape.players() == 2 => before.choose([
            prose!("{target} is now dominant for both players.", target),
            prose!("{target} is still dominant for both players.", target),
            prose!("{target} is already dominant for both players.", target),
        ]),
        Goal::Dominant => before.choose([
            prose!("{target} is now dominant for every player.", target),
            prose!("{target} is still dominant for every player.", target),
            prose!("{target} is already dominant for every player.", target),
        ]),
        Goal::MarkovPerfect => before.choose([
            prose!("{target} is now the only Markov perfect equilibrium.", target),
            prose!("{target} is still the only Markov perfect equilibrium.", target),
            prose!("{target} is already the only Markov perfect equilibrium.", target),
        ]),
    }
}

pub fn best_target_is_free(goal: Goal) -> Prose {
    match goal {
        Goal::StrictNash => prose!("The best target is free, because it is a strict equilibrium already."),
        Goal::SaddlePoint
        | Goal::UniqueNash
        | Goal::IteratedDominance
        | Goal::Dominant
        | Goal::MarkovPerfect
        | Goal::MixedEquilibrium
        | Goal::UniqueMix
        | Goal::ZeroSumMix => {
            prose!("The best target is free, because it is the equilibrium already.")
        }
    }
}

/// Why the players will play the target, in a line.
pub fn reason(document: &Document, target: &Target) -> Prose {
    if document.shape.players() == 1 && !is_mixed(document) {
        return prose!("The target action pays more than any other.");
    }
    match document.goal() {
        Goal::SaddlePoint => prose!("A player who switches while the other stays does worse."),
        Goal::StrictNash => SWITCHING_ALONE_LOSES.into(),
        Goal::UniqueNash => prose!("Under any other play, pure or mixed, somebody would rather switch."),
        Goal::MixedEquilibrium => PLAYED_ACTIONS_TIE.into(),
        Goal::UniqueMix | Goal::ZeroSumMix => {
            prose!("Each player's mix leaves the other indifferent among the actions that they play.")
        }
        Goal::IteratedDominance => {
            prose!("Dominated actions drop out one by one, so there is no other equilibrium.")
        }
        Goal::Dominant => why_dominant(document, target),
        Goal::MarkovPerfect => {
            prose!("In each state, a player who switches while the other stays does worse.")
        }
    }
}

fn why_dominant(document: &Document, target: &Target) -> Prose {
    match (target.profile().and_then(|cell| one_choice_for_all(document, cell)), document.shape.players()) {
        (Some((chosen, rival)), 2) => prose!(
            "{chosen} beats {rival} for each player, whatever the other does, so there is no other equilibrium.",
            chosen,
            rival
        ),
        (Some((chosen, rival)), _) => prose!(
            "{chosen} beats {rival} for each player, whatever the others do, so there is no other equilibrium.",
            chosen,
            rival
        ),
        (None, 2) => prose!(
            "Each player's target action is their best, whatever the other does, so there is no other equilibrium."
        ),
        (None, _) => prose!(
            "Each player's target action is their best, whatever the others do, so there is no other equilibrium."
        ),
    }
}

/// The names of the target action and of its one rival, if they are the same for every player.
fn one_choice_for_all(document: &Document, target: Cell) -> Option<(Prose, Prose)> {
    let choice = |player: usize| {
        let chosen = document.shape.action(target, player);
        let name = |action| Prose::verbatim(&document.names().action(player, action));
        (document.shape.actions(player) == 2).then(|| (name(chosen), name(1 - chosen)))
    };
    let first = choice(0)?;
    (1..document.shape.players()).all(|player| choice(player).as_ref() == Some(&first)).then_some(first)
}

/// What follows once the evidence holds in the `changed` game.
pub fn consequence(document: &Document, target: &Target, changed: &Game) -> Prose {
    let name = target_name(document, target);
    match document.goal() {
        Goal::SaddlePoint => prose!(
            "So {name} is a strict saddle point. In a zero-sum game that makes it the only Nash equilibrium, pure \
             or mixed, the only correlated equilibrium and the only coarse correlated equilibrium.",
            name
        ),
        Goal::StrictNash => Prose::sentences([
            prose!("So {name} is a strict Nash equilibrium.", name),
            other_equilibria(document, target, changed),
        ]),
        Goal::UniqueNash => prose!(
            "So {name} is a strict Nash equilibrium. The list of all equilibria, pure and mixed, has no other.",
            name
        ),
        Goal::MixedEquilibrium => {
            prose!("So nobody gains by switching, and the mix is a Nash equilibrium. There may be others.")
        }
        Goal::UniqueMix | Goal::ZeroSumMix => prose!(
            "So nobody gains by switching, and the mix is a Nash equilibrium. The list of all equilibria, pure and mixed, has no other."
        ),
        Goal::IteratedDominance => prose!(
            "Only {name} survives, so it is the only Nash equilibrium, pure or mixed, and the only correlated \
             equilibrium.",
            name
        ),
        Goal::Dominant => prose!(
            "So every action in {name} is strictly dominant, which makes it the only Nash equilibrium, pure or \
             mixed, the only correlated equilibrium and the only coarse correlated equilibrium.",
            name
        ),
        Goal::MarkovPerfect => prose!(
            "These are Q-values: today's reward, plus what follows under the policy, discounted by γ. Every state \
             has a strict saddle point in them, so the policy is the only Markov perfect equilibrium."
        ),
    }
}

fn other_equilibria(document: &Document, target: &Target, changed: &Game) -> Prose {
    const MAX_NAMED: usize = 6;
    let mut others = pure_equilibria(changed);
    others.retain(|cell| !target.cells().contains(cell));
    let mut names: Vec<Prose> =
        others.iter().take(MAX_NAMED).map(|&cell| Prose::profile(document, cell)).collect();
    if others.len() > MAX_NAMED {
        names.push(prose!("{count} more", count = others.len() - MAX_NAMED));
    }
    let names = Prose::listed(names);
    match others.len() {
        0 => prose!("No other pure equilibrium remains, though mixed ones may."),
        1 => prose!("It isn't the only one: {names} is an equilibrium too.", names),
        _ => prose!("It isn't the only one: {names} are equilibria too.", names),
    }
}

/// In what sense a proven cost is the least.
pub fn nothing_is_cheaper(document: &Document) -> Prose {
    let proviso = proviso(document);
    match document.goal() {
        Goal::SaddlePoint => prose!(
            "No cheaper game with payoffs in Ω makes it the only equilibrium, in any of these senses{proviso}.",
            proviso
        ),
        Goal::UniqueNash | Goal::UniqueMix => {
            prose!("No cheaper game with payoffs in Ω makes it the only equilibrium{proviso}.", proviso)
        }
        Goal::ZeroSumMix => prose!(
            "No cheaper zero-sum game with payoffs in Ω makes it the only equilibrium{proviso}.",
            proviso
        ),
        Goal::MixedEquilibrium => prose!(
            "No cheaper game with payoffs in Ω makes the played actions tie and any other worse{proviso}.",
            proviso
        ),
        Goal::StrictNash => prose!("No cheaper game with payoffs in Ω makes it strict{proviso}.", proviso),
        Goal::IteratedDominance => prose!(
            "No cheaper game with payoffs in Ω makes it the only survivor, in any order of elimination by pure \
             actions{proviso}.",
            proviso
        ),
        Goal::Dominant => prose!(
            "No cheaper game with payoffs in Ω makes them dominant{proviso}. Dominance can cost more than merely \
             being the only equilibrium.",
            proviso
        ),
        Goal::MarkovPerfect => prose!(
            "No cheaper game with payoffs in Ω makes the policy a strict equilibrium in every state{proviso}.",
            proviso
        ),
    }
}

/// What a price for `document`'s goal, under its rules, is the price of.
pub fn least_cost_of(document: &Document) -> Prose {
    let proviso = proviso(document);
    match document.goal() {
        Goal::SaddlePoint | Goal::StrictNash | Goal::MarkovPerfect => {
            prose!("The least cost of a strict equilibrium{proviso}.", proviso)
        }
        Goal::MixedEquilibrium => {
            prose!("The least cost of an equilibrium in which unplayed actions are worse{proviso}.", proviso)
        }
        Goal::UniqueNash | Goal::UniqueMix | Goal::ZeroSumMix => {
            prose!("The least cost of the only equilibrium{proviso}.", proviso)
        }
        Goal::IteratedDominance => prose!("The least cost of iterated dominance{proviso}.", proviso),
        Goal::Dominant => prose!("The least cost of dominant strategies{proviso}.", proviso),
    }
}

/// What an exercise asks for.
pub fn task(document: &Document, target: &Target) -> Prose {
    let play = mixed_play(document, target, Tense::Must);
    let target = target_name(document, target);
    let task = match document.goal() {
        Goal::UniqueNash => prose!("{target} must become the only equilibrium, at the least cost.", target),
        Goal::MixedEquilibrium => {
            prose!("In an equilibrium, {play}, with any unplayed action worse, at the least cost.", play)
        }
        Goal::UniqueMix | Goal::ZeroSumMix => {
            prose!("In the only equilibrium, {play}, at the least cost.", play)
        }
        Goal::SaddlePoint | Goal::StrictNash => {
            prose!("{target} must become a strict equilibrium, at the least cost.", target)
        }
        Goal::IteratedDominance => {
            prose!("{target} must be all that survives iterated strict dominance, at the least cost.", target)
        }
        Goal::Dominant => {
            prose!("{target} must become strictly dominant for every player, at the least cost.", target)
        }
        Goal::MarkovPerfect => {
            prose!("{target} must become a strict equilibrium in every state, at the least cost.", target)
        }
    };
    Prose::sentences([task, reminder(document)])
}

/// An exercise's first hint.
pub fn idea(goal: Goal) -> &'static str {
    match goal {
        Goal::SaddlePoint => {
            "The target must be above the rest of its column and below the rest of its row. Choose its level first."
        }
        Goal::StrictNash => {
            "Beyond getting into Ω, only the target and the cells one player's move away matter. For each player, \
             raise the target or lower its rivals, where the rules allow."
        }
        Goal::UniqueNash => {
            "First make the target strict. Then find each other equilibrium, and give one player a reason to leave it."
        }
        Goal::MixedEquilibrium | Goal::UniqueMix => {
            "A player mixes only actions that pay the same against the others' mixes. Work out those sums, one player at a time."
        }
        Goal::ZeroSumMix => {
            "Against the other's mix, every played row and every played column must come to the same value. Choose that value first."
        }
        Goal::IteratedDominance => {
            "Decide who drops an action first. After that, the others need persuading only in the cases that are left."
        }
        Goal::Dominant => {
            "Take one player and one choice of the others at a time. Each such case is a separate little problem."
        }
        Goal::MarkovPerfect => {
            "Players compare Q-values, so a reward in one state can change the choice in another."
        }
    }
}
