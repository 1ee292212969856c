//! Where the pure equilibria change as one letter moves, in a game whose payoffs are linear in that letter.
//!
//! A cell is an equilibrium while each player's payoff there is at least each of its rivals. Every such comparison holds
//! on a half-line, or everywhere, or nowhere. So the cell is an equilibrium on one closed interval, and the equilibria
//! change just at the ends of those intervals. This takes O(|A| Σᵢ |Aᵢ|) steps.
//!
//! # Example
//!
//! Each of two firms gets 8 and 2 by abating, against 11 − f and 4 − f by polluting.
//!
//! ```text
//!     both pollute   up to 2
//!     one pollutes   from 2 to 3        thresholds: 2 and 3
//!     both abate     from 3
//! ```

use std::cmp::Ordering;

use crate::model::{Cell, Entry, Number, PerEntry, Shape};

/// A payoff of `intercept + slope · x`.
pub struct LinearPayoff {
    pub intercept: Number,
    pub slope: Number,
}

/// A value at which `player` gets as much in `cell`, an equilibrium, as in `rival`, and on one side of which they
/// would switch.
#[derive(Clone, Debug, PartialEq)]
pub struct Threshold {
    pub at: Number,
    pub player: usize,
    pub cell: Cell,
    pub rival: Cell,
}

/// The values at which `cell` is an equilibrium. A missing end is infinite.
struct Interval {
    cell: Cell,
    from: Option<Threshold>,
    to: Option<Threshold>,
}

pub struct Thresholds {
    /// Ascending, and one for each value.
    pub all: Vec<Threshold>,
    intervals: Vec<Interval>,
}

impl Thresholds {
    pub fn new(shape: &Shape, payoffs: &PerEntry<LinearPayoff>) -> Self {
        let intervals: Vec<Interval> =
            shape.cells().filter_map(|cell| interval(shape, payoffs, cell)).collect();
        let mut all: Vec<Threshold> =
            intervals.iter().flat_map(|it| [&it.from, &it.to]).flatten().cloned().collect();
        all.sort_by(|one, other| one.at.cmp(&other.at));
        all.dedup_by(|later, first| later.at == first.at);
        Self { all, intervals }
    }

    pub fn equilibria_at(&self, value: &Number) -> Vec<Cell> {
        let holds = |Interval { from, to, .. }: &&Interval| {
            from.as_ref().is_none_or(|from| from.at <= *value) && to.as_ref().is_none_or(|to| *value <= to.at)
        };
        self.intervals.iter().filter(holds).map(|interval| interval.cell).collect()
    }
}

/// `None` if `cell` is never an equilibrium.
fn interval(shape: &Shape, payoffs: &PerEntry<LinearPayoff>, cell: Cell) -> Option<Interval> {
    let (mut from, mut to): (Option<Threshold>, Option<Threshold>) = (None, None);
    for player in 0..shape.players() {
        for rival in shape.line(player, cell).entries() {
            let LinearPayoff { intercept, slope } =
                lead(shape, payoffs, player, [shape.entry(player, cell), rival]);
            let tie =
                || Threshold { at: &-intercept.clone() / &slope, player, cell, rival: shape.cell_of(rival) };
            match slope.cmp(&Number::ZERO) {
                Ordering::Equal if intercept < Number::ZERO => return None,
                Ordering::Equal => {}
                Ordering::Greater => from = from.into_iter().chain([tie()]).max_by(|a, b| a.at.cmp(&b.at)),
                Ordering::Less => to = to.into_iter().chain([tie()]).min_by(|a, b| a.at.cmp(&b.at)),
            }
            if from.as_ref().zip(to.as_ref()).is_some_and(|(from, to)| from.at > to.at) {
                return None;
            }
        }
    }
    Some(Interval { cell, from, to })
}

/// How much better off `player` is at the first of two entries than at the second.
fn lead(
    shape: &Shape,
    payoffs: &PerEntry<LinearPayoff>,
    player: usize,
    mut entries: [Entry; 2],
) -> LinearPayoff {
    if shape.minimises(player) {
        entries.reverse();
    }
    let [own, rival] = entries.map(|entry| &payoffs[entry]);
    LinearPayoff { intercept: &own.intercept - &rival.intercept, slope: &own.slope - &rival.slope }
}
