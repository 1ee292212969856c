//! Players who learn by regret matching: each round they pick an action in proportion to how much
//! better it would have done so far. Their average play tends to the coarse correlated equilibria.

use crate::model::{Cell, Game};

/// The cell played in each round.
pub fn play(game: &Game, rounds: usize, seed: u64) -> Vec<Cell> {
    let shape = &game.shape;
    let mut random = fastrand::Rng::with_seed(seed);
    let mut regrets: Vec<Vec<f64>> =
        (0..shape.players()).map(|player| vec![0.0; shape.actions(player)]).collect();
    let mut played = Vec::with_capacity(rounds);
    for _ in 0..rounds {
        let mut cell = Cell(0);
        for (player, regrets) in regrets.iter().enumerate() {
            cell = shape.with_action(cell, player, pick(regrets, &mut random));
        }
        for (player, regrets) in regrets.iter_mut().enumerate() {
            let earned = game.payoff(player, cell);
            for (regret, entry) in regrets.iter_mut().zip(shape.line(player, cell).entries()) {
                *regret += (&game.payoff(player, shape.cell_of(entry)) - &earned).to_f64();
            }
        }
        played.push(cell);
    }
    played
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
