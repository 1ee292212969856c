//! The cheapest levels for one line, when each action must lie strictly below its dominator.

use crate::install::normal_form::{InducedCost, OrderingProblem, compute_induced_cost};
use crate::install::rounding::Side;
use crate::install::search::score::{ExactGame, Score};
use crate::model::{Entry, Level, Line, PerEntry, PerLevel};

/// For each action, the action that it must lie below, if any. A search takes at most 50 actions.
pub type Dominators = [Option<u8>];

/// A line's actions as a forest, each under its dominator.
///
/// A node and its children that are leaves are an ordinary [`OrderingProblem`]. Each other child adds
/// the cheapest way to fit its own subtree under the node's level. For n actions that takes O(n·|Ω|)
/// time for each node that has children.
///
/// # Example
///
/// Three payoffs of 1, with the third under the second and the second under the first. With
/// Ω = {0, 1, 2} they become 2, 1 and 0, for a cost of 2.
pub struct Forest<'a> {
    pub game: &'a ExactGame,
    pub line: Line,
    pub dominators: &'a Dominators,
}

/// The best way to place a subtree.
#[derive(Clone)]
struct Placement {
    score: Score,
    root_level: Level,
}

impl Forest<'_> {
    /// `None` if no levels will do.
    pub fn score(&self) -> Option<Score> {
        let mut total = Score::default();
        for root in self.roots() {
            total = total.plus(&self.placements(root).pop()??.score);
        }
        Some(total)
    }

    /// Writes the levels that achieve the score. `levels` holds the nearest ones before.
    pub fn place(&self, levels: &mut PerEntry<Level>) {
        for root in self.roots() {
            self.place_under(root, self.game.all_levels().end, levels);
        }
    }

    fn place_under(&self, node: usize, ceiling: Level, levels: &mut PerEntry<Level>) {
        let entry = self.line.entry(node);
        if self.is_leaf(node) {
            levels[entry] = Side::Below.beside(ceiling, levels[entry]);
        } else if let Some(Placement { root_level, .. }) = self.placements(node)[ceiling - 1] {
            levels[entry] = root_level;
            for child in self.children(node) {
                self.place_under(child, root_level, levels);
            }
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

    /// For each level, the best placement with `node` on that level or under it.
    fn placements(&self, node: usize) -> PerLevel<Option<Placement>> {
        let game = self.game;
        let top = self.line.entry(node);
        let (leaves, branches): (Vec<_>, Vec<_>) =
            self.children(node).partition(|&child| self.is_leaf(child));
        let subtrees: Vec<_> = branches.into_iter().map(|branch| self.placements(branch)).collect();
        let entries: Vec<Entry> = leaves.into_iter().map(|leaf| self.line.entry(leaf)).chain([top]).collect();
        let mut induced = InducedCost::new(Side::Below);
        compute_induced_cost(game, entries.iter().copied(), &mut induced);
        let problem = OrderingProblem::new(game, top, &induced, None);

        let score_on = |level: Level| {
            let moves = |entry: Entry| {
                if entry == top { game.nearest[top] != level } else { game.nearest[entry] >= level }
            };
            let changes = entries.iter().filter(|&&entry| moves(entry) && game.is_on_level(entry)).count();
            let mut score = Score { extra: problem.cost(level), changes };
            for subtree in &subtrees {
                score = score.plus(&subtree[level.below()?].as_ref()?.score);
            }
            Some(score)
        };
        let mut best: Option<Placement> = None;
        let mut placements = PerLevel::with_capacity(game.levels.len());
        for level in game.levels.keys() {
            if problem.candidates.contains(&level)
                && let Some(score) = score_on(level)
                && best.as_ref().is_none_or(|best| score < best.score)
            {
                best = Some(Placement { score, root_level: level });
            }
            placements.push(best.clone());
        }
        placements
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Cell, Kind, Shape};

    #[test]
    fn the_worked_example() {
        let game = ExactGame::without_rules(&[1, 1, 1].map(Into::into), &[0, 1, 2].map(Into::into));
        let line = Shape::new(Kind::GeneralSum, vec![3]).unwrap().line(0, Cell(0));
        let forest = Forest { game: &game, line, dominators: &[None, Some(0), Some(1)] };
        let mut levels = game.nearest.clone();
        forest.place(&mut levels);
        assert_eq!(levels.raw, [2, 1, 0].map(Level));
        assert_eq!(forest.score().unwrap().extra, 2.into());
    }
}
