//! An exercise in finding best responses, dominated actions or equilibria: its task, and why each guess
//! is right or wrong.

use super::exercise::Check;
use super::mixed_equilibrium;
use crate::analysis::Condition;
use crate::editor::explain::change::reasons::{comparison, payoff};
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Findings, JudgedGuess};
use crate::editor::state::{Guess, Sought};
use crate::model::{Cell, Document, counted};

pub const CHECK: &str = "Check";
const MAX_CASES: usize = 4;

pub fn task(sought: Sought) -> Prose {
    match sought {
        Sought::BestResponses => prose!("Pick every payoff that its player gets from a best response."),
        Sought::DominatedActions => prose!("Pick every action that another action strictly dominates."),
        Sought::Elimination => prose!("Eliminate strictly dominated actions, one after another."),
        Sought::Equilibria => prose!("Pick every cell that is an equilibrium."),
        Sought::MixedEquilibrium => prose!("Find the equilibrium in which both players mix."),
    }
}

/// What a screen reader calls the control that makes `guess`.
pub fn control(document: &Document, guess: &Guess) -> String {
    let names = document.names();
    match *guess {
        Guess::BestResponse { player, cell } => names.entry(document.shape.entry(player, cell)),
        Guess::Dominated { player, .. } => format!("{}'s action", names.player(player)),
        Guess::Equilibrium(cell) => names.cell(cell),
        Guess::ThereIsNone => "There are none".into(),
        Guess::Mix(_) => CHECK.into(),
    }
}

pub fn verdict(findings: &Findings) -> Prose {
    match (findings.is_complete, findings.latest().map(|latest| latest.is_right)) {
        (true, _) if findings.mistakes == 0 => prose!("Solved, with no wrong guess!"),
        (true, _) => prose!("Solved, with {wrong}.", wrong = wrong_guesses(findings.mistakes)),
        (false, Some(true)) => prose!("Right, and there is more to find."),
        (false, Some(false)) => prose!("No."),
        (false, None) if findings.sought == Sought::MixedEquilibrium => {
            prose!("Type the probabilities, and press Check.")
        }
        (false, None) => prose!("The marks are hidden."),
    }
}

/// Empty if there were none.
pub fn wrong_guesses(count: usize) -> Prose {
    match count {
        0 => Prose::default(),
        1 => prose!("1 wrong guess"),
        count => prose!("{count} wrong guesses", count),
    }
}

/// Before any guess, the definition.
pub fn latest_reason(findings: &Findings) -> Prose {
    if let Some(latest) = findings.latest() {
        return reason(findings, latest);
    }
    match (findings.sought, &findings.typed_mix) {
        (Sought::BestResponses, _) => {
            prose!("A best response is an action that no other beats, given what the others play.")
        }
        (Sought::DominatedActions, _) => {
            prose!("An action is dominated if one other pays its player more in every case.")
        }
        (Sought::Elimination, _) => {
            prose!("An action goes if one other pays its player more in every case that is left.")
        }
        (Sought::Equilibria, _) => {
            prose!("In an equilibrium, nobody gains by being the only one to switch.")
        }
        (Sought::MixedEquilibrium, Some(Err(error))) => error.to_string().into(),
        (Sought::MixedEquilibrium, _) => mixed_equilibrium::HOW_TO_ANSWER.into(),
    }
}

/// The latest `most` guesses, the last first.
pub fn checklist(findings: &Findings, most: usize) -> Vec<Check> {
    let check = |judged: &JudgedGuess| Check {
        is_met: judged.is_right,
        mark: if judged.is_right { "✓ Right: " } else { "✗ Wrong: " },
        text: if let Guess::Mix(mix) = &judged.guess {
            mixed_equilibrium::guess_and_reason(findings, mix)
        } else {
            reason(findings, judged)
        },
    };
    findings.guesses.iter().rev().take(most).map(check).collect()
}

pub fn reason(findings: &Findings, judged: &JudgedGuess) -> Prose {
    match judged.guess {
        Guess::BestResponse { player, cell } => best_response(findings, player, cell),
        Guess::Dominated { player, action } => dominated(findings, player, action, judged.round),
        Guess::Equilibrium(cell) => equilibrium(findings, cell),
        Guess::ThereIsNone if !judged.is_right => prose!("There is at least one."),
        Guess::ThereIsNone if findings.sought == Sought::Equilibria => {
            prose!(
                "In every cell, someone gains by switching. There is an equilibrium, but someone must mix in it."
            )
        }
        Guess::ThereIsNone => prose!("No action pays less than one other in every case."),
        Guess::Mix(ref mix) => mixed_equilibrium::reason(findings, mix),
    }
}

fn compared(findings: &Findings, condition: Condition) -> Prose {
    comparison(&findings.document, &findings.game, &[condition])
}

fn has_no_choice(findings: &Findings, player: usize) -> Prose {
    prose!("{player} has no other action.", player = Prose::player(&findings.document, player))
}

fn best_response(findings: &Findings, player: usize, cell: Cell) -> Prose {
    let Some(best_switch) = findings.best_switch(player, cell) else {
        return has_no_choice(findings, player);
    };
    let shape = &findings.document.shape;
    if !findings.game.responses.is_best(player, cell) {
        return compared(findings, best_switch);
    }
    let rivals = shape.line(player, cell).entries().filter(|&rival| rival != best_switch.chosen);
    let all: Vec<Condition> = rivals.map(|rival| Condition { rival, ..best_switch }).collect();
    match all.iter().find(|condition| !condition.holds(&findings.game.game)) {
        Some(&tie) => Prose::sentences([compared(findings, tie), prose!("A tie for the best counts.")]),
        None => comparison(&findings.document, &findings.game, &all),
    }
}

fn equilibrium(findings: &Findings, cell: Cell) -> Prose {
    let Findings { document, game, .. } = findings;
    let switches = || (0..document.shape.players()).filter_map(|player| findings.best_switch(player, cell));
    let profile = Prose::profile(document, cell);
    if let Some(gain) = switches().find(|switch| !game.responses.is_best(switch.player, cell)) {
        return prose!(
            "At {profile}, {player} would switch to {action}, for {more} in place of {less}.",
            profile,
            player = Prose::player(document, gain.player),
            action = Prose::action_at(document, gain.player, gain.rival),
            more = payoff(game, gain.player, gain.rival),
            less = payoff(game, gain.player, gain.chosen)
        );
    }
    let stays = |Condition { player, chosen, rival }| {
        prose!(
            "{name} gets {own}, and at most {other} by switching.",
            name = Prose::player(document, player),
            own = payoff(game, player, chosen),
            other = payoff(game, player, rival)
        )
    };
    Prose::sentences(
        [prose!("Nobody gains by leaving {profile}.", profile)].into_iter().chain(switches().map(stays)),
    )
}

fn dominated(findings: &Findings, player: usize, action: usize, round: usize) -> Prose {
    let Findings { document, game, .. } = findings;
    let name = Prose::action(document, player, action);
    let against = |Condition { chosen, rival, .. }| {
        prose!(
            "{own} against {other}",
            own = payoff(game, player, chosen),
            other = payoff(game, player, rival)
        )
    };
    if let Some(better) = findings.dominator(player, action, round) {
        let cases = first_few(findings.cases(player, better, action, round).map(against), "more case");
        let better = Prose::action(document, player, better);
        return match round {
            0 => prose!("{better} beats {name} in every case: {cases}.", better, name, cases),
            _ => prose!("{better} beats {name} in every case that is left: {cases}.", better, name, cases),
        };
    }
    // Each rival has a case in which it does no better.
    let escape = |&rival: &usize| {
        let case = findings.cases(player, rival, action, round).find(|case| !case.holds(&game.game))?;
        Some(prose!(
            "{own} where {rival} gets {other}",
            own = payoff(game, player, case.rival),
            rival = Prose::action(document, player, rival),
            other = payoff(game, player, case.chosen)
        ))
    };
    let in_play = findings.in_play(player, round);
    let escapes =
        first_few(in_play.iter().filter(|&&rival| rival != action).filter_map(escape), "other action");
    match (in_play.len(), round) {
        (1, 0) => has_no_choice(findings, player),
        (1, _) => prose!("{player} has no other action left.", player = Prose::player(document, player)),
        (_, 0) => prose!("No action beats {name} in every case: it gets {escapes}.", name, escapes),
        _ => prose!("No action beats {name} in every case that is left: it gets {escapes}.", name, escapes),
    }
}

fn first_few(mut parts: impl Iterator<Item = Prose>, noun: &str) -> Prose {
    let mut shown: Vec<Prose> = parts.by_ref().take(MAX_CASES).collect();
    let rest = parts.count();
    if rest > 0 {
        shown.push(prose!("likewise for {rest}", rest = counted(rest, noun)));
    }
    Prose::listed(shown)
}
