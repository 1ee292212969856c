//! The designer's rules in words. “Cheapest” is true only under them, so each such claim names them.

use crate::model::{Direction, Rules};

fn clause(rules: &Rules) -> Option<String> {
    let direction = match rules.direction {
        Direction::Any => None,
        Direction::Raise => Some("payoffs may only rise".to_string()),
        Direction::Lower => Some("payoffs may only fall".to_string()),
    };
    let locks = match rules.locked.len() {
        0 => None,
        1 => Some("1 payoff is locked".to_string()),
        count => Some(format!("{count} payoffs are locked")),
    };
    direction.into_iter().chain(locks).reduce(|direction, locks| format!("{direction} and {locks}"))
}

/// `, as long as payoffs may only fall`, to end a claim with. Empty if there are no rules.
pub fn proviso(rules: &Rules) -> String {
    clause(rules).map(|clause| format!(", as long as {clause}")).unwrap_or_default()
}

/// ` Rules in force: payoffs may only fall.`, to follow several claims. Empty if there are no rules.
pub fn reminder(rules: &Rules) -> String {
    clause(rules).map(|clause| format!(" Rules in force: {clause}.")).unwrap_or_default()
}
