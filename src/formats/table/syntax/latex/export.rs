//! What only our own LaTeX has: changes shown as (old → new), payoffs shown by their levels' names, and signs in
//! names set as maths.

use std::collections::HashMap;

use super::cursor::Cursor;
use crate::formats::latex_symbols::letter_in_maths;
use crate::formats::table::conventions::{CHANGE, LEVEL};

/// `text` with each changed payoff's new value, and each level's number, in place.
pub fn with_plain_payoffs(text: &str) -> String {
    with_levels_as_numbers(&with_new_values(text))
}

/// `text` with the very letter that each `\ensuremath{…}` was written for.
pub fn with_plain_letters(text: &str) -> String {
    const OPENING: &str = "\\ensuremath{";
    let mut pieces = text.split(OPENING);
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        match piece.split_once('}').and_then(|(maths, rest)| Some((letter_in_maths(maths)?, rest))) {
            Some((letter, rest)) => plain += &format!("{letter}{rest}"),
            None => plain += &format!("{OPENING}{piece}"),
        }
    }
    plain
}

/// From `({0} \to \mathbf{{-1}})`, just `{-1}`.
fn with_new_values(text: &str) -> String {
    let mut plain = String::new();
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('(') {
        plain += before;
        let mut cursor = Cursor::new(near(after));
        let start = cursor.rest;
        cursor.eat(LEVEL);
        cursor.argument();
        let new = cursor.eat(CHANGE.trim()).then(|| cursor.argument()).filter(|_| cursor.eat(")"));
        plain += new.unwrap_or("(");
        rest = if new.is_some() { &after[cursor.since(start).len()..] } else { after };
    }
    plain + rest
}

/// As much as one payoff can take, so that an unclosed brace doesn't cost a look at all the rest.
fn near(text: &str) -> &str {
    const LONGEST: usize = 2100;
    let is_payoff = text.starts_with('{') || text.starts_with(LEVEL);
    &text[..if is_payoff { text.floor_char_boundary(LONGEST) } else { 0 }]
}

/// The key under the tables says `$\mbox{A} = {4}$` for each level.
fn with_levels_as_numbers(text: &str) -> String {
    let mut numbers = HashMap::new();
    for after in text.split(LEVEL).skip(1) {
        let mut cursor = Cursor::new(after);
        let name = cursor.argument();
        if cursor.rest.starts_with(" = {") && cursor.eat("=") {
            numbers.insert(name, cursor.argument());
        }
    }
    let mut pieces = text.split(LEVEL);
    let mut plain = String::from(pieces.next().unwrap_or_default());
    for after in pieces {
        let mut cursor = Cursor::new(after);
        match numbers.get(cursor.argument()) {
            Some(number) => plain += &format!("{{{number}}}{}", cursor.rest),
            None => plain += &format!("{LEVEL}{after}"),
        }
    }
    plain
}
