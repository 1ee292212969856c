//! Everything that a user can do to a session.

use std::sync::Arc;

use super::edit_error::EditError;
use super::field::Field;
use super::guessing::{Guess, Sought};
use super::paste::Pasted;
use super::session::Session;
use super::settings::Subject;
use super::slider::slide;
use super::{mix_edits, omega_edits, paste, reshape};
use crate::model::{
    Concept, Direction, Entry, Kind, LetterPart, Mix, Number, Remedy, Result, Rules, Target, Text, Value,
    guess_values,
};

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
    /// Gives one of the letters this value, as its slider or a threshold does.
    Slide(usize, Number),
    Value(Value),
    ToggleLock(Entry),
    UnlockAll,
    Direction(Direction),
    Concept(Concept),
    Remedy(Remedy),
    /// `None` for the best target.
    StartExercise(Option<Target>),
    StartFinding(Sought),
    /// `wrong` is the count of wrong guesses from then on.
    Guess {
        guess: Guess,
        wrong: usize,
    },
    /// Clears the work on an exercise, but for its count of `wrong` guesses.
    StartOver {
        wrong: usize,
    },
    Hint,
    EndExercise,
}

impl Edit {
    pub fn subject(&self) -> Subject {
        match self {
            Self::Type(
                Field::Payoff(_)
                | Field::Transition { .. }
                | Field::Discount
                | Field::Player(_)
                | Field::Label { .. }
                | Field::Letter(_, LetterPart::From | LetterPart::To),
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
            | Self::Remedy(Remedy::Normalise(_) | Remedy::DropRules | Remedy::AddLetters) => Subject::Game,
            Self::Type(Field::Omega | Field::OmegaItem(_), _)
            | Self::Omega(_)
            | Self::Remedy(Remedy::RetypeOmega(_) | Remedy::GrowOmega(_)) => Subject::Omega,
            Self::Type(Field::Value(_) | Field::Chance { .. } | Field::Letter(_, LetterPart::Value), _)
            | Self::Slide(..)
            | Self::Install(_)
            | Self::Drag(_)
            | Self::Value(_)
            | Self::Concept(_)
            | Self::Remedy(Remedy::NormaliseMix(_) | Remedy::Mix(_) | Remedy::SettleForEquilibrium) => {
                Subject::Question
            }
            Self::Type(Field::Attempt(_) | Field::GuessedChance { .. }, _)
            | Self::StartExercise(_)
            | Self::StartFinding(_)
            | Self::Guess { .. }
            | Self::StartOver { .. }
            | Self::Hint
            | Self::EndExercise => Subject::Attempt,
            Self::Type(Field::Title, _) => Subject::Title,
        }
    }

    /// Whether it only moves the target or a letter's slider.
    fn is_only_a_look(&self) -> bool {
        matches!(
            self,
            Self::Install(_)
                | Self::Drag(_)
                | Self::Slide(..)
                | Self::Type(Field::Chance { .. }, _)
                | Self::Remedy(Remedy::NormaliseMix(_) | Remedy::Mix(_))
        )
    }

    /// Whether it makes a game worth saving, as merely looking at an example doesn't.
    pub fn is_own_work(&self) -> bool {
        !self.is_only_a_look()
            && !matches!(
                self,
                Self::StartExercise(_) | Self::StartFinding(_) | Self::StartOver { .. } | Self::EndExercise
            )
    }

    /// Whether it leaves the game alone, so that what an example's note says of it stays true.
    fn keeps_the_note(&self) -> bool {
        self.is_only_a_look()
            || matches!(
                self,
                Self::Value(_)
                    | Self::Hint
                    | Self::StartExercise(_)
                    | Self::StartFinding(_)
                    | Self::Guess { .. }
                    | Self::StartOver { .. }
                    | Self::Type(
                        Field::Attempt(_) | Field::GuessedChance { .. } | Field::Title | Field::Letter(..),
                        _
                    )
            )
    }

    pub fn apply(self, session: &mut Session) -> Result<(), EditError> {
        if !self.keeps_the_note() {
            session.note.clear();
        }
        let Session { document, set_aside, .. } = session;
        match self {
            Self::Type(field, text) => field.write(session, text),
            Self::Paste(entry, pasted) => {
                set_aside.reshaping(document, |it| paste::paste(it, entry, *pasted))?
            }
            Self::Omega(text) | Self::Remedy(Remedy::RetypeOmega(text)) => document.omega = Some(text.into()),
            Self::Add { axis } => {
                set_aside.reshaping(document, |it| reshape::grow(it, axis, it.shape.axes()[axis] + 1))?;
            }
            Self::Remove { axis, index } => {
                set_aside.reshaping(document, |it| reshape::remove(it, axis, index))?
            }
            Self::Become { kind, players } => {
                set_aside.reshaping(document, |it| reshape::convert(it, kind, players))?;
            }
            Self::RemovePlayer(player) => {
                set_aside.reshaping(document, |it| reshape::remove_player(it, player))?
            }
            Self::Install(target) => set_aside.set_target(document, target),
            Self::Drag(mix) => set_aside.set_target(document, Some(Target::Mix(mix))),
            Self::Slide(index, value) => {
                document.letters.get_mut(index).into_iter().for_each(|it| slide(it, &value))
            }
            Self::Remedy(Remedy::AddLetters) => guess_values(document),
            Self::Value(value) => set_aside.set_value(document, value),
            Self::ToggleLock(entry) => document.rules.toggle_lock(entry),
            Self::UnlockAll => document.rules.locked.clear(),
            Self::Direction(direction) => document.rules.direction = direction,
            Self::Concept(concept) => set_aside.set_concept(document, concept),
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
            Self::Remedy(Remedy::SettleForEquilibrium) => {
                set_aside.set_concept(document, Concept::StrictNash)
            }
            Self::Remedy(Remedy::GrowOmega(levels)) => {
                session.document.omega = Some(omega_edits::grown(session.omega_text(), levels).into());
            }
            Self::StartExercise(target) => *session = session.as_exercise(target),
            Self::StartFinding(sought) => *session = session.as_exercise_to_find(sought),
            Self::Guess { guess, wrong } => {
                if let Some(guessing) = session.guessing_mut() {
                    guessing.add(guess);
                    guessing.wrong = wrong;
                }
            }
            Self::StartOver { wrong } => {
                *session = session.without_attempt();
                if let Some(guessing) = session.guessing_mut() {
                    guessing.wrong = wrong;
                }
            }
            Self::Hint => {
                if let Some(attempt) = session.attempt_mut() {
                    attempt.hints = attempt.hints.saturating_add(1);
                }
            }
            Self::EndExercise => session.exercise = None,
        }
        let concept = session.document.concept;
        session.set_aside.settle_concept(&mut session.document);
        if session.document.concept != concept {
            session.note.clear();
        }
        Ok(())
    }
}
