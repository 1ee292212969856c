//! Sentences in which each player's words keep that player's colour, and which know the cells that they speak of.

use std::fmt;

use crate::editor::scene::Numeral;
use crate::model::{Cell, Document, Entry, Kind, Number, Text};

/// Lists longer than this are cut short, and say so.
pub const MAX_LINES: usize = 24;
/// In one sentence, more cells or actions than this are counted and not named.
pub const MAX_NAMED: usize = 3;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Span {
    pub text: String,
    /// Where `text` is a rounded number.
    pub exact: Option<Text>,
    pub player: Option<usize>,
    /// A name or a number, which a browser must not translate.
    pub is_verbatim: bool,
}

impl Span {
    fn plain(text: &str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    fn verbatim(text: &str) -> Self {
        Self { is_verbatim: true, ..Self::plain(text) }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prose {
    pub spans: Vec<Span>,
    pub cells: Vec<Cell>,
}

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
fills_as_plain_text!(str, String, Text);

impl Filling for usize {
    fn to_prose(&self) -> Prose {
        Prose::verbatim(&self.to_string())
    }
}

impl Filling for Numeral {
    fn to_prose(&self) -> Prose {
        Span { exact: self.exact.clone(), ..Span::verbatim(&self.shown) }.into()
    }
}

impl Filling for Number {
    fn to_prose(&self) -> Prose {
        Numeral::of(self).to_prose()
    }
}

impl Prose {
    pub(super) fn fill(template: &str, slots: &[(&str, Self)]) -> Self {
        let mut whole = Self::default();
        let mut pieces = template.split(['{', '}']);
        while let Some(text) = pieces.next() {
            if !text.is_empty() {
                whole.spans.push(Span::plain(text));
            }
            if let Some(name) = pieces.next()
                && let Some((_, filling)) = slots.iter().find(|(slot, _)| *slot == name)
            {
                whole.append(filling);
            }
        }
        whole
    }

    /// A name or a number, in nobody's colour.
    pub fn verbatim(text: &str) -> Self {
        Span::verbatim(text).into()
    }

    pub fn tinted(player: usize, text: &str) -> Self {
        Span { player: Some(player), ..Span::verbatim(text) }.into()
    }

    pub fn numeral(numeral: &Numeral) -> Self {
        numeral.to_prose()
    }

    /// A number in `player`'s colour.
    pub fn amount(player: usize, numeral: &Numeral) -> Self {
        Span { player: Some(player), exact: numeral.exact.clone(), ..Span::verbatim(&numeral.shown) }.into()
    }

    /// Marks these words as speaking of `cells` too.
    pub fn about(mut self, cells: impl IntoIterator<Item = Cell>) -> Self {
        self.cells.extend(cells);
        self
    }

    fn append(&mut self, more: &Self) {
        self.spans.extend_from_slice(&more.spans);
        self.cells.extend_from_slice(&more.cells);
    }

    pub fn entry(document: &Document, entry: Entry) -> Self {
        let (shape, names) = (&document.shape, document.names());
        let cell = shape.cell_of(entry);
        let (owner, profile) = (Self::player(document, shape.owner(entry)), Self::profile(document, cell));
        match shape.kind() {
            Kind::Markov => {
                let state = Self::verbatim(&names.state(shape.state(cell)));
                prose!("{owner}'s reward at {profile} in {state}", owner, profile, state)
            }
            Kind::ZeroSum | Kind::GeneralSum => prose!("{owner}'s payoff at {profile}", owner, profile),
        }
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
        prose!("({actions})", actions = Self::joined(actions, ", ")).about([cell])
    }

    /// `(Up, Left) and (Down, Right)`
    pub fn profiles(document: &Document, cells: &[Cell]) -> Self {
        Self::listed(cells.iter().map(|&cell| Self::profile(document, cell)).collect())
    }

    /// One after another. An empty one is left out.
    pub fn sentences(sentences: impl IntoIterator<Item = Self>) -> Self {
        Self::joined(sentences.into_iter().filter(|sentence| !sentence.spans.is_empty()), " ")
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
        let mut whole = Self::default();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                whole.spans.push(Span::plain(separator));
            }
            whole.append(&part);
        }
        whole
    }
}

impl From<Span> for Prose {
    fn from(span: Span) -> Self {
        Self { spans: vec![span], cells: Vec::new() }
    }
}

impl From<String> for Prose {
    fn from(text: String) -> Self {
        Span { text, ..Span::default() }.into()
    }
}

impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        String::from(text).into()
    }
}

/// With every number exact, since plain text has no way to ask for it.
impl fmt::Display for Prose {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.spans.iter().try_for_each(|span| f.write_str(span.exact.as_deref().unwrap_or(&span.text)))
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
        assert_eq!(sentence.spans[0].player, Some(1));
    }
}
