//! What a mix asks of a game. That it is an equilibrium is linear in the payoffs. That it is the only one is not, so
//! each game is looked over for a flaw, and each way to mend that is linear again.

use dashu_int::IBig;
use dashu_int::ops::Abs;

use crate::bareiss::pivot;
use crate::install::search::inequalities::{Inequality, ahead, prefers};
use crate::install::search::space::MixGoal;
use crate::install::search::unique_nash::{SupportPair, best_responds, members, unwanted_pairs};
use crate::model::{Cell, Entry, Mix, PerEntry, Shape};

/// Ways to mend a flaw, as inequalities between payoffs.
pub enum Remedies {
    /// Every game that is free of the flaw meets one of these.
    Necessary(Vec<Inequality>),
    /// Meeting any one of these sets is enough, but there may be other ways.
    Sufficient(Vec<Vec<Inequality>>),
}

pub struct Conditions {
    shape: Shape,
    mix: Mix,
    goal: MixGoal,
    /// Where another equilibrium could lie, the pure ones first. A zero-sum game has none to fear.
    pairs: Vec<SupportPair>,
}

impl Conditions {
    pub fn new(shape: &Shape, mix: &Mix, goal: MixGoal) -> Self {
        let pairs = match goal {
            MixGoal::Unique => unwanted_pairs(shape, mix),
            MixGoal::Equilibrium | MixGoal::ZeroSum => Vec::new(),
        };
        Self { shape: shape.clone(), mix: mix.clone(), goal, pairs }
    }

    /// That each player's played actions tie, as pairs of opposite inequalities.
    pub fn ties(&self) -> Vec<Inequality> {
        let tie = |(player, first, other)| {
            let lines = self.mix.weighted_lines(&self.shape, player);
            [ahead(&lines, first, other, IBig::ZERO), ahead(&lines, other, first, IBig::ZERO)]
        };
        self.rivals().filter(|&(player, _, other)| self.mix.plays(player, other)).flat_map(tie).collect()
    }

    /// That each of `player`'s played actions earns what it does at `heights`, as pairs of opposite inequalities.
    pub fn earnings(&self, player: usize, heights: &PerEntry<i128>) -> Vec<Inequality> {
        let lines = self.mix.weighted_lines(&self.shape, player);
        let earns = |action: usize| {
            let terms = || lines.iter().map(|(line, weight)| (line.entry(action), weight.clone()));
            let sum: IBig = terms().map(|(entry, weight)| weight * heights[entry]).sum();
            [Inequality::new(terms(), &sum + 1).opposite(), Inequality::new(terms(), sum)]
        };
        self.mix.support(player).into_iter().flat_map(earns).collect()
    }

    /// That each unplayed action is worse.
    pub fn margins(&self) -> Vec<Inequality> {
        let margin = |(player, first, other)| {
            ahead(&self.mix.weighted_lines(&self.shape, player), first, other, IBig::ONE)
        };
        self.rivals().filter(|&(player, _, other)| !self.mix.plays(player, other)).map(margin).collect()
    }

    /// Each player, with their first played action and each other action.
    fn rivals(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        (0..self.shape.players()).flat_map(|player| {
            let first = self.mix.support(player)[0];
            let others = (0..self.shape.actions(player)).filter(move |&other| other != first);
            others.map(move |other| (player, first, other))
        })
    }

    /// The pairs of supports that one look for a flaw may test.
    pub fn pair_count(&self) -> usize {
        self.pairs.len()
    }

    /// For a game of which the mix is an equilibrium. `None` if it is all that the goal asks.
    pub fn flaw(&self, heights: &PerEntry<i128>) -> Option<Remedies> {
        let players = match self.goal {
            MixGoal::Equilibrium => 0,
            MixGoal::ZeroSum => 1,
            MixGoal::Unique => 2,
        };
        let singular = || (0..players).find_map(|player| self.singular_block(player, heights));
        let mixed_equilibrium = || {
            let &pair = self.pairs.iter().find(|&&pair| self.holds_an_equilibrium(pair, heights))?;
            Some(Remedies::Sufficient(self.dominations(pair)))
        };
        self.pure_equilibrium(heights).or_else(singular).map(Remedies::Necessary).or_else(mixed_equilibrium)
    }

    /// The ways in which someone can come to gain by leaving a pure equilibrium, if there is one.
    pub fn pure_equilibrium(&self, heights: &PerEntry<i128>) -> Option<Vec<Inequality>> {
        let mut pure = self.pairs.iter().take_while(|pair| pair[0].is_power_of_two());
        Some(self.dominations(*pure.find(|&&pair| self.holds_an_equilibrium(pair, heights))?).concat())
    }

    fn entry(&self, player: usize, action: usize, against: usize) -> Entry {
        self.shape.entry(player, self.shape.cell_against(player, action, against))
    }

    fn holds_an_equilibrium(&self, pair: SupportPair, heights: &PerEntry<i128>) -> bool {
        (0..2).all(|player| {
            let against: Vec<usize> = members(pair[1 - player]).collect();
            let height = |action, column: usize| heights[self.entry(player, action, against[column])];
            best_responds(pair[player], self.shape.actions(player), against.len(), height)
        })
    }

    /// Each way for an action of `pair` to be beaten by another, against all of the other player's side of it.
    fn dominations(&self, pair: SupportPair) -> Vec<Vec<Inequality>> {
        let mut ways = Vec::new();
        for player in 0..2 {
            for worse in members(pair[player]) {
                for better in (0..self.shape.actions(player)).filter(|&better| better != worse) {
                    let cell = |action, against| -> Cell { self.shape.cell_against(player, action, against) };
                    let beats =
                        |against| prefers(&self.shape, player, cell(better, against), cell(worse, against));
                    ways.push(members(pair[1 - player]).map(beats).collect());
                }
            }
        }
        ways
    }

    /// If `player`'s block of played actions is singular with its border of ones, some shift of probability among
    /// its columns changes all rows alike, and so does one among its rows. For either, two lines must come to differ.
    /// The simpler shift is the likelier to be shared by the games nearby.
    fn singular_block(&self, player: usize, heights: &PerEntry<i128>) -> Option<Vec<Inequality>> {
        let [own, others] = [player, 1 - player].map(|it| self.mix.support(it));
        let rows =
            own.iter().map(|&row| others.iter().map(|&column| self.entry(player, row, column)).collect());
        let columns =
            others.iter().map(|&column| own.iter().map(|&row| self.entry(player, row, column)).collect());
        let parting = |lines: Vec<Vec<Entry>>| {
            let shift = harmless_shift(&lines, heights)?;
            let differs = |[one, other]: [&Vec<Entry>; 2]| {
                let taken = other.iter().copied().zip(shift.iter().map(|part| -part));
                Inequality::new(one.iter().copied().zip(shift.iter().cloned()).chain(taken), IBig::ONE)
            };
            Some(
                lines[1..]
                    .iter()
                    .flat_map(|line| [[line, &lines[0]], [&lines[0], line]])
                    .map(differs)
                    .collect(),
            )
        };
        let size = |ways: &Vec<Inequality>| ways[0].terms().map(|(_, weight)| weight.abs()).sum::<IBig>();
        [parting(rows.collect())?, parting(columns.collect())?].into_iter().min_by_key(size)
    }
}

/// Weights that add up to 0, but aren't all 0, and give every one of `lines` the same sum.
fn harmless_shift(lines: &[Vec<Entry>], heights: &PerEntry<i128>) -> Option<Vec<IBig>> {
    let size = lines.len();
    let less_the_first = |line: &Vec<Entry>| {
        line.iter().zip(&lines[0]).map(|(&own, &first)| (heights[own] - heights[first]).into()).collect()
    };
    let mut rows: Vec<Vec<IBig>> =
        lines[1..].iter().map(less_the_first).chain([vec![IBig::ONE; size]]).collect();
    let mut scale = IBig::ONE;
    for column in 0..size {
        let Some(found) = (column..size).find(|&row| !rows[row][column].is_zero()) else {
            let of_earlier_columns = rows[..column].iter().map(|row| -&row[column]);
            return Some(of_earlier_columns.chain([scale]).collect());
        };
        rows.swap(column, found);
        scale = pivot(&mut rows, column, column, &scale);
    }
    None
}
