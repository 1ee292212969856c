//! A student's own variant of an exercise: its actions in another order, and its payoffs and Ω raised together.
//!
//! Neither changes any comparison between payoffs or any distance, so the task is as hard, and costs as much.

use std::sync::Arc;

use fastrand::Rng;
use serde::{Deserialize, Serialize};

use super::digest::hash;
use super::{Lesson, Session, reshape};
use crate::model::{Document, Levels, Number, Omega, Problem, Text};

const MAX_SHIFT: u32 = 9;

/// Which exercises vary. Only its writer knows whether a note speaks of “the 5” or “the top row”.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Variants {
    None,
    WithoutNotes,
    All,
}

impl Variants {
    pub fn includes(self, game: &Session) -> bool {
        game.exercise.is_some()
            && match self {
                Self::None => false,
                Self::WithoutNotes => game.note.trim().is_empty(),
                Self::All => true,
            }
    }

    /// The same `student` always gets the same lesson.
    pub fn for_student(self, lesson: &Lesson, student: &str) -> Lesson {
        let own = |game: &Session| {
            self.includes(game).then(|| variant(game, student)).flatten().unwrap_or(game.clone())
        };
        Lesson::new(lesson.typed_title(), lesson.games().iter().map(own))
    }
}

fn variant(game: &Session, student: &str) -> Option<Session> {
    let random = &mut Rng::with_seed(hash(&format!("{student} {}", game.fingerprint())));
    let mut document = shifted(Problem::new(game.document.clone()).ok()?, random.u32(..=MAX_SHIFT));
    if !game.note.is_empty() {
        // The note may call an action by its default name, which then has to move with it.
        reshape::fill_in_default_names(&mut document);
    }
    for player in 0..document.shape.players() {
        let mut order: Vec<usize> = (0..document.shape.actions(player)).collect();
        // Only 32-bit draws are made, so that a seed means the same everywhere.
        order.sort_by_cached_key(|_| random.u32(..));
        let axis = document.shape.axis_of(player);
        reshape::reorder(&mut document, axis, &order);
    }
    Some(Session { document, ..game.clone() }.without_attempt())
}

/// A game with named levels stays as it is, since the grade A is 4 and nothing else.
fn shifted(Problem { document, game, omega, .. }: Problem, shift: u32) -> Document {
    let Some(omega) = omega.filter(|omega| !omega.has_names()) else { return document };
    let shift = Number::from(i64::from(shift));
    let raised = |(payoff, typed): (Number, &Text)| {
        let payoff = &payoff + &shift;
        Text::from(if typed.contains('/') { payoff.to_fraction() } else { payoff.to_string() })
    };
    let payoffs = Arc::new(game.payoffs.iter().zip(document.payoffs.iter()).map(raised).collect());
    Document { payoffs, letters: Vec::new(), omega: Some(raised_omega(&omega, &shift).into()), ..document }
}

fn raised_omega(omega: &Omega, shift: &Number) -> String {
    let raised = |level: Number| omega.text_of(&(&level + shift));
    match (&omega.levels, omega.levels.ends()) {
        (Levels::Listed(levels), _) => levels.iter().map(raised).collect::<Vec<_>>().join(", "),
        (Levels::Grid { step, .. }, Some((lowest, highest))) => {
            let range = format!("{}..{}", raised(lowest), raised(highest));
            if *step == Number::ONE { range } else { format!("{range} step {}", omega.text_of(step)) }
        }
        (Levels::Grid { .. }, None) => "integers".into(),
    }
}
