//! Sentences in which each player's name, actions and payoffs keep that player's colour.

use std::fmt;

use crate::model::Document;

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub player: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Span>);

/// Joins text and other prose.
macro_rules! prose {
    ($($part:expr),* $(,)?) => { $crate::editor::Prose::concat(&[$($crate::editor::Prose::from($part)),*]) };
}
pub(super) use prose;

impl Prose {
    pub fn concat(parts: &[Self]) -> Self {
        Self(parts.iter().flat_map(|part| part.0.iter().cloned()).collect())
    }

    pub fn tinted(player: usize, text: &str) -> Self {
        Self(vec![Span { text: text.into(), player: Some(player) }])
    }

    pub fn player(document: &Document, player: usize) -> Self {
        Self::tinted(player, &document.names().player(player))
    }

    pub fn action(document: &Document, player: usize, action: usize) -> Self {
        Self::tinted(player, &document.names().action(player, action))
    }

    /// What `player` plays at `entry`.
    pub fn action_at(document: &Document, player: usize, entry: usize) -> Self {
        Self::action(document, player, document.shape.action(entry % document.shape.cells(), player))
    }

    pub fn profile(document: &Document, cell: usize) -> Self {
        let actions =
            (0..document.shape.players()).map(|player| Self::action_at(document, player, cell)).collect();
        prose!["(", Self::joined(actions, ", "), ")"]
    }

    /// `a, b and c`
    pub fn listed(parts: Vec<Self>) -> Self {
        Self::joined(parts, " and ")
    }

    fn joined(parts: Vec<Self>, last_joint: &str) -> Self {
        let count = parts.len();
        let joint = |index: usize| {
            if index == 0 {
                ""
            } else if index + 1 == count {
                last_joint
            } else {
                ", "
            }
        };
        Self::concat(
            &parts
                .into_iter()
                .enumerate()
                .map(|(index, part)| prose![joint(index), part])
                .collect::<Vec<_>>(),
        )
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        Self(vec![Span { text, player: None }])
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().try_for_each(|span| f.write_str(&span.text))
    }
}
