//! An exercise in finding best responses, dominated actions or equilibria: its task, and why each guess
//! is right or wrong.

use super::exercise::Check;
use crate::analysis::Condition;
use crate::editor::explain::change::reasons::{comparison, payoff};
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::Findings;
use crate::editor::state::{Guess, Sought};
use crate::model::{Cell, Document, counted};

const MAX_CASES: usize = 4;

pub fn invitation(sought: Sought) -> &'static str {
    match sought {
        Sought::BestResponses => "Find the best responses",
        Sought::DominatedActions => "Find the dominated actions",
        Sought::Equilibria => "Find the equilibria",
    }
}

pub fn task(sought: Sought) -> Prose {
    match sought {
        Sought::BestResponses => prose!("Pick every payoff that its player gets from a best response."),
        Sought::DominatedActions => prose!("Pick every action that another action strictly dominates."),
        Sought::Equilibria => prose!("Pick every cell that is an equilibrium."),
    }
}

/// What a screen reader calls the control that makes `guess`.
pub fn control(document: &Document, guess: Guess) -> String {
    let names = document.names();
    match guess {
        Guess::BestResponse { player, cell } => names.entry(document.shape.entry(player, cell)),
        Guess::Dominated { player, .. } => format!("{}'s action", names.player(player)),
        Guess::Equilibrium(cell) => names.cell(cell),
        Guess::ThereIsNone => "There are none".into(),
    }
}

pub fn verdict(findings: &Findings) -> Prose {
    let latest = findings.guesses.last().and_then(|&guess| findings.outcome(guess));
    match (findings.is_complete(), latest) {
        (true, _) if findings.mistakes() == 0 => prose!("Solved, with no wrong guess!"),
        (true, _) => prose!("Solved, with {wrong}.", wrong = wrong_guesses(findings.mistakes())),
        (false, Some(true)) => prose!("Right, and there is more to find."),
        (false, Some(false)) => prose!("No."),
        (false, None) => prose!("The marks are hidden."),
    }
}

fn wrong_guesses(count: usize) -> Prose {
    if count == 1 { prose!("1 wrong guess") } else { prose!("{count} wrong guesses", count) }
}

/// Before any guess, the definition.
pub fn latest_reason(findings: &Findings) -> Prose {
    match (findings.guesses.last(), findings.sought) {
        (Some(&guess), _) => reason(findings, guess),
        (None, Sought::BestResponses) => {
            prose!("A best response is an action that no other beats, given what the others play.")
        }
        (None, Sought::DominatedActions) => {
            prose!("An action is dominated if one other pays its player more in every case.")
        }
        (None, Sought::Equilibria) => {
            prose!("In an equilibrium, nobody gains by being the only one to switch.")
        }
    }
}

/// The latest `most` guesses, the last first.
pub fn checklist(findings: &Findings, most: usize) -> Vec<Check> {
    let check = |&guess: &Guess| {
        let is_met = findings.is_right(guess);
        Check {
            is_met, mark: if is_met { "✓ Right: " } else { "✗ Wrong: " }, text: reason(findings, guess)
        }
    };
    findings.guesses.iter().rev().take(most).map(check).collect()
}

pub fn reason(findings: &Findings, guess: Guess) -> Prose {
    match guess {
        Guess::BestResponse { player, cell } => best_response(findings, player, cell),
        Guess::Dominated { player, action } => dominated(findings, player, action),
        Guess::Equilibrium(cell) => equilibrium(findings, cell),
        Guess::ThereIsNone => match (findings.is_right(guess), findings.sought) {
            (false, _) | (true, Sought::BestResponses) => prose!("There is at least one."),
            (true, Sought::DominatedActions) => prose!("No action pays less than one other in every case."),
            (true, Sought::Equilibria) => prose!("In every cell, someone gains by switching."),
        },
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

fn dominated(findings: &Findings, player: usize, action: usize) -> Prose {
    let Findings { document, game, .. } = findings;
    let name = Prose::action(document, player, action);
    let against = |Condition { chosen, rival, .. }| {
        prose!(
            "{own} against {other}",
            own = payoff(game, player, chosen),
            other = payoff(game, player, rival)
        )
    };
    if let Some(dominator) = findings.dominator(player, action) {
        return prose!(
            "{dominator} beats {name} in every case: {cases}.",
            dominator = Prose::action(document, player, dominator),
            name,
            cases = first_few(findings.cases(player, dominator, action).map(against), "more case")
        );
    }
    // Each rival has a case in which it does no better.
    let escape = |rival: usize| {
        let case = findings.cases(player, rival, action).find(|case| !case.holds(&game.game))?;
        Some(prose!(
            "{own} where {rival} gets {other}",
            own = payoff(game, player, case.rival),
            rival = Prose::action(document, player, rival),
            other = payoff(game, player, case.chosen)
        ))
    };
    match document.shape.actions(player) {
        1 => has_no_choice(findings, player),
        actions => prose!(
            "No action beats {name} in every case: it gets {escapes}.",
            name,
            escapes =
                first_few((0..actions).filter(|&rival| rival != action).filter_map(escape), "other action")
        ),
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
