//! A-Zero and A-General: install one target by solving each of its stars.

use super::board::{Board, Conflict, Side};
use super::scalar::Scalar;
use super::star::{Duel, Star};
use super::sweep::Sweep;
use crate::model::{Concept, Kind, Line, Shape, sort_by};

/// A star's entries. Both lines include the hub.
#[derive(Clone, Copy)]
pub struct Demand {
    pub hub: usize,
    pub below: Line,
    pub above: Option<Line>,
}

/// What `goal`, a strict equilibrium or a dominant strategy, asks for at `target`. No two demands share an entry.
pub fn demands(shape: &Shape, goal: Concept, target: usize) -> Vec<Demand> {
    if shape.kind() != Kind::GeneralSum {
        return vec![Demand {
            hub: target,
            below: shape.line(0, target),
            above: Some(shape.line(1, target)),
        }];
    }
    let mut demands = Vec::new();
    for player in 0..shape.players() {
        let action = shape.action(target, player);
        let demand = |line: Line| Demand { hub: line.entry(action), below: line, above: None };
        match goal {
            Concept::Dominant => demands.extend(shape.lines(player).map(demand)),
            _ => demands.push(demand(shape.line(player, target))),
        }
    }
    demands
}

impl Demand {
    pub fn rivals(self) -> impl Iterator<Item = (usize, Side)> {
        let below = self.below.entries().map(|entry| (entry, Side::Below));
        let above = self.above.into_iter().flat_map(Line::entries).map(|entry| (entry, Side::Above));
        below.chain(above).filter(move |&(entry, _)| entry != self.hub)
    }

    /// Puts the hub on `level` and pushes the rivals aside. `chosen` holds their nearest levels before.
    pub fn place(self, level: usize, chosen: &mut [u32]) {
        self.rivals().for_each(|(entry, side)| chosen[entry] = side.beside(level as u32, chosen[entry]));
        chosen[self.hub] = level as u32;
    }

    /// Of the equally cheap levels `tied`, the lowest that changes the fewest entries.
    fn least_disturbing<T: Scalar>(self, board: &Board<T>, tied: &mut [usize]) -> usize {
        sort_by(tied, usize::cmp);
        let tied = &*tied;
        // How many more entries each tied level changes than the one before it.
        let mut steps = vec![0isize; tied.len() + 1];
        let mut untouched_on = |entry: usize, from: usize, to: usize| {
            if board.is_on_level(entry) {
                steps[tied.partition_point(|&level| level < from)] -= 1;
                steps[tied.partition_point(|&level| level < to)] += 1;
            }
        };
        untouched_on(self.hub, board.nearest(self.hub), board.nearest(self.hub) + 1);
        self.rivals().for_each(|(entry, side)| match side {
            Side::Below => untouched_on(entry, board.nearest(entry) + 1, usize::MAX),
            Side::Above => untouched_on(entry, 0, board.nearest(entry)),
        });
        let changes = steps.iter().scan(0, |changes, step| {
            *changes += step;
            Some(*changes)
        });
        changes.zip(tied).min().map_or(tied[0], |(_, &level)| level)
    }
}

/// Solves stars one after another in the same memory.
pub struct StarSolver<T> {
    below: Sweep<T>,
    above: Sweep<T>,
    tied: Vec<usize>,
}

impl<T: Scalar> StarSolver<T> {
    pub fn new() -> Self {
        Self { below: Sweep::new(Side::Below), above: Sweep::new(Side::Above), tied: Vec::new() }
    }

    pub fn sweep<'a>(&'a mut self, board: &'a Board<T>, demand: Demand) -> Star<'a, T> {
        self.below.run(board, demand.below.entries());
        if let Some(line) = demand.above {
            self.above.run(board, line.entries());
        }
        Star::new(board, demand.hub, &self.below, demand.above.map(|_| &self.above))
    }

    /// The hub's best level, and the star's extra cost there.
    pub fn solve(&mut self, board: &Board<T>, demand: Demand) -> Result<(usize, T), Conflict> {
        let mut tied = std::mem::take(&mut self.tied);
        let star = self.sweep(board, demand);
        let duel =
            if demand.above.is_some() { Duel::default() } else { Duel::among(board, demand.below.entries()) };
        let centre = star.centre(duel.guess()).ok_or_else(|| star.conflict(board, demand.hub))?;
        let mut tied_at = None;
        let cost = star.least(centre, &duel, |level, cost| {
            if tied_at.as_ref() != Some(cost) {
                tied.clear();
                tied_at = Some(cost.clone());
            }
            tied.push(level);
        });
        let level = if let [only] = tied[..] { only } else { demand.least_disturbing(board, &mut tied) };
        self.tied = tied;
        Ok((level, cost))
    }
}

/// The level of every entry in the cheapest game that meets `demands`, and its L1 cost.
///
/// Takes O(n log n + |Ω|) time at worst for a star of n entries, on top of rounding.
pub fn install<T: Scalar>(mut board: Board<T>, demands: &[Demand]) -> Result<(Vec<u32>, T), Conflict> {
    let mut solver = StarSolver::new();
    let mut cost = board.rounding_cost.clone();
    for &demand in demands {
        let (level, extra) = solver.solve(&board, demand)?;
        cost = cost.plus(&extra);
        // No later star looks at these entries, so they can move in place.
        demand.place(level, &mut board.rounded);
    }
    Ok((board.rounded, cost))
}
