//! Lower bounds, in floats, on a box of levels for the policy's own cells.
//!
//! A rival's room is its own state's reward times a weight, plus a *drift* from the other states.
//! Let each rival pick any drift that the box allows, at a price, and pay the other states that price
//! for the drift that they really cause. The states then separate, and any prices give a valid bound
//! (a Lagrangian relaxation). Subgradient steps tune the prices.

use std::ops::Range;

use dashu_int::IBig;
use dashu_int::ops::{Gcd, UnsignedAbs};

use super::constraints::{Constraints, Rival};
use super::rival_costs::{Choices, RivalCosts, Step};
use crate::install::rounding::Side;
use crate::install::search::score::{ExactGame, Score};
use crate::model::{Level, Number, PerLevel};

/// Far more than the relative error of the few hundred operations behind any one figure.
const FLOAT_ERROR: f64 = 1e-12;
const HIGHEST_PRICE: f64 = 16.0;
/// What a rival with no price still counts for, in choosing the state to split.
const UNPRICED_PULL: f64 = 0.25;

/// The levels still open to each state.
pub type Domains = Vec<Range<Level>>;

/// Ω is mapped onto [0, 1], and costs with it. An entry changed counts as a sliver of one unit of cost.
pub struct Relaxation {
    /// From the lowest level to the highest.
    span: IBig,
    sliver: f64,
    levels: PerLevel<f64>,
    /// For each state, what the policy's own entry pays on each level.
    own_costs: Vec<PerLevel<f64>>,
    rivals: Vec<RivalCosts>,
    /// Which of `rivals` belong to each state.
    rivals_of: Vec<Range<usize>>,
    /// What a bound may be off by.
    tolerance: f64,
}

/// What the rivals can pick within one box.
pub struct BoxChoices {
    domains: Domains,
    /// For each state, each of its rivals and each of its open levels.
    choices: Vec<Choices>,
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
    pub fn new(game: &ExactGame, constraints: &Constraints) -> Self {
        let lowest = &game.levels[Level::LOWEST];
        let span = (&game.levels[game.all_levels().end - 1] - lowest).max(IBig::ONE);
        let first_rival_of = |state| constraints.rivals.partition_point(|rival| rival.state < state);
        let states = 0..constraints.own.len();
        let mut this = Self {
            sliver: quotient(&IBig::ONE, &span) / (game.nearest.len() + 1) as f64,
            levels: game.levels.iter().map(|level| quotient(&(level - lowest), &span)).collect(),
            span,
            own_costs: Vec::new(),
            rivals: Vec::new(),
            rivals_of: states.map(|state| first_rival_of(state)..first_rival_of(state + 1)).collect(),
            tolerance: 0.0,
        };
        for &entry in &constraints.own {
            let costs = game.levels.keys().map(|level| this.measure(&Score::of(game, entry, level)));
            this.own_costs.push(costs.collect());
        }
        for rival in &constraints.rivals {
            this.rivals.push(this.costs_of(game, rival, &constraints.determinant));
        }
        let total_weight: f64 =
            this.rivals.iter().map(|rival| mass(&rival.drift_weights) + rival.own_weight.abs()).sum();
        this.tolerance = FLOAT_ERROR * HIGHEST_PRICE * (1.0 + total_weight);
        this
    }

    fn costs_of(&self, game: &ExactGame, rival: &Rival, determinant: &IBig) -> RivalCosts {
        let allowed = game.allowed(rival.entry);
        let nearest = game.nearest[rival.entry];
        let (sign, levels): (f64, Vec<Level>) = match rival.side {
            Side::Below => (1.0, Level::each(&(allowed.start..nearest + 1)).collect()),
            Side::Above => (-1.0, Level::each(&(nearest..allowed.end)).rev().collect()),
        };
        let mut drift_weights: Vec<f64> =
            rival.weights.iter().map(|weight| sign * quotient(weight, determinant)).collect();
        // Integers that differ, differ by at least their common divisor. That rules out exact ties
        // whenever floats can see it.
        let divisor = rival
            .weights
            .iter()
            .fold(determinant.unsigned_abs(), |divisor, weight| divisor.gcd(weight.unsigned_abs()));
        let margin = quotient(&divisor.into(), &(determinant * &self.span))
            - FLOAT_ERROR * (1.0 + mass(&drift_weights));
        let step = |level: Level| Step {
            room: sign * self.levels[level] + margin,
            cost: self.measure(&Score::of(game, rival.entry, level)),
        };
        let own_weight = std::mem::take(&mut drift_weights[rival.state]);
        RivalCosts { own_weight, drift_weights, steps: levels.into_iter().map(step).collect() }
    }

    pub fn rival_count(&self) -> usize {
        self.rivals.len()
    }

    fn measure(&self, score: &Score) -> f64 {
        quotient(&score.extra, &self.span) + self.sliver * score.changes as f64
    }

    /// A game that beats `score` measures at most this.
    pub fn cutoff(&self, score: &Score) -> f64 {
        self.measure(score) - self.sliver + self.tolerance
    }

    /// The least extra cost of a game that measures `bound` or more.
    pub fn least_extra(&self, bound: f64) -> IBig {
        const FRACTION_BITS: usize = 40;
        let fixed_point = ((bound - self.tolerance).max(0.0) * (1u64 << FRACTION_BITS) as f64) as u64;
        (&self.span * fixed_point) >> FRACTION_BITS
    }

    /// At most the measure of the cheapest game with these own levels; equal to it but for near ties.
    pub fn estimate(&self, own_levels: &[Level]) -> f64 {
        let rewards = self.rewards(own_levels);
        let mut total = 0.0;
        for (state, rivals) in self.rivals_of.iter().enumerate() {
            total += self.own_costs[state][own_levels[state]];
            for rival in &self.rivals[rivals.clone()] {
                total += rival
                    .cost_within(rival.own_weight * rewards[state] + dot(&rival.drift_weights, &rewards));
            }
        }
        total
    }

    fn rewards(&self, own_levels: &[Level]) -> Vec<f64> {
        own_levels.iter().map(|&level| self.levels[level]).collect()
    }

    /// The state whose open levels blur the other states' rivals most, and where to split them.
    /// `None` if no state has a choice left.
    pub fn split(&self, domains: &Domains, prices: &[f32]) -> Option<(usize, Level)> {
        let blur = |state: usize| {
            let pull_on = |(rival, &price): (&RivalCosts, &f32)| {
                (UNPRICED_PULL + f64::from(price)) * rival.drift_weights[state].abs()
            };
            let (low, high) = self.ends(&domains[state]);
            (high - low) * self.rivals.iter().zip(prices).map(pull_on).sum::<f64>()
        };
        let open = (0..domains.len()).filter(|&state| Level::each(&domains[state]).len() > 1);
        let (_, state) =
            open.map(|state| (blur(state), state)).max_by(|one, other| one.0.total_cmp(&other.0))?;
        let Range { start, end } = domains[state];
        Some((state, Level(start.0.midpoint(end.0))))
    }

    fn ends(&self, domain: &Range<Level>) -> (f64, f64) {
        (self.levels[domain.start], self.levels[domain.end - 1])
    }

    pub fn choices_within(&self, domains: &Domains) -> BoxChoices {
        let ends = domains.iter().map(|domain| self.ends(domain));
        let (middles, radii): (Vec<f64>, Vec<f64>) =
            ends.map(|(low, high)| (low.midpoint(high), (high - low) / 2.0)).unzip();
        let mut choices = Vec::new();
        for (rivals, domain) in self.rivals_of.iter().zip(domains) {
            for rival in &self.rivals[rivals.clone()] {
                let middle = dot(&rival.drift_weights, &middles);
                let radius: f64 = rival
                    .drift_weights
                    .iter()
                    .zip(&radii)
                    .map(|(weight, radius)| weight.abs() * radius)
                    .sum();
                let own_rooms = self.levels[domain.clone()].iter().map(|reward| rival.own_weight * reward);
                choices.extend(
                    own_rooms.map(|own_room| rival.choices(own_room, middle - radius, middle + radius)),
                );
            }
        }
        BoxChoices { domains: domains.clone(), choices }
    }

    /// What each state is paid for a unit of its reward, for the drift that it causes.
    fn payments(&self, prices: &[f32]) -> Vec<f64> {
        let mut payments = vec![0.0; self.rivals_of.len()];
        for (rival, &price) in self.rivals.iter().zip(prices).filter(|(_, price)| **price > 0.0) {
            for (payment, weight) in payments.iter_mut().zip(&rival.drift_weights) {
                *payment += f64::from(price) * weight;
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
        let rewards = self.rewards(&bound.best);
        for (slope, rival) in bound.slopes.iter_mut().zip(&self.rivals) {
            *slope -= dot(&rival.drift_weights, &rewards);
        }
    }
}

impl BoxChoices {
    pub fn count(&self) -> usize {
        self.choices.len()
    }
}

impl Bound {
    /// Moves `prices` by the step that would raise the bound by `rise` if it were linear.
    pub fn improve(&self, prices: &mut [f32], rise: f64) {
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

fn quotient(top: &IBig, bottom: &IBig) -> f64 {
    Number::ratio(top.clone(), bottom.unsigned_abs()).to_f64()
}

fn dot(weights: &[f64], values: &[f64]) -> f64 {
    weights.iter().zip(values).map(|(weight, value)| weight * value).sum()
}

fn mass(weights: &[f64]) -> f64 {
    weights.iter().map(|weight| weight.abs()).sum()
}
