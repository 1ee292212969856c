//! Why a student's mix is the equilibrium of a 2×2 game, or who wouldn't be indifferent to it.

use crate::analysis::Expectation;
use crate::editor::explain::change::mixes::chance;
use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Findings, Numeral};
use crate::model::{Document, Mix, Number};

pub const HOW_TO_ANSWER: &str =
    "Give an exact fraction, a decimal to two places or a per cent. An empty box is 0.";

/// `Row plays Up 1/3 and Down 2/3 of the time.`, for each player.
fn spelt_out(document: &Document, mix: &Mix, numeral: impl Fn(usize, usize) -> Numeral) -> Prose {
    let clause = |player: usize| {
        let share = |action: usize| {
            let chance = Prose::amount(player, &numeral(player, action));
            prose!("{action} {chance}", action = Prose::action(document, player, action), chance)
        };
        let shares = Prose::listed(mix.support(player).into_iter().map(share).collect());
        prose!("{player} plays {shares} of the time.", player = Prose::player(document, player), shares)
    };
    Prose::sentences((0..2).map(clause))
}

/// For the list of guesses, which outlasts what is in the boxes.
pub fn guess_and_reason(findings: &Findings, mix: &Mix) -> Prose {
    let as_typed = |player: usize, action: usize| Numeral::exactly(&mix.typed()[player][action]);
    let reasons = Prose::sentences((0..2).map(|player| about_strategy(findings, mix, player)));
    Prose::sentences([spelt_out(&findings.document, mix, as_typed), reasons])
}

/// The exact equilibrium if `mix` is right, and otherwise what is wrong with the first strategy that isn't.
pub fn reason(findings: &Findings, mix: &Mix) -> Prose {
    match (0..2).find(|&player| !findings.is_right_strategy(mix, player)) {
        Some(player) => about_strategy(findings, mix, player),
        None => answer(findings),
    }
}

pub fn answer(findings: &Findings) -> Prose {
    let Some(exact) = &findings.equilibrium else { return Prose::default() };
    spelt_out(&findings.document, exact, |player, action| chance(&exact.chances()[player][action]))
}

/// What `player`'s part of `mix` does to the other player.
pub fn about_strategy(findings: &Findings, mix: &Mix, player: usize) -> Prose {
    let Findings { document, game, equilibrium: Some(exact), .. } = findings else { return Prose::default() };
    let other = 1 - player;
    let [name, other_name] = [player, other].map(|it| Prose::player(document, it));
    if let Some(dropped) = mix.support(player).into_iter().find(|&action| !exact.plays(player, action)) {
        let action = Prose::action(document, player, dropped);
        return prose!(
            "{name} never plays {action} in an equilibrium, since elimination removes it.",
            name,
            action
        );
    }
    let is_right = findings.is_right_strategy(mix, player);
    let mut expected = Expectation::of_each_action(&game.game, if is_right { exact } else { mix }, other);
    expected.retain(|it| exact.plays(other, it.action));
    expected.sort_by(|one, another| another.total.cmp(&one.total));
    let [better, worse] = [0, 1].map(|rank| Prose::action(document, other, expected[rank].action));
    let (more, less) = (&expected[0].total, &expected[1].total);
    let amount = |number: &Number| {
        let is_in_fractions = is_right || mix.typed()[player].iter().any(|typed| typed.contains('/'));
        Prose::amount(other, &if is_in_fractions { Numeral::fraction(number) } else { Numeral::of(number) })
    };
    if is_right {
        let tie =
            prose!("expecting {total} from both {better} and {worse}", total = amount(more), better, worse);
        return if mix.chances()[player] == exact.chances()[player] {
            prose!("{name}'s mix leaves {other_name} indifferent, {tie}.", name, other_name, tie)
        } else {
            prose!("Unrounded, {name}'s mix leaves {other_name} indifferent, {tie}.", name, other_name, tie)
        };
    }
    prose!(
        "Against {name}'s mix, {other_name} wouldn't be indifferent: {better} pays {gap} more than {worse}, {more} against {less}.",
        name,
        other_name,
        better,
        gap = amount(&(more - less)),
        worse,
        more = amount(more),
        less = amount(less)
    )
}
