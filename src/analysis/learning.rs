//! Players who learn by regret matching (Hart and Mas-Colell 2000): each round they pick an action in proportion to
//! how much better it would have done so far. Their average play tends to the coarse correlated equilibria.

use crate::model::{Cell, Game, Shape};

/// A learner in each player's seat.
#[derive(Clone)]
pub struct Learners {
    /// For each player and action, how much more it would have earned than what was played.
    regrets: Vec<Vec<f64>>,
    random: fastrand::Rng,
}

impl Learners {
    pub fn new(shape: &Shape, seed: u64) -> Self {
        let regrets = (0..shape.players()).map(|player| vec![0.0; shape.actions(player)]).collect();
        Self { regrets, random: fastrand::Rng::with_seed(seed) }
    }

    /// Plays a round, in which people take the seats that they have `chosen` an action for. The learners
    /// go by earlier rounds alone.
    pub fn play_round(&mut self, game: &Game, chosen: &[Option<usize>]) -> Cell {
        let shape = &game.shape;
        let mut cell = Cell(0);
        for (player, regrets) in self.regrets.iter().enumerate() {
            let action =
                chosen.get(player).copied().flatten().unwrap_or_else(|| pick(regrets, &mut self.random));
            cell = shape.with_action(cell, player, action);
        }
        for (player, regrets) in self.regrets.iter_mut().enumerate() {
            let earned = game.payoff(player, cell);
            for (regret, entry) in regrets.iter_mut().zip(shape.line(player, cell).entries()) {
                *regret += (&game.payoff(player, shape.cell_of(entry)) - &earned).to_f64();
            }
        }
        cell
    }
}

/// The cell that learners alone play in each round.
pub fn play(game: &Game, rounds: usize, seed: u64) -> Vec<Cell> {
    let mut learners = Learners::new(&game.shape, seed);
    (0..rounds).map(|_| learners.play_round(game, &[])).collect()
}

fn pick(regrets: &[f64], random: &mut fastrand::Rng) -> usize {
    let total: f64 = regrets.iter().map(|regret| regret.max(0.0)).sum();
    // With no regret above 0, the player is content with any action that would have done as well.
    let most = regrets.iter().copied().fold(f64::MIN, f64::max);
    let weight = |&regret: &f64| if total > 0.0 { regret.max(0.0) } else { f64::from(regret == most) };
    let mut remaining = random.f64() * regrets.iter().map(weight).sum::<f64>();
    let chosen = regrets.iter().map(weight).position(|weight| {
        remaining -= weight;
        remaining < 0.0
    });
    chosen.unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Problem;

    #[test]
    fn players_wander_in_matching_pennies_and_settle_once_a_target_is_installed() {
        let pennies =
            r#"{"kind": "zero-sum", "payoffs": [[1, -1], [-1, 1]], "omega": "-1..1", "target": [0, 0]}"#;
        let problem = Problem::from_json(pennies).unwrap();
        let changed = crate::solve(&problem).unwrap().game();
        for seed in 0..10 {
            let late_hits =
                |game| play(game, 300, seed)[200..].iter().filter(|&&cell| cell == Cell(0)).count();
            assert!(late_hits(&problem.game) < 70 && late_hits(&changed) > 90, "seed {seed}");
        }
    }
}
