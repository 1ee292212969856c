//! JSON taken apart one level at a time, so that numbers keep their digits and errors their path.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use strum::IntoEnumIterator;

use super::syntax_error::syntax_error;
use crate::model::{Error, Result, Text, counted, limits, quoted};

/// An object's fields in order, repeats included. Of those the last counts, and `null` counts as absent.
pub struct Fields<'a>(Vec<(Text, &'a RawValue)>);

/// A value, still as text, and what a message calls it.
#[derive(Clone)]
pub struct Node<'a> {
    raw: &'a RawValue,
    name: String,
}

impl<'a> Fields<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        if text.len() > limits::FILE_BYTES {
            return Err(Error::too_large(format!("The JSON is longer than {} MB.", limits::FILE_MEGABYTES)));
        }
        if !text.trim_start().starts_with('{') {
            return Err(Error::invalid("A problem is a JSON object with at least “kind” and “payoffs”."));
        }
        serde_json::from_str(text).map_err(|error| syntax_error(text, &error))
    }

    pub fn get(&self, name: &str) -> Option<Node<'a>> {
        let &(_, raw) = self.0.iter().rfind(|(key, _)| key == name)?;
        (raw.get() != "null").then(|| Node { raw, name: name.into() })
    }

    pub fn require(&self, name: &str) -> Result<Node<'a>> {
        self.get(name).ok_or_else(|| Error::invalid(format!("The problem has no “{name}”.")))
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }
}

impl<'a> Node<'a> {
    pub fn expected(&self, what: &str) -> Error {
        let found = match self.raw.get() {
            "null" => "empty or NaN".into(),
            raw => quoted(on_one_line(raw).trim_matches('"')),
        };
        Error::invalid(format!("{} must be {what}, but it is {found}.", self.name))
    }

    /// For a field that only a small game without states may have.
    #[cfg(feature = "ui")]
    pub fn unsuited_to_the_game(&self, most_cells: usize) -> Error {
        Error::invalid(format!(
            "{} needs a zero-sum or general-sum game of at most {most_cells} cells.",
            self.name
        ))
    }

    #[cfg(feature = "ui")]
    pub fn needs_a_mixed_equilibrium(&self) -> Error {
        Error::invalid(format!(
            "{} needs a game that is 2×2 once its dominated actions are eliminated, \
             and has just one equilibrium in which both players mix.",
            self.name
        ))
    }

    pub fn fields(&self) -> Result<Fields<'a>> {
        Fields::parse(self.raw.get()).map_err(|_| self.expected("an object"))
    }

    pub fn is_list(&self) -> bool {
        self.raw.get().starts_with('[')
    }

    fn raw_items(&self) -> Result<Vec<&'a RawValue>> {
        serde_json::from_str(self.raw.get()).map_err(|_| self.expected("a list"))
    }

    fn child(&self, index: usize, raw: &'a RawValue) -> Self {
        Self { raw, name: format!("{}[{index}]", self.name) }
    }

    pub fn items(&self) -> Result<Vec<Self>> {
        Ok(self.raw_items()?.into_iter().enumerate().map(|(index, raw)| self.child(index, raw)).collect())
    }

    #[cfg(feature = "ui")]
    pub fn items_up_to(&self, max: usize) -> Result<Vec<Self>> {
        match self.raw_items()?.len() {
            found if found > max => {
                Err(Error::too_large(format!("{} has {found} items, and the limit is {max}.", self.name)))
            }
            _ => self.items(),
        }
    }

    pub fn exactly(&self, count: usize) -> Result<Vec<Self>> {
        let items = self.items()?;
        self.require_length(items.len(), count)?;
        Ok(items)
    }

    fn require_length(&self, found: usize, wanted: usize) -> Result<()> {
        if found == wanted {
            return Ok(());
        }
        let found = counted(found, "item");
        Err(Error::invalid(format!("{} has {found}, but this game needs {wanted} there.", self.name)))
    }

    /// A string's content, or a number's digits.
    pub fn text(&self) -> Result<Text> {
        scalar(self.raw).ok_or_else(|| self.expected("text or a number"))
    }

    /// The text of each item of a list that may be long. One that isn't `what` fails `is_sound`.
    pub fn texts(&self, what: &str, is_sound: impl Fn(&Text) -> bool) -> Result<Vec<Text>> {
        let text =
            |(index, raw)| scalar(raw).filter(&is_sound).ok_or_else(|| self.child(index, raw).expected(what));
        self.raw_items()?.into_iter().enumerate().map(text).collect()
    }

    pub fn index(&self) -> Result<usize> {
        let index = scalar(self.raw).and_then(|text| text.strip_suffix(".0").unwrap_or(&text).parse().ok());
        index.ok_or_else(|| self.expected("a whole number, counted from 0"))
    }

    pub fn indices(&self) -> Result<Vec<usize>> {
        self.items()?.iter().map(Self::index).collect()
    }

    /// The variant whose `name` this is.
    pub fn one_of<T: Copy + IntoEnumIterator>(&self, name: fn(T) -> &'static str) -> Result<T> {
        let text = scalar(self.raw).unwrap_or_default();
        T::iter().find(|&choice| name(choice) == text.trim()).ok_or_else(|| {
            let mut names: Vec<&str> = T::iter().map(name).collect();
            let last = names.pop().unwrap_or_default();
            self.expected(&format!("{} or {last}", names.join(", ")))
        })
    }

    /// The dimensions of nested lists, going by their first items.
    pub fn dimensions(&self) -> Result<Vec<usize>> {
        let mut dimensions = Vec::new();
        let mut node = self.clone();
        while node.is_list() && dimensions.len() < limits::NESTING {
            let items = node.raw_items()?;
            let first = items.first().ok_or_else(|| node.expected("a list of at least one item"))?;
            dimensions.push(items.len());
            node = node.child(0, first);
        }
        Ok(dimensions)
    }

    /// The numbers in nested lists that must have these dimensions, flattened.
    pub fn numbers(&self, dimensions: &[usize]) -> Result<Vec<Text>> {
        let mut numbers = Vec::new();
        self.collect_numbers(dimensions, &mut numbers)?;
        Ok(numbers)
    }

    fn collect_numbers(&self, dimensions: &[usize], numbers: &mut Vec<Text>) -> Result<()> {
        let items = self.raw_items()?;
        self.require_length(items.len(), dimensions[0])?;
        for (index, raw) in items.into_iter().enumerate() {
            match &dimensions[1..] {
                [] => numbers.push(scalar(raw).ok_or_else(|| self.child(index, raw).expected("a number"))?),
                inner => self.child(index, raw).collect_numbers(inner, numbers)?,
            }
        }
        Ok(())
    }
}

/// A string's content, or a number's digits.
fn scalar(raw: &RawValue) -> Option<Text> {
    let json = raw.get();
    match json.as_bytes().first()? {
        b'-' | b'0'..=b'9' => Some(json.into()),
        b'"' => serde_json::Deserializer::from_str(json).deserialize_bytes(LenientText).ok(),
        _ => None,
    }
}

/// Reads a string as bytes. As a `str` serde_json would refuse half of a surrogate pair, which is what
/// JavaScript leaves when it cuts a name in the middle of an emoji.
struct LenientText;

impl Visitor<'_> for LenientText {
    type Value = Text;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("text")
    }

    fn visit_bytes<E>(self, bytes: &[u8]) -> Result<Text, E> {
        const START_OF_A_SURROGATE: [u8; 1] = [0xED];
        if let Ok(text) = std::str::from_utf8(bytes) {
            return Ok(text.into());
        }
        let mut text = String::new();
        for chunk in bytes.utf8_chunks() {
            text += chunk.valid();
            if chunk.invalid() == START_OF_A_SURROGATE {
                text.push(char::REPLACEMENT_CHARACTER);
            }
        }
        Ok(text.into())
    }
}

impl<'de> Deserialize<'de> for Fields<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Fields(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Fields<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some((name, value)) = map.next_entry()? {
            self.0.push((scalar(name).unwrap_or_default(), value));
        }
        Ok(self)
    }
}

/// A list or an object without its indentation, as far as a message could quote it.
fn on_one_line(raw: &str) -> String {
    const MAX_LINES: usize = 50;
    let lines = raw.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    lines.take(MAX_LINES).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn text_of(json: &str) -> Text {
        Fields::parse(&format!(r#"{{"a": {json}}}"#)).unwrap().get("a").unwrap().text().unwrap()
    }

    #[test]
    fn a_number_keeps_its_digits() {
        for number in ["0.10", "-1.50E3", "1e999", "123456789012345678901234567890"] {
            assert_eq!(text_of(number), number);
        }
    }

    #[test]
    fn half_of_a_surrogate_pair_spoils_only_itself() {
        assert_eq!(text_of(r#""a\ud83c b\udfb2 \ud83c\udfb2 \ud83c""#), "a\u{fffd} b\u{fffd} 🎲 \u{fffd}");
    }
}
