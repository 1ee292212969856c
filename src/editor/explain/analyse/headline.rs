//! The one sentence that sums up what the players will do in the game in view.

use super::equilibria::everyone_plays;
use crate::analysis::{Equilibrium, Extent, SymmetricMixes, meets_goal, pure_equilibria};
use crate::editor::explain::prose::{MAX_NAMED, Prose, prose};
use crate::editor::scene::{Equilibria, GameInView, Numeral};
use crate::model::{Cell, Document, Goal, Kind, Number, Target};

pub const QUESTION: &str = "What will the players do?";

/// Until the equilibria are `found`, or if they can't be, it speaks of the pure ones.
pub fn headline(GameInView { document, game, .. }: &GameInView, found: Option<&Equilibria>) -> Prose {
    if game.shape.kind() == Kind::Markov {
        return prose!(
            "Each state is a zero-sum game, and what is played there decides the chances of the next."
        );
    }
    let pure = pure_equilibria(game);
    if let [cell] = pure[..]
        && game.shape.players() > 1
        && meets_goal(game, Goal::Dominant, &Target::Profile(cell))
    {
        return prose!(
            "One equilibrium: {name}, in which every action is dominant.",
            name = Prose::profiles(document, &pure)
        );
    }
    let Some(Equilibria { list, symmetric }) = found else { return pure_ones(document, &pure) };
    let count = list.equilibria.len();
    match (&list.extent, list.equilibria.first(), symmetric) {
        (.., Some(SymmetricMixes::These(roots))) if roots.len() > 1 => prose!(
            "There are {mixed} symmetric mixed equilibria, and {pure}.",
            mixed = roots.len(),
            pure = match pure.len() {
                0 => prose!("no pure equilibrium"),
                1 => prose!("1 pure equilibrium"),
                count => prose!("{count} pure equilibria", count),
            }
        ),
        (.., Some(SymmetricMixes::These(roots))) if roots.len() == 1 => {
            let play = everyone_plays(document, roots);
            match pure.len() {
                0 => prose!("No cell is an equilibrium, but in a mixed one {play}.", play),
                1 => prose!(
                    "{name} is an equilibrium, and in a mixed one {play}.",
                    name = Prose::profiles(document, &pure),
                    play
                ),
                count => prose!("There are {count} pure equilibria, and in a mixed one {play}.", count, play),
            }
        }
        (Extent::Complete { .. }, Some(only), _) if pure.is_empty() && count == 1 => {
            prose!("In the only equilibrium, {play}.", play = both_play(document, only))
        }
        (Extent::Complete { .. } | Extent::Partial, Some(first), _) if pure.is_empty() => {
            prose!("No cell is an equilibrium, but in a mixed one {play}.", play = both_play(document, first))
        }
        (Extent::Complete { components }, ..) if components.len() == count => {
            finitely_many(document, &pure, count)
        }
        (Extent::Complete { .. }, ..) if pure.len() <= MAX_NAMED => {
            prose!(
                "Infinitely many equilibria, among them {names}.",
                names = Prose::profiles(document, &pure)
            )
        }
        (Extent::Complete { .. }, ..) => {
            prose!("Infinitely many equilibria, {count} of them pure.", count = pure.len())
        }
        (Extent::PureOnly | Extent::Partial, ..) => pure_ones(document, &pure),
    }
}

fn pure_ones(document: &Document, cells: &[Cell]) -> Prose {
    match cells.len() {
        0 => prose!("No cell is an equilibrium: in each, someone gains by switching."),
        1 => prose!("{name} is the only pure equilibrium.", name = Prose::profiles(document, cells)),
        2..=MAX_NAMED => prose!("The pure equilibria are {names}.", names = Prose::profiles(document, cells)),
        count => prose!("There are {count} pure equilibria.", count),
    }
}

/// `count` in all, of which at least one is `pure`.
fn finitely_many(document: &Document, pure: &[Cell], count: usize) -> Prose {
    if count == 1 {
        return prose!("One equilibrium: {name}.", name = Prose::profiles(document, pure));
    }
    if pure.len() > MAX_NAMED {
        return prose!("{count} equilibria, {pure} of them pure.", count, pure = pure.len());
    }
    let mut all: Vec<Prose> = pure.iter().map(|&cell| Prose::profile(document, cell)).collect();
    match count - pure.len() {
        0 => {}
        1 => all.push(prose!("a mixed one")),
        mixed => all.push(prose!("{mixed} mixed ones", mixed)),
    }
    prose!("{count} equilibria: {all}.", count, all = Prose::listed(all))
}

fn both_play(document: &Document, equilibrium: &Equilibrium) -> Prose {
    let [row, column] = [0, 1].map(|player| plays(document, player, &equilibrium.strategies[player]));
    prose!("{row}, and {column}", row, column)
}

/// `Kicker plays Left 70% of the time`
fn plays(document: &Document, player: usize, chances: &[Number]) -> Prose {
    let name = Prose::player(document, player);
    let action = |action| Prose::action(document, player, action);
    let share = |action: usize| Prose::amount(player, &Numeral::per_cent(&chances[action]));
    let with_share = |&it: &usize| prose!("{action} {share}", action = action(it), share = share(it));
    let played: Vec<usize> = (0..chances.len()).filter(|&action| !chances[action].is_zero()).collect();
    match played[..] {
        [only] => prose!("{name} plays {action}", name, action = action(only)),
        [first, _] if chances.len() == 2 => {
            prose!("{name} plays {first} of the time", name, first = with_share(&first))
        }
        _ if chances.iter().all(|chance| *chance == chances[0]) => {
            prose!("{name} plays each action {share} of the time", name, share = share(0))
        }
        _ if played.len() <= MAX_NAMED => {
            let shares = Prose::listed(played.iter().map(with_share).collect());
            prose!("{name} plays {shares} of the time", name, shares)
        }
        _ => prose!("{name} mixes {count} actions", name, count = played.len()),
    }
}
