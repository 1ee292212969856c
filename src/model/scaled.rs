//! Many exact numbers over one denominator, so that arithmetic on them is integer arithmetic.

use std::cmp::Ordering;
use std::marker::PhantomData;

use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};
use dashu_int::{IBig, UBig};
use typed_index_collections::TiVec;

use super::{Error, Index, Number, Result, Text, limits};

#[derive(Clone, Debug, PartialEq)]
pub enum Numerators {
    Small(Vec<i64>),
    Big(Vec<IBig>),
}

/// Numbers that are looked up by an `I`: payoffs by entry, Ω by level, and V by cell.
#[derive(Clone, Debug, PartialEq)]
pub struct Scaled<I> {
    numerators: Numerators,
    denominator: UBig,
    /// No numerator is longer than this.
    bits: usize,
    index: PhantomData<I>,
}

/// The numbers' common denominator is past the limit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DenominatorTooLong;

impl From<DenominatorTooLong> for Error {
    fn from(_: DenominatorTooLong) -> Self {
        Self::too_large(
            "The numbers' common denominator is too long to work with. Round them to fewer digits.",
        )
    }
}

/// The least common multiple of `denominators`, unless `count` numbers over it would be too large.
pub fn common_denominator<'a>(
    denominators: impl IntoIterator<Item = &'a UBig>,
    count: usize,
) -> Result<UBig, DenominatorTooLong> {
    let mut common = UBig::ONE;
    for denominator in denominators {
        if !(&common % denominator).is_zero() {
            common *= denominator / (&common).gcd(denominator);
            let bits = common.bit_len();
            if bits > limits::DENOMINATOR_BITS || bits as u64 * count as u64 > limits::TOTAL_BITS {
                return Err(DenominatorTooLong);
            }
        }
    }
    Ok(common)
}

impl<I: Index> Scaled<I> {
    pub fn new(numerators: Vec<IBig>, denominator: UBig) -> Self {
        if let Some(small) = numerators.iter().map(|numerator| i64::try_from(numerator).ok()).collect() {
            return Self::small(small, denominator);
        }
        let bits = numerators.iter().map(|numerator| numerator.unsigned_abs().bit_len()).max().unwrap_or(0);
        Self { numerators: Numerators::Big(numerators), denominator, bits, index: PhantomData }
    }

    fn small(numerators: Vec<i64>, denominator: UBig) -> Self {
        let bits = numerators.iter().fold(0, |all, numerator| all | numerator.unsigned_abs()).bit_len();
        Self { numerators: Numerators::Small(numerators), denominator, bits, index: PhantomData }
    }

    pub fn from_numbers(numbers: &[Number]) -> Result<Self, DenominatorTooLong> {
        let denominator = common_denominator(numbers.iter().map(Number::denominator), numbers.len())?;
        let scale = |number: &Number| number.numerator() * (&denominator / number.denominator());
        Ok(Self::new(numbers.iter().map(scale).collect(), denominator))
    }

    /// Reads `texts`, by `read(index)` unless they are all short decimals.
    pub fn parse(texts: &TiVec<I, Text>, read: impl Fn(I) -> Result<Number>) -> Result<Self> {
        if let Some(scaled) = Self::from_short_decimals(&texts.raw) {
            return Ok(scaled);
        }
        let numbers: Vec<Number> = texts.keys().map(read).collect::<Result<_>>()?;
        Ok(Self::from_numbers(&numbers)?)
    }

    fn from_short_decimals(texts: &[Text]) -> Option<Self> {
        let decimals: Vec<_> = texts.iter().map(|text| short_decimal(text)).collect::<Option<_>>()?;
        let places = decimals.iter().map(|&(_, places)| places).max()?;
        let scale = |&(digits, own): &(i64, u32)| digits.checked_mul(10i64.pow(places - own));
        Some(Self::small(decimals.iter().map(scale).collect::<Option<_>>()?, 10u64.pow(places).into()))
    }

    pub fn len(&self) -> usize {
        match &self.numerators {
            Numerators::Small(small) => small.len(),
            Numerators::Big(big) => big.len(),
        }
    }

    pub fn numerators(&self) -> &Numerators {
        &self.numerators
    }

    pub fn denominator(&self) -> &UBig {
        &self.denominator
    }

    pub fn bits(&self) -> usize {
        self.bits
    }

    pub fn numerator(&self, index: I) -> IBig {
        match &self.numerators {
            Numerators::Small(small) => small[index.into()].into(),
            Numerators::Big(big) => big[index.into()].clone(),
        }
    }

    pub fn get(&self, index: I) -> Number {
        Number::ratio(self.numerator(index), self.denominator.clone())
    }

    pub fn indices(&self) -> impl DoubleEndedIterator<Item = I> + ExactSizeIterator + use<I> {
        (0..self.len()).map(I::from)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = Number> {
        self.indices().map(|index| self.get(index))
    }

    pub fn indexed(&self) -> impl Iterator<Item = (I, Number)> {
        self.indices().zip(self.iter())
    }

    #[inline]
    pub fn compare(&self, left: I, right: I) -> Ordering {
        match &self.numerators {
            Numerators::Small(small) => small[left.into()].cmp(&small[right.into()]),
            Numerators::Big(big) => big[left.into()].cmp(&big[right.into()]),
        }
    }

    /// The numbers at `indices`, in that order.
    pub fn select<J>(&self, indices: impl Iterator<Item = I>) -> Scaled<J> {
        let indices = indices.map(I::into);
        let numerators = match &self.numerators {
            Numerators::Small(small) => Numerators::Small(indices.map(|index| small[index]).collect()),
            Numerators::Big(big) => Numerators::Big(indices.map(|index| big[index].clone()).collect()),
        };
        Scaled { numerators, denominator: self.denominator.clone(), bits: self.bits, index: PhantomData }
    }

    /// Where `number` is among these, which must be ascending.
    pub fn position(&self, number: &Number) -> Option<I> {
        let scaled = number.numerator() * &self.denominator;
        let divisor = IBig::from(number.denominator().clone());
        if !(&scaled % &divisor).is_zero() {
            return None;
        }
        let wanted = scaled / divisor;
        let found = match &self.numerators {
            Numerators::Small(small) => small.binary_search(&i64::try_from(wanted).ok()?),
            Numerators::Big(big) => big.binary_search(&wanted),
        };
        found.ok().map(I::from)
    }
}

/// `-12.5` as `(-125, 1)`: the common case, read without big numbers.
fn short_decimal(text: &str) -> Option<(i64, u32)> {
    const DIGITS_IN_AN_I64: usize = 18;
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.is_empty() || whole.len() + fraction.len() > DIGITS_IN_AN_I64 {
        return None;
    }
    let append = |digits: i64, byte: u8| byte.is_ascii_digit().then(|| digits * 10 + i64::from(byte - b'0'));
    let digits = whole.bytes().chain(fraction.bytes()).try_fold(0, append)?;
    Some((if text.starts_with('-') { -digits } else { digits }, fraction.len() as u32))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_path_reads_what_the_general_one_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut digits = |most| (0..random.usize(1..most)).map(|_| random.digit(10)).collect::<String>();
            let texts: TiVec<usize, Text> =
                vec![format!("-{}.{}", digits(12), digits(12)).into(), digits(21).into()].into();
            let numbers: Vec<Number> = texts.iter().map(|text| text.parse().unwrap()).collect();
            let scaled = Scaled::parse(&texts, |index| texts[index].parse()).unwrap();
            assert_eq!(scaled.iter().collect::<Vec<_>>(), numbers);
        }
    }
}
