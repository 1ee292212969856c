//! Everything that a user can do to a session.

use std::sync::Arc;

use super::{Session, omega_edits, paste, reshape};
use crate::model::{Concept, Direction, Document, Error, Kind, Number, Remedy, Result, Rules, Text, Value};

/// Something that is typed into.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Payoff(usize),
    /// A payoff of the student's answer to an exercise.
    Attempt(usize),
    Value(usize),
    /// Counted through `[cell][next state]`.
    Transition(usize),
    Discount,
    Omega,
    /// One of Ω's items, which has a box of its own.
    OmegaItem(usize),
    Title,
    Player(usize),
    Label {
        axis: usize,
        index: usize,
    },
}

#[derive(Clone, Debug)]
pub enum Edit {
    Type(Field, String),
    /// A block of cells, with its top left on this entry.
    Paste(usize, String),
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
    Install(Option<Vec<usize>>),
    Value(Value),
    ToggleLock(usize),
    UnlockAll,
    Direction(Direction),
    Concept(Concept),
    Remedy(Remedy),
    /// `None` for the best target.
    StartExercise(Option<Vec<usize>>),
    Hint,
    EndExercise,
}

impl Field {
    /// The text as it was typed; for a name that was never given, the default.
    pub fn read(self, session: &Session) -> Text {
        let (document, names) = (&session.document, session.document.names());
        let omega = document.omega.as_deref().unwrap_or_default();
        let text = match (self, &document.value) {
            (Self::Payoff(entry), _) => document.payoffs.get(entry).cloned(),
            (Self::Attempt(entry), _) => {
                session.attempt.as_ref().and_then(|attempt| attempt.payoffs.get(entry).cloned())
            }
            (Self::Value(cell), Value::Cells(values)) => values.get(cell).cloned(),
            (Self::Value(_), _) => None,
            (Self::Transition(index), _) => document.transitions.get(index).cloned(),
            (Self::Discount, _) => Some(document.discount.clone()),
            (Self::Omega, _) => Some(omega.into()),
            (Self::OmegaItem(index), _) => omega_edits::items(omega).get(index).map(|&item| item.into()),
            (Self::Title, _) => Some(document.title.as_str().into()),
            (Self::Player(player), _) => {
                Some(document.players.get(player).map_or_else(|| names.player(player).into(), Text::new))
            }
            (Self::Label { axis, index }, _) => Some(
                document.labels[axis].get(index).map_or_else(|| names.label(axis, index).into(), Text::new),
            ),
        };
        text.unwrap_or_default()
    }

    fn write(self, session: &mut Session, text: String) {
        let document = &mut session.document;
        match self {
            Self::Payoff(entry) => Arc::make_mut(&mut document.payoffs)[entry] = text.into(),
            Self::Attempt(entry) => {
                if let Some(attempt) = &mut session.attempt {
                    Arc::make_mut(&mut attempt.payoffs)[entry] = text.into();
                }
            }
            Self::Value(cell) => {
                if let Value::Cells(values) = &mut document.value {
                    Arc::make_mut(values)[cell] = text.into();
                }
            }
            Self::Transition(index) => Arc::make_mut(&mut document.transitions)[index] = text.into(),
            Self::Discount => document.discount = text.into(),
            Self::Omega => document.omega = Some(text.into()),
            Self::OmegaItem(index) => {
                document.omega = Some(
                    omega_edits::with_item(document.omega.as_deref().unwrap_or_default(), index, &text)
                        .into(),
                );
            }
            Self::Title => document.title = text,
            Self::Player(player) => {
                reshape::spell_out_names(document);
                document.players[player] = text;
            }
            Self::Label { axis, index } => {
                reshape::spell_out_names(document);
                document.labels[axis][index] = text;
            }
        }
    }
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
                | Field::Transition(_)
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
            Self::Type(Field::Value(_), _) | Self::Install(_) | Self::Value(_) | Self::Concept(_) => {
                Subject::Question
            }
            Self::Type(Field::Attempt(_), _) | Self::StartExercise(_) | Self::Hint | Self::EndExercise => {
                Subject::Attempt
            }
            Self::Type(Field::Title, _) => Subject::Title,
        }
    }

    /// Whether it makes a game worth saving, as merely looking at an example doesn't.
    pub fn is_own_work(&self) -> bool {
        !matches!(self, Self::Install(_) | Self::Hint | Self::StartExercise(_) | Self::EndExercise)
    }

    pub fn apply(self, session: &mut Session) -> Result<()> {
        if !matches!(
            self,
            Self::Install(_)
                | Self::Value(_)
                | Self::Hint
                | Self::StartExercise(_)
                | Self::Type(Field::Attempt(_) | Field::Title, _)
        ) {
            session.note.clear();
        }
        let document = &mut session.document;
        match self {
            Self::Type(field, text) => field.write(session, text),
            Self::Paste(entry, text) => paste::paste(document, entry, &text)?,
            Self::Omega(text) | Self::Remedy(Remedy::RetypeOmega(text)) => document.omega = Some(text.into()),
            Self::Add { axis } => reshape::grow(document, axis, document.shape.axes()[axis] + 1)?,
            Self::Remove { axis, index } => reshape::remove(document, axis, index)?,
            Self::Become { kind, players } => reshape::convert(document, kind, players)?,
            Self::RemovePlayer(player) => reshape::remove_player(document, player)?,
            Self::Install(target) => document.target = target,
            Self::Value(value) => document.value = value,
            Self::ToggleLock(entry) => document.rules.toggle_lock(entry),
            Self::UnlockAll => document.rules.locked.clear(),
            Self::Direction(direction) => document.rules.direction = direction,
            Self::Concept(concept) => document.concept = concept,
            Self::Remedy(Remedy::DropRules) => document.rules = Rules::default(),
            Self::Remedy(Remedy::Normalise(cell)) => normalise(document, cell)?,
            Self::Remedy(Remedy::GrowOmega(levels)) => {
                document.omega =
                    Some(omega_edits::grown(document.omega.as_deref().unwrap_or_default(), levels).into());
            }
            Self::StartExercise(target) => *session = session.as_exercise(target),
            Self::Hint => {
                session.attempt.iter_mut().for_each(|attempt| attempt.hints = attempt.hints.saturating_add(1))
            }
            Self::EndExercise => session.attempt = None,
        }
        Ok(())
    }
}

fn normalise(document: &mut Document, cell: usize) -> Result<()> {
    let states = document.shape.states();
    let texts = &mut Arc::make_mut(&mut document.transitions)[cell * states..][..states];
    let chances = texts.iter().map(|text| text.parse()).collect::<Result<Vec<Number>>>()?;
    let total: Number = chances.iter().cloned().sum();
    if total.is_zero() {
        return Err(Error::invalid("Probabilities that sum to 0 can't be scaled to sum to 1."));
    }
    texts.iter_mut().zip(chances).for_each(|(text, chance)| *text = (&chance / &total).to_fraction().into());
    Ok(())
}
