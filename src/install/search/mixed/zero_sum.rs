//! The cheapest zero-sum game whose only equilibrium is a mix. The condition for uniqueness is that of Wu, McMahan,
//! Chen, Chen, Zhu and Xie (2024), and the search is a beam that widens until it drops nothing (Zhang 1998).

use std::collections::BinaryHeap;
use std::rc::Rc;

use dashu_int::IBig;

use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::search::weighing::{
    Filling, MachineGame, Packed, PlayerKnapsacks, are_independent_of_constants,
};
use crate::model::{Level, Mix, Shape};

/// Each pass keeps this many times as many blocks of a layer as the last.
const WIDENING: usize = 8;
/// Blocks held in memory for one layer.
const MAX_WIDTH: usize = 300_000;
/// Levels tried, or entries of a block looked over, for a unit of work.
const LEVELS_PER_UNIT: usize = 12;

/// The cheapest zero-sum game in Ω whose only equilibrium is a mix with supports of equal size.
///
/// Rows and columns meet only in the block of played actions. The mix is the only equilibrium just if it
/// is one, unplayed actions are strictly worse, and the block with a border of ones is invertible (Wu, McMahan,
/// Chen, Chen, Zhu and Xie). For each value of the game, the block is filled in one entry a layer. What
/// is left costs at least what its rows' knapsacks say, and at least what its columns' do. Each pass keeps
/// only the best blocks of a layer and the next pass keeps more; a pass that drops none is exact.
///
/// # Example
///
/// Rock-paper-scissors on {−1, 0, 1}, played (1/4, 1/2, 1/4) by both. Against the weights (1, 2, 1) the rows
/// have the sums −1, 0 and 1. At the value −1, paper's win over rock and scissors' over paper become draws,
/// for 1 each, and the columns then have that value too.
pub struct BlockSearch {
    game: Rc<MachineGame>,
    rows: PlayerKnapsacks,
    columns: PlayerKnapsacks,
    /// The empty block at each value; `None` until the knapsacks are full.
    roots: Option<Vec<Block>>,
    layer: Vec<Block>,
    /// The worst is on top.
    next_layer: BinaryHeap<Block>,
    width: usize,
    least_dropped: Option<Packed>,
    lower_bound: Packed,
    incumbent: Incumbent,
    to_beat: Packed,
    /// No game scores less, as another search has shown.
    known_least: Packed,
    /// The blocks of this pass, kept or not, whose bound is under that. An exact pass expands them all.
    unavoidable: u64,
}

/// The block's first entries, row by row.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Block {
    /// No game with these entries scores less.
    bound: Packed,
    /// The score of these entries, and of all the unplayed actions.
    spent: Packed,
    /// The game's value as the rows' weighted sum, and as the columns'.
    values: [i128; 2],
    levels: Vec<Level>,
}

impl BlockSearch {
    pub fn new(game: Rc<MachineGame>, shape: &Shape, mix: &Mix, incumbent: Incumbent) -> Self {
        Self {
            rows: PlayerKnapsacks::against(mix, shape, 0),
            columns: PlayerKnapsacks::against(mix, shape, 1),
            roots: None,
            layer: Vec::new(),
            next_layer: BinaryHeap::new(),
            width: 1,
            least_dropped: None,
            lower_bound: 0,
            to_beat: game.to_beat(&incumbent),
            known_least: 0,
            unavoidable: 0,
            incumbent,
            game,
        }
    }

    fn empty_blocks(&self) -> Vec<Block> {
        let total_weight =
            |side: &PlayerKnapsacks| side.actions[0].terms.iter().map(|term| term.1).sum::<i128>();
        let of_rows = total_weight(&self.rows);
        let of_columns = total_weight(&self.columns);
        let root = |(rows_score, value): (Packed, i128)| {
            let column_value = (value * of_columns % of_rows == 0).then(|| value * of_columns / of_rows)?;
            let unplayed_rows = self.rows.least(self.rows.played, value)?;
            let unplayed_columns = self.columns.least(self.columns.played, column_value)?;
            Some(Block {
                bound: (rows_score + unplayed_columns)
                    .max(self.columns.least(0, column_value)? + unplayed_rows),
                spent: unplayed_rows + unplayed_columns,
                values: [value, column_value],
                levels: Vec::new(),
            })
        };
        self.rows.values().filter_map(root).collect()
    }

    /// Tries each level of `block`'s next entry. `None` if it is a dead end.
    fn expand(&mut self, block: &Block) -> Option<()> {
        let game = self.game.clone();
        let size = self.rows.played;
        let row = block.levels.len() / size;
        let column = block.levels.len() % size;
        if column == 0 && (1..size).contains(&row) {
            let heights: Vec<i128> = block.levels.iter().map(|&level| game.heights[level]).collect();
            are_independent_of_constants(&heights, size).then_some(())?;
        }
        if row == size {
            self.offer(block);
            return Some(());
        }
        let [row_value, column_value] = block.values;
        let column_rest = |column: usize| {
            let levels = block.levels.iter().copied().skip(column).step_by(size);
            self.columns.actions[column].rest(&game, column_value, levels)
        };
        let own_row = &self.rows.actions[row];
        let own_column = &self.columns.actions[column];
        let own_row_rest = own_row.rest(&game, row_value, block.levels[row * size..].iter().copied());
        let own_column_rest = column_rest(column);
        let later_rows = self.rows.actions[row + 1..size].iter().map(|later| later.least(0, row_value));
        let other_rows: Packed = later_rows.sum::<Option<_>>()?;
        let other_column = |other: usize| {
            let filled = if other < column { row + 1 } else { row };
            self.columns.actions[other].least(filled, column_rest(other))
        };
        let other_columns: Packed =
            (0..size).filter(|&other| other != column).map(other_column).sum::<Option<_>>()?;

        let (entry, _) = own_row.terms[column];
        let child = |level| {
            let by_rows = own_row.least_with(&game, column, level, own_row_rest)? + other_rows;
            let by_columns = own_column.least_with(&game, row, level, own_column_rest)? + other_columns;
            let bound = block.bound.max(block.spent + by_rows.max(by_columns));
            (bound < self.to_beat).then(|| Block {
                bound,
                spent: block.spent + game.score(entry, level),
                values: block.values,
                levels: [&block.levels[..], &[level]].concat(),
            })
        };
        let children: Vec<Block> = game.allowed(entry).filter_map(child).collect();
        self.keep(children);
        Some(())
    }

    fn keep(&mut self, blocks: Vec<Block>) {
        for block in blocks {
            self.unavoidable += u64::from(block.bound < self.known_least);
            self.next_layer.push(block);
            if self.next_layer.len() > self.width
                && let Some(Block { bound, .. }) = self.next_layer.pop()
            {
                self.least_dropped = Some(self.least_dropped.map_or(bound, |least| least.min(bound)));
            }
        }
    }

    /// Takes a whole block, which beats the incumbent, in its place.
    fn offer(&mut self, block: &Block) {
        let size = self.rows.played;
        let mut levels = self.game.exact.nearest.clone();
        let terms = self.rows.actions[..size].iter().flat_map(|row| &row.terms);
        for (&(entry, _), &level) in terms.zip(&block.levels) {
            levels[entry] = level;
        }
        for (side, value) in [&self.rows, &self.columns].into_iter().zip(block.values) {
            for unplayed in &side.actions[size..] {
                unplayed.place(&self.game, value, &mut levels);
            }
        }
        self.to_beat = block.spent;
        self.incumbent = Incumbent::Found(self.game.unpack(block.spent), levels);
    }

    fn work_for_a_block(&self) -> u64 {
        (1 + (self.game.heights.len() + self.rows.played.pow(2)) / LEVELS_PER_UNIT) as u64
    }

    fn start_pass(&mut self, lower_bound: Option<Packed>) -> Progress {
        let Some(lower_bound) = lower_bound.filter(|&bound| bound < self.to_beat) else {
            return Progress::Proven;
        };
        self.lower_bound = self.lower_bound.max(lower_bound);
        self.unavoidable = 0;
        self.width *= WIDENING;
        if self.width > MAX_WIDTH {
            return Progress::GaveUp;
        }
        let roots = self.roots.clone().unwrap_or_default();
        let work = roots.len() as u64;
        self.keep(roots);
        Progress::Worked(work)
    }
}

impl TargetSearch for BlockSearch {
    fn step(&mut self) -> Progress {
        if self.roots.is_none() {
            for side in [&mut self.rows, &mut self.columns] {
                match side.fill(&self.game) {
                    Filling::Worked(work) => return Progress::Worked(work),
                    Filling::OutOfMemory => return Progress::GaveUp,
                    Filling::Full => {}
                }
            }
            let roots = self.empty_blocks();
            let least = roots.iter().map(|root| root.bound).min();
            self.roots = Some(roots);
            return self.start_pass(least);
        }
        if self.layer.is_empty() {
            self.layer = std::mem::take(&mut self.next_layer).into_vec();
        }
        let Some(block) = self.layer.pop() else {
            let least_dropped = self.least_dropped.take();
            return self.start_pass(least_dropped);
        };
        if block.bound < self.to_beat {
            self.expand(&block);
        }
        Progress::Worked(self.work_for_a_block())
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        self.game.unpack(self.lower_bound).extra
    }

    fn foresee_work(&mut self, extra: &IBig) -> u64 {
        self.known_least = self.game.least_score(extra);
        self.unavoidable * self.work_for_a_block()
    }
}

#[cfg(test)]
mod tests {
    use crate::{Problem, solve};

    #[test]
    fn the_worked_example() {
        let json = r#"{"kind": "zero-sum", "payoffs": [[0, -1, 1], [1, 0, -1], [-1, 1, 0]], "omega": "-1..1",
            "mix": [[0.25, 0.5, 0.25], [0.25, 0.5, 0.25]]}"#;
        let solution = solve(&Problem::from_json(json).unwrap()).unwrap();
        assert_eq!(solution.changes().map(|change| change.entry).collect::<Vec<_>>(), [[1, 0], [2, 1]]);
    }
}
