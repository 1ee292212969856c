//! A two-player game in the plane of payoffs: its outcomes, its Pareto frontier and its equilibria.

use std::cmp::Reverse;

use crate::analysis::hull::{Payoffs, convex_hull, pareto_frontier};
use crate::analysis::{TooHard, all_or_some_equilibria, correlated_region, independent, pareto_efficient};
use crate::model::{Cell, Game, Number, Shape};

/// Each corner of the region takes two linear programs, and the corners multiply with the actions.
const MAX_ACTIONS: usize = 6;

pub struct Plane {
    /// The corners of all that lotteries over the outcomes reach.
    pub feasible: Vec<Payoffs>,
    /// The part of that which no lottery Pareto-dominates.
    pub frontier: Vec<Payoffs>,
    /// The corners of what correlated equilibria reach.
    pub region: Vec<Payoffs>,
    /// The equilibria and then the other outcomes, each from the greatest total payoff down.
    pub points: Vec<PlanePoint>,
}

/// A point that can be chosen.
#[derive(Clone, Debug, PartialEq)]
pub struct PlanePoint {
    pub payoffs: Payoffs,
    /// The cells that may be played, with their probabilities.
    pub lottery: Vec<(Cell, Number)>,
    pub is_nash: bool,
    /// Whether it is an outcome, and no other outcome Pareto-dominates it.
    pub is_efficient: bool,
}

impl PlanePoint {
    fn new(game: &Game, lottery: Vec<(Cell, Number)>) -> Self {
        let payoff = |player| lottery.iter().map(|(cell, chance)| chance * &game.payoff(player, *cell)).sum();
        Self { payoffs: [0, 1].map(payoff), lottery, is_nash: false, is_efficient: false }
    }

    pub fn outcome(&self) -> Option<Cell> {
        if let [(cell, _)] = self.lottery[..] { Some(cell) } else { None }
    }

    /// Every Nash equilibrium is one, and the lotteries that are points here are all one or the other.
    pub fn is_correlated_equilibrium(&self) -> bool {
        self.is_nash || self.outcome().is_none()
    }

    pub fn total(&self) -> Number {
        &self.payoffs[0] + &self.payoffs[1]
    }
}

impl Plane {
    pub fn can_be_drawn(shape: &Shape) -> bool {
        shape.players() == 2 && shape.axes().iter().all(|&actions| actions <= MAX_ACTIONS)
    }

    pub async fn of(game: &Game) -> Result<Self, TooHard> {
        let shape = &game.shape;
        let efficient = pareto_efficient(game).await.ok_or(TooHard)?;
        let outcome = |cell| PlanePoint {
            is_efficient: efficient.contains(&cell),
            ..PlanePoint::new(game, vec![(cell, Number::ONE)])
        };
        let mut points: Vec<PlanePoint> = shape.cells().map(outcome).collect();
        let feasible = convex_hull(points.iter().map(|point| point.payoffs.clone()).collect());

        // Of the lotteries with the same payoffs one is enough, and the simplest comes first.
        let is_new = |points: &[PlanePoint], new: &PlanePoint| {
            !points.iter().any(|point| point.is_correlated_equilibrium() && point.payoffs == new.payoffs)
        };
        for equilibrium in all_or_some_equilibria(game).await.map_err(|_| TooHard)?.equilibria {
            let point = PlanePoint::new(game, lottery(&independent(shape, &equilibrium.strategies)));
            match point.outcome() {
                Some(cell) => points[cell.index()].is_nash = true,
                None if is_new(&points, &point) => points.push(PlanePoint { is_nash: true, ..point }),
                None => {}
            }
        }
        let mut region = Vec::new();
        for corner in correlated_region(game).await? {
            let point = PlanePoint::new(game, lottery(&corner.distribution));
            region.push(point.payoffs.clone());
            if is_new(&points, &point) {
                points.push(point);
            }
        }
        points.sort_by_key(|point| Reverse((point.is_correlated_equilibrium(), point.total())));
        Ok(Self { frontier: pareto_frontier(&feasible), feasible, region, points })
    }
}

/// The cells that have a probability in `distribution`.
pub fn lottery(distribution: &[Number]) -> Vec<(Cell, Number)> {
    (0..).map(Cell).zip(distribution.iter().cloned()).filter(|(_, chance)| !chance.is_zero()).collect()
}
