//! Nash equilibria and maximin strategies, in words.

use crate::analysis::{Equilibrium, Extent, NashList, Root, SymmetricMixes};
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Equilibria, Numeral};
use crate::model::{Document, Kind, Number};

pub const NO_GAME_YET: &str = "This fills in once the game can be read.";
pub const WORKING: &str = "Working it out…";
pub const CANCELLED: &str = "Cancelled.";
pub const TOO_HARD: &str = "This game is too large, or its numbers too long, to work that out.";
pub const ABOUT_MAXIMIN: &str =
    "The most that each player can be sure of on average, whatever anyone else does.";

pub fn cut_short(listed: usize) -> String {
    format!("The first {listed} are listed.")
}

pub fn overview(document: &Document, Equilibria { list, symmetric }: &Equilibria) -> Prose {
    let count = list.equilibria.len();
    let how_many = match &list.extent {
        Extent::Complete { components } => all_of_them(count, components.len()),
        Extent::PureOnly => {
            Prose::sentences([count_of_pure(count), mixed_ones(document, symmetric.as_ref())])
        }
        Extent::Partial => some_of_them(document, list),
    };
    let value = list.value.as_ref().map(|value| {
        prose!(
            "The game's value to {player} is {value}.",
            player = Prose::player(document, 0),
            value = Numeral::fraction(value)
        )
    });
    Prose::sentences([how_many, value.unwrap_or_default()])
}

/// What is known of the mixed equilibria of other than two players.
fn mixed_ones(document: &Document, symmetric: Option<&SymmetricMixes>) -> Prose {
    let found = match symmetric {
        None => {
            return prose!(
                "Mixed equilibria are listed only for two players, or for a symmetric game with two actions each, so \
                 there may be more."
            );
        }
        Some(SymmetricMixes::All) => {
            return prose!("Nobody's action changes their own payoff, so every mix is an equilibrium too.");
        }
        Some(SymmetricMixes::These(roots)) if roots.is_empty() => {
            prose!("No mixed equilibrium is symmetric.")
        }
        Some(SymmetricMixes::These(roots)) if roots.len() == 1 => {
            prose!("In the one symmetric mixed equilibrium, {play}.", play = everyone_plays(document, roots))
        }
        Some(SymmetricMixes::These(roots)) => prose!(
            "In the {count} symmetric mixed equilibria, {play}.",
            count = roots.len(),
            play = everyone_plays(document, roots)
        ),
    };
    Prose::sentences([found, prose!("Others may exist, in which the players mix differently.")])
}

/// `each player plays Volunteer ≈ 42.26% of the time`, with a share for each of `roots`.
pub fn everyone_plays(document: &Document, roots: &[Root]) -> Prose {
    let values: Vec<Number> = roots.iter().map(|root| root.value.clone()).collect();
    let share = |root: &Root| {
        Prose::numeral(&if root.is_rational {
            Numeral::per_cent(&root.value)
        } else {
            Numeral::irrational_per_cent(&root.value, &values)
        })
    };
    let shares = Prose::joined(roots.iter().map(share), " or ");
    let first = |player| document.names().action(player, 0);
    if (1..document.shape.players()).all(|player| first(player) == first(0)) {
        prose!("each player plays {action} {shares} of the time", action = Prose::verbatim(&first(0)), shares)
    } else {
        prose!("each player plays their first action {shares} of the time", shares)
    }
}

fn all_of_them(count: usize, sets: usize) -> Prose {
    if count == 1 {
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
    }
}

fn count_of_pure(count: usize) -> Prose {
    match count {
        0 => prose!("No pure equilibrium."),
        1 => prose!("1 pure equilibrium."),
        _ => prose!("{count} pure equilibria.", count),
    }
}

fn some_of_them(document: &Document, list: &NashList) -> Prose {
    let pure = list.equilibria.iter().filter(|equilibrium| equilibrium.is_pure()).count();
    let mixed = if pure == list.equilibria.len() {
        Prose::default()
    } else if document.shape.kind() == Kind::ZeroSum {
        prose!("A mixed one was found by linear programming.")
    } else {
        prose!("A mixed one was found by Lemke–Howson.")
    };
    let warning = prose!("This is a partial list: the game is too large to look for every mixed one.");
    Prose::sentences([count_of_pure(pure), mixed, warning])
}

/// Equilibria that are listed together.
pub struct Group<'a> {
    /// For a set of infinitely many.
    pub heading: Option<&'static str>,
    pub members: Vec<&'a Equilibrium>,
}

/// The isolated equilibria, and then each connected set.
pub fn groups(list: &NashList) -> Vec<Group<'_>> {
    const CONNECTED: &str = "A connected set: wherever two of these share one player's strategy, every mix of the two \
        is an equilibrium too.";
    let Extent::Complete { components } = &list.extent else {
        // The mixed one goes first, or a long list would cut it off.
        let (pure, mixed): (Vec<_>, Vec<_>) = list.equilibria.iter().partition(|one| one.is_pure());
        return vec![Group { heading: None, members: [mixed, pure].concat() }];
    };
    let mut groups = vec![Group { heading: None, members: Vec::new() }];
    for component in components {
        let members = component.iter().map(|&index| &list.equilibria[index]);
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
    let term = |(action, chance): (usize, &Number)| match Prose::action(document, player, action) {
        name if *chance == Number::ONE => name,
        name => prose!("{chance}\u{a0}{name}", chance = Numeral::fraction(chance), name),
    };
    Prose::joined(used.map(term), " + ")
}

/// `3, 1/2`, each in its player's colour.
pub fn payoffs(payoffs: &[Number]) -> Prose {
    let tinted = |(player, payoff): (usize, &Number)| Prose::amount(player, &Numeral::fraction(payoff));
    Prose::joined(payoffs.iter().enumerate().map(tinted), ", ")
}
