//! A-General, for a game in floats with very many short lines.

use super::a_general::{BestResponse, a_general};
use super::constraint::{ChangedGame, OrderConstraint};
use super::induced_cost::is_swept;
use super::short_line::{MAX_LEVELS, make_best};
use crate::install::refusal::Conflict;
use crate::install::rounding::{GapTable, RoundedGame};
use crate::model::{Cell, Shape};

/// Just what [`a_general`] gives. Each line that [`make_best`] can't settle goes the usual way.
pub fn a_general_fast(
    mut game: RoundedGame<f64>,
    shape: &Shape,
    target: Cell,
) -> Result<ChangedGame<f64>, Conflict> {
    let levels = game.levels.len();
    // A game that is smaller than Ω would not repay the table of gaps.
    if game.has_rules() || levels > MAX_LEVELS.min(shape.entry_count()) {
        return a_general(game, shape, target);
    }
    let gaps = GapTable::new(&game.levels);
    let mut cost = game.rounding_cost;
    let mut best_response = BestResponse::new();
    for player in 0..shape.players() {
        let action = shape.action(target, player);
        let is_short = !is_swept(shape.actions(player), levels);
        for line in shape.lines(player) {
            if is_short && let Some(extra) = make_best(&mut game, &gaps, line, line.entry(action)) {
                cost += extra;
                continue;
            }
            let constraint = OrderConstraint::best_response(line, action);
            let (level, extra) = best_response.cheapest_level(&game, constraint)?;
            cost += extra;
            constraint.place(level, &mut game.nearest);
        }
    }
    Ok(ChangedGame { levels: game.nearest, cost })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::install::rounding::float_samples;
    use crate::model::Kind;

    #[test]
    fn gives_just_what_a_general_does() {
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..600 {
            let axes = (0..4).map(|_| random.usize(1..7)).collect();
            let shape = Shape::new(Kind::GeneralSum, axes).unwrap();
            let (payoffs, levels) = float_samples::draw(&mut random, shape.entry_count(), 2..300);
            let game = RoundedGame::without_rules(&payoffs, &levels);
            let target = Cell(random.usize(..shape.cell_count()));
            let fast = a_general_fast(game.clone(), &shape, target).unwrap();
            let plain = a_general(game, &shape, target).unwrap();
            assert_eq!((fast.levels, fast.cost), (plain.levels, plain.cost));
        }
    }
}
