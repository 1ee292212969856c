//! What the writers of tables and Gambit files share.

use crate::model::{Entry, Error, Problem, Result, Text, is_digits};

/// A payoff in digits that any reader takes: as typed, unless that was a name or an unusual spelling.
pub fn plain_number(problem: &Problem, entry: Entry) -> Text {
    let typed = &problem.document.payoffs[entry];
    let unsigned = typed.strip_prefix('-').unwrap_or(typed);
    let is_plain = unsigned.splitn(2, ['.', '/']).all(is_digits)
        && !(unsigned.starts_with('0') && is_digits(unsigned) && unsigned.len() > 1);
    if is_plain { typed.clone() } else { problem.game.payoffs.get(entry).to_string().into() }
}

pub fn refuse_markov(problem: &Problem, format: &str) -> Result<()> {
    match problem.dynamics {
        Some(_) => Err(Error::invalid(format!("{format} can't hold a Markov game's transitions. Use JSON."))),
        None => Ok(()),
    }
}
