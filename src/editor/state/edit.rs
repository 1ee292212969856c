//! Everything that a user can do to a session.

use std::sync::Arc;

use super::edit_error::EditError;
use super::exercise::{Exercise, Guess, Sought, add_guess};
use super::field::Field;
use super::paste::Pasted;
use super::session::Session;
use super::{mix_edits, omega_edits, paste, reshape};
use crate::model::{Concept, Direction, Entry, Kind, Mix, Remedy, Result, Rules, Target, Text, Value};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Type(Field, String),
    /// A block of cells, with its top left on this entry.
    Paste(Entry, Box<Pasted>),
    /// Replaces Ω, as a step of its own.
    Omega(String),
    /// One more action or state.
    Add {
        axis: usize,
    },
    Remove {
        axis: usize,
        index: usize,
    },
    Become {
        kind: Kind,
        players: usize,
    },
    RemovePlayer(usize),
    /// `None` for the best target.
    Install(Option<Target>),
    /// One stop on the way, as the equilibrium is dragged.
    Drag(Mix),
    Value(Value),
    ToggleLock(Entry),
    UnlockAll,
    Direction(Direction),
    Concept(Concept),
    Remedy(Remedy),
    /// `None` for the best target.
    StartExercise(Option<Target>),
    StartFinding(Sought),
    Guess(Guess),
    Hint,
    EndExercise,
}

/// What an edit changes, which decides whether a teacher's settings allow it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// The payoffs, the names and the designer's rules.
    Game,
    Omega,
    /// What is asked of the game: the target, its goal, and V.
    Question,
    /// A student's work on an exercise.
    Attempt,
    Title,
}

impl Edit {
    pub fn subject(&self) -> Subject {
        match self {
            Self::Type(
                Field::Payoff(_)
                | Field::Transition { .. }
                | Field::Discount
                | Field::Player(_)
                | Field::Label { .. },
                _,
            )
            | Self::Paste(..)
            | Self::Add { .. }
            | Self::Remove { .. }
            | Self::Become { .. }
            | Self::RemovePlayer(_)
            | Self::ToggleLock(_)
            | Self::UnlockAll
            | Self::Direction(_)
            | Self::Remedy(Remedy::Normalise(_) | Remedy::DropRules) => Subject::Game,
            Self::Type(Field::Omega | Field::OmegaItem(_), _)
            | Self::Omega(_)
            | Self::Remedy(Remedy::RetypeOmega(_) | Remedy::GrowOmega(_)) => Subject::Omega,
            Self::Type(Field::Value(_) | Field::Chance { .. }, _)
            | Self::Install(_)
            | Self::Drag(_)
            | Self::Value(_)
            | Self::Concept(_)
            | Self::Remedy(Remedy::NormaliseMix(_) | Remedy::Mix(_) | Remedy::SettleForEquilibrium) => {
                Subject::Question
            }
            Self::Type(Field::Attempt(_), _)
            | Self::StartExercise(_)
            | Self::StartFinding(_)
            | Self::Guess(_)
            | Self::Hint
            | Self::EndExercise => Subject::Attempt,
            Self::Type(Field::Title, _) => Subject::Title,
        }
    }

    fn only_moves_the_target(&self) -> bool {
        matches!(
            self,
            Self::Install(_)
                | Self::Drag(_)
                | Self::Type(Field::Chance { .. }, _)
                | Self::Remedy(Remedy::NormaliseMix(_) | Remedy::Mix(_))
        )
    }

    /// Whether it makes a game worth saving, as merely looking at an example doesn't.
    pub fn is_own_work(&self) -> bool {
        !self.only_moves_the_target()
            && !matches!(
                self,
                Self::Hint
                    | Self::StartExercise(_)
                    | Self::StartFinding(_)
                    | Self::Guess(_)
                    | Self::EndExercise
            )
    }

    /// Whether it leaves the game alone, so that what an example's note says of it stays true.
    fn keeps_the_note(&self) -> bool {
        self.only_moves_the_target()
            || matches!(
                self,
                Self::Value(_)
                    | Self::Hint
                    | Self::StartExercise(_)
                    | Self::StartFinding(_)
                    | Self::Guess(_)
                    | Self::Type(Field::Attempt(_) | Field::Title, _)
            )
    }

    pub fn apply(self, session: &mut Session) -> Result<(), EditError> {
        if !self.keeps_the_note() {
            session.note.clear();
        }
        let document = &mut session.document;
        match self {
            Self::Type(field, text) => field.write(session, text),
            Self::Paste(entry, pasted) => paste::paste(document, entry, *pasted)?,
            Self::Omega(text) | Self::Remedy(Remedy::RetypeOmega(text)) => document.omega = Some(text.into()),
            Self::Add { axis } => reshape::grow(document, axis, document.shape.axes()[axis] + 1)?,
            Self::Remove { axis, index } => reshape::remove(document, axis, index)?,
            Self::Become { kind, players } => reshape::convert(document, kind, players)?,
            Self::RemovePlayer(player) => reshape::remove_player(document, player)?,
            Self::Install(target) => document.target = target,
            Self::Drag(mix) => document.target = Some(Target::Mix(mix)),
            Self::Value(value) => document.value = value,
            Self::ToggleLock(entry) => document.rules.toggle_lock(entry),
            Self::UnlockAll => document.rules.locked.clear(),
            Self::Direction(direction) => document.rules.direction = direction,
            Self::Concept(concept) => document.concept = concept,
            Self::Remedy(Remedy::DropRules) => document.rules = Rules::default(),
            Self::Remedy(Remedy::Normalise(cell)) => {
                mix_edits::normalise(
                    &mut Arc::make_mut(&mut document.transitions)[document.shape.transitions_from(cell)],
                )?;
            }
            Self::Remedy(Remedy::NormaliseMix(player)) => mix_edits::normalise_mix(document, player)?,
            Self::Remedy(Remedy::Mix(strategies)) => {
                mix_edits::set_typed(
                    document,
                    strategies.iter().map(|own| own.iter().map(Text::new).collect()).collect(),
                );
            }
            Self::Remedy(Remedy::SettleForEquilibrium) => document.concept = Concept::StrictNash,
            Self::Remedy(Remedy::GrowOmega(levels)) => {
                session.document.omega = Some(omega_edits::grown(session.omega_text(), levels).into());
            }
            Self::StartExercise(target) => *session = session.as_exercise(target),
            Self::StartFinding(sought) => *session = session.as_exercise_to_find(sought),
            Self::Guess(guess) => {
                if let Some(Exercise::Find { guesses, .. }) = &mut session.exercise {
                    add_guess(guesses, guess);
                }
            }
            Self::Hint => {
                if let Some(attempt) = session.attempt_mut() {
                    attempt.hints = attempt.hints.saturating_add(1);
                }
            }
            Self::EndExercise => session.exercise = None,
        }
        if !session.document.can_have(session.document.concept) {
            mix_edits::settle_concept(&mut session.document);
            session.note.clear();
        }
        Ok(())
    }
}
