//! Equilibria and eliminations, in words.

use super::prose::{Prose, prose};
use crate::analysis::{Analysis, Dominance, Equilibrium, Removal};
use crate::editor::scene::Numeral;
use crate::model::{Cell, Document, Number};

pub const NO_GAME_YET: &str = "This fills in once the game can be read.";
pub const CANCELLED: &str = "Cancelled.";

pub fn progress(candidates: usize) -> String {
    format!("{candidates} candidate strategies so far")
}

pub fn cut_short(listed: usize) -> String {
    format!("The first {listed} are listed.")
}

pub fn too_large_to_eliminate(most_payoffs: usize) -> String {
    format!("Elimination is shown for games of up to {most_payoffs} payoffs.")
}

/// Equilibria are worked out in fractions, and read best so.
fn fraction(number: &Number) -> Numeral {
    Numeral::written(&number.to_fraction(), || None)
}

/// For a game that is shown alone.
pub fn pure_ones(document: &Document, cells: &[Cell]) -> Prose {
    const MOST_NAMED: usize = 3;
    let names = || Prose::listed(cells.iter().map(|&cell| Prose::profile(document, cell)).collect());
    match cells.len() {
        0 => prose!("No cell is an equilibrium: in each, someone gains by switching."),
        1 => prose!("{name} is the only pure equilibrium.", name = names()),
        2..=MOST_NAMED => prose!("The pure equilibria are {names}.", names = names()),
        count => prose!("There are {count} pure equilibria.", count),
    }
}

pub fn overview(document: &Document, analysis: &Analysis) -> Prose {
    let count = analysis.equilibria.len();
    let sets = analysis.components.len();
    let how_many = if analysis.pure_only {
        let found = if count == 1 {
            prose!("1 pure equilibrium.")
        } else {
            prose!("{count} pure equilibria.", count)
        };
        Prose::sentences([
            found,
            prose!("Mixed equilibria are listed only for two players, so there may be more."),
        ])
    } else if count == 1 {
        prose!("Exactly one equilibrium.")
    } else if sets == count {
        prose!("Exactly {count} equilibria.", count)
    } else if sets == 1 {
        prose!("Infinitely many equilibria, in one connected set with {count} extreme points.", count)
    } else {
        prose!(
            "Infinitely many equilibria, in {sets} connected sets with {count} extreme points in all.",
            sets,
            count
        )
    };
    let value = analysis.value.as_ref().map(|value| {
        prose!(
            "The game's value to {player} is {value}.",
            player = Prose::player(document, 0),
            value = fraction(value)
        )
    });
    Prose::sentences([how_many, value.unwrap_or_default()])
}

/// Equilibria that are listed together.
pub struct Group<'a> {
    /// For a set of infinitely many.
    pub heading: Option<&'static str>,
    pub members: Vec<&'a Equilibrium>,
}

/// The isolated equilibria, and then each connected set.
pub fn groups(analysis: &Analysis) -> Vec<Group<'_>> {
    const CONNECTED: &str = "A connected set: wherever two of these share one player's strategy, every mix of the two \
        is an equilibrium too.";
    if analysis.pure_only {
        return vec![Group { heading: None, members: analysis.equilibria.iter().collect() }];
    }
    let mut groups = vec![Group { heading: None, members: Vec::new() }];
    for component in &analysis.components {
        let members = component.iter().map(|&index| &analysis.equilibria[index]);
        if component.len() == 1 {
            groups[0].members.extend(members);
        } else {
            groups.push(Group { heading: Some(CONNECTED), members: members.collect() });
        }
    }
    groups
}

/// `Up`, or `1/3 Up + 2/3 Down`.
pub fn strategy(document: &Document, player: usize, chances: &[Number]) -> Prose {
    let used = chances.iter().enumerate().filter(|(_, chance)| !chance.is_zero());
    let term = |(action, chance): (usize, &Number)| match document.names().action(player, action) {
        name if *chance == Number::ONE => name.into(),
        name => prose!("{chance}\u{a0}{name}", chance = fraction(chance), name),
    };
    Prose::joined(used.map(term), " + ")
}

pub fn payoffs(equilibrium: &Equilibrium) -> Prose {
    let tinted = |(player, payoff): (usize, &Number)| Prose::amount(player, &fraction(payoff));
    Prose::joined(equilibrium.payoffs.iter().enumerate().map(tinted), ", ")
}

/// What happened at step `done` of an elimination, where step 0 is the whole game.
pub fn elimination_step(document: &Document, weakest: Dominance, removals: &[Removal], done: usize) -> Prose {
    let dominated = match weakest {
        Dominance::Strict => "strictly dominated",
        Dominance::Weak => "even weakly dominated",
    };
    if removals.is_empty() {
        return prose!("No action is {dominated} by another action, so nothing can be removed.", dominated);
    }
    let Some(&last) = removals[..done].last() else { return prose!("Every action is still in play.") };
    let actions_left = document.shape.axes().iter().sum::<usize>() - done;
    let ending = if done < removals.len() {
        Prose::default()
    } else if actions_left == document.shape.players() {
        prose!("One profile is left.")
    } else {
        prose!("No action that is left is {dominated} by another.", dominated)
    };
    Prose::sentences([removal(document, last), ending])
}

fn removal(document: &Document, Removal { player, action, dominator, by }: Removal) -> Prose {
    let action = Prose::action(document, player, action);
    let dominator = Prose::action(document, player, dominator);
    let player = Prose::player(document, player);
    match by {
        Dominance::Strict => {
            prose!(
                "{player} drops {action}: {dominator} is strictly better in every case that is left.",
                player,
                action,
                dominator
            )
        }
        Dominance::Weak => prose!(
            "{player} drops {action}: {dominator} is never worse in the cases that are left, and sometimes better. \
             This is weak dominance: it can remove equilibria, and another order may end elsewhere.",
            player,
            action,
            dominator
        ),
    }
}
