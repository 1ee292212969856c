//! A lesson of random exercises. The same seed always gives the same ones.

use fastrand::Rng;

use super::random::random_game;
use crate::api::solve;
use crate::editor::explain::practise::lesson as words;
use crate::editor::state::{Lesson, Session};
use crate::model::{Kind, Problem, Result, limits};

pub const USUAL_EXERCISES: u64 = 6;
pub const HIGHEST_SEED: u64 = 999_999;
const HIGHEST_PAYOFF: u32 = 5;

/// General-sum and zero-sum games in turn, the later ones larger. None is solved as it stands.
pub fn lesson(seed: u64, count: usize) -> Result<Lesson> {
    let mut random = Rng::with_seed(seed);
    let mut sessions = Vec::new();
    while sessions.len() < count.min(limits::LESSON_GAMES) {
        let number = sessions.len() + 1;
        let kind = if number % 2 == 1 { Kind::GeneralSum } else { Kind::ZeroSum };
        let actions = match number {
            1 | 2 => [2, 2],
            3 | 4 => [2, 3],
            _ => [3, 3],
        };
        let mut document = random_game(&mut random, kind, actions, HIGHEST_PAYOFF)?;
        document.title = words::title_in_a_set(seed, number);
        let solution = solve(&Problem::new(document.clone())?)?;
        if !solution.cost.is_zero() {
            sessions.push(Session::new(document).as_exercise(Some(solution.target)));
        }
    }
    Ok(Lesson::new(&format!("Set {seed}"), sessions))
}
