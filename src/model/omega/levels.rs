//! The numbers in Ω: a list, or an even grid that needn't be listed.

use std::sync::Arc;

use dashu_int::{IBig, UBig};

use crate::model::{Level, Number, Scaled};

#[derive(Clone, Debug)]
pub enum Levels {
    /// Ascending and distinct.
    Listed(Arc<Scaled<Level>>),
    /// `start + k·step` for `k` in `0..count`, or for every integer `k` if there is no count.
    Grid { start: Number, step: Number, count: Option<IBig> },
}

impl Levels {
    pub const INTEGERS: Self = Self::Grid { start: Number::ZERO, step: Number::ONE, count: None };

    /// How many there are, unless that is infinite or too many to count in a `usize`.
    pub fn count(&self) -> Option<usize> {
        match self {
            Self::Listed(levels) => Some(levels.len()),
            Self::Grid { count, .. } => usize::try_from(count.as_ref()?).ok(),
        }
    }

    pub fn contains(&self, value: &Number) -> bool {
        match self {
            Self::Listed(levels) => levels.position(value).is_some(),
            Self::Grid { start, step, count } => {
                let steps = &(value - start) / step;
                let in_range = |count| (&IBig::ZERO..count).contains(&steps.numerator());
                steps.denominator().is_one() && count.as_ref().is_none_or(in_range)
            }
        }
    }

    /// These levels as a grid, if they are evenly spaced.
    pub fn as_grid(&self) -> Option<Self> {
        let Self::Listed(levels) = self else { return Some(self.clone()) };
        let gap = |level: Level| levels.numerator(level) - levels.numerator(level - 1);
        let first_gap = gap(levels.indices().nth(1)?);
        levels.indices().skip(1).all(|level| gap(level) == first_gap).then(|| Self::Grid {
            start: levels.get(Level::LOWEST),
            step: Number::ratio(first_gap, levels.denominator().clone()),
            count: Some(levels.len().into()),
        })
    }

    /// Every level, ascending, if there are at most `most`.
    pub fn list(&self, most: usize) -> Option<Arc<Scaled<Level>>> {
        let count = self.count().filter(|&count| count <= most)?;
        Some(match self {
            Self::Listed(levels) => levels.clone(),
            Self::Grid { start, step, .. } => {
                Arc::new(Self::grid_points(start, step, (0..count).map(IBig::from)))
            }
        })
    }

    /// `start + k·step` for each `k` of `steps`.
    pub fn grid_points(start: &Number, step: &Number, steps: impl Iterator<Item = IBig>) -> Scaled<Level> {
        let denominator: UBig = start.denominator() * step.denominator();
        let scaled_start = start.numerator() * step.denominator();
        let scaled_step = step.numerator() * start.denominator();
        Scaled::new(steps.map(|k| &scaled_start + k * &scaled_step).collect(), denominator)
    }

    /// The lowest and the highest, unless Ω is empty or has no end.
    pub fn ends(&self) -> Option<(Number, Number)> {
        let last = self.big_count().filter(|count| !count.is_zero())? - 1;
        Some((self.nearest_at(IBig::ZERO), self.nearest_at(last)))
    }

    fn big_count(&self) -> Option<IBig> {
        match self {
            Self::Listed(levels) => Some(levels.len().into()),
            Self::Grid { count, .. } => count.clone(),
        }
    }

    /// The level at `index`, or the end that `index` is past.
    fn nearest_at(&self, index: IBig) -> Number {
        let index = self.big_count().map_or(index.clone(), |count| index.clamp(IBig::ZERO, count - 1));
        match self {
            Self::Listed(levels) => levels.get(Level(u32::try_from(index).unwrap_or(0))),
            Self::Grid { start, step, .. } => start + &(step * &Number::ratio(index, UBig::ONE)),
        }
    }
}

#[cfg(feature = "ui")]
impl Levels {
    /// The level that is `steps` above `value`, or below it if negative, or else the last one that way.
    /// `value` needn't be a level, and is itself no steps away. An empty Ω leaves it where it is.
    pub fn step_from(&self, value: &Number, steps: i64) -> Number {
        let first_not_below = self.count_below(value);
        match steps {
            _ if steps == 0 || self.count() == Some(0) => value.clone(),
            1.. if !self.contains(value) => self.nearest_at(first_not_below + steps - 1),
            _ => self.nearest_at(first_not_below + steps),
        }
    }

    /// A grid with no end counts from its start, in either direction.
    fn count_below(&self, value: &Number) -> IBig {
        match self {
            Self::Listed(levels) => levels.iter().take_while(|level| level < value).count().into(),
            Self::Grid { start, step, count } => {
                let below = -(&(start - value) / step).floor();
                count.clone().map_or(below.clone(), |count| below.clamp(IBig::ZERO, count))
            }
        }
    }
}
