//! Playing rounds, in words.

use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Contest, Numeral, ROUNDS};
use crate::model::{Cell, Document};

pub fn round(contest: &Contest) -> String {
    if contest.is_over() {
        format!("All {ROUNDS} rounds played")
    } else {
        format!("Round {} of {ROUNDS}", contest.played.len() + 1)
    }
}

pub fn seat(document: &Document, player: usize) -> String {
    format!("You are {}", document.names().player(player))
}

pub fn has_chosen(document: &Document, player: usize) -> Prose {
    prose!("{player} has chosen.", player = Prose::player(document, player))
}

/// A lone person is “You”.
pub fn name(document: &Document, contest: &Contest, player: usize) -> Prose {
    if contest.people == [player] { Prose::tinted(player, "You") } else { Prose::player(document, player) }
}

pub fn times_on_target(contest: &Contest, target: Cell) -> String {
    match contest.played.len() {
        0 => "–".into(),
        rounds => format!("{} of {rounds}", contest.times_played(target)),
    }
}

pub fn what_happened(document: &Document, contest: &Contest) -> Prose {
    let Some(&cell) = contest.played.last() else {
        return match (contest.people.len(), document.shape.players()) {
            (1, 2) => prose!("Pick an action. Your opponent learns from each round."),
            (1, _) => prose!("Pick an action. The others learn from each round."),
            _ => prose!("Each of you picks an action. Neither is shown until both have."),
        };
    };
    let shape = &document.shape;
    let amount = |player, payoff| Prose::amount(player, &Numeral::of(&payoff));
    let turn = |player| {
        prose!(
            "{name} played {action} and got {payoff}.",
            name = name(document, contest, player),
            action = Prose::action(document, player, shape.action(cell, player)),
            payoff = amount(player, contest.payoff(player, cell))
        )
    };
    let mut sentences: Vec<Prose> = contest.people.iter().copied().map(turn).collect();
    if let [you] = contest.people[..] {
        sentences.push(match shape.players() {
            2 => turn(1 - you),
            _ => prose!("The outcome was {profile}.", profile = Prose::profile(document, cell)),
        });
        sentences.push(match contest.regret(you, cell) {
            Some((action, payoff)) => prose!(
                "{action} would have paid you {payoff}.",
                action = Prose::action(document, you, action),
                payoff = amount(you, payoff)
            ),
            None => prose!("Yours was a best response."),
        });
    }
    Prose::sentences(sentences)
}
