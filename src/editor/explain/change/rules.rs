//! The designer's rules in words. “Cheapest” is true only under them, so each such claim names them.

use crate::editor::explain::prose::{Prose, prose};
use crate::model::{Direction, Document};

fn in_force(document: &Document) -> Option<Prose> {
    let rules = &document.rules;
    let player = Prose::player(document, 0);
    let direction = match (rules.direction, document.shape.minimises(1)) {
        (Direction::Any, _) => None,
        (Direction::Raise, false) => Some(prose!("payoffs may only rise")),
        (Direction::Lower, false) => Some(prose!("payoffs may only fall")),
        (Direction::Raise, true) => Some(prose!("{player}'s payoffs may only rise", player)),
        (Direction::Lower, true) => Some(prose!("{player}'s payoffs may only fall", player)),
    };
    let locks = match rules.locked.len() {
        0 => None,
        1 => Some(prose!("1 payoff is locked")),
        count => Some(prose!("{count} payoffs are locked", count)),
    };
    (!rules.restrict_nothing()).then(|| Prose::listed(direction.into_iter().chain(locks).collect()))
}

/// For the slot at the end of a claim: `, as long as payoffs may only fall`. Empty if there are no rules.
pub fn proviso(document: &Document) -> Prose {
    in_force(document).map(|rules| prose!(", as long as {rules}", rules)).unwrap_or_default()
}

/// A sentence to follow several claims. Empty if there are no rules.
pub fn reminder(document: &Document) -> Prose {
    in_force(document).map(|rules| prose!("Rules in force: {rules}.", rules)).unwrap_or_default()
}
