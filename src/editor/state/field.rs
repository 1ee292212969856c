//! The things that are typed into.

use std::sync::Arc;

use super::session::Session;
use super::{mix_edits, omega_edits, reshape};
use crate::model::{Cell, Entry, Letter, LetterPart, Text, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Field {
    Payoff(Entry),
    /// A payoff of the student's answer to an exercise.
    Attempt(Entry),
    /// By its place among the document's letters.
    Letter(usize, LetterPart),
    Value(Cell),
    /// The probability of the state `to` after the cell `from`.
    Transition {
        from: Cell,
        to: usize,
    },
    Discount,
    /// The probability of an action in a mixed target.
    Chance {
        player: usize,
        action: usize,
    },
    /// The probability of an action in the student's answer to an exercise.
    GuessedChance {
        player: usize,
        action: usize,
    },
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

impl Field {
    /// The text as it was typed; for a name that was never given, the default.
    pub fn read(self, session: &Session) -> Text {
        self.find(session).unwrap_or_default()
    }

    /// The entry, if this is a payoff.
    pub fn entry(self) -> Option<Entry> {
        if let Self::Payoff(entry) | Self::Attempt(entry) = self { Some(entry) } else { None }
    }

    fn find(self, session: &Session) -> Option<Text> {
        let document = &session.document;
        let given_or = |given: Option<&String>, default: String| Some(given.unwrap_or(&default).into());
        match self {
            Self::Payoff(entry) => document.payoffs.get(entry).cloned(),
            Self::Attempt(entry) => session.attempt()?.payoffs.get(entry).cloned(),
            Self::Letter(index, part) => Some(document.letters.get(index)?.typed(part).clone()),
            Self::Value(cell) => match &document.value {
                Value::Cells(values) => values.get(cell).cloned(),
                Value::None | Value::Sum => None,
            },
            Self::Transition { from, to } => {
                document.transitions.get(document.shape.transitions_from(from))?.get(to).cloned()
            }
            Self::Discount => Some(document.discount.clone()),
            Self::Chance { player, action } => document.mix()?.typed().get(player)?.get(action).cloned(),
            Self::GuessedChance { player, action } => {
                session.guessing()?.chances.get(player)?.get(action).cloned()
            }
            Self::Omega => Some(session.omega_text().into()),
            Self::OmegaItem(index) => omega_edits::items(session.omega_text()).get(index).map(Text::new),
            Self::Title => Some(Text::new(&document.title)),
            Self::Player(player) => given_or(document.players.get(player), document.names().player(player)),
            Self::Label { axis, index } => {
                given_or(document.labels[axis].get(index), document.names().label(axis, index))
            }
        }
    }

    pub(super) fn write(self, session: &mut Session, text: String) {
        let document = &mut session.document;
        match self {
            Self::Payoff(entry) => Arc::make_mut(&mut document.payoffs)[entry] = text.into(),
            Self::Attempt(entry) => {
                if let Some(attempt) = session.attempt_mut() {
                    Arc::make_mut(&mut attempt.payoffs)[entry] = text.into();
                }
            }
            Self::Letter(index, part) => {
                if let Some(Letter { value, from, to, .. }) = document.letters.get_mut(index) {
                    *match part {
                        LetterPart::Value => value,
                        LetterPart::From => from,
                        LetterPart::To => to,
                    } = text.into();
                }
            }
            Self::Value(cell) => {
                if let Value::Cells(values) = &mut document.value {
                    Arc::make_mut(values)[cell] = text.into();
                }
            }
            Self::Transition { from, to } => {
                Arc::make_mut(&mut document.transitions)[document.shape.transitions_from(from)][to] =
                    text.into();
            }
            Self::Discount => document.discount = text.into(),
            Self::Chance { player, action } => mix_edits::type_chance(document, player, action, &text),
            Self::GuessedChance { player, action } => {
                if let Some(strategy) = session.guessing_mut().and_then(|it| it.chances.get_mut(player)) {
                    mix_edits::type_into_strategy(strategy, action, &text);
                }
            }
            Self::Omega => document.omega = Some(text.into()),
            Self::OmegaItem(index) => {
                session.document.omega =
                    Some(omega_edits::with_item(session.omega_text(), index, &text).into());
            }
            Self::Title => {
                document.title = text;
                session.example = None;
            }
            Self::Player(player) => {
                reshape::fill_in_default_names(document);
                document.players[player] = text;
            }
            Self::Label { axis, index } => {
                reshape::fill_in_default_names(document);
                document.labels[axis][index] = text;
            }
        }
    }
}
