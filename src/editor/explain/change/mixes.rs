//! What is said of a mix: who plays what, and why each is content to.

use crate::analysis::{Expectation, Incentive};
use crate::editor::explain::prose::{MAX_LINES, Prose, prose};
use crate::editor::scene::{AnnotatedGame, Numeral, Pad};
use crate::model::{Document, Entry, Game, Kind, Mix, Number, counted};

pub const TO_A_MIX: &str = "Install a mix…";
pub const TO_ONE_CELL: &str = "Install one cell";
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

/// What is said of a mix's players: that they play it now, still, already or simply do, or that they must.
#[derive(Clone, Copy)]
pub enum Tense {
    Now,
    Still,
    Already,
    Present,
    Must,
}

/// A clause for each player: `Worker now plays Work 3/4 of the time and Boss plays (1/4, 1/2, 1/4)`.
pub fn who_plays_what(document: &Document, mix: &Mix, tense: Tense) -> Prose {
    const MAX_PLAYERS: usize = 3;
    const MAX_ACTIONS: usize = 8;
    let shape = &document.shape;
    if shape.players() > MAX_PLAYERS || shape.axes().iter().any(|&actions| actions > MAX_ACTIONS) {
        return match tense {
            Tense::Now => prose!("each player now plays the given mix"),
            Tense::Still => prose!("each player still plays the given mix"),
            Tense::Already => prose!("each player already plays the given mix"),
            Tense::Present => prose!("each player plays the given mix"),
            Tense::Must => prose!("each player must play the given mix"),
        };
    }
    let clause = |player: usize| {
        let (name, strategy) = (Prose::player(document, player), strategy(document, mix, player));
        match (tense, player) {
            (Tense::Must, _) => prose!("{name} must play {strategy}", name, strategy),
            (Tense::Now, 0) => prose!("{name} now plays {strategy}", name, strategy),
            (Tense::Still, 0) => prose!("{name} still plays {strategy}", name, strategy),
            (Tense::Already, 0) => prose!("{name} already plays {strategy}", name, strategy),
            (Tense::Now | Tense::Still | Tense::Already | Tense::Present, _) => {
                prose!("{name} plays {strategy}", name, strategy)
            }
        }
    };
    Prose::listed((0..shape.players()).map(clause).collect())
}

/// `Work`, `Work 3/4 of the time` or `(1/4, 1/2, 1/4)`.
fn strategy(document: &Document, mix: &Mix, player: usize) -> Prose {
    let own = |action: usize| Prose::amount(player, &chance(&mix.chances()[player][action]));
    match (&mix.support(player)[..], document.shape.actions(player)) {
        (&[only], _) => Prose::action(document, player, only),
        (_, 2) => prose!(
            "{first} {chance} of the time",
            first = Prose::action(document, player, 0),
            chance = own(0)
        ),
        (_, actions) => prose!("({chances})", chances = Prose::joined((0..actions).map(own), ", ")),
    }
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

/// `3/4 × 2 + 1/4 × 3 = 9/4`. It is shown with enough digits to differ from `rival`.
fn sum(game: &Game, expectation: &Expectation, rival: &Number) -> Prose {
    const MAX_TERMS: usize = 6;
    let Expectation { player, terms, total, .. } = expectation;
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
    amount.about(terms.iter().map(|&(_, entry)| game.shape.cell_of(entry)))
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
            let sum = sum(game, &expectations[action], &expectations[support[0]].total);
            let is_worse = !support.contains(&action);
            let is_the_last_tie = support.len() > 1 && support.last() == Some(&action);
            let action = Prose::action(document, player, action);
            lines.push(match (game.shape.minimises(player), is_worse, is_the_last_tie) {
                (false, true, _) => {
                    prose!("{name} expects {sum} from {action}, which is worse.", name, sum, action)
                }
                (false, _, true) => prose!(
                    "{name} expects {sum} from {action} too, and so is indifferent.",
                    name,
                    sum,
                    action
                ),
                (false, ..) => prose!("{name} expects {sum} from {action}.", name, sum, action),
                (true, true, _) => {
                    prose!("{name} expects to pay {sum} with {action}, which is worse.", name, sum, action)
                }
                (true, _, true) => prose!(
                    "{name} expects to pay {sum} with {action} too, and so is indifferent.",
                    name,
                    sum,
                    action
                ),
                (true, ..) => prose!("{name} expects to pay {sum} with {action}.", name, sum, action),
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
    let name = Prose::player(document, other.player);
    let [first, second] = [first_played, other].map(|it| Prose::action(document, it.player, it.action));
    let (first_sum, second_sum) =
        (sum(game, first_played, &other.total), sum(game, other, &first_played.total));
    let expectations = if game.shape.minimises(other.player) {
        prose!(
            "{name} expects to pay {first_sum} with {first}, and to pay {second_sum} with {second}.",
            name,
            first_sum,
            first,
            second_sum,
            second
        )
    } else {
        prose!(
            "{name} expects {first_sum} from {first}, and {second_sum} from {second}.",
            name,
            first_sum,
            first,
            second_sum,
            second
        )
    };
    let demand = if *must_tie { prose!("They must tie.") } else { prose!("The second must be worse.") };
    Prose::sentences([expectations, demand])
}
