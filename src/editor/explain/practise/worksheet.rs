//! The words on a worksheet, and in its key.

use super::findings;
use super::mixed_equilibrium::about_strategy;
use crate::editor::explain::change::goals;
use crate::editor::explain::change::mixes::chance;
use crate::editor::explain::change::result::summary;
use crate::editor::explain::change::rules::reminder;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Answer, Findings, Scene};
use crate::editor::state::Sought;
use crate::model::{Cell, Document, Kind, Mix, Target};

pub const LEGEND: &str = "A cell's payoffs are in the players' order, the first being for the player who picks the row. \
    Where a cell has just one, that player wants it high and the other wants it low.";
pub const HOW_TO_CHANGE: &str = "To change a game, use only values in Ω, and write your whole game in the empty grid. \
    The cost is the total distance that the payoffs move.";
pub const MARKS: &str = "★ is the target, and Nash marks an equilibrium. A line under a payoff marks a best response, \
    and a line over one marks the minimiser's.";
pub const KEY_LEGEND: &str = "5→2 is a payoff that moved from 5 to 2.";

/// The task, with what paper can't show in a grid.
pub fn change(scene: &Scene, target: &Target) -> Prose {
    let document = scene.document();
    let locked: Vec<Prose> =
        document.rules.locked.iter().map(|&entry| Prose::entry(document, entry)).collect();
    Prose::sentences([
        goals::task(document, target),
        target.proper_mix().map(|mix| probabilities(document, mix)).unwrap_or_default(),
        if locked.is_empty() {
            Prose::default()
        } else {
            prose!("Locked: {locked}.", locked = Prose::listed(locked))
        },
        format!("Ω = {{{}}}.", scene.session.omega_text()).into(),
    ])
}

fn probabilities(document: &Document, mix: &Mix) -> Prose {
    let own = |(player, chances): (usize, &Vec<_>)| {
        let chances = Prose::joined(chances.iter().map(|it| Prose::numeral(&chance(it))), ", ");
        prose!("({chances}) for {player}", chances, player = Prose::player(document, player))
    };
    prose!("The mix is {each}.", each = Prose::listed(mix.chances().iter().enumerate().map(own).collect()))
}

/// A Markov game's discount, and where each cell leads. Empty for any other game.
pub fn dynamics(document: &Document) -> Vec<String> {
    let (shape, names) = (&document.shape, document.names());
    let leads_to = |cell: Cell| {
        let chances = document.transitions[shape.transitions_from(cell)].iter().enumerate();
        let next: Vec<String> =
            chances.map(|(state, chance)| format!("{} {chance}", names.state(state))).collect();
        format!("After {}: {}.", names.cell(cell), next.join(", "))
    };
    if shape.kind() != Kind::Markov {
        return Vec::new();
    }
    let discount =
        format!("The discount γ is {}. These are the probabilities of the next state.", document.discount);
    [discount].into_iter().chain(shape.cells().map(leads_to)).collect()
}

pub fn find(sought: Sought) -> &'static str {
    match sought {
        Sought::BestResponses => "Underline every payoff that its player gets from a best response.",
        Sought::DominatedActions => {
            "List every action that another action strictly dominates, or say that there is none."
        }
        Sought::Elimination => {
            "Cross out strictly dominated actions, one after another, for as long as you can. List them in your order."
        }
        Sought::Equilibria => "Circle every cell that is an equilibrium, or say that there is none.",
        Sought::MixedEquilibrium => {
            "Find the equilibrium in which both players mix. Give each action's probability."
        }
    }
}

/// For an exercise, any cheapest game will do. For a game without one, it says what the change achieves.
pub fn least_cost(scene: &Scene, answer: &Answer) -> Prose {
    let cost = &answer.solution.cost;
    let claim = match (answer.solution.is_optimal(), scene.is_exercise()) {
        (true, true) => {
            prose!("Least cost: {cost}. Any other answer that works at this cost is as good.", cost)
        }
        (true, false) => prose!("Least cost: {cost}. {result}", cost, result = summary(scene).headline),
        (false, _) => prose!("Best found: {cost}. It isn't proven that nothing cheaper works.", cost),
    };
    Prose::sentences([claim, reminder(scene.document())])
}

/// The lines of the answer to an exercise in finding, once that is [worked out](Findings::worked_out).
pub fn found(solved: &Findings) -> Vec<Prose> {
    let reasons = solved.guesses.iter().map(|judged| findings::reason(solved, judged));
    match (solved.sought, &solved.equilibrium) {
        (Sought::BestResponses, _) => vec![prose!("The best responses are underlined.")],
        (_, Some(mix)) => reasons.chain((0..2).map(|player| about_strategy(solved, mix, player))).collect(),
        (Sought::Elimination, _) => reasons.chain([survivors(solved)]).collect(),
        (Sought::DominatedActions | Sought::Equilibria | Sought::MixedEquilibrium, _) => reasons.collect(),
    }
}

fn survivors(solved: &Findings) -> Prose {
    let document = &solved.document;
    let own = |player: usize| {
        let left = solved.in_play(player, solved.removed.len()).into_iter();
        let actions = Prose::listed(left.map(|action| Prose::action(document, player, action)).collect());
        prose!("{actions} for {player}", actions, player = Prose::player(document, player))
    };
    prose!(
        "Any valid order leaves the same: {left}.",
        left = Prose::joined((0..document.shape.players()).map(own), "; ")
    )
}
