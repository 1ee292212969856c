//! A target in which the players mix their actions.

use dashu_int::ops::Gcd;
use dashu_int::{IBig, UBig};

use std::cmp::Reverse;

use super::distribution::read_distribution;
use super::names::Names;
use super::typed_number::read_probability;
use super::{Cell, Line, Number, Place, Remedy, Result, Shape, Text};

/// A mixed strategy for each player.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Mix {
    typed: Vec<Vec<Text>>,
    /// Zero where the text is no number. A `Problem`'s mix has been [checked](Self::check).
    chances: Vec<Vec<Number>>,
    /// The one cell that is played, if nobody really mixes.
    pure: Option<Cell>,
}

impl Mix {
    /// `typed` has a probability for each action of each of `shape`'s players.
    pub fn new(shape: &Shape, typed: Vec<Vec<Text>>) -> Self {
        let read =
            |texts: &Vec<Text>| texts.iter().map(|text| read_probability(text).unwrap_or_default()).collect();
        let chances: Vec<Vec<Number>> = typed.iter().map(read).collect();
        let certain_action = |own: &Vec<Number>| own.iter().position(|chance| *chance == Number::ONE);
        let profile: Option<Vec<usize>> = chances.iter().map(certain_action).collect();
        Self { typed, chances, pure: profile.and_then(|profile| shape.cell(&profile)) }
    }

    pub fn of(shape: &Shape, chances: &[Vec<Number>]) -> Self {
        let text_of = |own: &Vec<Number>| own.iter().map(|chance| chance.to_fraction().into()).collect();
        Self::new(shape, chances.iter().map(text_of).collect())
    }

    /// That each player's probabilities are numbers, none negative, that sum to 1.
    pub fn check(&self, names: Names) -> Result<()> {
        for (player, texts) in self.typed.iter().enumerate() {
            read_distribution(texts, &|action| names.action(player, action), Remedy::NormaliseMix(player))
                .map_err(|error| {
                    error.within(&format!("{}'s mix", names.player(player))).at(Place::Mix(player))
                })?;
        }
        Ok(())
    }

    pub fn typed(&self) -> &[Vec<Text>] {
        &self.typed
    }

    pub fn chances(&self) -> &[Vec<Number>] {
        &self.chances
    }

    /// Each probability as a fraction in its lowest terms.
    pub fn fractions(&self) -> Vec<Vec<String>> {
        self.chances.iter().map(|own| own.iter().map(Number::to_fraction).collect()).collect()
    }

    pub fn pure(&self) -> Option<&Cell> {
        self.pure.as_ref()
    }

    pub fn plays(&self, player: usize, action: usize) -> bool {
        !self.chances[player][action].is_zero()
    }

    /// The actions that `player` plays.
    pub fn support(&self, player: usize) -> Vec<usize> {
        (0..self.chances[player].len()).filter(|&action| self.plays(player, action)).collect()
    }

    /// The least whole numbers in the proportions of `player`'s probabilities: 3 and 1 for 3/4 and 1/4.
    pub fn weights(&self, player: usize) -> Vec<IBig> {
        let chances = &self.chances[player];
        let total = chances
            .iter()
            .map(Number::denominator)
            .fold(UBig::ONE, |multiple, denominator| denominator / (&multiple).gcd(denominator) * multiple);
        chances.iter().map(|chance| chance.numerator() * (&total / chance.denominator())).collect()
    }

    /// Each of `player`'s lines, with the product of the others' [weights](Self::weights) on it. A minimiser's
    /// are negative.
    pub fn weighted_lines(&self, shape: &Shape, player: usize) -> Vec<(Line, IBig)> {
        let weights: Vec<Vec<IBig>> = (0..shape.players()).map(|player| self.weights(player)).collect();
        let weighted = |line: Line| {
            let cell = shape.cell_of(line.first);
            let others = (0..shape.players()).filter(|&other| other != player);
            let weight: IBig = others.map(|other| &weights[other][shape.action(cell, other)]).product();
            (line, if shape.minimises(player) { -weight } else { weight })
        };
        shape.lines(player).map(weighted).collect()
    }

    /// The probability that all players but `except` play as in `cell`.
    pub fn chance_of(&self, shape: &Shape, cell: Cell, except: Option<usize>) -> Number {
        let players = (0..shape.players()).filter(|&player| Some(player) != except);
        players
            .fold(Number::ONE, |chance, player| &chance * &self.chances[player][shape.action(cell, player)])
    }

    /// `player`'s actions from the likeliest down, and the earlier of two that are as likely.
    pub fn likeliest(&self, player: usize) -> Vec<usize> {
        let chances = &self.chances[player];
        let mut actions: Vec<usize> = (0..chances.len()).collect();
        actions.sort_by_key(|&action| Reverse(&chances[action]));
        actions
    }

    /// `player`'s own strategy if it has `size` actions, and otherwise an even one over their likeliest.
    pub fn strategy_of_size(&self, player: usize, size: usize) -> Vec<Number> {
        if self.support(player).len() == size {
            return self.chances[player].clone();
        }
        let mut strategy = vec![Number::ZERO; self.chances[player].len()];
        for action in self.likeliest(player).into_iter().take(size) {
            strategy[action] = Number::ratio(IBig::ONE, size.into());
        }
        strategy
    }
}
