//! Lower bounds, in floats, on a box of levels for the policy's own cells, by Lagrangian relaxation
//! (Geoffrion 1974).
//!
//! A rival's room is its own state's reward times a weight, plus a *drift* from the other states.
//! Let each rival pick any drift that the box allows, at a price, and pay the other states that price
//! for the drift that they really cause. The states then separate, and any prices give a valid bound
//! (a Lagrangian relaxation). Subgradient steps tune the prices.

use std::ops::Range;
use std::rc::Rc;

use super::markov_game::MarkovGame;
use super::matrix::{Matrix, add_multiple, mass};
use super::rival_costs::{DriftChoices, FLOAT_ERROR, RivalCosts};
use crate::model::{Entry, Level, PerLevel};

const HIGHEST_PRICE: f64 = 16.0;
/// What a rival with no price still counts for in a state's pull.
const UNPRICED_PULL: f64 = 0.25;
/// For counting work: this many weights take as long as one rival's choice.
const WEIGHTS_PER_CHOICE: usize = 8;

/// The levels still open to each state.
pub type Domains = Vec<Range<Level>>;

/// A policy's constraints in floats, with costs as [measures](MarkovGame).
pub struct Relaxation {
    pub levels: PerLevel<f64>,
    /// For each state, what the policy's own entry pays on each level.
    own_costs: Vec<Rc<PerLevel<f64>>>,
    rivals: Vec<RivalCosts>,
    /// Which of `rivals` belong to each state.
    rivals_of: Vec<Range<usize>>,
    /// The rivals' drift weights again, with a row for each state.
    drift_weights: Matrix,
    drift_magnitudes: Matrix,
    /// What a bound may be off by.
    pub tolerance: f64,
}

/// What the rivals can pick within one box.
pub struct BoxChoices {
    pub domains: Domains,
    /// For each state, each of its rivals and each of its open levels.
    choices: Vec<DriftChoices>,
}

/// One evaluation of the bound.
#[derive(Default)]
pub struct Bound {
    pub total: f64,
    /// Each state's cheapest level.
    pub best: Vec<Level>,
    /// For each state, how much more than its cheapest each level of its domain costs.
    pub regrets: Vec<Vec<f64>>,
    /// For each rival, the drift that it picked less the drift that it gets.
    slopes: Vec<f64>,
}

impl Relaxation {
    /// `own` is the policy's entry in each state, and `rivals` are in the order of their states.
    pub fn new(game: &MarkovGame, own: &[Entry], rivals: Vec<RivalCosts>) -> Self {
        let first_rival_of = |state| rivals.partition_point(|rival| rival.state < state);
        let mut by_rival = Matrix::with_columns(own.len());
        let mut total_weight = 0.0;
        for rival in &rivals {
            by_rival.push(&rival.drift_weights);
            total_weight += mass(&rival.drift_weights) + rival.own_weight.abs();
        }
        let drift_weights = by_rival.transposed();
        Self {
            levels: game.levels.clone(),
            own_costs: own.iter().map(|&entry| game.measures(entry)).collect(),
            rivals_of: (0..own.len()).map(|state| first_rival_of(state)..first_rival_of(state + 1)).collect(),
            rivals,
            drift_magnitudes: drift_weights.magnitudes(),
            drift_weights,
            tolerance: FLOAT_ERROR * HIGHEST_PRICE * (1.0 + total_weight),
        }
    }

    pub fn rival_count(&self) -> usize {
        self.rivals.len()
    }

    /// The work of one evaluation, or of finding its choices, counted in choices.
    pub fn effort(&self, within: &BoxChoices) -> u64 {
        let weights = self.rivals.len() * self.own_costs.len();
        (within.choices.len() + weights / WEIGHTS_PER_CHOICE) as u64
    }

    /// At most the measure of the cheapest game with these own levels; equal to it but for near ties.
    pub fn estimate(&self, own_levels: &[Level]) -> f64 {
        let rewards = self.rewards(own_levels);
        let drifts = self.drift_weights.combine(&rewards);
        let mut total = 0.0;
        for (state, rivals) in self.rivals_of.iter().enumerate() {
            total += self.own_costs[state][own_levels[state]];
            for (rival, drift) in self.rivals[rivals.clone()].iter().zip(&drifts[rivals.clone()]) {
                total += rival.cost_within(rival.own_weight * rewards[state] + drift);
            }
        }
        total
    }

    fn rewards(&self, own_levels: &[Level]) -> Vec<f64> {
        own_levels.iter().map(|&level| self.levels[level]).collect()
    }

    /// How much a unit of doubt about the reward in `state` blurs the other states' rivals.
    pub fn pull(&self, state: usize, prices: &[f32]) -> f64 {
        let pulls = self.drift_magnitudes.row(state).iter().zip(prices);
        pulls.map(|(weight, &price)| (UNPRICED_PULL + f64::from(price)) * weight).sum()
    }

    pub fn choices_within(&self, domains: &Domains) -> BoxChoices {
        let ends = domains.iter().map(|domain| (self.levels[domain.start], self.levels[domain.end - 1]));
        let (middles, radii): (Vec<f64>, Vec<f64>) =
            ends.map(|(low, high)| (low.midpoint(high), (high - low) / 2.0)).unzip();
        let middles = self.drift_weights.combine(&middles);
        let radii = self.drift_magnitudes.combine(&radii);
        let mut choices = Vec::with_capacity(self.rivals.len() * 4);
        for ((rival, middle), radius) in self.rivals.iter().zip(middles).zip(radii) {
            let rewards = self.levels[domains[rival.state].clone()].iter();
            choices
                .extend(rewards.map(|reward| {
                    rival.choices(rival.own_weight * reward, middle - radius, middle + radius)
                }));
        }
        BoxChoices { domains: domains.clone(), choices }
    }

    /// What each state is paid for a unit of its reward, for the drift that it causes.
    fn payments(&self, prices: &[f32]) -> Vec<f64> {
        let mut payments = vec![0.0; self.rivals_of.len()];
        for (rival, &price) in self.rivals.iter().zip(prices) {
            if price > 0.0 {
                add_multiple(&mut payments, price.into(), &rival.drift_weights);
            }
        }
        payments
    }

    /// Writes the bound at `prices` into `bound`, whose memory is reused.
    pub fn evaluate(&self, within: &BoxChoices, prices: &[f32], bound: &mut Bound) {
        let payments = self.payments(prices);
        bound.total = 0.0;
        bound.best.clear();
        bound.slopes.clear();
        bound.regrets.resize(within.domains.len(), Vec::new());
        let mut remaining = &within.choices[..];
        for (state, domain) in within.domains.iter().enumerate() {
            let levels = Level::each(domain);
            let width = levels.len();
            let (choices, later) = remaining.split_at(width * self.rivals_of[state].len());
            remaining = later;
            let rivals = || choices.chunks(width).zip(&prices[self.rivals_of[state].clone()]);

            let costs = &mut bound.regrets[state];
            costs.clear();
            costs.extend(
                levels.map(|level| self.own_costs[state][level] - payments[state] * self.levels[level]),
            );
            for (choices_by_level, &price) in rivals() {
                for (cost, choices) in costs.iter_mut().zip(choices_by_level) {
                    *cost += choices.cheapest(price.into()).cost;
                }
            }
            let best =
                (1..width).fold(0, |best, index| if costs[index] < costs[best] { index } else { best });
            let least = costs[best];
            for cost in costs {
                *cost -= least;
            }
            bound.total += least;
            bound.best.push(domain.start + best as u32);
            bound.slopes.extend(rivals().map(|(choices, &price)| choices[best].cheapest(price.into()).drift));
        }
        let drifts = self.drift_weights.combine(&self.rewards(&bound.best));
        add_multiple(&mut bound.slopes, -1.0, &drifts);
    }
}

impl Bound {
    /// Moves `prices` by `pace` times the step that would take the bound to `cutoff` if it were linear.
    pub fn improve(&self, prices: &mut [f32], pace: f64, cutoff: f64) {
        let rise = pace * (cutoff - self.total).min(1.0 + self.total.abs());
        let can_move = |(slope, price): &(&f64, &f32)| **slope > 0.0 || **price > 0.0;
        let steepness: f64 =
            self.slopes.iter().zip(prices.iter()).filter(can_move).map(|(slope, _)| slope * slope).sum();
        if steepness > FLOAT_ERROR {
            for (price, slope) in prices.iter_mut().zip(&self.slopes) {
                *price = (f64::from(*price) + rise * slope / steepness).clamp(0.0, HIGHEST_PRICE) as f32;
            }
        }
    }
}
