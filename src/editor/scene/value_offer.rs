//! A V to offer when the best target is free, under which the best target costs something.

use std::sync::Arc;

use super::snapshot::Scene;
use crate::model::{Cell, Game, Kind, Number, Value};

/// V becomes a grid to edit, which is no use in a larger game.
const MAX_CELLS: usize = 2500;

#[derive(Clone, Debug, PartialEq)]
pub enum ValueOffer {
    /// The least whole multiple of the players' total payoff at which the greatest total is worth its price.
    Weight(Number),
    /// Just more than its price, for one cell.
    Prize(Cell, Number),
}

impl ValueOffer {
    pub fn of(scene: &Scene) -> Option<Self> {
        let game = &scene.problem.as_ref()?.game;
        let cells = game.shape.cell_count();
        if !scene.is_best_free() || cells > MAX_CELLS || scene.next_to_price.is_some() {
            return None;
        }
        let priced: Vec<(Cell, &Number)> = scene
            .prices
            .iter_enumerated()
            .filter_map(|(cell, price)| Some((cell, price.amount()?)))
            .collect();
        let weight = if game.shape.kind() == Kind::GeneralSum { least_weight(game, &priced) } else { None };
        weight.map(Self::Weight).or_else(|| {
            let &(cell, price) =
                priced.iter().filter(|(_, price)| !price.is_zero()).min_by_key(|(_, price)| price)?;
            Some(Self::Prize(cell, next_whole_number(price)))
        })
    }

    pub fn value(&self, game: &Game) -> Value {
        let worth = |cell: Cell| match self {
            Self::Weight(weight) => weight * &total(game, cell),
            Self::Prize(prized, prize) if *prized == cell => prize.clone(),
            Self::Prize(..) => Number::ZERO,
        };
        Value::Cells(Arc::new(game.shape.cells().map(|cell| worth(cell).to_string().into()).collect()))
    }
}

fn total(game: &Game, cell: Cell) -> Number {
    (0..game.shape.players()).map(|player| game.payoff(player, cell)).sum()
}

fn next_whole_number(number: &Number) -> Number {
    Number::ratio(number.floor() + 1, 1u8.into())
}

/// `None` if the greatest total can be had for nothing.
fn least_weight(game: &Game, priced: &[(Cell, &Number)]) -> Option<Number> {
    let options: Vec<(Number, &Number)> =
        priced.iter().map(|&(cell, price)| (total(game, cell), price)).collect();
    let greatest = options.iter().map(|(total, _)| total).max()?;
    let its_price = options.iter().filter(|(total, _)| total == greatest).map(|&(_, price)| price).min()?;
    let lesser = options.iter().filter(|(total, _)| total < greatest);
    let break_even = lesser.map(|(total, price)| &(its_price - price) / &(greatest - total)).max()?;
    (!its_price.is_zero()).then(|| next_whole_number(&break_even))
}
