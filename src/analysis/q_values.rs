//! What each cell of a Markov game is worth when a policy is followed from then on (Shapley 1953).

use std::sync::Arc;

use crate::model::{Cell, DenominatorTooLong, Dynamics, Game, Number, Scaled, Target};

/// The game that the players really face: the Q-values under a policy, or else `game` itself.
pub fn decisive_game(
    game: &Game,
    dynamics: Option<&Dynamics>,
    target: &Target,
) -> Result<Game, DenominatorTooLong> {
    match (target, dynamics) {
        (Target::Policy(policy), Some(dynamics)) => q_values(game, dynamics, policy),
        (Target::Profile(_) | Target::Mix(_), _) | (Target::Policy(_), None) => Ok(game.clone()),
    }
}

fn q_values(game: &Game, dynamics: &Dynamics, policy: &[Cell]) -> Result<Game, DenominatorTooLong> {
    let values = state_values(game, dynamics, policy);
    let q_value = |(reward, chances): (Number, &Vec<Number>)| {
        let later: Number = chances.iter().zip(&values).map(|(chance, value)| chance * value).sum();
        &reward + &(&dynamics.discount * &later)
    };
    let q_values: Vec<Number> = game.payoffs.iter().zip(&dynamics.transitions).map(q_value).collect();
    Ok(Game { shape: game.shape.clone(), payoffs: Arc::new(Scaled::from_numbers(&q_values)?) })
}

/// Solves v = r + γPv by substituting one state's equation after another into the rest.
fn state_values(game: &Game, dynamics: &Dynamics, policy: &[Cell]) -> Vec<Number> {
    let states = policy.len();
    let equation = |&cell: &Cell| {
        let weights = dynamics.transitions[cell].iter().map(|chance| chance * &dynamics.discount);
        weights.chain([game.payoff(0, cell)]).collect()
    };
    let mut equations: Vec<Vec<Number>> = policy.iter().map(equation).collect();
    for state in 0..states {
        let leaving = &Number::ONE - &std::mem::take(&mut equations[state][state]);
        let solved: Vec<Number> = equations[state].iter().map(|term| term / &leaving).collect();
        equations[state].clone_from(&solved);
        for other in equations.iter_mut().filter(|other| !other[state].is_zero()) {
            let weight = std::mem::take(&mut other[state]);
            for (term, part) in other.iter_mut().zip(&solved) {
                *term = &*term + &(&weight * part);
            }
        }
    }
    equations.into_iter().filter_map(|mut equation| equation.pop()).collect()
}
