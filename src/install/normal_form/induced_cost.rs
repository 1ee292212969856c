//! The paper's ComputeInducedCost.

use std::cell::Cell;

use super::partition_near::partition_near;
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Entry, Level, PerLevel};

/// Past this many levels for each entry, sorting the entries beats a table over the levels.
const TABLE_LEVELS_PER_ENTRY: usize = 12;

/// ComputeInducedCost (the paper's Algorithm 2 and Lemma 4): for every level, the least that it costs
/// to move all of `entries` onto that level or beyond it, on the side of `induced`.
///
/// The costs are those on top of rounding, and take no account of the rules. The paper's c_k, for
/// strictly below ω_k, is the cost at level k − 1 plus the rounding. The answer replaces what was in
/// `induced`, whose memory is reused.
///
/// For |α| entries it takes O(|α| + |Ω|) time, by the paper's sweep over the levels. Where Ω is much
/// the longer, it sorts the entries instead, in O(|α| log |α|).
///
/// # Example
///
/// Pushing the entries 1, 3 and 3 down, with Ω = {0, 1, 2, 3}:
///
/// ```text
///     level               3   2   1   0
///     entries that pay    0   2   2   3
///     induced cost        0   2   4   7
/// ```
///
/// Each step down costs the gap, for each entry that has to move by then.
pub fn compute_induced_cost<T: Scalar>(
    game: &RoundedGame<T>,
    entries: impl ExactSizeIterator<Item = Entry> + Clone,
    induced: &mut InducedCost<T>,
) {
    induced.find_tightest(game, entries.clone());
    if is_swept(entries.len(), game.levels.len()) {
        induced.form = Form::Table;
        induced.table.sweep(game, entries, induced.side);
    } else {
        induced.form = Form::Breakpoints;
        induced.breakpoints.sort(game, entries, induced.side);
    }
}

/// Whether the induced cost of so many `entries` is found by the sweep over the `levels`, not by sorting.
pub fn is_swept(entries: usize, levels: usize) -> bool {
    levels <= entries * TABLE_LEVELS_PER_ENTRY
}

/// What [`compute_induced_cost`] finds.
pub struct InducedCost<T> {
    pub side: Side,
    form: Form,
    table: InducedCostTable<T>,
    breakpoints: Breakpoints<T>,
    tightest: Option<TightestEntry>,
    second_tightest: Option<TightestEntry>,
}

/// Which of the two holds the answer. The other keeps its memory for later.
#[derive(Clone, Copy)]
enum Form {
    Table,
    Breakpoints,
}

/// An entry that can give way less than the others.
#[derive(Clone, Copy)]
pub struct TightestEntry {
    pub entry: Entry,
    /// How many of the last levels on that side the rules keep it from.
    pub barred_levels: u32,
}

impl<T: Scalar> InducedCost<T> {
    pub fn new(side: Side) -> Self {
        Self {
            side,
            form: Form::Table,
            table: InducedCostTable::default(),
            breakpoints: Breakpoints::default(),
            tightest: None,
            second_tightest: None,
        }
    }

    /// The extra cost of moving every entry onto `level` or beyond it.
    // A cost map's inner loop, which the compiler would leave as a call.
    #[inline(always)]
    pub fn at(&self, levels: &PerLevel<T>, level: Level) -> T {
        match self.form {
            Form::Table => self.table.costs[level].clone(),
            Form::Breakpoints => self.breakpoints.cost(self.side, &levels[level]),
        }
    }

    /// How many entries pay at `level`: the paper's μ, and the cost's slope there.
    #[inline]
    pub fn paying(&self, levels: &PerLevel<T>, level: Level) -> usize {
        match self.form {
            Form::Table => self.table.paying[level] as usize,
            Form::Breakpoints => self.breakpoints.paying(self.side, &levels[level]),
        }
    }

    /// The answer for every level, if it [was swept](is_swept).
    pub fn table(&self) -> &InducedCostTable<T> {
        &self.table
    }

    /// The entry other than `target` that can give way least; `None` if there is no other.
    #[inline]
    pub fn tightest_rival_of(&self, target: Entry) -> Option<TightestEntry> {
        match self.tightest {
            Some(tightest) if tightest.entry == target => self.second_tightest,
            tightest => tightest,
        }
    }

    fn find_tightest(&mut self, game: &RoundedGame<T>, entries: impl Iterator<Item = Entry>) {
        self.tightest = None;
        self.second_tightest = None;
        // Without rules every entry gives way, so any two will do.
        let worth_trying = if game.has_rules() { usize::MAX } else { 2 };
        for entry in entries.take(worth_trying) {
            let allowed = game.allowed(entry);
            let barred_levels = match self.side {
                Side::Below => allowed.start.0,
                Side::Above => game.all_levels().end.0 - allowed.end.0,
            };
            let beats =
                |other: Option<TightestEntry>| other.is_none_or(|other| barred_levels > other.barred_levels);
            if beats(self.tightest) {
                self.second_tightest = self.tightest.replace(TightestEntry { entry, barred_levels });
            } else if beats(self.second_tightest) {
                self.second_tightest = Some(TightestEntry { entry, barred_levels });
            }
        }
    }
}

/// The cost at every level, as the paper has it.
#[derive(Default)]
pub struct InducedCostTable<T> {
    pub costs: PerLevel<T>,
    pub paying: PerLevel<u32>,
}

impl<T: Scalar> InducedCostTable<T> {
    fn sweep(&mut self, game: &RoundedGame<T>, entries: impl Iterator<Item = Entry>, side: Side) {
        let levels = game.levels.as_slice();
        self.costs.clear();
        self.costs.resize(levels.len(), T::default());
        self.paying.clear();
        self.paying.resize(levels.len(), 0);
        let costs = self.costs.as_mut_slice();
        let paying = self.paying.as_mut_slice();

        // The paper's lists R_t. Only their lengths matter, and what their entries' first step costs.
        for entry in entries {
            let first_step = match side {
                Side::Below => game.nearest[entry].below(),
                Side::Above => Some(game.nearest[entry] + 1),
            };
            if let Some(level) = first_step
                && let Some(value) = levels.get(level)
            {
                costs[level] = costs[level].plus(&side.push(&game.breakpoint(entry, side), value));
                paying[level] += 1;
            }
        }

        let mut total = T::default();
        let mut moving = 0;
        let mut step_to = |level: Level, gap: T| {
            total = total.plus(&gap.times(moving as usize).plus(&costs[level]));
            moving += paying[level];
            costs[level] = total.clone();
            paying[level] = moving;
        };
        let gaps =
            levels.keys().zip(levels.raw.windows(2)).map(|(lower, pair)| (lower, pair[1].minus(&pair[0])));
        match side {
            Side::Below => {
                for (lower, gap) in gaps.rev() {
                    step_to(lower, gap);
                }
            }
            Side::Above => {
                for (lower, gap) in gaps {
                    step_to(lower + 1, gap);
                }
            }
        }
    }
}

/// The cost at each entry's breakpoint. Between those it is linear.
#[derive(Default)]
struct Breakpoints<T> {
    /// In the order in which they are reached.
    points: Vec<T>,
    costs: Vec<T>,
    /// How many paid at the last look-up; the next is usually near it.
    last_paying: Cell<usize>,
}

impl<T: Scalar> Breakpoints<T> {
    fn sort(&mut self, game: &RoundedGame<T>, entries: impl Iterator<Item = Entry>, side: Side) {
        self.points.clear();
        self.points.extend(entries.map(|entry| game.breakpoint(entry, side)));
        self.points.sort_unstable_by(T::order);
        if side == Side::Below {
            self.points.reverse();
        }
        let mut total = T::default();
        self.costs.clear();
        self.costs.push(total.clone());
        for (moving, pair) in (1..).zip(self.points.windows(2)) {
            total = total.plus(&side.push(&pair[0], &pair[1]).times(moving));
            self.costs.push(total.clone());
        }
    }

    fn paying(&self, side: Side, limit: &T) -> usize {
        let pays = |index: usize| side.pays(&self.points[index], limit);
        let paying = partition_near(self.last_paying.get(), 0..self.points.len(), pays);
        self.last_paying.set(paying);
        paying
    }

    #[inline(always)]
    fn cost(&self, side: Side, limit: &T) -> T {
        let paying = self.paying(side, limit);
        match paying.checked_sub(1) {
            Some(last) => self.costs[last].plus(&side.push(&self.points[last], limit).times(paying)),
            None => T::default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn induced_by_all(game: &RoundedGame<i64>, side: Side) -> InducedCost<i64> {
        let mut induced = InducedCost::new(side);
        compute_induced_cost(game, game.nearest.keys(), &mut induced);
        induced
    }

    #[test]
    fn the_worked_example() {
        let game = RoundedGame::without_rules(&[1, 3, 3], &[0, 1, 2, 3]);
        let induced = induced_by_all(&game, Side::Below);
        let downwards = [3, 2, 1, 0].map(Level);
        assert_eq!(downwards.map(|level| induced.paying(&game.levels, level)), [0, 2, 2, 3]);
        assert_eq!(downwards.map(|level| induced.at(&game.levels, level)), [0, 2, 4, 7]);
    }

    #[test]
    fn table_and_breakpoints_both_match_the_definition() {
        let mut random = fastrand::Rng::with_seed(4);
        for _ in 0..400 {
            let levels: Vec<i64> = (0..random.i64(1..90)).map(|level| level * 7 + random.i64(0..6)).collect();
            let payoffs: Vec<i64> = (0..random.usize(1..8)).map(|_| random.i64(-20..700)).collect();
            let game = RoundedGame::without_rules(&payoffs, &levels);
            for side in [Side::Below, Side::Above] {
                let induced = induced_by_all(&game, side);
                for level in game.levels.keys() {
                    let open = match side {
                        Side::Below => &levels[..=level.index()],
                        Side::Above => &levels[level.index()..],
                    };
                    let least = |payoff: &i64| open.iter().map(|level| level.distance(payoff)).min().unwrap();
                    let total: i64 = payoffs.iter().map(least).sum();
                    assert_eq!(game.rounding_cost + induced.at(&game.levels, level), total);
                }
            }
        }
    }
}
