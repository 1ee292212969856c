//! A rounded game in machine integers, for searches that add up millions of its numbers.

use std::rc::Rc;

use dashu_int::IBig;
use dashu_int::ops::{BitTest, Gcd, UnsignedAbs};

use crate::install::refusal::Refusal;
use crate::install::rounding::Side;
use crate::install::search::score::{ExactGame, Score};
use crate::install::search::target_search::Incumbent;
use crate::model::{Entry, Level, Mix, PerEntry, PerLevel};

/// A [`Score`] as one number that adds and compares in the same way.
pub type Packed = i128;

/// Leaves room for a sign, and for adding a few such numbers.
const MAX_BITS: usize = 122;

pub struct MachineGame {
    pub exact: Rc<ExactGame>,
    /// Each level over the lowest, in the largest unit that keeps them whole. Equilibria depend on no more.
    pub heights: PerLevel<i128>,
    /// Each level over the lowest, times `radix`.
    levels: PerLevel<Packed>,
    /// Where each entry starts to cost more as it falls, and as it rises, in the unit of `levels`.
    breakpoints: PerEntry<[Packed; 2]>,
    /// The level from which moving each entry counts as a change, if it is on one.
    original_levels: PerEntry<Option<Level>>,
    /// More than the entries that can change.
    radix: Packed,
}

impl MachineGame {
    /// Refuses unless any game's score fits, and any sum of heights that `mix` weighs.
    pub fn new(exact: Rc<ExactGame>, mix: Option<&Mix>) -> Result<Self, Refusal> {
        let entries = exact.nearest.len();
        let radix = entries as Packed + 1;
        let fit = |number: IBig, spare_bits: usize| {
            let fits = (&number).unsigned_abs().bit_len() + spare_bits <= MAX_BITS;
            i128::try_from(number).ok().filter(|_| fits).ok_or(Refusal::NumbersTooLongToSearch)
        };
        let lowest = &exact.levels[Level::LOWEST];
        let packed = |number: &IBig| fit((number - lowest) * radix, entries.bit_len());
        let breakpoints = |entry| {
            Ok([
                packed(&exact.breakpoint(entry, Side::Below))?,
                packed(&exact.breakpoint(entry, Side::Above))?,
            ])
        };

        let rises = exact.levels.iter().skip(1).map(|level| level - lowest);
        let unit = rises.reduce(|unit, rise| unit.gcd(rise).into()).unwrap_or(IBig::ONE);
        let weight_bits = mix.map_or(0, |mix| {
            let total = |player| mix.weights(player).iter().sum::<IBig>();
            (0..mix.chances().len()).map(total).product::<IBig>().unsigned_abs().bit_len()
        });
        Ok(Self {
            heights: exact
                .levels
                .iter()
                .map(|level| fit((level - lowest) / &unit, weight_bits))
                .collect::<Result<_, _>>()?,
            levels: exact.levels.iter().map(packed).collect::<Result<_, _>>()?,
            breakpoints: exact.nearest.keys().map(breakpoints).collect::<Result<_, Refusal>>()?,
            original_levels: exact
                .nearest
                .iter_enumerated()
                .map(|(entry, &level)| exact.is_on_level(entry).then_some(level))
                .collect(),
            radix,
            exact,
        })
    }

    /// Whether the levels are evenly spaced.
    pub fn is_even(&self) -> bool {
        self.heights.last() == Some(&(self.heights.len() as i128 - 1))
    }

    #[inline]
    pub fn level_at(&self, height: i128) -> Option<Level> {
        if self.is_even() {
            usize::try_from(height).ok().filter(|&index| index < self.heights.len()).map(Level::from)
        } else {
            self.heights.binary_search(&height).ok()
        }
    }

    /// The levels that the rules allow `entry`.
    pub fn allowed(&self, entry: Entry) -> impl ExactSizeIterator<Item = Level> + use<> {
        Level::each(&self.exact.allowed(entry))
    }

    /// [`Score::of`], packed.
    #[inline]
    pub fn score(&self, entry: Entry, level: Level) -> Packed {
        let [down, up] = self.breakpoints[entry];
        let place = self.levels[level];
        let is_a_change = self.original_levels[entry].is_some_and(|original| original != level);
        (down - place).max(0) + (place - up).max(0) + Packed::from(is_a_change)
    }

    pub fn unpack(&self, score: Packed) -> Score {
        Score { extra: (score / self.radix).into(), changes: (score % self.radix) as usize }
    }

    /// No game with this `extra` cost scores less.
    pub fn least_score(&self, extra: &IBig) -> Packed {
        self.pack(&Score { extra: extra.clone(), changes: 0 })
    }

    /// Only a game that scores less than this beats `incumbent`.
    pub fn to_beat(&self, incumbent: &Incumbent) -> Packed {
        incumbent.score().map_or(Packed::MAX, |score| self.pack(score))
    }

    fn pack(&self, score: &Score) -> Packed {
        (&score.extra * self.radix + score.changes).max(IBig::ZERO).try_into().unwrap_or(Packed::MAX)
    }
}
