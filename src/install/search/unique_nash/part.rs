//! The ways to set one part of a player's payoffs, listed cheapest first and only as far as they are needed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::dice::Dice;
use super::supports::Actions;
use crate::install::search::weighing::{
    Filling, MachineGame, Packed, PlayerKnapsacks, are_independent_of_constants,
};
use crate::model::{Entry, Level};

/// Levels tried for a unit of work.
pub const LEVELS_PER_UNIT: usize = 25;
const FEW_STEPS: u32 = 8;

/// A player's payoffs against some of the other's actions, which nothing ties to the rest of their payoffs.
/// Here the player's own actions are the rows.
///
/// Against the other's support, they must make the target an equilibrium that no nearby mix is too. Against
/// each other action they are free. Adding a constant to a column changes no best response, so a column is
/// listed only at its cheapest constant.
pub struct Part {
    pub against: Actions,
    knapsacks: PlayerKnapsacks,
    /// For each of the knapsacks, the player's action.
    row_actions: Vec<usize>,
    /// Each value that the player can have after its least score, the cheapest first. `None` until the
    /// knapsacks are full.
    values: Option<Vec<(Packed, i128)>>,
    /// After each prefix's bound, how many were opened before it, which settles ties quickly.
    open: BinaryHeap<Reverse<(Packed, u64, Prefix)>>,
    opened: u64,
    pub listed: Vec<PartCandidate>,
    /// How many of the `values` have been looked ahead at, and the prefixes that were counted there.
    values_foreseen: usize,
    prefixes_foreseen: usize,
}

#[derive(Clone, PartialEq)]
pub struct PartCandidate {
    pub score: Packed,
    /// Column after column, and in each the player's actions in their order.
    pub levels: Vec<Level>,
}

/// The first entries, column after column in the knapsacks' order. While it is open, it also stands for the
/// dearer levels of its last entry.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Prefix {
    /// The least score that the knapsacks allow from here.
    bound: Packed,
    value: i128,
    levels: Vec<Level>,
}

/// A level for the next entry, after the least score that it leaves for its row from there on.
type NextLevel = (Packed, Level);

impl Part {
    pub fn new(against: Actions, knapsacks: PlayerKnapsacks, action_of: &dyn Fn(Entry) -> usize) -> Self {
        Self {
            against,
            row_actions: knapsacks.actions.iter().map(|row| action_of(row.terms[0].0)).collect(),
            knapsacks,
            values: None,
            open: BinaryHeap::new(),
            opened: 0,
            listed: Vec::new(),
            values_foreseen: 0,
            prefixes_foreseen: 0,
        }
    }

    fn rows(&self) -> usize {
        self.row_actions.len()
    }

    fn columns(&self) -> usize {
        self.against.count_ones() as usize
    }

    /// How many prefixes and candidates it holds.
    pub fn size(&self) -> usize {
        self.open.len() + self.listed.len()
    }

    /// No candidate from `index` on scores less. `None` if there are no more.
    pub fn least_from(&self, index: usize) -> Option<Packed> {
        match self.listed.get(index) {
            Some(candidate) => Some(candidate.score),
            None if self.values.is_some() => self.open.peek().map(|&Reverse((bound, ..))| bound),
            None => Some(0),
        }
    }

    /// Each entry, with its level in `candidate`.
    pub fn placed(&self, candidate: &PartCandidate) -> impl Iterator<Item = (Entry, Level)> {
        self.knapsacks.actions.iter().zip(&self.row_actions).flat_map(move |(row, action)| {
            let own = candidate.levels.iter().skip(*action).step_by(self.rows());
            row.terms.iter().zip(own).map(|(&(entry, _), &level)| (entry, level))
        })
    }

    /// Works towards one more candidate, and returns the work. `None` if memory has run out.
    pub fn list_more(&mut self, game: &MachineGame) -> Option<u64> {
        if self.values.is_none() {
            match self.knapsacks.fill(game) {
                Filling::Worked(work) => return Some(work),
                Filling::OutOfMemory => return None,
                Filling::Full => {}
            }
            let mut values: Vec<(Packed, i128)> = self.knapsacks.values().collect();
            values.sort();
            for &(bound, value) in &values {
                self.open(Prefix { bound, value, levels: Vec::new() });
            }
            self.values = Some(values);
        }
        let Some(Reverse((.., mut prefix))) = self.open.pop() else { return Some(1) };
        let length_before = prefix.levels.len();
        let mut options = Vec::new();
        if let Some(taken) = prefix.levels.pop() {
            self.find_next_levels(game, &prefix, &mut options);
            self.take(game, &mut prefix, &options, taken);
        }
        while self.is_worth_listing(game, &prefix.levels) {
            if prefix.levels.len() == self.rows() * self.columns() {
                self.listed.push(self.candidate(&prefix));
                break;
            }
            self.find_next_levels(game, &prefix, &mut options);
            let Some(&(_, cheapest)) = options.iter().min() else { break };
            self.take(game, &mut prefix, &options, cheapest);
        }
        Some(work_for_a_prefix(game, prefix.levels.len() - length_before))
    }

    /// The least work of listing all that scores less than `score`, which takes up each level of the first entry
    /// that may. Each call looks at one more value.
    pub fn foresee_work(&mut self, game: &MachineGame, score: Packed) -> u64 {
        let next = self.values.as_ref().and_then(|values| values.get(self.values_foreseen));
        if let Some(&(bound, value)) = next.filter(|(bound, _)| *bound < score) {
            let mut options = Vec::new();
            self.find_next_levels(game, &Prefix { bound, value, levels: Vec::new() }, &mut options);
            let cheapest = options.iter().map(|&(own, _)| own).min().unwrap_or_default();
            self.prefixes_foreseen +=
                options.iter().filter(|(own, _)| bound - cheapest + own < score).count();
            self.values_foreseen += 1;
        }
        // None is a dead end before its column has a second entry.
        self.prefixes_foreseen as u64 * work_for_a_prefix(game, 1)
    }

    /// A candidate in which one choice in `odds` is made at random, and the rest are the cheapest.
    pub fn guess(&self, game: &MachineGame, dice: &mut Dice, odds: usize) -> Option<PartCandidate> {
        let values = self.values.as_ref().filter(|values| !values.is_empty())?;
        let (bound, value) = values[dice.one_in(odds, values.len()).unwrap_or(0)];
        let mut prefix = Prefix { bound, value, levels: Vec::new() };
        let mut options = Vec::new();
        while prefix.levels.len() < self.rows() * self.columns() {
            self.find_next_levels(game, &prefix, &mut options);
            let cheapest = *options.iter().min()?;
            let (score, level) = dice.one_in(odds, options.len()).map_or(cheapest, |index| options[index]);
            prefix.bound += score - cheapest.0;
            prefix.levels.push(level);
        }
        self.are_independent(game, &prefix.levels).then(|| self.candidate(&prefix))
    }

    fn find_next_levels(&self, game: &MachineGame, prefix: &Prefix, options: &mut Vec<NextLevel>) {
        let row = prefix.levels.len() % self.rows();
        let column = prefix.levels.len() / self.rows();
        let knapsack = &self.knapsacks.actions[row];
        let rest =
            knapsack.rest(game, prefix.value, prefix.levels.iter().copied().skip(row).step_by(self.rows()));
        let scored = |level| Some((knapsack.least_with(game, column, level, rest)?, level));
        options.clear();
        options.extend(game.allowed(knapsack.terms[column].0).filter_map(scored));
    }

    /// Adds `level` to `prefix`, whose bound allows for it already. Of the dearer `options`, it opens the first
    /// that isn't a dead end at once.
    fn take(&mut self, game: &MachineGame, prefix: &mut Prefix, options: &[NextLevel], level: Level) {
        let Some(taken) = options.iter().find(|option| option.1 == level) else { return };
        let mut passed = taken;
        while let Some(next @ &(score, dearer)) = options.iter().filter(|&option| option > passed).min() {
            prefix.levels.push(dearer);
            let sibling = self.is_at_cheapest_constant(game, &prefix.levels).then(|| prefix.levels.clone());
            prefix.levels.pop();
            if let Some(levels) = sibling {
                self.open(Prefix { bound: prefix.bound - taken.0 + score, value: prefix.value, levels });
                break;
            }
            passed = next;
        }
        prefix.levels.push(level);
    }

    fn open(&mut self, prefix: Prefix) {
        self.opened += 1;
        self.open.push(Reverse((prefix.bound, self.opened, prefix)));
    }

    /// The column that `levels` has just ended, if it has.
    fn ended_column(&self, levels: &[Level]) -> Option<usize> {
        (levels.len() / self.rows()).checked_sub(1).filter(|_| levels.len().is_multiple_of(self.rows()))
    }

    fn is_worth_listing(&self, game: &MachineGame, levels: &[Level]) -> bool {
        let needs_independence = self.ended_column(levels).is_some_and(|column| column + 1 < self.columns());
        self.is_at_cheapest_constant(game, levels)
            && (!needs_independence || self.are_independent(game, levels))
    }

    /// Whether no shift of the column that `levels` has just ended would be cheaper. True if it has ended none.
    fn is_at_cheapest_constant(&self, game: &MachineGame, levels: &[Level]) -> bool {
        let Some(column) = self.ended_column(levels) else { return true };
        let levels = &levels[column * self.rows()..];
        let entries = || self.knapsacks.actions.iter().map(|row| row.terms[column].0);
        let score_from = |first: Level| {
            let shift = game.heights[first] - game.heights[levels[0]];
            let shifted = |(entry, &level): (Entry, &Level)| {
                let level = game.level_at(game.heights[level] + shift)?;
                game.exact.allowed(entry).contains(&level).then(|| game.score(entry, level))
            };
            Some((entries().zip(levels).map(shifted).sum::<Option<Packed>>()?, first))
        };
        let own = score_from(levels[0]);
        let allowed = game.exact.allowed(self.knapsacks.actions[0].terms[column].0);
        let is_cheapest_within = |steps: u32| {
            let firsts = Level(levels[0].0.saturating_sub(steps))..levels[0] + steps + 1;
            Level::each(&(firsts.start.max(allowed.start)..firsts.end.min(allowed.end)))
                .filter(|&first| first != levels[0])
                .filter_map(score_from)
                .all(|other| Some(other) > own)
        };
        // On an even Ω the score is convex in the shift, so a step each way settles it. On any other, a few steps
        // mostly find a cheaper shift, and save looking at them all.
        if game.is_even() {
            is_cheapest_within(1)
        } else {
            is_cheapest_within(FEW_STEPS) && is_cheapest_within(allowed.end.0)
        }
    }

    /// Whether, in the played rows, no combination of the columns so far is constant. The last column is left out,
    /// since it follows from the others.
    fn are_independent(&self, game: &MachineGame, levels: &[Level]) -> bool {
        let played = self.knapsacks.played;
        let columns = levels.chunks(self.rows()).take(self.columns() - 1);
        let heights: Vec<i128> =
            columns.flat_map(|column| &column[..played]).map(|&level| game.heights[level]).collect();
        are_independent_of_constants(&heights, played)
    }

    fn candidate(&self, whole: &Prefix) -> PartCandidate {
        let mut levels = whole.levels.clone();
        for (column, in_knapsacks_order) in
            levels.chunks_mut(self.rows()).zip(whole.levels.chunks(self.rows()))
        {
            for (&action, &level) in self.row_actions.iter().zip(in_knapsacks_order) {
                column[action] = level;
            }
        }
        PartCandidate { score: whole.bound, levels }
    }
}

/// Of taking one up and adding `entries` to it.
fn work_for_a_prefix(game: &MachineGame, entries: usize) -> u64 {
    (1 + (2 + entries) * game.heights.len() / LEVELS_PER_UNIT) as u64
}
