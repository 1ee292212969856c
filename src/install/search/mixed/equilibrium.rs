//! The cheapest game of which a mix is an equilibrium.

use std::rc::Rc;

use dashu_int::IBig;

use crate::install::search::target_search::{Incumbent, Progress, TargetSearch};
use crate::install::search::weighing::{Filling, MachineGame, Packed, PlayerKnapsacks};
use crate::model::{Level, Mix, PerEntry, Shape};

/// The cheapest general-sum game in Ω in which each player's played actions tie against the others' mixes,
/// and every other action is strictly worse. Any number of players will do.
///
/// Each player's payoffs are a problem of their own, whose knapsacks price every value at once.
///
/// # Example
///
/// In the inspection game the worker is to work 3/4 of the time. Inspecting pays the boss (2, 1), and
/// trusting (3, 0), so against the weights 3 and 1 their sums are 7 and 9. The cheapest value is 9, for
/// which the 1 rises to 3.
pub struct IndifferenceSearch {
    game: Rc<MachineGame>,
    /// The players that are still to be placed, the next one last.
    waiting: Vec<PlayerKnapsacks>,
    levels: PerEntry<Level>,
    score: Packed,
    incumbent: Incumbent,
}

impl IndifferenceSearch {
    pub fn new(game: Rc<MachineGame>, shape: &Shape, mix: &Mix, incumbent: Incumbent) -> Self {
        let waiting =
            (0..shape.players()).map(|player| PlayerKnapsacks::against(mix, shape, player)).collect();
        Self { levels: game.exact.nearest.clone(), game, waiting, score: 0, incumbent }
    }
}

impl TargetSearch for IndifferenceSearch {
    fn step(&mut self) -> Progress {
        let Some(player) = self.waiting.last_mut() else {
            if self.score < self.game.to_beat(&self.incumbent) {
                self.incumbent = Incumbent::Found(self.game.unpack(self.score), self.levels.clone());
            }
            return Progress::Proven;
        };
        match player.fill(&self.game) {
            Filling::Worked(work) => Progress::Worked(work),
            Filling::OutOfMemory => Progress::GaveUp,
            Filling::Full => {
                let Some((score, value)) = player.values().min() else { return Progress::Proven };
                for action in &player.actions {
                    action.place(&self.game, value, &mut self.levels);
                }
                self.score += score;
                self.waiting.pop();
                Progress::Worked(1)
            }
        }
    }

    fn incumbent(&self) -> &Incumbent {
        &self.incumbent
    }

    fn lower_bound(&self) -> IBig {
        self.game.unpack(self.score).extra
    }
}

#[cfg(test)]
mod tests {
    use crate::{Problem, solve};

    #[test]
    fn the_worked_example() {
        let json = r#"{"kind": "general-sum", "payoffs": [[[2, 2], [0, 4]], [[2, 3], [1, 0]]],
            "omega": "0..5", "mix": [["3/4", "1/4"], ["1/2", "1/2"]], "concept": "strict-nash"}"#;
        let changes: Vec<_> = solve(&Problem::from_json(json).unwrap()).unwrap().changes().collect();
        assert!(matches!(&changes[..], [only] if only.entry == [1, 1, 0] && only.to == 3.into()));
    }
}
