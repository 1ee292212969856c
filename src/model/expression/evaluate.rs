//! An expression's exact value and, as one letter moves, its slope.

use dashu_int::ops::{BitTest, UnsignedAbs};

use super::parse::{Expression, Operator};
use crate::model::{Error, Number, Result, limits, quoted};

/// A value, and how much it rises when the letter that moves rises by 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Linear {
    pub value: Number,
    /// `None` if that letter multiplies itself, divides, or is in a power.
    pub slope: Option<Number>,
}

impl Linear {
    pub fn constant(value: Number) -> Self {
        Self { value, slope: Some(Number::ZERO) }
    }

    fn is_constant(&self) -> bool {
        self.slope.as_ref().is_some_and(Number::is_zero)
    }

    fn times(&self, factor: &Number) -> Self {
        Self { value: &self.value * factor, slope: self.slope.as_ref().map(|slope| slope * factor) }
    }

    fn negated(self) -> Self {
        Self { value: -self.value, slope: self.slope.map(|slope| -slope) }
    }

    fn plus(self, other: Self) -> Self {
        let slope = self.slope.zip(other.slope).map(|(own, others)| &own + &others);
        Self { value: &self.value + &other.value, slope }
    }

    fn product(&self, other: &Self) -> Self {
        match (self.is_constant(), other.is_constant()) {
            (_, true) => self.times(&other.value),
            (true, false) => other.times(&self.value),
            (false, false) => Self { value: &self.value * &other.value, slope: None },
        }
    }

    fn reciprocal(&self) -> Result<Self, Undefined> {
        if self.value.is_zero() {
            return Err(Undefined::DivisionByZero);
        }
        Ok(Self { value: &Number::ONE / &self.value, slope: self.is_constant().then_some(Number::ZERO) })
    }

    fn to_the(&self, power: &Self) -> Result<Self, Undefined> {
        if !power.value.denominator().is_one() {
            return Err(Undefined::FractionalPower);
        }
        let times = usize::try_from(power.value.numerator().unsigned_abs()).ok();
        let times = times.filter(|&times| times <= limits::POWER).ok_or(Undefined::HighPower)?;
        let base = if power.value < Number::ZERO { self.reciprocal()? } else { self.clone() };
        let raised =
            (0..times).try_fold(Self::constant(Number::ONE), |so_far, _| so_far.product(&base).short())?;
        Ok(Self { slope: raised.slope.filter(|_| power.is_constant()), ..raised })
    }

    fn short(self) -> Result<Self, Undefined> {
        let bits = self.value.numerator().unsigned_abs().bit_len().max(self.value.denominator().bit_len());
        if bits <= limits::EXPRESSION_BITS { Ok(self) } else { Err(Undefined::LongNumber) }
    }
}

/// Why an operation has no result.
enum Undefined {
    DivisionByZero,
    FractionalPower,
    HighPower,
    LongNumber,
}

impl Undefined {
    fn in_expression(self, text: &str) -> Error {
        let text = quoted(text.trim());
        match self {
            Self::DivisionByZero => Error::invalid(format!("{text} divides by zero.")),
            Self::FractionalPower => Error::invalid(format!("{text} has a power that isn't a whole number.")),
            Self::HighPower => Error::too_large(format!("{text} has a power beyond ±{}.", limits::POWER)),
            Self::LongNumber => Error::too_large(format!(
                "{text} makes a number of {} digits or more.",
                limits::EXPRESSION_DIGITS
            )),
        }
    }
}

impl Expression {
    /// `text` is what this was parsed from, for messages. `meaning` gives each word's value.
    pub fn evaluate(&self, text: &str, meaning: &impl Fn(&str) -> Result<Linear>) -> Result<Linear> {
        match self {
            Self::Number(number, _) => Ok(Linear::constant(number.clone())),
            Self::Word(word) => meaning(word),
            Self::Bracketed(inner) => inner.evaluate(text, meaning),
            Self::Negated(inner) => inner.evaluate(text, meaning).map(Linear::negated),
            Self::Operation(left, operator, right) => {
                let (left, right) = (left.evaluate(text, meaning)?, right.evaluate(text, meaning)?);
                let result = match operator {
                    Operator::Plus => Ok(left.plus(right)),
                    Operator::Minus => Ok(left.plus(right.negated())),
                    Operator::Times | Operator::Beside => Ok(left.product(&right)),
                    Operator::Over => right.reciprocal().map(|right| left.product(&right)),
                    Operator::Power => left.to_the(&right),
                };
                result.and_then(Linear::short).map_err(|undefined| undefined.in_expression(text))
            }
        }
    }
}
