//! A game in Ω as whole numbers: how many steps each entry has moved from its nearest level.

use std::rc::Rc;
use std::sync::Arc;

use dashu_int::IBig;
use dashu_int::ops::{Abs, Gcd};

use crate::install::search::inequalities::Inequality;
use crate::install::search::score::Score;
use crate::install::search::space::SearchSpace;
use crate::install::solution::Solution;
use crate::model::{Direction, Entry, Level, Levels, Number, PerEntry, PerLevel, Scaled, Target};

/// Floats hold a move of this many steps with bits to spare.
pub const MAX_STEPS: i64 = 1 << 40;

/// A *step* is the greatest length that divides every gap in Ω. An uneven Ω has holes, where a step ends on no level.
pub struct Moves {
    pub space: Rc<SearchSpace>,
    /// In the space's unit of cost.
    pub step: IBig,
    /// Each listed level, in steps over the lowest.
    heights: PerLevel<i64>,
    /// The least and the greatest move that Ω and the rules allow each entry. `MAX_STEPS` stands for no end.
    limits: PerEntry<[i64; 2]>,
    pub crossings: Vec<Crossing>,
}

/// The move that takes an entry across its payoff, to the level on the other side. It costs less than its length.
pub struct Crossing {
    pub entry: Entry,
    pub steps: i64,
    pub extra: IBig,
}

impl Moves {
    /// `None` if the payoffs are too many steps apart.
    pub fn new(space: Rc<SearchSpace>) -> Option<Self> {
        let (scaled, game) = (&space.scaled, &space.game);
        let lowest = &game.levels[Level::LOWEST];
        let rises = game.levels.iter().skip(1).map(|level| level - lowest);
        let step = rises.reduce(|step, rise| step.gcd(rise).into())?;
        let in_steps = |level| i64::try_from((level - lowest) / &step).ok().filter(|&it| it < MAX_STEPS);
        let heights: PerLevel<i64> = game.levels.iter().map(in_steps).collect::<Option<_>>()?;

        let omega = &scaled.problem.omega.as_ref()?.levels;
        let steps_to = |end: &Number| {
            let steps = (&(end - &scaled.levels.get(Level::LOWEST)) / &scaled.number(step.clone())).floor();
            i64::try_from(steps.clamp((-2 * MAX_STEPS).into(), (2 * MAX_STEPS).into())).unwrap_or_default()
        };
        let ends =
            omega.ends().map_or([-2 * MAX_STEPS, 2 * MAX_STEPS], |(low, high)| [&low, &high].map(steps_to));
        let rules = &scaled.problem.document.rules;
        let limits_of = |(entry, &nearest): (Entry, &Level)| {
            let [down, up] = ends.map(|end| (end - heights[nearest]).clamp(-MAX_STEPS, MAX_STEPS));
            match rules.direction {
                _ if rules.locks(entry) => [0, 0],
                Direction::Any => [down, up],
                Direction::Raise => [0, up],
                Direction::Lower => [down, 0],
            }
        };
        let crossing = |(entry, &nearest): (Entry, &Level)| {
            let is_above = game.payoffs[entry] < game.levels[nearest];
            let across = if is_above { nearest.below()? } else { nearest + 1 };
            (!game.is_on_level(entry) && game.allowed(entry).contains(&across)).then(|| Crossing {
                entry,
                steps: heights[across] - heights[nearest],
                extra: game.extra(entry, across),
            })
        };
        let limits = game.nearest.iter_enumerated().map(limits_of).collect();
        let crossings = game.nearest.iter_enumerated().filter_map(crossing).collect();
        Some(Self { space, step, heights, limits, crossings })
    }

    pub fn entries(&self) -> usize {
        self.limits.len()
    }

    /// Where `entry` is before it moves, in steps over the lowest listed level.
    pub fn height(&self, entry: Entry) -> i64 {
        self.heights[self.space.game.nearest[entry]]
    }

    /// An inequality between heights, as one between moves.
    pub fn of_heights(&self, inequality: &Inequality) -> Inequality {
        let at_rest: IBig = inequality.terms().map(|(entry, weight)| weight * self.height(entry)).sum();
        Inequality::new(
            inequality.terms().map(|(entry, weight)| (entry, weight.clone())),
            inequality.least() - at_rest,
        )
    }

    /// If `entry` may not move by `steps`, or by the whole numbers on either side of that: the nearest moves
    /// below and above that it may make, where there are any.
    pub fn around_hole(&self, entry: Entry, steps: f64, tolerance: f64) -> Option<[Option<i64>; 2]> {
        let [down, up] = self.limits[entry];
        if steps < down as f64 - tolerance {
            return Some([(down == -MAX_STEPS).then_some(down - 1), Some(down)]);
        }
        if steps > up as f64 + tolerance {
            return Some([Some(up), (up == MAX_STEPS).then_some(up + 1)]);
        }
        // The gaps in a window on a range are no holes.
        let Levels::Listed(_) = self.space.scaled.problem.omega.as_ref()?.levels else { return None };
        let from = self.height(entry);
        let next = self.heights.partition_point(|height| ((height - from) as f64) < steps);
        let [below, above] = [self.heights[next.below()?] - from, self.heights.get(next)? - from];
        let is_inside = below as f64 + tolerance < steps && steps < above as f64 - tolerance;
        (is_inside && above - below > 1).then_some([Some(below), Some(above)])
    }

    /// In the space's unit.
    fn level_after(&self, entry: Entry, steps: i64) -> IBig {
        let game = &self.space.game;
        &game.levels[game.nearest[entry]] + steps * &self.step
    }

    pub fn score(&self, moves: &PerEntry<i64>) -> Score {
        let game = &self.space.game;
        let cost = |(entry, &steps)| (self.level_after(entry, steps) - &game.payoffs[entry]).abs();
        let changed =
            moves.iter_enumerated().filter(|&(entry, &steps)| steps != 0 && game.is_on_level(entry));
        Score {
            extra: moves.iter_enumerated().map(cost).sum::<IBig>() - &game.rounding_cost,
            changes: changed.count(),
        }
    }

    /// The game after `moves`, with no proof.
    pub fn solution(&self, target: Target, moves: &PerEntry<i64>) -> Solution {
        let scaled = &self.space.scaled;
        let payoffs: Vec<IBig> =
            moves.iter_enumerated().map(|(entry, &steps)| self.level_after(entry, steps)).collect();
        let mut levels: PerLevel<IBig> = payoffs.iter().cloned().collect();
        levels.sort();
        levels.dedup();
        let chosen = payoffs.iter().map(|payoff| levels.partition_point(|level| level < payoff)).collect();
        let cost = self.score(moves).extra + &self.space.game.rounding_cost;
        Solution {
            levels: Arc::new(Scaled::new(levels.into(), scaled.denominator().clone())),
            ..scaled.solution(target, chosen, cost)
        }
    }
}
