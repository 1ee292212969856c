//! The cost of every profile, for a large game in floats. It gives what [`cost_map`] does, but for
//! rounding errors.

use std::array::from_fn;
use std::cmp::Ordering;

use super::cost_map::cost_map;
use super::row_column_costs::RowColumnCosts;
use crate::install::normal_form::{
    InducedCostTable, OrderGoal, compute_induced_cost, is_swept, partition_near,
};
use crate::install::rounding::{RoundedGame, Scalar, Side};
use crate::model::{Entry, Level, Shape};

/// The levels that are priced at once, with SIMD and no branch.
const BLOCK: usize = 8;
/// With fewer, a block is no shorter than the walk that it replaces.
const FEWEST_LEVELS: usize = 4 * BLOCK;

/// Row-major, with NaN where a profile can't be installed.
pub fn cost_map_fast(game: &RoundedGame<f64>, shape: &Shape, goal: OrderGoal) -> Vec<f64> {
    let levels = game.levels.len();
    let has_tables = || shape.axes().iter().all(|&actions| is_swept(actions, levels));
    if matches!(goal, OrderGoal::SaddlePoint) && !game.has_rules() && levels >= FEWEST_LEVELS && has_tables()
    {
        saddle_point_costs(game, shape)
    } else {
        cost_map(game, shape, goal).iter().map(|cost| cost.unwrap_or(f64::NAN)).collect()
    }
}

fn saddle_point_costs(game: &RoundedGame<f64>, shape: &Shape) -> Vec<f64> {
    let gaps: Vec<f64> = game.levels.raw.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut costs = vec![0.0; shape.cell_count()];
    let mut lines = RowColumnCosts::new(game, shape);
    let mut centre = 0;
    for line in lines.short_lines() {
        compute_induced_cost(game, line.entries(), &mut lines.short_line);
        for (entry, long_line) in line.entries().zip(&lines.long_lines) {
            let (column, row) = match long_line.side {
                Side::Below => (long_line.table(), lines.short_line.table()),
                Side::Above => (lines.short_line.table(), long_line.table()),
            };
            let crossing = Crossing { game, gaps: &gaps, entry, column, row };
            costs[entry.index()] = game.rounding_cost + crossing.least_cost(&mut centre);
        }
    }
    costs
}

/// One cell's ordering problem.
struct Crossing<'a> {
    game: &'a RoundedGame<'a, f64>,
    /// From each level to the next.
    gaps: &'a [f64],
    entry: Entry,
    column: &'a InducedCostTable<f64>,
    row: &'a InducedCostTable<f64>,
}

impl Crossing<'_> {
    /// Walks outwards from the convex bound's minimum, by blocks of levels. `centre` is a guess at that
    /// minimum's block, and is put right.
    #[inline]
    fn least_cost(&self, centre: &mut usize) -> f64 {
        // The lowest and the highest level are no candidates.
        let blocks = (self.game.levels.len() - 2).div_ceil(BLOCK);
        let first_level = |block: usize| Level::from(1 + block * BLOCK);
        let is_falling = |level: Level| self.row.paying[level] < self.column.paying[level];
        let bound = |level: Level| self.column.costs[level] + self.row.costs[level];
        *centre = partition_near(*centre, 0..blocks - 1, |block| is_falling(first_level(block + 1)));

        let mut least = self.least_from(first_level(*centre));
        for block in *centre + 1..blocks {
            if bound(first_level(block)) > least {
                break;
            }
            least = least.lesser(self.least_from(first_level(block)));
        }
        for block in (0..*centre).rev() {
            if bound(first_level(block + 1) - 1) > least {
                break;
            }
            least = least.lesser(self.least_from(first_level(block)));
        }
        least
    }

    /// The least C_k in the block that starts at `first`. The last block overlaps the one before.
    ///
    /// The column's and the row's induced costs count the cell's own entry too, which they push one level
    /// too far. Away from its nearest level, that overshoot is a whole gap.
    #[inline(always)]
    fn least_from(&self, first: Level) -> f64 {
        let first = first.index().min(self.gaps.len() - BLOCK);
        let own = self.game.nearest[self.entry];
        let column = block(&self.column.costs.raw, first - 1);
        let row = block(&self.row.costs.raw, first + 1);
        let overshoot = if (first..first + BLOCK).contains(&own.index()) {
            self.overshoot_around(own, first)
        } else {
            block(self.gaps, first - usize::from(first < own.index()))
        };
        let [a, b, c, d, e, f, g, h] = from_fn(|step| column[step] + row[step] - overshoot[step]);
        // Paired as the two lanes of a vector are.
        a.lesser(c).lesser(e.lesser(g)).lesser(b.lesser(d).lesser(f.lesser(h)))
    }

    #[inline(never)]
    fn overshoot_around(&self, own: Level, first: usize) -> [f64; BLOCK] {
        from_fn(|step| match (first + step).cmp(&own.index()) {
            Ordering::Less => self.gaps[first + step - 1],
            Ordering::Equal => self.game.extra(self.entry, own - 1) + self.game.extra(self.entry, own + 1),
            Ordering::Greater => self.gaps[first + step],
        })
    }
}

#[inline(always)]
fn block(numbers: &[f64], start: usize) -> [f64; BLOCK] {
    let numbers = &numbers[start..start + BLOCK];
    from_fn(|step| numbers[step])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::install::rounding::float_samples;
    use crate::model::Kind;

    #[test]
    fn gives_what_the_plain_cost_map_does() {
        let mut random = fastrand::Rng::with_seed(8);
        for _ in 0..300 {
            let shape = Shape::new(Kind::ZeroSum, vec![random.usize(1..30), random.usize(1..30)]).unwrap();
            let (payoffs, levels) = float_samples::draw(&mut random, shape.cell_count(), 3..120);
            let game = RoundedGame::without_rules(&payoffs, &levels);
            let fast = cost_map_fast(&game, &shape, OrderGoal::SaddlePoint);
            for (fast, plain) in fast.iter().zip(cost_map(&game, &shape, OrderGoal::SaddlePoint)) {
                assert!((fast - plain.unwrap()).abs() < 1e-9, "{fast} against {plain:?}");
            }
        }
    }
}
