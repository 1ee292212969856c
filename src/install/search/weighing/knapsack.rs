//! The cheapest way to give one action each expected payoff: a multiple-choice knapsack, by dynamic programming
//! (Dudziński and Walukiewicz 1987).

use super::machine_game::{MachineGame, Packed};
use crate::model::{Entry, Level, PerEntry};

/// What an action must do, given its player's value.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// Earn just that.
    Played,
    /// Earn less.
    Unplayed,
}

/// Sums with their least scores, by rising sum. For an unplayed action, only those that are cheaper than
/// every lower sum.
type LeastBySum = Vec<(i128, Packed)>;

/// A dynamic program over the partial sums of one action's entries, each times its weight.
///
/// It takes O(entries × |Ω| × sums) time. On an even Ω the sums are at most |Ω| times the total weight.
///
/// # Example
///
/// Against the weights 3 and 1, with Ω = {0, 1, 2}, the payoffs (1, 2) have the sum 5 for nothing, 4
/// for 1 and 6 for 3. The last takes (2, 0).
pub struct Knapsack {
    pub terms: Vec<(Entry, i128)>,
    pub role: Role,
    /// For the last 0, 1, 2, … terms.
    tables: Vec<LeastBySum>,
    /// Towards the next table: the last one under each level tried so far, partly merged.
    runs: Vec<LeastBySum>,
    levels_tried: usize,
}

impl Knapsack {
    pub fn new(terms: Vec<(Entry, i128)>, role: Role) -> Self {
        Self { terms, role, tables: vec![vec![(0, 0)]], runs: Vec::new(), levels_tried: 0 }
    }

    pub fn is_full(&self) -> bool {
        self.tables.len() > self.terms.len()
    }

    /// How many sums it holds.
    pub fn size(&self) -> usize {
        self.tables.iter().chain(&self.runs).map(Vec::len).sum()
    }

    /// Tries one more level of one entry, and returns how many sums that handled.
    pub fn fill(&mut self, game: &MachineGame) -> usize {
        let (entry, weight) = self.terms[self.terms.len() - self.tables.len()];
        let mut levels = game.allowed(entry).skip(self.levels_tried);
        let mut handled = 0;
        if let (Some(level), Some(rest)) = (levels.next(), self.tables.last()) {
            let own_sum = weight * game.heights[level];
            let own_score = game.score(entry, level);
            self.runs.push(rest.iter().map(|(sum, score)| (sum + own_sum, score + own_score)).collect());
        }
        self.levels_tried += 1;
        let is_last_level = levels.len() == 0;
        // Merging only runs of like length keeps an uneven Ω, whose sums all differ, from taking quadratic time.
        while let [.., earlier, latest] = &self.runs[..]
            && (is_last_level || earlier.len() <= 2 * latest.len())
        {
            handled += earlier.len() + latest.len();
            let merged = self.merge(earlier, latest);
            self.runs.truncate(self.runs.len() - 2);
            self.runs.push(merged);
        }
        if is_last_level {
            self.tables.append(&mut self.runs);
            self.levels_tried = 0;
        }
        handled
    }

    fn merge<'a>(&self, mut one: &'a [(i128, Packed)], mut other: &'a [(i128, Packed)]) -> LeastBySum {
        let mut merged = LeastBySum::with_capacity(one.len() + other.len());
        loop {
            let is_from_one =
                other.first().is_none_or(|theirs| one.first().is_some_and(|ours| ours <= theirs));
            let source = if is_from_one { &mut one } else { &mut other };
            let Some(&(sum, score)) = source.split_off_first() else { return merged };
            let is_of_use = merged.last().is_none_or(|&(last_sum, last_score)| match self.role {
                Role::Played => sum > last_sum,
                Role::Unplayed => score < last_score,
            });
            if is_of_use {
                merged.push((sum, score));
            }
        }
    }

    /// The sums that all of a played action's terms can have. It must be full.
    pub fn sums(&self) -> impl Iterator<Item = i128> {
        self.tables[self.terms.len()].iter().map(|&(sum, _)| sum)
    }

    /// The least score of the terms from `first` on, if they have `rest` of the player's value left to make.
    #[inline]
    pub fn least(&self, first: usize, rest: i128) -> Option<Packed> {
        let table = &self.tables[self.terms.len() - first];
        let lower = table.partition_point(|&(sum, _)| sum < rest);
        match self.role {
            Role::Played => table.get(lower).filter(|&&(sum, _)| sum == rest).map(|&(_, score)| score),
            Role::Unplayed => table[..lower].last().map(|&(_, score)| score),
        }
    }

    /// [`least`](Self::least) with the term `first` on `level`.
    #[inline]
    pub fn least_with(&self, game: &MachineGame, first: usize, level: Level, rest: i128) -> Option<Packed> {
        let (entry, weight) = self.terms[first];
        Some(self.least(first + 1, rest - weight * game.heights[level])? + game.score(entry, level))
    }

    /// What is left of `value` once the first terms are on `levels`.
    pub fn rest(&self, game: &MachineGame, value: i128, levels: impl Iterator<Item = Level>) -> i128 {
        value
            - self
                .terms
                .iter()
                .zip(levels)
                .map(|((_, weight), level)| weight * game.heights[level])
                .sum::<i128>()
    }

    /// Writes the cheapest levels for `value` into `levels`, the lowest among equals.
    pub fn place(&self, game: &MachineGame, value: i128, levels: &mut PerEntry<Level>) {
        let mut rest = value;
        for (index, &(entry, weight)) in self.terms.iter().enumerate() {
            let scored = |level| Some((self.least_with(game, index, level, rest)?, level));
            if let Some((_, level)) = game.allowed(entry).filter_map(scored).min() {
                levels[entry] = level;
                rest -= weight * game.heights[level];
            }
        }
    }
}
