//! Values for letters that have just been typed or pasted.

use super::{Document, Letter, LetterPart, Number, Vocabulary, limits};

/// If the values from 1 divide by zero, those from 2 are tried, and so on up to this.
const LAST_START: i64 = 5;

/// Gives each letter in the payoffs that has no value one of its own: 1, 2, 3 and so on, less those that are taken.
pub fn guess_values(document: &mut Document) {
    let Document { letters, payoffs, .. } = &*document;
    let mut new = document.with_vocabulary(|words| words.letters_in(payoffs.iter()));
    new.retain(|name| letters.iter().all(|letter| letter.name != *name));
    new.truncate(limits::LETTERS.saturating_sub(letters.len()));
    if new.is_empty() {
        return;
    }
    let taken: Vec<Number> = letters.iter().filter_map(|it| it.read(LetterPart::Value).ok()).collect();
    let starting_at = |start: i64| -> Vec<Letter> {
        let free = (start..).map(Number::from).filter(|value| !taken.contains(value));
        let guessed = new.iter().zip(free).map(|(name, value)| Letter::new(name, &value));
        letters.iter().cloned().chain(guessed).collect()
    };
    let sound =
        (1..=LAST_START).map(starting_at).find(|letters| gives_every_expression_a_value(document, letters));
    document.letters = sound.unwrap_or_else(|| starting_at(1));
}

fn gives_every_expression_a_value(document: &Document, letters: &[Letter]) -> bool {
    document.with_vocabulary(|words| {
        let words = Vocabulary { letters, ..words };
        document.payoffs.iter().all(|payoff| words.expression(payoff).is_none() || words.read(payoff).is_ok())
    })
}
