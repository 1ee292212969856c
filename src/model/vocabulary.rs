//! What the words in a document's payoffs mean: the names of Ω's levels first, and then the letters.

use super::expression::{Expression, Linear, is_letter, letters_of, words};
use super::typed_number::{plainly_typed, read_number};
use super::{Error, ErrorCode, Letter, LetterPart, Number, Omega, Remedy, Result, Text, limits, quoted};

#[derive(Clone, Copy)]
pub struct Vocabulary<'a> {
    pub omega: Option<&'a Omega>,
    pub letters: &'a [Letter],
}

impl<'a> Vocabulary<'a> {
    /// The value of a number, a level's name or an expression.
    pub fn read(self, payoff: &str) -> Result<Number> {
        self.read_as_moving(payoff, None).map(|linear| linear.value)
    }

    /// The value of `payoff`, with its slope as the letter called `moving` moves.
    pub fn read_as_moving(self, payoff: &str, moving: Option<&str>) -> Result<Linear> {
        match self.read_plain(payoff) {
            Ok(number) => Ok(Linear::constant(number)),
            Err(error) if error.code() == ErrorCode::TooLarge || !could_be_arithmetic(payoff) => Err(error),
            Err(_) => {
                let value = self.parse(payoff)?.evaluate(payoff, &|word| self.meaning(word, moving));
                value.map_err(|error| self.with_values(error, payoff))
            }
        }
    }

    /// A number or a level's name, and no expression.
    pub fn read_plain(self, payoff: &str) -> Result<Number> {
        let named = || self.omega?.level_named(payoff).cloned();
        read_number(payoff).or_else(|error| named().ok_or(error))
    }

    /// `None` for a number, a level's name, and anything that is half typed.
    pub fn expression(self, payoff: &str) -> Option<Expression> {
        let is_known = |word: &str| self.level(word).is_some() || self.letter(word).is_some();
        let is_whole = |word| is_known(word) || self.is_a_product(word);
        let could_be_one = could_be_arithmetic(payoff) && self.read_plain(payoff).is_err();
        (could_be_one && words(&plainly_typed(payoff)).all(is_whole)).then(|| self.parse(payoff).ok())?
    }

    /// The letters that `payoffs` use, in the order of their first use, whether or not they have a value yet.
    pub fn letters_in<'t>(self, payoffs: impl IntoIterator<Item = &'t Text>) -> Vec<Text> {
        let mut used: Vec<Text> = Vec::new();
        let has_words =
            |payoff: &&Text| payoff.contains(char::is_alphabetic) && self.read_plain(payoff).is_err();
        for payoff in payoffs.into_iter().filter(has_words) {
            for word in words(&plainly_typed(payoff)).filter(|word| self.level(word).is_none()) {
                let letters = if self.is_a_product(word) { letters_of(word).collect() } else { vec![word] };
                for letter in letters.into_iter().filter(|letter| is_letter(letter)) {
                    // One past the limit is enough to tell that there are too many.
                    if used.len() <= limits::LETTERS && used.iter().all(|it| it != letter) {
                        used.push(letter.into());
                    }
                }
            }
        }
        used
    }

    fn parse(self, payoff: &str) -> Result<Expression> {
        Expression::parse(payoff, |word| self.is_a_product(word))
    }

    fn level(self, word: &str) -> Option<&'a Number> {
        self.omega?.named(word)
    }

    fn letter(self, word: &str) -> Option<&'a Letter> {
        self.letters.iter().find(|letter| letter.name == word)
    }

    /// `pv` is p times v only if both are letters already, so that a mistyped word doesn't become five new ones.
    fn is_a_product(self, word: &str) -> bool {
        self.level(word).is_none() && letters_of(word).all(|it| self.letter(it).is_some())
    }

    fn meaning(self, word: &str, moving: Option<&str>) -> Result<Linear> {
        match (self.level(word), self.letter(word)) {
            (Some(level), _) => Ok(Linear::constant(level.clone())),
            (None, Some(letter)) => {
                let slope = Number::from(i64::from(moving == Some(word)));
                Ok(Linear { value: letter.read(LetterPart::Value)?, slope: Some(slope) })
            }
            (None, None) => Err(self.unknown(word)),
        }
    }

    fn unknown(self, word: &str) -> Error {
        let refuse = |cause| Error::invalid(format!("{} is not a number{cause}", quoted(word)));
        let error = match is_letter(word) {
            true if self.letters.len() >= limits::LETTERS => return too_many_letters(),
            true => refuse(". As a letter, it needs a value.").offering(Remedy::AddLetters),
            false => refuse(". Try 3, -2.5, 1/3, or single letters as in 11 - f or p*v."),
        };
        if self.omega.is_some_and(Omega::has_names) {
            error.adding("A name from Ω works too.")
        } else {
            error
        }
    }

    /// An expression that fails at these values may work at others.
    fn with_values(self, error: Error, payoff: &str) -> Error {
        let used = self.letters_in([&Text::new(payoff)]);
        let at_its_value = |name: &Text| Some(format!("{name} = {}", self.letter(name)?.value.trim()));
        match used.iter().map(at_its_value).collect::<Option<Vec<_>>>() {
            Some(values) if !values.is_empty() && self.expression(payoff).is_some() => {
                error.adding(&format!("Here {}.", values.join(", ")))
            }
            Some(_) | None => error,
        }
    }
}

/// A quick test that spares plain numbers the parser, and keeps their own messages.
fn could_be_arithmetic(payoff: &str) -> bool {
    let is_in_a_number = |it: char| it.is_ascii_digit() || it == '.' || it == ',' || it == ' ';
    !payoff.strip_prefix('-').unwrap_or(payoff).chars().all(is_in_a_number)
}

pub fn too_many_letters() -> Error {
    Error::too_large(format!("A game can have at most {} letters.", limits::LETTERS))
}
