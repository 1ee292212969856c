//! Mixing by hand, in words.

use std::cmp::Reverse;

use crate::editor::explain::prose::{Prose, prose};
use crate::editor::scene::{Mixing, Numeral, PayoffLine};
use crate::model::{Document, Number};

pub fn who_mixes(document: &Document, player: usize) -> String {
    format!("{} mixes", document.names().player(player))
}

pub fn chance_axis(document: &Document, mixing: &Mixing) -> String {
    let names = document.names();
    format!("p = P({} plays {})", names.player(mixing.mixer), names.action(mixing.mixer, mixing.pair[0]))
}

pub fn chance(chance: &Number) -> Prose {
    prose!("p\u{a0}=\u{a0}{chance}", chance)
}

pub fn go_to(switch: &Number) -> Prose {
    prose!("Go to p\u{a0}=\u{a0}{switch}", switch = Numeral::fraction(switch))
}

/// A line for each of the responder's actions or, if there are many, for those that pay most.
pub fn expected_payoffs(document: &Document, mixing: &Mixing, chance: &Number) -> Vec<Prose> {
    const MAX_LISTED: usize = 4;
    let responder = mixing.responder();
    let payoffs: Vec<Number> = mixing.lines.iter().map(|line| line.at(chance)).collect();
    let best = mixing.best_responses(chance);
    let line = |action: usize| {
        let name = Prose::action(document, responder, action);
        let payoff = Prose::amount(responder, &Numeral::among(&payoffs[action], &payoffs));
        if best.contains(&action) {
            prose!("{name} pays {payoff}: best", name, payoff)
        } else {
            prose!("{name} pays {payoff}", name, payoff)
        }
    };
    let mut actions: Vec<usize> = (0..payoffs.len()).collect();
    if actions.len() > MAX_LISTED {
        actions.sort_by_key(|&action| Reverse(&payoffs[action]));
    }
    actions.into_iter().take(MAX_LISTED).map(line).collect()
}

/// Works out the switch that is nearest to `chance`.
pub fn indifference(document: &Document, mixing: &Mixing, chance: &Number) -> Prose {
    let responder = mixing.responder();
    let name = |action| Prose::action(document, responder, action);
    let Some((switch, payoff)) = mixing.nearest_switch(chance) else {
        let half = &Number::ONE / &Number::from(2);
        return prose!(
            "{action} is a best response whatever p is.",
            action = name(mixing.best_responses(&half)[0])
        );
    };
    let mut tied = mixing.sides_of(switch);
    tied.sort_unstable();
    prose!(
        "{player} is indifferent between {one} and {other} when {left} = {right}. That is at \
         p\u{a0}=\u{a0}{switch}, where both pay {payoff}.",
        player = Prose::player(document, responder),
        one = name(tied[0]),
        other = name(tied[1]),
        left = formula(&mixing.lines[tied[0]]),
        right = formula(&mixing.lines[tied[1]]),
        switch = Numeral::fraction(switch),
        payoff = Prose::amount(responder, &Numeral::fraction(payoff))
    )
}

/// `3·p − 2·(1 − p)`
fn formula(line: &PayoffLine) -> Prose {
    let sign = if line.start < Number::ZERO { "−" } else { "+" };
    prose!(
        "{first}·p\u{a0}{sign}\u{a0}{second}·(1\u{a0}−\u{a0}p)",
        first = line.end,
        sign,
        second = line.start.clone().abs()
    )
}
