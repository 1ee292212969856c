//! What is said of a mix: who plays what, and why each is content to.

use crate::analysis::{Expectation, Incentive};
use crate::editor::explain::prose::{MAX_LINES, Prose, prose};
use crate::editor::scene::{AnnotatedGame, Numeral, Pad};
use crate::model::{Document, Entry, Game, Kind, Mix, Number, counted};

pub const DRAG_THE_EQUILIBRIUM: &str = "Drag the equilibrium";

/// What the marks on the pads mean.
pub fn legend(pads: &[Pad]) -> &'static [&'static str] {
    const CIRCLE: &str = "Open circle: an original equilibrium.";
    match pads {
        [Pad::Square] => &["Dots: mixes that this Ω can produce.", "Lines: best responses.", CIRCLE],
        _ => &["Dots: simple mixes that this Ω can produce.", CIRCLE],
    }
}

/// A pad's name, and how to work it without a pointer.
pub fn pad_label(document: &Document, pad: Pad) -> String {
    match pad {
        Pad::Square => "Both players' mixes. The arrow keys move the equilibrium.".into(),
        Pad::Simplex(player) => format!("{}'s mix. The arrow keys move it.", document.names().player(player)),
    }
}

pub fn chance_input(document: &Document, player: usize, action: usize) -> String {
    let names = document.names();
    format!("Probability that {} plays {}", names.player(player), names.action(player, action))
}

/// As a fraction, unless a decimal is as exact and the fraction is long.
pub fn chance(number: &Number) -> Numeral {
    const LONGEST_FRACTION: usize = 5;
    let fraction = number.to_fraction();
    if fraction.len() <= LONGEST_FRACTION { Numeral::exactly(&fraction) } else { Numeral::of(number) }
}

/// `Worker now plays Work 3/4 of the time, and Boss plays (1/4, 1/2, 1/4)`, for `first_verb` “now plays”.
pub fn play(document: &Document, mix: &Mix, first_verb: &str, verb: &str) -> Prose {
    const MAX_PLAYERS: usize = 3;
    const MAX_ACTIONS: usize = 8;
    let shape = &document.shape;
    if shape.players() > MAX_PLAYERS || shape.axes().iter().any(|&actions| actions > MAX_ACTIONS) {
        return prose!("each player {first_verb} the given mix", first_verb);
    }
    let clause = |player: usize| {
        let own = |action: usize| Prose::amount(player, &chance(&mix.chances()[player][action]));
        let strategy = match (&mix.support(player)[..], shape.actions(player)) {
            (&[only], _) => Prose::action(document, player, only),
            (_, 2) => prose!(
                "{first} {chance} of the time",
                first = Prose::action(document, player, 0),
                chance = own(0)
            ),
            (_, actions) => prose!("({chances})", chances = Prose::joined((0..actions).map(own), ", ")),
        };
        let verb = if player == 0 { first_verb } else { verb };
        prose!("{name} {verb} {strategy}", name = Prose::player(document, player), verb, strategy)
    };
    Prose::listed((0..shape.players()).map(clause).collect())
}

/// The surprise, if two players both mix and just one's payoffs moved.
pub fn only_the_other_moved(document: &Document, mix: &Mix, changed: &AnnotatedGame) -> Option<Prose> {
    let shape = &document.shape;
    if shape.kind() != Kind::GeneralSum
        || shape.players() != 2
        || (0..2).any(|player| mix.support(player).len() < 2)
    {
        return None;
    }
    let mut owners = changed.moved().map(|(entry, _)| shape.owner(entry));
    let moved = owners.next()?;
    owners.all(|owner| owner == moved).then(|| {
        prose!(
            "None of {unmoved}'s payoffs changed. {unmoved}'s mix must keep {moved} indifferent, so it turns on {moved}'s payoffs.",
            unmoved = Prose::player(document, 1 - moved),
            moved = Prose::player(document, moved)
        )
    })
}

/// `3/4 × 2 + 1/4 × 3 = 9/4 from Inspect`. It is shown with enough digits to differ from `rival`.
fn sum(document: &Document, game: &Game, expectation: &Expectation, rival: &Number) -> Prose {
    const MAX_TERMS: usize = 6;
    let Expectation { player, action, terms, total } = expectation;
    let term = |(weight, entry): &(Number, Entry)| {
        let payoff = game.payoffs.get(*entry);
        let amount = Prose::amount(*player, &Numeral::of(&payoff));
        let weight = chance(weight);
        if payoff < Number::ZERO {
            prose!("{weight}\u{a0}×\u{a0}({amount})", weight, amount)
        } else {
            prose!("{weight}\u{a0}×\u{a0}{amount}", weight, amount)
        }
    };
    let mut amount = Prose::amount(*player, &Numeral::fraction_against(total, rival));
    if (2..=MAX_TERMS).contains(&terms.len()) {
        amount = prose!("{terms} = {amount}", terms = Prose::joined(terms.iter().map(term), " + "), amount);
    }
    let action = Prose::action(document, *player, *action);
    let words = if game.shape.minimises(*player) {
        prose!("to pay {amount} with {action}", amount, action)
    } else {
        prose!("{amount} from {action}", amount, action)
    };
    words.about(terms.iter().map(|&(_, entry)| game.shape.cell_of(entry)))
}

/// A line for each action of `game`, of which `mix` is an equilibrium. The played ones come first.
pub fn indifference(document: &Document, game: &Game, mix: &Mix) -> Vec<Prose> {
    let mut lines = Vec::new();
    for player in 0..game.shape.players() {
        let expectations = Expectation::of_each_action(game, mix, player);
        let support = mix.support(player);
        let unplayed = (0..expectations.len()).filter(|action| !support.contains(action));
        for action in support.iter().copied().chain(unplayed) {
            let name = Prose::player(document, player);
            let sum = sum(document, game, &expectations[action], &expectations[support[0]].total);
            lines.push(match support.iter().position(|&played| played == action) {
                None => prose!("{name} expects {sum}, which is worse.", name, sum),
                Some(place) if place > 0 && place + 1 == support.len() => {
                    prose!("{name} expects {sum} too, and so is indifferent.", name, sum)
                }
                Some(_) => prose!("{name} expects {sum}.", name, sum),
            });
        }
    }
    let rest = lines.len().saturating_sub(MAX_LINES);
    lines.truncate(MAX_LINES);
    lines.extend(
        (rest > 0)
            .then(|| prose!("The sums for {actions} hold too.", actions = counted(rest, "more action"))),
    );
    lines
}

/// One of an exercise's checks.
pub fn incentive(document: &Document, game: &Game, incentive: &Incentive) -> Prose {
    let Incentive { first_played, other, must_tie, .. } = incentive;
    prose!(
        "{name} expects {first}, and {second}. {demand}",
        name = Prose::player(document, other.player),
        first = sum(document, game, first_played, &other.total),
        second = sum(document, game, other, &first_played.total),
        demand = if *must_tie { "They must tie." } else { "The second must be worse." }
    )
}
