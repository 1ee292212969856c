//! The values that a letter's slider runs through.

use crate::model::{Letter, LetterPart, Number};

/// A slider has at least this many steps, and fewer than ten times as many.
const FEWEST_STEPS: i64 = 20;

#[derive(Clone, Debug, PartialEq)]
pub struct Slider {
    pub from: Number,
    /// Above `from`.
    pub to: Number,
    /// A power of ten. Between the ends, the slider stops at its multiples.
    step: Number,
}

impl Slider {
    /// It reaches the letter's value, wherever that is. An end that isn't given, or is half typed, is a round number.
    pub fn of(letter: &Letter) -> Self {
        let ten = Number::from(10);
        let value = letter.read(LetterPart::Value).unwrap_or_default();
        let (from, to) = letter.ends().unwrap_or_default();
        let known = || [Some(&value), from.as_ref(), to.as_ref()].into_iter().flatten();
        let mut round = ten.clone();
        while known().any(|number| number.clone().abs() > round)
            || from.as_ref() == Some(&round)
            || to == Some(-round.clone())
        {
            round = &round * &ten;
        }
        let has_to_go_below_zero = value < Number::ZERO || to.as_ref().is_some_and(|to| *to <= Number::ZERO);
        let usual_from = if has_to_go_below_zero { -round.clone() } else { Number::ZERO };
        let (from, to) = (from.unwrap_or(usual_from).min(value.clone()), to.unwrap_or(round).max(value));
        let longest_step = &(&to - &from) / &Number::from(FEWEST_STEPS);
        Self { step: power_of_ten_up_to(&longest_step), from, to }
    }

    fn first_multiple(&self) -> Number {
        Number::ratio((&self.from / &self.step).floor(), 1u8.into())
    }

    /// Positions count from 0, at `from`.
    pub fn last_position(&self) -> i64 {
        let steps = &self.first_multiple() - &(&self.to / &self.step);
        i64::try_from(-steps.floor()).unwrap_or(0)
    }

    pub fn value_at(&self, position: i64) -> Number {
        let multiple = &self.first_multiple() + &Number::from(position);
        (&multiple * &self.step).clamp(self.from.clone(), self.to.clone())
    }

    /// The position that is nearest to `value`.
    pub fn position_of(&self, value: &Number) -> i64 {
        match value {
            _ if *value <= self.from => 0,
            _ if *value >= self.to => self.last_position(),
            _ => (&(value / &self.step) - &self.first_multiple()).to_f64().round() as i64,
        }
    }

    /// How far along `value` is, from 0 to 1.
    pub fn share(&self, value: &Number) -> f64 {
        (&(value - &self.from) / &(&self.to - &self.from)).to_f64().clamp(0.0, 1.0)
    }
}

/// Sets the value, and writes down any end that would otherwise move under the hand that drags.
pub fn slide(letter: &mut Letter, value: &Number) {
    let before = Slider::of(letter);
    letter.value = value.to_string().into();
    let after = Slider::of(letter);
    if after.from > before.from {
        letter.from = before.from.to_string().into();
    }
    if after.to < before.to {
        letter.to = before.to.to_string().into();
    }
}

fn power_of_ten_up_to(limit: &Number) -> Number {
    let (mut power, ten) = (Number::ONE, Number::from(10));
    while power <= *limit {
        power = &power * &ten;
    }
    while power > *limit {
        power = &power / &ten;
    }
    power
}
