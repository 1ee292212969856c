//! The cheapest moves that meet some inequalities, if moves needn't be whole. The dual simplex method (Lemke 1954)
//! finds them in floats, and its prices then prove a bound in integers (Neumaier and Shcherbina 2004).

use dashu_int::IBig;
use dashu_int::ops::{Abs, DivEuclid, UnsignedAbs};

use super::moves::Moves;
use crate::install::search::inequalities::Inequality;
use crate::model::{Entry, Number, PerEntry};

/// An inequality may fall short by this many steps, and no pivot may be smaller.
const NEGLIGIBLE: f64 = 1e-9;
/// For each row. A walk that takes more has lost its way.
const MAX_PIVOTS: usize = 10;
/// Prices are rounded to whole multiples of 1 over this.
const PRICE_UNIT: f64 = (1u64 << 60) as f64;
/// An edge along which the cost is flat counts as rising by this much a step.
const LEAST_SLOPE: f64 = 0.003;
/// For counting work.
const ENTRIES_PER_UNIT: usize = 600;

/// An inequality between moves, with its floats at hand.
pub struct Cut {
    pub exact: Inequality,
    /// Over `scale`, which is the greatest weight's size.
    weights: Vec<(Entry, f64)>,
    least: f64,
    scale: f64,
}

impl Cut {
    pub fn new(exact: Inequality) -> Self {
        let float = |number: &IBig| number.to_f64().value();
        let scale = exact.terms().map(|(_, weight)| float(weight).abs()).fold(1.0, f64::max);
        let weights = exact.terms().map(|(entry, weight)| (entry, float(weight) / scale)).collect();
        Self { weights, least: float(exact.least()) / scale, scale, exact }
    }

    /// How many steps `moves` are from meeting it, roughly.
    pub fn shortfall(&self, moves: &PerEntry<f64>) -> f64 {
        let sum: f64 = self.weights.iter().map(|&(entry, weight)| weight * moves[entry]).sum();
        (self.least - sum).max(0.0)
    }
}

pub struct Relaxation {
    /// No whole moves that meet the cuts have less extra cost. `None` if it is proven that none meet them.
    pub least_extra: Option<IBig>,
    /// `None` if floats found no such moves.
    pub vertex: Option<Vertex>,
    pub work: u64,
}

pub struct Vertex {
    pub moves: PerEntry<f64>,
    /// For each entry, how far it goes along each edge from here, for a step's worth of cost.
    pub edges: PerEntry<Vec<f64>>,
}

/// The first `ties` of `cuts` come in opposite pairs, which make equations.
pub fn relax(moves: &Moves, cuts: &[&Cut], ties: usize) -> Relaxation {
    let mut tableau = Tableau::new(moves, cuts);
    let mut pivots = 0;
    let mut blocked_row = None;
    while let Some(row) = tableau.most_violated_row().filter(|_| pivots < MAX_PIVOTS * tableau.rows.len()) {
        let Some(column) = tableau.entering_column(row) else {
            blocked_row = Some(row);
            break;
        };
        tableau.exchange(row, column);
        pivots += 1;
    }
    let prices = tableau.prices(blocked_row);
    let price_of_a_step = if blocked_row.is_some() { IBig::ZERO } else { whole(PRICE_UNIT) };
    Relaxation {
        least_extra: proven_bound(moves, cuts, &prices, price_of_a_step),
        vertex: tableau.most_violated_row().is_none().then(|| tableau.vertex(moves.entries(), ties)),
        work: (moves.entries() + (2 + pivots) * tableau.rows.len() * tableau.costs.len() / ENTRIES_PER_UNIT)
            as u64,
    }
}

/// Any prices that aren't negative give a bound. Weighed by them, the cuts add up to one inequality, and no move
/// brings that nearer by more than its cost times the greatest weight. Only a crossing may, and is allowed for.
fn proven_bound(moves: &Moves, cuts: &[&Cut], prices: &[f64], price_of_a_step: IBig) -> Option<IBig> {
    let mut weights: PerEntry<IBig> = vec![IBig::ZERO; moves.entries()].into();
    let mut least = IBig::ZERO;
    for (cut, price) in cuts.iter().zip(prices).filter(|&(_, &price)| price > 0.0) {
        let price = whole(price * PRICE_UNIT / cut.scale);
        for (entry, weight) in cut.exact.terms() {
            weights[entry] += weight * &price;
        }
        least += cut.exact.least() * price;
    }
    let greatest = weights.iter().map(Abs::abs).fold(price_of_a_step, IBig::max);
    if greatest.is_zero() {
        return (least <= IBig::ZERO).then_some(IBig::ZERO);
    }
    let savings = moves.crossings.iter().map(|crossing| {
        (&weights[crossing.entry] * crossing.steps * &moves.step - &crossing.extra * &greatest)
            .max(IBig::ZERO)
    });
    Some(-(savings.sum::<IBig>() - least * &moves.step).div_euclid(greatest))
}

fn whole(number: f64) -> IBig {
    IBig::from(number as i128)
}

/// The variables are the *parts* of the moves: each entry's rise and fall, and each crossing. Then comes a slack for
/// each cut, and for each crossing's length. None may be negative. A row says `basic = last + Σ entry · nonbasic`.
struct Tableau {
    rows: Vec<Vec<f64>>,
    /// Of each column's variable.
    costs: Vec<f64>,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
    /// Each part's entry, and the way that it moves that.
    parts: Vec<(Entry, f64)>,
}

impl Tableau {
    /// With no move made, which no cost can beat.
    fn new(moves: &Moves, cuts: &[&Cut]) -> Self {
        let mut parts: Vec<(Entry, f64)> =
            (0..moves.entries()).flat_map(|entry| [(Entry(entry), 1.0), (Entry(entry), -1.0)]).collect();
        let mut costs = vec![1.0; parts.len()];
        for crossing in &moves.crossings {
            let length = (&moves.step * crossing.steps).unsigned_abs();
            parts.push((crossing.entry, crossing.steps.signum() as f64));
            costs.push(Number::ratio(crossing.extra.clone(), length).to_f64());
        }
        let of_cut = |cut: &&Cut| {
            let mut weights: PerEntry<f64> = vec![0.0; moves.entries()].into();
            cut.weights.iter().for_each(|&(entry, weight)| weights[entry] = weight);
            parts.iter().map(|&(entry, way)| weights[entry] * way).chain([-cut.least]).collect()
        };
        let mut rows: Vec<Vec<f64>> = cuts.iter().map(of_cut).collect();
        for (crossing, part) in moves.crossings.iter().zip(2 * moves.entries()..) {
            let mut row = vec![0.0; parts.len() + 1];
            (row[part], row[parts.len()]) = (-1.0, crossing.steps.abs() as f64);
            rows.push(row);
        }
        let basic = (parts.len()..parts.len() + rows.len()).collect();
        Self { rows, costs, basic, nonbasic: (0..parts.len()).collect(), parts }
    }

    fn value_in(&self, row: usize) -> f64 {
        self.rows[row][self.costs.len()]
    }

    fn most_violated_row(&self) -> Option<usize> {
        // Rounding errors grow with the moves.
        let greatest = (0..self.rows.len()).map(|row| self.value_in(row).abs()).fold(0.0, f64::max);
        let tolerance = NEGLIGIBLE + greatest * f64::EPSILON * 1000.0;
        let violated = (0..self.rows.len()).filter(|&row| self.value_in(row) < -tolerance);
        violated.min_by(|&one, &other| self.value_in(one).total_cmp(&self.value_in(other)))
    }

    /// The cheapest way to raise `row`'s variable. Of several, it is the one with the largest pivot.
    fn entering_column(&self, row: usize) -> Option<usize> {
        const TIE: f64 = 1e-13;
        let entries = &self.rows[row];
        let price = |column: usize| (self.costs[column].max(0.0) + TIE) / entries[column];
        let raising = (0..self.costs.len()).filter(|&column| entries[column] > NEGLIGIBLE);
        raising.min_by(|&one, &other| price(one).total_cmp(&price(other)))
    }

    fn exchange(&mut self, row: usize, column: usize) {
        let mut solved = std::mem::take(&mut self.rows[row]);
        let pivot = std::mem::replace(&mut solved[column], -1.0);
        solved.iter_mut().for_each(|entry| *entry /= -pivot);
        for other in self.rows.iter_mut().chain([&mut self.costs]).filter(|other| !other.is_empty()) {
            let factor = std::mem::take(&mut other[column]);
            if factor != 0.0 {
                other.iter_mut().zip(&solved).for_each(|(entry, term)| *entry += factor * term);
            }
        }
        self.rows[row] = solved;
        std::mem::swap(&mut self.basic[row], &mut self.nonbasic[column]);
    }

    /// Each slack's price. A row that nothing can raise gives prices at which the cuts contradict each other.
    fn prices(&self, blocked_row: Option<usize>) -> Vec<f64> {
        let mut prices = vec![0.0; self.parts.len() + self.rows.len()];
        for (column, &variable) in self.nonbasic.iter().enumerate() {
            prices[variable] = blocked_row.map_or(self.costs[column], |row| -self.rows[row][column]);
        }
        if let Some(row) = blocked_row {
            prices[self.basic[row]] = 1.0;
        }
        prices.split_off(self.parts.len())
    }

    fn vertex(&self, entries: usize, ties: usize) -> Vertex {
        // The last column holds the values.
        let moved_by = |column: usize| {
            let mut moves: PerEntry<f64> = vec![0.0; entries].into();
            let basic = self.basic.iter().zip(&self.rows).map(|(variable, row)| (variable, row[column]));
            for (&variable, amount) in basic.chain(self.nonbasic.get(column).map(|own| (own, 1.0))) {
                if let Some(&(entry, way)) = self.parts.get(variable) {
                    moves[entry] += way * amount;
                }
            }
            moves
        };
        let mut edges: PerEntry<Vec<f64>> = vec![Vec::new(); entries].into();
        let breaks_a_tie =
            |column: usize| (self.parts.len()..self.parts.len() + ties).contains(&self.nonbasic[column]);
        for column in (0..self.costs.len()).filter(|&column| !breaks_a_tie(column)) {
            let edge = moved_by(column);
            let length: f64 = edge.iter().map(|steps| steps.abs()).sum();
            if length > NEGLIGIBLE {
                let cost = self.costs[column].max(0.0) + LEAST_SLOPE * length;
                edges.iter_mut().zip(edge).for_each(|(own, steps)| own.push(steps / cost));
            }
        }
        Vertex { moves: moved_by(self.costs.len()), edges }
    }
}
