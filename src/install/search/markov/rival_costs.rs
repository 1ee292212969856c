//! What one rival of the policy costs, as a step function of the room that it is left.

use super::markov_game::MarkovGame;
use super::matrix::mass;
use crate::install::rounding::Side;
use crate::model::{Entry, Level};

/// Far more than the relative error of the few hundred operations behind any one figure.
pub const FLOAT_ERROR: f64 = 1e-12;

/// A rival, mirrored if need be so that more room is better.
pub struct RivalCosts {
    pub state: usize,
    /// The room that a unit of its own state's reward gives it.
    pub own_weight: f64,
    /// The room that a unit of each other state's reward gives it. What those add up to is its *drift*.
    pub drift_weights: Vec<f64>,
    /// One for each level that it might take. The room ascends, and the cost descends.
    steps: Vec<CostStep>,
}

#[derive(Clone, Copy)]
struct CostStep {
    /// The room that this level needs.
    room: f64,
    cost: f64,
}

/// A step, with the drift that it needs in place of its room.
#[derive(Clone, Copy)]
pub struct DriftChoice {
    pub drift: f64,
    pub cost: f64,
}

/// The steps within reach that can be the cheapest: the first two and the last two. Between those, cost is
/// linear in room.
#[derive(Clone, Copy)]
pub enum DriftChoices {
    /// The first and the last, which is all of them in most boxes.
    Two([DriftChoice; 2]),
    Four([DriftChoice; 4]),
}

impl RivalCosts {
    /// The reward of `entry`, in `state`, must lie on `side` of `weights` · (the policy's own rewards), by
    /// at least `margin`.
    pub fn new(
        game: &MarkovGame,
        entry: Entry,
        side: Side,
        state: usize,
        mut weights: Vec<f64>,
        margin: f64,
    ) -> Self {
        let sign = sign_of(side);
        let margin = margin - FLOAT_ERROR * (1.0 + mass(&weights));
        let measures = game.measures(entry);
        let step =
            |level: Level| CostStep { room: sign * game.levels[level] + margin, cost: measures[level] };
        let allowed = game.exact.allowed(entry);
        let nearest = game.exact.nearest[entry];
        let steps = match side {
            Side::Below => Level::each(&(allowed.start..nearest + 1)).map(step).collect(),
            Side::Above => Level::each(&(nearest..allowed.end)).rev().map(step).collect(),
        };
        for weight in &mut weights {
            *weight *= sign;
        }
        Self { state, own_weight: std::mem::take(&mut weights[state]), drift_weights: weights, steps }
    }

    /// The last step that fits in `room`.
    #[inline]
    fn step_within(&self, room: f64) -> Option<usize> {
        self.steps.partition_point(|step| step.room <= room).checked_sub(1)
    }

    pub fn cost_within(&self, room: f64) -> f64 {
        self.step_within(room).map_or(f64::INFINITY, |step| self.steps[step].cost)
    }

    #[inline]
    pub fn choices(&self, own_room: f64, least_drift: f64, most_drift: f64) -> DriftChoices {
        let Some(last) = self.step_within(own_room + most_drift) else {
            return DriftChoices::Two([DriftChoice { drift: 0.0, cost: f64::INFINITY }; 2]);
        };
        let choice = |index: usize| {
            let CostStep { room, cost } = self.steps[index];
            let needed = room - own_room;
            // `f64::max` is a function call in wasm.
            DriftChoice { drift: if needed > least_drift { needed } else { least_drift }, cost }
        };
        let first = self.step_within(own_room + least_drift).unwrap_or(0);
        if last <= first + 1 {
            DriftChoices::Two([choice(first), choice(last)])
        } else {
            DriftChoices::Four([choice(first), choice(first + 1), choice(last - 1), choice(last)])
        }
    }
}

/// The room that a rival on `side` gains when the point at which it would tie rises by 1.
pub fn sign_of(side: Side) -> f64 {
    match side {
        Side::Below => 1.0,
        Side::Above => -1.0,
    }
}

impl DriftChoices {
    /// The cheapest one when drift has this `price`, with the price counted in its cost.
    #[inline]
    pub fn cheapest(&self, price: f64) -> DriftChoice {
        let priced =
            |&DriftChoice { drift, cost }: &DriftChoice| DriftChoice { drift, cost: cost + price * drift };
        let cheaper = |one: DriftChoice, other: DriftChoice| if other.cost < one.cost { other } else { one };
        match self {
            Self::Two([first, last]) => cheaper(priced(first), priced(last)),
            Self::Four([first, second, third, last]) => {
                cheaper(cheaper(priced(first), priced(second)), cheaper(priced(third), priced(last)))
            }
        }
    }
}
