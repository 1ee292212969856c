//! Equilibria and eliminations, in words.

use super::Prose;
use super::prose::prose;
use crate::analysis::{Analysis, Dominance, Equilibrium, Removal};
use crate::model::{Document, Number};

/// Iterated elimination is shown for games of up to this many payoffs.
pub const MOST_ELIMINATION_ENTRIES: usize = crate::model::limits::ELIMINATION_ENTRIES;

pub fn overview(document: &Document, analysis: &Analysis) -> Prose {
    let count = analysis.equilibria.len();
    let noun = if count == 1 { "equilibrium" } else { "equilibria" };
    let overview = match analysis.components.len() {
        _ if analysis.pure_only => format!(
            "{count} pure {noun}. Mixed equilibria are listed only for two players, so there may be more."
        ),
        1 if count == 1 => "Exactly one equilibrium.".into(),
        sets if sets == count => format!("Exactly {count} equilibria."),
        1 => format!("Infinitely many equilibria, in one connected set with {count} extreme points."),
        sets => format!(
            "Infinitely many equilibria, in {sets} connected sets with {count} extreme points in all."
        ),
    };
    let value = analysis.value.as_ref().map(|value| {
        prose![" The game's value to ", Prose::player(document, 0), format!(" is {}.", value.to_fraction())]
    });
    prose![overview, value.unwrap_or_default()]
}

/// The equilibria in groups, each with a heading if it is a set of infinitely many.
pub fn groups(analysis: &Analysis) -> Vec<(Option<&'static str>, Vec<&Equilibrium>)> {
    let (isolated, sets): (Vec<_>, Vec<_>) =
        analysis.components.iter().partition(|component| component.len() == 1);
    let members = |indices: &[usize]| indices.iter().map(|&index| &analysis.equilibria[index]).collect();
    let isolated = if analysis.pure_only {
        analysis.equilibria.iter().collect()
    } else {
        members(&isolated.into_iter().flatten().copied().collect::<Vec<_>>())
    };
    let heading = "A connected set: wherever two of these share one player's strategy, every mix of the two is an equilibrium too.";
    [(None, isolated)].into_iter().chain(sets.into_iter().map(|set| (Some(heading), members(set)))).collect()
}

/// `Up`, or `1/3 Up + 2/3 Down`.
pub fn strategy(document: &Document, player: usize, chances: &[Number]) -> String {
    let used = chances.iter().enumerate().filter(|(_, chance)| !chance.is_zero());
    let term = |(action, chance): (usize, &Number)| match document.names().action(player, action) {
        name if *chance == Number::ONE => name,
        name => format!("{}\u{a0}{name}", chance.to_fraction()),
    };
    used.map(term).collect::<Vec<_>>().join(" + ")
}

/// What happened at step `done` of an elimination, where step 0 is the whole game.
pub fn elimination_step(document: &Document, weakest: Dominance, removals: &[Removal], done: usize) -> Prose {
    let dominated = match weakest {
        Dominance::Strict => "strictly dominated",
        Dominance::Weak => "even weakly dominated",
    };
    let Some(&Removal { player, action, dominator, by }) =
        done.checked_sub(1).and_then(|last| removals.get(last))
    else {
        return if removals.is_empty() {
            format!("No action is {dominated} by another action, so nothing can be removed.").into()
        } else {
            "Every action is still in play.".into()
        };
    };
    let reason = match by {
        Dominance::Strict => " is strictly better in every case that is left.",
        Dominance::Weak => {
            " is never worse in the cases that are left, and sometimes better. This is weak dominance: it can remove equilibria, and another order may end elsewhere."
        }
    };
    let ending = match removals.len() + document.shape.players() {
        _ if done < removals.len() => String::new(),
        actions if actions == document.shape.axes().iter().sum::<usize>() => " One profile is left.".into(),
        _ => format!(" No action that is left is {dominated} by another."),
    };
    prose![
        Prose::player(document, player),
        " drops ",
        Prose::action(document, player, action),
        ": ",
        Prose::action(document, player, dominator),
        reason,
        ending
    ]
}
