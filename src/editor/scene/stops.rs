//! The mixes to which the equilibrium can be dragged.

use std::rc::Rc;

use super::snapshot::Scene;
use crate::install::{can_install, chances_of, two_by_two_mixes};
use crate::model::{Concept, Document, Kind, Mix, Number, Omega, Problem, Shape};
use crate::pausing::Budget;

/// Each player's probabilities.
pub type Stop = [Vec<Number>; 2];

/// A player's stops are the mixes in tenths, ninths and so on.
const FINEST_DENOMINATOR: u64 = 10;

/// What the equilibrium is dragged in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pad {
    /// Both players' mixes in a 2×2 game.
    Square,
    /// This player's: a triangle for three actions, and a line for two.
    Simplex(usize),
}

impl Pad {
    /// None, unless the target is a mix of two players who have two or three actions.
    pub fn all_of(scene: &Scene) -> Vec<Self> {
        match *scene.shape().axes() {
            _ if scene.document().mix().is_none() || !scene.shows_answer() => Vec::new(),
            [2, 2] => vec![Self::Square],
            [2..=3, 2..=3] => vec![Self::Simplex(0), Self::Simplex(1)],
            _ => Vec::new(),
        }
    }
}

/// What a pad's stops depend on. Two are equal if their stops are the same.
#[derive(Clone)]
pub struct StopBasis {
    problem: Rc<Problem>,
    pad: Pad,
}

impl StopBasis {
    pub fn of(problem: &Rc<Problem>, pad: Pad) -> Self {
        Self { problem: problem.clone(), pad }
    }

    /// Calls `found` with all the stops so far, whenever there are more. The simplest come first.
    pub async fn find_stops(&self, mut found: impl FnMut(&[Stop])) {
        let problem = &*self.problem;
        match (self.pad, &problem.omega, problem.document.mix()) {
            (Pad::Square, Some(omega), _) => found(&stops_in_square(problem.shape().kind(), omega)),
            (Pad::Simplex(player), _, Some(mix)) => {
                let mut stops = Vec::new();
                for stop in possible_stops(problem, mix, player) {
                    let mix = Mix::of(problem.shape(), &stop);
                    if can_install(problem, &mix, &mut Budget::new(u64::MAX)).await {
                        stops.push(stop);
                        found(&stops);
                    }
                }
            }
            (Pad::Square, None, _) | (Pad::Simplex(_), _, None) => {}
        }
    }
}

impl PartialEq for StopBasis {
    fn eq(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|basis| &basis.problem.document);
        let Pad::Simplex(player) = self.pad else {
            return (&ours.omega, &ours.shape) == (&theirs.omega, &theirs.shape);
        };
        let [our_rival, their_rival] =
            [ours, theirs].map(|document| document.mix().map(|mix| &mix.chances()[1 - player]));
        our_rival == their_rival
            && Document { target: None, ..ours.unnamed() } == Document { target: None, ..theirs.unnamed() }
    }
}

/// The square's stops depend on Ω alone, and are known at once.
fn stops_in_square(kind: Kind, omega: &Omega) -> Vec<Stop> {
    two_by_two_mixes(kind, &omega.levels).into_iter().map(|mix| mix.map(|odds| chances_of(&odds))).collect()
}

/// The stops to try for `player`, while the other player keeps to `mix`. Where uniqueness needs it, the other plays
/// more or fewer actions so as to match.
fn possible_stops(problem: &Problem, mix: &Mix, player: usize) -> Vec<Stop> {
    let shape = problem.shape();
    let other = 1 - player;
    let must_match = shape.kind() == Kind::ZeroSum || problem.document.concept != Concept::StrictNash;
    let stop = |own: Vec<Number>| {
        let played = own.iter().filter(|chance| !chance.is_zero()).count();
        let size = if must_match { played } else { mix.support(other).len() };
        let theirs = (size <= shape.actions(other)).then(|| mix.strategy_of_size(other, size))?;
        Some(if player == 0 { [own, theirs] } else { [theirs, own] })
    };
    simple_strategies(shape, player).into_iter().filter_map(stop).collect()
}

/// The simple strategies of a player with two or three actions, by rising denominator.
fn simple_strategies(shape: &Shape, player: usize) -> Vec<Vec<Number>> {
    let actions = shape.actions(player);
    let mut strategies = Vec::new();
    for denominator in 1..=FINEST_DENOMINATOR {
        for first in 0..=denominator {
            for second in 0..=denominator - first {
                let parts = [first, second, denominator - first - second];
                let is_reducible =
                    (2..=denominator).any(|factor| parts.iter().all(|part| part % factor == 0));
                if !is_reducible && parts[actions..].iter().all(|&part| part == 0) {
                    strategies.push(chances_of(&parts[..actions]));
                }
            }
        }
    }
    strategies
}
