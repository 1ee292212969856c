//! Sentences in which each player's name, actions and payoffs keep that player's colour.

use std::fmt;

use crate::model::{Cell, Document, Entry, Number, Text};

/// Lists longer than this are cut short, and say so.
pub const MOST_LINES: usize = 24;

#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub text: String,
    pub player: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose(pub Vec<Span>);

/// Like `format!`, but what fills a slot keeps its colours: `prose!("{player} pays {cost}.", player, cost = 3)`.
macro_rules! prose {
    ($template:literal $(, $slot:ident $(= $value:expr)?)* $(,)?) => {{
        // The compiler checks that the template has just these slots.
        let _ = format_args!(concat!($template) $(, $slot = "")*);
        Prose::fill($template, &[$((stringify!($slot), prose!(@fill $slot $($value)?))),*])
    }};
    (@fill $slot:ident) => { prose!(@fill $slot $slot) };
    (@fill $slot:ident $value:expr) => { $crate::editor::explain::prose::Filling::to_prose(&$value) };
}
pub(super) use prose;

/// What can fill a slot.
pub trait Filling {
    fn to_prose(&self) -> Prose;
}

impl Filling for Prose {
    fn to_prose(&self) -> Prose {
        self.clone()
    }
}

impl<T: Filling + ?Sized> Filling for &T {
    fn to_prose(&self) -> Prose {
        T::to_prose(self)
    }
}

macro_rules! fills_as_plain_text {
    ($($type:ty),*) => {$(
        impl Filling for $type {
            fn to_prose(&self) -> Prose {
                self.to_string().into()
            }
        }
    )*};
}
fills_as_plain_text!(str, String, Text, Number, usize);

impl Prose {
    pub(super) fn fill(template: &str, slots: &[(&str, Self)]) -> Self {
        let mut spans = Vec::new();
        let mut pieces = template.split(['{', '}']);
        while let Some(text) = pieces.next() {
            if !text.is_empty() {
                spans.push(Span { text: text.into(), player: None });
            }
            if let Some(name) = pieces.next()
                && let Some((_, filling)) = slots.iter().find(|(slot, _)| *slot == name)
            {
                spans.extend_from_slice(&filling.0);
            }
        }
        Self(spans)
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
    pub fn action_at(document: &Document, player: usize, entry: Entry) -> Self {
        Self::tinted(player, &document.names().action_in(document.shape.cell_of(entry), player))
    }

    pub fn profile(document: &Document, cell: Cell) -> Self {
        let actions = document.shape.profile(cell).into_iter().enumerate();
        let actions = actions.map(|(player, action)| Self::action(document, player, action));
        prose!("({actions})", actions = Self::joined(actions, ", "))
    }

    /// One after another. An empty one is left out.
    pub fn sentences(sentences: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(sentences.into_iter().filter(|sentence| !sentence.0.is_empty()), " ")
    }

    /// `a, b and c`
    pub fn listed(mut parts: Vec<Self>) -> Self {
        let last = parts.pop().unwrap_or_default();
        if parts.is_empty() {
            last
        } else {
            prose!("{others} and {last}", others = Self::joined(parts, ", "), last)
        }
    }

    pub fn joined(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut spans = Vec::new();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                spans.push(Span { text: separator.into(), player: None });
            }
            spans.extend(part.0);
        }
        Self(spans)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_that_looks_like_a_slot_stays_a_name() {
        let player = Prose::tinted(1, "{cost}");
        let sentence = prose!("{player} pays {cost}.", player, cost = 3usize);
        assert_eq!(sentence.to_string(), "{cost} pays 3.");
        assert_eq!(sentence.0[0].player, Some(1));
    }
}
