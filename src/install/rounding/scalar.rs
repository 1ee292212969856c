//! The arithmetic that the solver needs, so that each algorithm is written once for machine
//! integers, big integers and floats.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_int::{IBig, UBig};
use typed_index_collections::TiSlice;

use crate::model::{Index, Numerators, Scaled};

/// The default is zero.
pub trait Scalar: Clone + PartialOrd + Default + 'static {
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    fn times(&self, count: usize) -> Self;
    /// The greatest value that is no nearer to `higher` than to `self`.
    fn halfway_to(&self, higher: &Self) -> Self;
    /// The greatest value below this one.
    fn just_below(&self) -> Self;
    /// Any non-decreasing map to floats. The nearer to linear, the faster rounding is.
    fn estimate(&self) -> f64;

    #[inline]
    fn distance(&self, other: &Self) -> Self {
        if self < other { other.minus(self) } else { self.minus(other) }
    }

    /// How far this is above `other`; zero if it isn't.
    #[inline]
    fn excess_over(&self, other: &Self) -> Self {
        if self > other { self.minus(other) } else { Self::default() }
    }

    #[inline]
    fn lesser(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.partial_cmp(other).unwrap_or(Ordering::Equal)
    }
}

/// A scalar that counts whole multiples of one unit.
pub trait Exact: Scalar + Into<IBig> {
    /// `numbers` in units of `1 / denominator`, a multiple of their own denominator.
    fn rescale<'a, I: Index>(numbers: &'a Scaled<I>, denominator: &UBig) -> Cow<'a, TiSlice<I, Self>>;
}

macro_rules! ring {
    ($from_count:expr) => {
        #[inline]
        fn plus(&self, other: &Self) -> Self {
            self + other
        }
        #[inline]
        fn minus(&self, other: &Self) -> Self {
            self - other
        }
        #[inline]
        fn times(&self, count: usize) -> Self {
            self * $from_count(count)
        }
    };
}

impl Scalar for i64 {
    ring!(|count| count as i64);

    fn halfway_to(&self, higher: &Self) -> Self {
        (self + higher) >> 1
    }

    fn just_below(&self) -> Self {
        self - 1
    }

    #[inline]
    fn estimate(&self) -> f64 {
        *self as f64
    }
}

impl Scalar for IBig {
    ring!(IBig::from);

    fn halfway_to(&self, higher: &Self) -> Self {
        self + (higher - self) / 2
    }

    fn just_below(&self) -> Self {
        self - 1
    }

    fn estimate(&self) -> f64 {
        0.0
    }
}

impl Scalar for f64 {
    ring!(|count| count as f64);

    fn halfway_to(&self, higher: &Self) -> Self {
        // Between neighbouring floats the midpoint can round up to `higher`.
        self.midpoint(*higher).min(higher.next_down())
    }

    fn just_below(&self) -> Self {
        self.next_down()
    }

    #[inline]
    fn estimate(&self) -> f64 {
        *self
    }

    #[inline]
    fn distance(&self, other: &Self) -> Self {
        (self - other).abs()
    }

    #[inline]
    fn excess_over(&self, other: &Self) -> Self {
        // Exactly max(difference, 0), without the branch that wasm would compile it to.
        let difference = self - other;
        (difference + difference.abs()) * 0.5
    }
}

impl Exact for i64 {
    fn rescale<'a, I: Index>(numbers: &'a Scaled<I>, denominator: &UBig) -> Cow<'a, TiSlice<I, Self>> {
        match (numbers.numerators(), i64::try_from(denominator / numbers.denominator())) {
            (Numerators::Small(small), Ok(1)) => Cow::Borrowed(TiSlice::from_ref(small)),
            (Numerators::Small(small), Ok(factor)) => {
                Cow::Owned(small.iter().map(|number| number * factor).collect())
            }
            _ => unreachable!("machine integers are chosen only where everything fits"),
        }
    }
}

impl Exact for IBig {
    fn rescale<'a, I: Index>(numbers: &'a Scaled<I>, denominator: &UBig) -> Cow<'a, TiSlice<I, Self>> {
        let factor = denominator / numbers.denominator();
        Cow::Owned(numbers.indices().map(|index| numbers.numerator(index) * &factor).collect())
    }
}
