//! The real roots of a polynomial between 0 and 1, isolated exactly by Sturm's theorem.

use dashu_int::UBig;

use crate::model::Number;
use crate::pausing::pause;

/// An irrational root is placed so finely that it rounds rightly to this many decimal places, or to fewer.
const PLACES: usize = 14;

/// The coefficients from the constant upwards. The last is never zero.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polynomial(Vec<Number>);

#[derive(Clone, Debug, PartialEq)]
pub struct Root {
    /// The root itself if it is rational, and otherwise a number that rounds as it does.
    pub value: Number,
    pub is_rational: bool,
}

impl Polynomial {
    pub fn new(mut coefficients: Vec<Number>) -> Self {
        while coefficients.last().is_some_and(Number::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    fn at(&self, x: &Number) -> Number {
        self.0.iter().rev().fold(Number::ZERO, |sum, coefficient| &(&sum * x) + coefficient)
    }

    fn derivative(&self) -> Self {
        Self((1..).zip(self.0.iter().skip(1)).map(|(power, it)| it * &Number::from(power)).collect())
    }

    fn over(&self, divisor: &Number) -> Self {
        Self(self.0.iter().map(|coefficient| coefficient / divisor).collect())
    }

    /// The quotient and the remainder. `divisor` must not be zero.
    fn divided_by(&self, Self(divisor): &Self) -> (Self, Self) {
        let degree = divisor.len() - 1;
        let mut rest = self.0.clone();
        let mut quotient = vec![Number::ZERO; rest.len().saturating_sub(degree)];
        for shift in (0..quotient.len()).rev() {
            quotient[shift] = &rest[shift + degree] / &divisor[degree];
            for (term, coefficient) in rest[shift..].iter_mut().zip(divisor) {
                *term = &*term - &(&quotient[shift] * coefficient);
            }
        }
        (Self::new(quotient), Self::new(rest))
    }

    /// This polynomial, its derivative, and then each remainder negated. The last is their greatest common divisor.
    /// Each is scaled to lead with ±1, which keeps its signs, and its numbers short.
    async fn sturm_sequence(&self) -> Vec<Self> {
        let mut sequence: Vec<Self> = Vec::new();
        let mut next = self.clone();
        while let Some(leading) = next.0.last() {
            let last = next.over(&leading.clone().abs());
            next = match sequence.last() {
                Some(earlier) => earlier.divided_by(&last).1.over(&-Number::ONE),
                None => last.derivative(),
            };
            sequence.push(last);
            pause().await;
        }
        sequence
    }

    /// The distinct roots strictly between 0 and 1, ascending. The zero polynomial is given none.
    ///
    /// By Sturm's theorem, the number of roots in (a, b] is how many more changes of sign the Sturm sequence has at
    /// a than at b. So an interval is halved until it holds one root or none.
    ///
    /// # Example
    ///
    /// (2p − 1)²(2p² − 1) has 1/2, which is rational, and 0.7071…, which is not.
    pub async fn roots_between_0_and_1(&self) -> Vec<Root> {
        let Some(repeated_factors) = self.sturm_sequence().await.pop() else { return Vec::new() };
        let sequence = self.divided_by(&repeated_factors).0.sturm_sequence().await;
        let mut roots = Vec::new();
        let mut intervals = vec![(Number::ZERO, Number::ONE)];
        while let Some((low, high)) = intervals.pop() {
            match changes_of_sign(&sequence, &low) - changes_of_sign(&sequence, &high) {
                0 => {}
                1 => roots.push(sequence[0].only_root_in(low, high).await),
                _ => intervals
                    .extend([(midpoint(&low, &high), high.clone()), (low.clone(), midpoint(&low, &high))]),
            }
            pause().await;
        }
        roots.retain(|root| root.value != Number::ONE);
        roots
    }

    /// The one root in (`low`, `high`] of a polynomial that leads with ±1 and has no repeated factor.
    async fn only_root_in(&self, mut low: Number, mut high: Number) -> Root {
        // By the rational root theorem, a rational root is a multiple of 1 over the coefficients' common denominator.
        let whole = |number: &UBig| Number::ratio(number.clone().into(), UBig::ONE);
        let common =
            self.0.iter().fold(Number::ONE, |common, it| &common * &whole((it * &common).denominator()));
        let halves_of_the_last_place = whole(&(UBig::from(10u8).pow(PLACES) * 2u8));
        let is_negative = |x: &Number| self.at(x) < Number::ZERO;
        loop {
            // Where `high` is the root it is such a multiple, so past this test it has a sign.
            let multiple = &Number::ratio((&high * &common).floor(), UBig::ONE) / &common;
            let has_multiple = multiple > low;
            if has_multiple && self.at(&multiple).is_zero() {
                return Root { value: multiple, is_rational: true };
            }
            let middle = midpoint(&low, &high);
            let [from, to] = [&low, &high].map(|end| (end * &halves_of_the_last_place).floor());
            if !has_multiple && from == to {
                return Root { value: middle, is_rational: false };
            }
            if self.at(&middle).is_zero() || is_negative(&middle) == is_negative(&high) {
                high = middle;
            } else {
                low = middle;
            }
            pause().await;
        }
    }
}

fn midpoint(low: &Number, high: &Number) -> Number {
    &(low + high) / &Number::from(2)
}

fn changes_of_sign(sequence: &[Polynomial], x: &Number) -> usize {
    let values = sequence.iter().map(|polynomial| polynomial.at(x)).filter(|value| !value.is_zero());
    let signs: Vec<bool> = values.map(|value| value > Number::ZERO).collect();
    signs.windows(2).filter(|pair| pair[0] != pair[1]).count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pausing::finish;

    fn times(Polynomial(one): Polynomial, other: &[i64]) -> Polynomial {
        let mut product = vec![Number::ZERO; one.len() + other.len()];
        for (power, coefficient) in one.iter().enumerate() {
            for (term, &factor) in product[power..].iter_mut().zip(other) {
                *term = &*term + &(coefficient * &factor.into());
            }
        }
        Polynomial::new(product)
    }

    #[test]
    fn finds_just_the_roots_that_were_multiplied_in() {
        for seed in 0..300 {
            let mut random = fastrand::Rng::with_seed(seed);
            let mut polynomial = Polynomial::new(vec![Number::from(random.i64(1..9) * 2 - 9)]);
            let mut expected = Vec::new();
            for _ in 0..random.usize(..6) {
                let (top, bottom) = (random.i64(-1..9), random.i64(1..9));
                let ratio = top as f64 / bottom as f64;
                if random.bool() {
                    polynomial = times(polynomial, &[-top, bottom]);
                    expected.push((ratio, true));
                } else {
                    polynomial = times(polynomial, &[-top, 0, bottom]);
                    expected.push((ratio.sqrt(), ((top * bottom) as f64).sqrt().fract() == 0.0));
                }
            }
            expected.retain(|&(root, _)| 0.0 < root && root < 1.0);
            expected.sort_by(|one, other| one.0.total_cmp(&other.0));
            expected.dedup_by(|one, other| (one.0 - other.0).abs() < 1e-12);
            let found = finish(polynomial.roots_between_0_and_1());
            assert_eq!(found.len(), expected.len(), "seed {seed}");
            for (root, (value, is_rational)) in found.iter().zip(expected) {
                assert!((root.value.to_f64() - value).abs() < 1e-14, "seed {seed}");
                assert_eq!(root.is_rational, is_rational, "seed {seed}");
                assert_eq!(polynomial.at(&root.value).is_zero(), is_rational, "seed {seed}");
            }
        }
    }

    #[test]
    fn tells_apart_roots_that_floats_cannot() {
        let huge = 10i64.pow(18);
        let close = times(times(Polynomial::new(vec![Number::ONE]), &[-1, 3]), &[-huge - 1, 3 * huge]);
        let found: Vec<String> =
            finish(close.roots_between_0_and_1()).iter().map(|root| root.value.to_fraction()).collect();
        assert_eq!(found, ["1/3", "1000000000000000001/3000000000000000000"]);
    }
}
