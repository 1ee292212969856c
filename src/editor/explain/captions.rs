//! The words in and around pictures. A description is what a screen reader gets in a picture's place.

use crate::model::{Document, Number};

pub const ABOUT_BEST_RESPONSES: &str = "The equilibria are where the two players' best responses meet.";
pub const BEST_RESPONSES_DESCRIPTION: &str =
    "Each player's best response to every mix of the other. The two paths meet at the equilibria.";

pub const ABOUT_LEARNING: &str = "The players learn by regret matching.";
pub const LEARNING_SHARE_AXIS: &str = "Plays the target action";
pub const LEVEL_AXIS: &str = "Cost at each level of the target's payoff";
pub const STATES_CAPTION: &str = "Each state's target, and the chance of each next state when it is played.";
pub const QR_CODE_DESCRIPTION: &str = "QR code of the link";

pub fn first_action_axis(document: &Document, player: usize) -> String {
    format!("P({} plays {})", document.names().player(player), document.names().action(player, 0))
}

pub fn payoff_axis(document: &Document, player: usize) -> String {
    format!("{}'s payoff", document.names().player(player))
}

pub fn expected_payoff_axis(document: &Document, player: usize) -> String {
    format!("{}'s expected payoff", document.names().player(player))
}

pub fn payoff_lines_description(document: &Document, player: usize) -> String {
    let player = document.names().player(player);
    format!("{player}'s expected payoff from each action. The highest line is the best response.")
}

pub fn learning_description(hits: usize, rounds: usize) -> String {
    format!("Learning players met on the target in {hits} of the last {rounds} rounds.")
}

pub fn learning_round_axis(hits: usize, rounds: usize) -> String {
    format!("Round (on target in {hits} of the last {rounds})")
}

pub fn cost_by_level_description(least: &Number) -> String {
    format!("The cost at each level. The least is {least}.")
}

/// `transitions` is each one's state, next state and probability.
pub fn states_description<'a>(
    document: &Document,
    transitions: impl Iterator<Item = (usize, usize, &'a Number)>,
) -> String {
    let names = document.names();
    let mut sentences = vec!["Transitions under the target policy.".to_string()];
    for (from, to, chance) in transitions {
        sentences.push(format!("{} to {}: {}.", names.state(from), names.state(to), chance.to_fraction()));
    }
    sentences.join(" ")
}
