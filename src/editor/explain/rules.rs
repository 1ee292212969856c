//! The designer's rules in words. “Cheapest” is true only under them, so each such claim names them.

use super::prose::{Prose, prose};
use crate::model::{Direction, Rules};

fn in_force(rules: &Rules) -> Option<Prose> {
    let direction = match rules.direction {
        Direction::Any => None,
        Direction::Raise => Some(prose!("payoffs may only rise")),
        Direction::Lower => Some(prose!("payoffs may only fall")),
    };
    let locks = match rules.locked.len() {
        0 => None,
        1 => Some(prose!("1 payoff is locked")),
        count => Some(prose!("{count} payoffs are locked", count)),
    };
    (!rules.restrict_nothing()).then(|| Prose::listed(direction.into_iter().chain(locks).collect()))
}

/// For the slot at the end of a claim: `, as long as payoffs may only fall`. Empty if there are no rules.
pub fn proviso(rules: &Rules) -> Prose {
    in_force(rules).map(|rules| prose!(", as long as {rules}", rules)).unwrap_or_default()
}

/// A sentence to follow several claims. Empty if there are no rules.
pub fn reminder(rules: &Rules) -> Prose {
    in_force(rules).map(|rules| prose!("Rules in force: {rules}.", rules)).unwrap_or_default()
}
