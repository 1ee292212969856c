//! Stars of stars: the cheapest levels for one line when each action must lie strictly below its dominator.
//!
//! A node's children that are leaves are swept as in any star. Each other child adds the cheapest way
//! to fit its own subtree under the node's level. O(n · |Ω|) for each node that has children.

use dashu_int::IBig;

use super::board::{Board, Side};
use super::search::Score;
use super::star::Star;
use super::sweep::Sweep;
use crate::model::Line;

/// For each action, the action that it must lie below, if any.
pub type Dominators = [Option<u8>];

/// For each level, the best score with a node on that level or under it, and the node's level then.
type Table = Vec<Option<(Score, usize)>>;

pub struct Forest<'a> {
    pub board: &'a Board<'a, IBig>,
    pub line: Line,
    pub dominators: &'a Dominators,
}

impl Forest<'_> {
    /// `None` if no levels will do.
    pub fn score(&self) -> Option<Score> {
        let mut scores = self.roots().map(|root| self.table(root).pop().flatten());
        scores.try_fold(Score::default(), |total, best| Some(total.plus(&best?.0)))
    }

    /// Writes the levels that achieve the score. `chosen` holds the nearest levels before.
    pub fn place(&self, chosen: &mut [u32]) {
        self.roots().for_each(|root| self.place_under(root, self.board.levels.len(), chosen));
    }

    fn place_under(&self, node: usize, ceiling: usize, chosen: &mut [u32]) {
        let entry = self.line.entry(node);
        if self.is_leaf(node) {
            chosen[entry] = Side::Below.beside(ceiling as u32, chosen[entry]);
        } else if let Some((_, level)) = self.table(node)[ceiling - 1] {
            chosen[entry] = level as u32;
            self.children(node).for_each(|child| self.place_under(child, level, chosen));
        }
    }

    fn roots(&self) -> impl Iterator<Item = usize> {
        (0..self.line.len).filter(|&node| self.dominators[node].is_none() && !self.is_leaf(node))
    }

    fn children(&self, node: usize) -> impl Iterator<Item = usize> {
        (0..self.line.len).filter(move |&child| self.dominators[child] == Some(node as u8))
    }

    fn is_leaf(&self, node: usize) -> bool {
        self.children(node).next().is_none()
    }

    fn table(&self, node: usize) -> Table {
        let (board, hub) = (self.board, self.line.entry(node));
        let (leaves, branches): (Vec<_>, Vec<_>) =
            self.children(node).partition(|&child| self.is_leaf(child));
        let subtrees: Vec<Table> = branches.into_iter().map(|branch| self.table(branch)).collect();
        let entries: Vec<usize> = leaves.into_iter().map(|leaf| self.line.entry(leaf)).chain([hub]).collect();
        let mut sweep = Sweep::new(Side::Below);
        sweep.run(board, entries.iter().copied());
        let star = Star::new(board, hub, &sweep, None);

        let score = |level: usize| {
            let moves = |entry: usize| {
                if entry == hub { board.nearest(hub) != level } else { board.nearest(entry) >= level }
            };
            let changes = entries.iter().filter(|&&entry| moves(entry) && board.is_on_level(entry)).count();
            let own = Score { extra: star.cost(level), changes };
            subtrees
                .iter()
                .try_fold(own, |total, subtree| Some(total.plus(&subtree[level.checked_sub(1)?].as_ref()?.0)))
        };
        let mut best: Option<(Score, usize)> = None;
        let running_best = |level: usize| {
            if star.candidates.contains(&level)
                && let Some(score) = score(level)
                && best.as_ref().is_none_or(|(least, _)| score < *least)
            {
                best = Some((score, level));
            }
            best.clone()
        };
        (0..board.levels.len()).map(running_best).collect()
    }
}
