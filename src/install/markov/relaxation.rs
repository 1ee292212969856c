//! Lower bounds, in floats, on a box of levels for the policy's own cells.
//!
//! A rival's room is its own state's reward times a weight, plus a *drift* from the other states.
//! Let each rival pick any drift that the box allows, at a price, and pay the other states that price
//! for the drift that they really cause. The states then separate, and any prices give a valid bound
//! (a Lagrangian relaxation). Subgradient steps tune the prices.

use std::ops::Range;

use dashu_int::IBig;
use dashu_int::ops::{Gcd, UnsignedAbs};

use super::exact::{Constraints, Rival};
use crate::install::board::{Board, Side};
use crate::install::search::Score;
use crate::model::Number;

/// Far more than the relative error of the few hundred operations behind any one figure.
const FLOAT_ERROR: f64 = 1e-12;
const HIGHEST_PRICE: f64 = 16.0;

/// The levels still open to each state.
pub type Domains = Vec<Range<usize>>;

/// A rival, mirrored if need be so that more room is better.
struct Ladder {
    own_weight: f64,
    /// Zero for its own state.
    drift_weights: Vec<f64>,
    /// The room that each of its levels needs, ascending, and that level's cost, which descends.
    rungs: Vec<Rung>,
}

#[derive(Clone, Copy)]
struct Rung {
    room: f64,
    cost: f64,
}

/// Ω is mapped onto [0, 1], and costs with it. An entry changed counts as a sliver of one unit of cost.
pub struct Relaxation {
    span: IBig,
    levels: Vec<f64>,
    own_costs: Vec<Vec<f64>>,
    ladders: Vec<Ladder>,
    /// The ladders of each state.
    groups: Vec<Range<usize>>,
    sliver: f64,
    /// What a bound may be off by.
    pub tolerance: f64,
}

/// One evaluation of the bound.
#[derive(Default)]
pub struct Bound {
    pub total: f64,
    /// Each state's cheapest level.
    pub best: Vec<usize>,
    /// For each state, how much more than its cheapest each level of its domain costs.
    pub regrets: Vec<Vec<f64>>,
    /// For each rival, the drift that it picked less the drift that it gets.
    slopes: Vec<f64>,
}

impl Relaxation {
    pub fn new(board: &Board<IBig>, constraints: &Constraints) -> Self {
        let span = (&board.levels[board.levels.len() - 1] - &board.levels[0]).max(IBig::ONE);
        let sliver = quotient(&IBig::ONE, &span) / (board.rounded.len() + 1) as f64;
        let levels = board.levels.iter().map(|level| quotient(&(level - &board.levels[0]), &span)).collect();
        let (own_costs, ladders, groups) = (Vec::new(), Vec::new(), Vec::new());
        let mut this = Self { span, levels, own_costs, ladders, groups, sliver, tolerance: 0.0 };
        let costs = |cell| {
            (0..board.levels.len()).map(|level| this.measure(&Score::of(board, cell, level))).collect()
        };
        this.own_costs = constraints.policy.iter().copied().map(costs).collect();
        this.ladders = constraints
            .rivals
            .iter()
            .map(|rival| this.ladder(board, rival, &constraints.determinant))
            .collect();
        let first_of = |state| constraints.rivals.partition_point(|rival| rival.state < state);
        this.groups =
            (0..constraints.policy.len()).map(|state| first_of(state)..first_of(state + 1)).collect();
        let mass: f64 =
            this.ladders.iter().map(|ladder| mass(&ladder.drift_weights) + ladder.own_weight.abs()).sum();
        this.tolerance = FLOAT_ERROR * HIGHEST_PRICE * (1.0 + mass);
        this
    }

    fn ladder(&self, board: &Board<IBig>, rival: &Rival, determinant: &IBig) -> Ladder {
        let (allowed, nearest) = (board.allowed(rival.entry), board.nearest(rival.entry));
        let (sign, levels): (f64, Vec<usize>) = match rival.side {
            Side::Below => (1.0, (allowed.start..=nearest).collect()),
            Side::Above => (-1.0, (nearest..allowed.end).rev().collect()),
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
        let rung = |level: usize| Rung {
            room: sign * self.levels[level] + margin,
            cost: self.measure(&Score::of(board, rival.entry, level)),
        };
        let own_weight = std::mem::take(&mut drift_weights[rival.state]);
        Ladder { own_weight, drift_weights, rungs: levels.into_iter().map(rung).collect() }
    }

    pub fn rivals(&self) -> usize {
        self.ladders.len()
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
        const PRECISION: usize = 40;
        let fixed_point = ((bound - self.tolerance).max(0.0) * (1u64 << PRECISION) as f64) as u64;
        (&self.span * fixed_point) >> PRECISION
    }

    /// At most the measure of the cheapest game with these own levels; equal to it but for near ties.
    pub fn estimate(&self, own_levels: &[usize]) -> f64 {
        let rewards: Vec<f64> = own_levels.iter().map(|&level| self.levels[level]).collect();
        let mut total = 0.0;
        for (state, group) in self.groups.iter().enumerate() {
            total += self.own_costs[state][own_levels[state]];
            for ladder in &self.ladders[group.clone()] {
                let room = ladder.own_weight * rewards[state] + dot(&ladder.drift_weights, &rewards);
                total +=
                    ladder.reached(room).checked_sub(1).map_or(f64::INFINITY, |rung| ladder.rungs[rung].cost);
            }
        }
        total
    }

    /// The state whose open levels blur the other states' rivals most, and where to split them.
    pub fn split(&self, domains: &Domains, prices: &[f32]) -> Option<(usize, usize)> {
        let blur = |state: usize| {
            let pull = self
                .ladders
                .iter()
                .zip(prices)
                .map(|(ladder, &price)| (0.25 + f64::from(price)) * ladder.drift_weights[state].abs());
            (self.levels[domains[state].end - 1] - self.levels[domains[state].start]) * pull.sum::<f64>()
        };
        let open = (0..domains.len()).filter(|&state| domains[state].len() > 1);
        let (_, state) =
            open.map(|state| (blur(state), state)).max_by(|one, other| one.0.total_cmp(&other.0))?;
        Some((state, domains[state].start.midpoint(domains[state].end)))
    }

    /// What each rival can pick within `domains`.
    pub fn menu(&self, domains: &Domains) -> Menu {
        let ends = |domain: &Range<usize>| (self.levels[domain.start], self.levels[domain.end - 1]);
        let (middles, radii): (Vec<f64>, Vec<f64>) =
            domains.iter().map(ends).map(|(low, high)| (low.midpoint(high), (high - low) / 2.0)).unzip();
        let mut picks = Vec::new();
        for (group, domain) in self.groups.iter().zip(domains) {
            for ladder in &self.ladders[group.clone()] {
                let middle = dot(&ladder.drift_weights, &middles);
                let radius: f64 = ladder
                    .drift_weights
                    .iter()
                    .zip(&radii)
                    .map(|(weight, radius)| weight.abs() * radius)
                    .sum();
                let own_rooms = self.levels[domain.clone()].iter().map(|reward| ladder.own_weight * reward);
                picks.extend(
                    own_rooms.map(|own_room| ladder.picks(own_room, middle - radius, middle + radius)),
                );
            }
        }
        Menu { domains: domains.clone(), picks }
    }

    pub fn evaluate(&self, menu: &Menu, prices: &[f32], bound: &mut Bound) {
        let states = self.groups.len();
        let mut pay = vec![0.0; states];
        for (ladder, &price) in self.ladders.iter().zip(prices).filter(|(_, price)| **price > 0.0) {
            pay.iter_mut()
                .zip(&ladder.drift_weights)
                .for_each(|(pay, weight)| *pay += f64::from(price) * weight);
        }
        bound.total = 0.0;
        bound.best.clear();
        bound.slopes.clear();
        bound.regrets.resize(states, Vec::new());
        let mut remaining = &menu.picks[..];
        for (state, domain) in menu.domains.iter().enumerate() {
            let (picks, later) = remaining.split_at(domain.len() * self.groups[state].len());
            remaining = later;
            let rivals = || picks.chunks(domain.len()).zip(&prices[self.groups[state].clone()]);
            let costs = &mut bound.regrets[state];
            costs.clear();
            costs.extend(
                domain.clone().map(|level| self.own_costs[state][level] - pay[state] * self.levels[level]),
            );
            for (picks, &price) in rivals() {
                costs
                    .iter_mut()
                    .zip(picks)
                    .for_each(|(cost, picks)| *cost += cheapest(picks, price.into()).0);
            }
            let best =
                (1..costs.len()).fold(0, |best, index| if costs[index] < costs[best] { index } else { best });
            let least = costs[best];
            costs.iter_mut().for_each(|cost| *cost -= least);
            bound.total += least;
            bound.best.push(domain.start + best);
            bound.slopes.extend(rivals().map(|(picks, &price)| cheapest(&picks[best], price.into()).1));
        }
        let rewards: Vec<f64> = bound.best.iter().map(|&level| self.levels[level]).collect();
        for (slope, ladder) in bound.slopes.iter_mut().zip(&self.ladders) {
            *slope -= dot(&ladder.drift_weights, &rewards);
        }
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

/// For each state, each of its rivals and each of its open levels: the rungs worth picking, with the
/// drift that each needs in place of its room.
pub struct Menu {
    domains: Domains,
    picks: Vec<[Rung; 4]>,
}

impl Menu {
    pub fn size(&self) -> usize {
        self.picks.len()
    }
}

impl Ladder {
    /// How many rungs fit in `room`.
    fn reached(&self, room: f64) -> usize {
        self.rungs.partition_point(|rung| rung.room <= room)
    }

    /// Between the first two rungs and the last two, cost is linear in room, so no other is ever cheapest.
    fn picks(&self, own_room: f64, least_drift: f64, most_drift: f64) -> [Rung; 4] {
        let Some(highest) = self.reached(own_room + most_drift).checked_sub(1) else {
            return [Rung { room: 0.0, cost: f64::INFINITY }; 4];
        };
        let lowest = self.reached(own_room + least_drift).saturating_sub(1);
        [lowest, (lowest + 1).min(highest), highest.saturating_sub(1).max(lowest), highest].map(|index| {
            let drift = self.rungs[index].room - own_room;
            Rung { room: if drift > least_drift { drift } else { least_drift }, cost: self.rungs[index].cost }
        })
    }
}

/// The least of cost + price · drift, and that drift.
#[inline]
fn cheapest(picks: &[Rung; 4], price: f64) -> (f64, f64) {
    let [first, rest @ ..] = picks.map(|pick| (pick.cost + price * pick.room, pick.room));
    rest.into_iter().fold(first, |best, pick| if pick.0 < best.0 { pick } else { best })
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
