//! Two exact tests on small matrices, by pivoting in the integers (Bareiss 1968). They run by the million,
//! so they try machine integers first, and start again in big ones if a number outgrows those.

use dashu_int::IBig;

/// Whether some mix of the columns makes every row at most zero. `rows` is flat, `width` to a row.
///
/// That is so just if Σy is unbounded under My ≤ 0 and y ≥ 0, which the simplex method finds out.
/// Every pivot is degenerate, so it follows Bland's (1977) rule, which can't go round in a circle.
pub fn has_nonpositive_mix(rows: &[i128], width: usize) -> bool {
    if rows.chunks(width).any(|row| row.iter().all(|&number| number > 0)) {
        return false;
    }
    is_unbounded::<i32>(rows, width).or_else(|| is_unbounded::<IBig>(rows, width)) == Some(true)
}

/// Whether no combination of the `lines`, which are flat and `width` long, is constant.
///
/// In a k×k block of played actions, any k − 1 lines must be so. Otherwise a player could shift their mix
/// and keep all the ties.
pub fn are_independent_of_constants(lines: &[i128], width: usize) -> bool {
    let differences: Vec<i128> =
        lines.chunks(width).flat_map(|line| line.iter().map(|number| number - line[0])).collect();
    has_full_rank::<i32>(&differences, width).or_else(|| has_full_rank::<IBig>(&differences, width))
        == Some(true)
}

fn is_unbounded<T: Whole>(rows: &[i128], width: usize) -> Option<bool> {
    let objective = rows.len() / width;
    let mut tableau = Tableau::<T>::new(rows.iter().copied().chain(std::iter::repeat_n(-1, width)), width)?;
    let mut column_variables: Vec<usize> = (0..width).collect();
    let mut row_variables: Vec<usize> = (width..width + objective).collect();
    let zero = T::default();
    loop {
        let improving = (0..width).filter(|&column| *tableau.at(objective, column) < zero);
        let Some(column) = improving.min_by_key(|&column| column_variables[column]) else {
            return Some(false);
        };
        let blocking = (0..objective).filter(|&row| *tableau.at(row, column) > zero);
        let Some(row) = blocking.min_by_key(|&row| row_variables[row]) else { return Some(true) };
        tableau.exchange(row, column)?;
        std::mem::swap(&mut row_variables[row], &mut column_variables[column]);
    }
}

fn has_full_rank<T: Whole>(rows: &[i128], width: usize) -> Option<bool> {
    let mut tableau = Tableau::<T>::new(rows.iter().copied(), width)?;
    let mut unused: Vec<usize> = (0..width).collect();
    for row in 0..rows.len() / width {
        let Some(place) = unused.iter().position(|&column| *tableau.at(row, column) != T::default()) else {
            return Some(false);
        };
        tableau.exchange(row, unused.swap_remove(place))?;
    }
    Some(true)
}

/// A condensed tableau, all over the last pivot.
struct Tableau<T> {
    numbers: Vec<T>,
    width: usize,
    scale: T,
}

impl<T: Whole> Tableau<T> {
    fn new(numbers: impl Iterator<Item = i128>, width: usize) -> Option<Self> {
        let mut converted = Vec::with_capacity(numbers.size_hint().0);
        for number in numbers {
            converted.push(T::new(number)?);
        }
        Some(Self { numbers: converted, width, scale: T::new(1)? })
    }

    fn at(&self, row: usize, column: usize) -> &T {
        &self.numbers[row * self.width + column]
    }

    /// Swaps the variables of `row` and `column`.
    fn exchange(&mut self, row: usize, column: usize) -> Option<()> {
        let pivot = self.at(row, column).clone();
        for other_row in (0..self.numbers.len() / self.width).filter(|&other| other != row) {
            let factor = self.at(other_row, column).clone();
            for other_column in (0..self.width).filter(|&other| other != column) {
                let kept = [self.at(other_row, other_column), &pivot];
                let taken = [&factor, self.at(row, other_column)];
                self.numbers[other_row * self.width + other_column] = T::eliminate(kept, taken, &self.scale)?;
            }
            self.numbers[other_row * self.width + column] = factor.negated()?;
        }
        self.numbers[row * self.width + column] = std::mem::replace(&mut self.scale, pivot);
        Some(())
    }
}

/// `None` is an overflow. The default is zero.
trait Whole: Clone + Default + Ord {
    fn new(number: i128) -> Option<Self>;
    fn negated(self) -> Option<Self>;
    /// The product of `kept` less that of `taken`, over `scale`, which divides it.
    fn eliminate(kept: [&Self; 2], taken: [&Self; 2], scale: &Self) -> Option<Self>;
}

impl Whole for i32 {
    fn new(number: i128) -> Option<Self> {
        number.try_into().ok()
    }

    fn negated(self) -> Option<Self> {
        self.checked_neg()
    }

    #[inline]
    fn eliminate(kept: [&Self; 2], taken: [&Self; 2], scale: &Self) -> Option<Self> {
        let product = |[one, other]: [&Self; 2]| i64::from(*one) * i64::from(*other);
        (product(kept).checked_sub(product(taken))? / i64::from(*scale)).try_into().ok()
    }
}

impl Whole for IBig {
    fn new(number: i128) -> Option<Self> {
        Some(number.into())
    }

    fn negated(self) -> Option<Self> {
        Some(-self)
    }

    fn eliminate(kept: [&Self; 2], taken: [&Self; 2], scale: &Self) -> Option<Self> {
        Some((kept[0] * kept[1] - taken[0] * taken[1]) / scale)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mix_is_found_where_no_column_alone_will_do() {
        assert!(has_nonpositive_mix(&[1, -1, -1, 1], 2));
        assert!(!has_nonpositive_mix(&[2, -1, -1, 1], 2));
    }

    #[test]
    fn lines_that_add_up_to_a_constant_are_dependent() {
        assert!(!are_independent_of_constants(&[0, 2, 5, 6, 4, 1], 3));
        assert!(are_independent_of_constants(&[0, 2, 5, 6, 4, 2], 3));
    }

    #[test]
    fn big_integers_agree_with_machine_ones() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..500 {
            let small: Vec<i128> = (0..12).map(|_| random.i128(-2..=2)).collect();
            // The first overflows midway, and the second at once.
            for factor in [100_000, 1 << 100] {
                let large: Vec<i128> = small.iter().map(|number| number * factor).collect();
                assert_eq!(has_nonpositive_mix(&large, 3), has_nonpositive_mix(&small, 3));
                assert_eq!(
                    are_independent_of_constants(&large[..8], 4),
                    are_independent_of_constants(&small[..8], 4)
                );
            }
        }
    }
}
