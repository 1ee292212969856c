//! Exact numbers: how they are read and written.

use std::fmt;
use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::str::FromStr;

use dashu_int::ops::{Abs, BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Error, Result, limits, quoted};

/// A number or a name as it was typed: short text, cheap to store by the million.
pub type Text = smol_str::SmolStr;

/// An exact rational number.
///
/// It parses from an integer, a decimal, a fraction or scientific notation, and displays as an
/// integer, as a decimal where one is exact, or else as a fraction.
///
/// ```
/// use game_changer::Number;
/// assert_eq!("1e-1".parse::<Number>()?, "1/10".parse()?);
/// assert_eq!("2/6".parse::<Number>()?.to_string(), "1/3");
/// # Ok::<(), game_changer::Error>(())
/// ```
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Number(RBig);

impl Number {
    pub(crate) const ZERO: Self = Self(RBig::ZERO);
    pub(crate) const ONE: Self = Self(RBig::ONE);

    /// The `f64` nearest to this number, give or take its last bit.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64_fast()
    }

    pub(crate) fn ratio(numerator: IBig, denominator: UBig) -> Self {
        Self(RBig::from_parts(numerator, denominator))
    }

    /// The probabilities of `count` things, of which `chosen` is certain.
    pub(crate) fn certain(chosen: usize, count: usize) -> Vec<Self> {
        (0..count).map(|index| i64::from(index == chosen).into()).collect()
    }

    pub(crate) fn numerator(&self) -> &IBig {
        self.0.numerator()
    }

    pub(crate) fn denominator(&self) -> &UBig {
        self.0.denominator()
    }

    pub(crate) fn distance(&self, other: &Self) -> Self {
        (self - other).abs()
    }

    pub(crate) fn abs(self) -> Self {
        Self(self.0.abs())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Written as `1/2` rather than `0.5`, as probabilities are.
    pub(crate) fn to_fraction(&self) -> String {
        if self.denominator().is_one() {
            self.numerator().to_string()
        } else {
            format!("{}/{}", self.numerator(), self.denominator())
        }
    }

    /// As a decimal, cut after at least `digits` significant digits.
    pub(crate) fn to_decimal(&self, digits: usize) -> String {
        /// Rounded down, so that the leading zeros are overcounted.
        const BITS_PER_DIGIT: usize = 3;
        let numerator_bits = self.numerator().unsigned_abs().bit_len();
        let leading_zeros = self.denominator().bit_len().saturating_sub(numerator_bits) / BITS_PER_DIGIT;
        self.with_places(digits + leading_zeros).trim_end_matches('0').trim_end_matches('.').into()
    }

    /// The greatest whole number that isn't above this one.
    pub(crate) fn floor(&self) -> IBig {
        self.0.floor()
    }

    /// As a decimal, cut after `places` places.
    pub(crate) fn with_places(&self, places: usize) -> String {
        let digits = self.numerator().unsigned_abs() * power_of_ten(places) / self.denominator();
        let digits = format!("{:0>width$}", digits.to_string(), width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        format!("{}{whole}.{fraction}", if *self < Self::ZERO { "-" } else { "" })
    }

    /// How many decimal places write this number exactly, if any do.
    fn decimal_places(&self) -> Option<usize> {
        let twos = self.denominator().trailing_zeros().unwrap_or(0);
        let mut rest = self.denominator() >> twos;
        let mut fives = 0;
        while &rest % 5u8 == 0 {
            rest /= 5u8;
            fives += 1;
        }
        // 1/1024 reads better than its ten decimal places.
        const MAX_ADDED_PLACES: usize = 6;
        const SHORT_DENOMINATOR_BITS: usize = 20;
        let is_unwieldy =
            twos.abs_diff(fives) > MAX_ADDED_PLACES && self.denominator().bit_len() < SHORT_DENOMINATOR_BITS;
        (rest.is_one() && !is_unwieldy).then_some(twos.max(fives))
    }
}

impl From<i64> for Number {
    fn from(integer: i64) -> Self {
        Self(RBig::from(integer))
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.decimal_places() {
            Some(places @ 1..) => f.write_str(&self.with_places(places)),
            _ => f.write_str(&self.to_fraction()),
        }
    }
}

impl fmt::Debug for Number {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim();
        if text.is_empty() {
            return Err(Error::invalid("it is empty. Type a number such as 3, -2.5 or 1/3."));
        }
        if text.len() > limits::DIGITS {
            let limit = limits::DIGITS;
            return Err(Error::too_large(format!("{} is longer than {limit} characters.", quoted(text))));
        }
        let plain = text.replace('−', "-");
        let Some((top, bottom)) = plain.split_once('/') else {
            return decimal(&plain, text);
        };
        let top = decimal(top.trim(), text)?;
        let bottom = decimal(bottom.trim(), text)?;
        if bottom.is_zero() {
            return Err(Error::invalid(format!("{} divides by zero.", quoted(text))));
        }
        Ok(&top / &bottom)
    }
}

/// Reads `part` of the number `whole` as a decimal with an optional exponent.
fn decimal(part: &str, whole: &str) -> Result<Number> {
    let not_a_number = || Error::invalid(format!("{} is not a number. Try 3, -2.5 or 1/3.", quoted(whole)));
    let (mantissa, exponent) = part.split_once(['e', 'E']).unwrap_or((part, "0"));
    let (integer, fraction) = unsigned(mantissa).split_once('.').unwrap_or((unsigned(mantissa), ""));
    let digits = [integer, fraction].concat();
    if !is_digits(&digits) || !is_digits(unsigned(exponent)) {
        return Err(not_a_number());
    }
    let limit = limits::EXPONENT;
    let Some(exponent) = exponent.parse::<i64>().ok().filter(|power| (-limit..=limit).contains(power)) else {
        return Err(Error::too_large(format!("{} has an exponent beyond ±{limit}.", quoted(whole))));
    };
    let magnitude = IBig::from(digits.parse::<UBig>().map_err(|_| not_a_number())?);
    let signed = if mantissa.starts_with('-') { -magnitude } else { magnitude };
    let shift = exponent - fraction.len() as i64;
    let power = power_of_ten(shift.unsigned_abs() as usize);
    Ok(if shift < 0 { Number::ratio(signed, power) } else { Number::ratio(signed * power, UBig::ONE) })
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn power_of_ten(exponent: usize) -> UBig {
    UBig::from(10u8).pow(exponent)
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for &Number {
            type Output = Number;
            fn $method(self, other: Self) -> Number {
                Number((&self.0).$method(&other.0))
            }
        }
    )*};
}
arithmetic!(Add add, Sub sub, Mul mul, Div div);

impl Neg for Number {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Sum for Number {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        terms.fold(Self::ZERO, |total, term| &total + &term)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::ErrorCode;

    #[test]
    fn reads_and_writes_every_spelling() {
        let thirty = "123456789012345678901234567890";
        for (typed, shown) in [
            ("007", "7"),
            ("1.", "1"),
            ("-.5", "-0.5"),
            ("2/4", "0.5"),
            (" −1 / 3 ", "-1/3"),
            ("+1e3", "1000"),
            ("1E-2", "0.01"),
            ("1/1024", "1/1024"),
            ("-0", "0"),
            (thirty, thirty),
        ] {
            assert_eq!(typed.parse::<Number>().unwrap().to_string(), shown);
        }
    }

    #[test]
    fn refuses_what_is_not_a_number() {
        for typed in ["", "-", ".", "1/", "1/0", "NaN", "1e", "--1", "1_000", "0x10", "1/2/3", "1.2.3", "1 2"]
        {
            assert_eq!(typed.parse::<Number>().unwrap_err().code(), ErrorCode::Invalid, "{typed}");
        }
        for typed in ["1e999999999", "1e-9223372036854775808", "1e99999999999999999999", &"9".repeat(1001)] {
            assert_eq!(typed.parse::<Number>().unwrap_err().code(), ErrorCode::TooLarge);
        }
    }
}
