//! One of two players mixes two actions, and each of the other's actions earns along a line.

use super::overlay::Overlay;
use crate::model::{Game, Number, Shape};

/// The mixer plays the first of `pair` with probability p, and otherwise the second.
#[derive(Clone, Debug, PartialEq)]
pub struct Mixing {
    pub mixer: usize,
    pub pair: [usize; 2],
    /// One for each of the responder's actions.
    pub lines: Vec<PayoffLine>,
    /// Where the highest line begins, bends and ends: p, and the payoff there.
    pub envelope: Vec<(Number, Number)>,
}

/// An action's expected payoff, as p goes from 0 to 1.
#[derive(Clone, Debug, PartialEq)]
pub struct PayoffLine {
    pub start: Number,
    pub end: Number,
}

impl PayoffLine {
    fn slope(&self) -> Number {
        &self.end - &self.start
    }

    pub fn at(&self, chance: &Number) -> Number {
        &self.start + &(&self.slope() * chance)
    }
}

impl Mixing {
    /// A slider has this many steps from 0 to 1.
    pub const STEPS: i64 = 100;

    pub fn new(game: &Game, mixer: usize, pair: [usize; 2]) -> Self {
        let responder = 1 - mixer;
        let line = |action| PayoffLine {
            start: game.payoff_against(responder, action, pair[1]),
            end: game.payoff_against(responder, action, pair[0]),
        };
        let lines: Vec<_> = (0..game.shape.actions(responder)).map(line).collect();
        Self { mixer, pair, envelope: upper_envelope(&lines), lines }
    }

    pub fn responder(&self) -> usize {
        1 - self.mixer
    }

    /// The corners strictly between 0 and 1, at which the best response changes.
    pub fn switches(&self) -> &[(Number, Number)] {
        &self.envelope[1..self.envelope.len() - 1]
    }

    pub fn nearest_switch(&self, chance: &Number) -> Option<&(Number, Number)> {
        self.switches().iter().min_by_key(|(at, _)| at.distance(chance))
    }

    /// The slider's step that is nearest to `chance`.
    pub fn step_at(chance: &Number) -> i64 {
        (chance.to_f64() * Self::STEPS as f64).round() as i64
    }

    /// The probability at a step. A switch takes the place of its step, unless that is an end.
    pub fn chance_at(&self, step: i64) -> Number {
        let mut switches = self.switches().iter().map(|(at, _)| at);
        let switch = switches.find(|at| Self::step_at(at) == step).filter(|_| 0 < step && step < Self::STEPS);
        switch.cloned().unwrap_or_else(|| &Number::from(step) / &Number::from(Self::STEPS))
    }

    pub fn best_responses(&self, chance: &Number) -> Vec<usize> {
        let most = self.lines.iter().map(|line| line.at(chance)).max();
        (0..self.lines.len()).filter(|&action| Some(self.lines[action].at(chance)) == most).collect()
    }

    /// The best response just below a switch, and the one just above it.
    pub fn sides_of(&self, switch: &Number) -> [usize; 2] {
        let tied = self.best_responses(switch).into_iter();
        let slope = |&action: &usize| self.lines[action].slope();
        [tied.clone().min_by_key(slope), tied.rev().max_by_key(slope)].map(Option::unwrap_or_default)
    }

    /// Each cell that a best response can meet, with its probability in terms of p.
    pub fn overlay(&self, shape: &Shape, chance: &Number) -> Overlay {
        let met = |response| {
            let cells = self.pair.map(|action| shape.cell_against(self.mixer, action, response));
            cells.into_iter().zip(["p".into(), "1 − p".into()])
        };
        Overlay {
            badges: self.best_responses(chance).into_iter().flat_map(met).collect(),
            ..Overlay::default()
        }
    }
}

fn upper_envelope(lines: &[PayoffLine]) -> Vec<(Number, Number)> {
    let mut corners = Vec::new();
    let mut next = Some(Number::ZERO);
    while let Some(chance) = next {
        let Some(highest) = lines.iter().max_by_key(|line| (line.at(&chance), line.slope())) else { break };
        let steeper = lines.iter().filter(|line| line.slope() > highest.slope());
        let crossings =
            steeper.map(|line| &(&highest.start - &line.start) / &(&line.slope() - &highest.slope()));
        next = (chance < Number::ONE).then(|| crossings.fold(Number::ONE, Number::min));
        corners.push((chance.clone(), highest.at(&chance)));
    }
    corners
}
