//! The problem document, for serde to write.

use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

use crate::model::{
    Concept, Direction, Document, Kind, Letter, Omega, Shape, Target, Text, Value, is_digits,
};

/// The document's fields, less those that are at their default.
#[derive(Serialize)]
pub struct DocumentJson<'a> {
    version: usize,
    kind: &'static str,
    #[serde(skip_serializing_if = "str::is_empty")]
    title: &'a str,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    players: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    actions: Option<Vec<Vec<String>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    states: Option<Vec<String>>,
    payoffs: Nested<TypedNumber<'a>>,
    #[serde(skip_serializing_if = "<[_]>::is_empty", serialize_with = "letters")]
    letters: &'a [Letter],
    #[serde(skip_serializing_if = "Option::is_none")]
    transitions: Option<Nested<TypedNumber<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    discount: Option<TypedNumber<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    omega: Option<TextOrNumbers<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    target: Option<TargetJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mix: Option<Vec<Nested<TypedNumber<'a>>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<TextOrNumbers<'a>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    locked: Vec<Vec<usize>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    direction: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    concept: Option<&'static str>,
}

impl<'a> DocumentJson<'a> {
    pub fn of(document: &'a Document) -> Self {
        let Document { shape, rules, concept, .. } = document;
        let is_markov = shape.kind() == Kind::Markov;
        let is_named = |axis: usize| !document.labels[axis].is_empty();
        let labels = |axis: usize| {
            if is_named(axis) {
                document.labels[axis].clone()
            } else {
                (0..shape.axes()[axis]).map(|index| document.names().label(axis, index)).collect()
            }
        };
        let action_axes = || (0..shape.players()).map(|player| shape.axis_of(player));
        Self {
            version: version_of(document),
            kind: shape.kind().name(),
            title: &document.title,
            players: &document.players,
            actions: action_axes().any(is_named).then(|| action_axes().map(labels).collect()),
            states: (is_markov && is_named(0)).then(|| labels(0)),
            payoffs: Nested::typed(shape.dimensions(), &document.payoffs.raw),
            letters: &document.letters,
            transitions: is_markov
                .then(|| Nested::typed(shape.transition_dimensions(), &document.transitions)),
            discount: is_markov.then(|| TypedNumber(&document.discount)),
            omega: document.omega.as_deref().map(omega),
            target: document.target.as_ref().and_then(|target| TargetJson::of(shape, target)),
            mix: document
                .mix()
                .map(|mix| mix.typed().iter().map(|own| Nested::typed(vec![own.len()], own)).collect()),
            value: match &document.value {
                Value::None => None,
                Value::Sum => Some(TextOrNumbers::Text("sum")),
                Value::Cells(values) => {
                    Some(TextOrNumbers::Numbers(Nested::typed(shape.axes().to_vec(), &values.raw)))
                }
            },
            locked: rules.locked.iter().map(|&entry| shape.path(entry)).collect(),
            direction: (rules.direction != Direction::default()).then(|| rules.direction.name()),
            concept: (*concept != document.default_concept()).then(|| concept.name()),
        }
    }

    /// For a document that is written with more fields, which need `version`.
    #[cfg(feature = "ui")]
    pub fn in_at_least(self, version: usize) -> Self {
        Self { version: self.version.max(version), ..self }
    }
}

#[derive(Serialize)]
struct LetterJson<'a> {
    value: TypedNumber<'a>,
    #[serde(skip_serializing_if = "TypedNumber::is_empty")]
    from: TypedNumber<'a>,
    #[serde(skip_serializing_if = "TypedNumber::is_empty")]
    to: TypedNumber<'a>,
}

fn letters<S: Serializer>(letters: &[Letter], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(letters.iter().map(|Letter { name, value, from, to }| {
        (
            name.as_str(),
            LetterJson { value: TypedNumber(value), from: TypedNumber(from), to: TypedNumber(to) },
        )
    }))
}

#[derive(Serialize)]
#[serde(untagged)]
enum TextOrNumbers<'a> {
    Text(&'a str),
    Numbers(Nested<TypedNumber<'a>>),
}

/// A list if that says just what the text does.
fn omega(text: &str) -> TextOrNumbers<'_> {
    let levels: Vec<TypedNumber> = Omega::items(text).map(TypedNumber).collect();
    if levels.iter().all(|level| survives_as_a_float(level.0)) && !Omega::is_in_doubt(text) {
        TextOrNumbers::Numbers(Nested { dimensions: vec![levels.len()], leaves: levels })
    } else {
        TextOrNumbers::Text(text)
    }
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum TargetJson {
    Profile(Vec<usize>),
    Policy(Vec<Vec<usize>>),
}

impl TargetJson {
    /// `None` for a mix, which has a field of its own.
    pub fn of(shape: &Shape, target: &Target) -> Option<Self> {
        match target {
            Target::Profile(cell) => Some(Self::Profile(shape.profile(*cell))),
            Target::Policy(cells) => {
                Some(Self::Policy(cells.iter().map(|&cell| shape.profile(cell)).collect()))
            }
            Target::Mix(_) => None,
        }
    }
}

/// Flat, row-major `leaves`, written as nested lists.
pub struct Nested<T> {
    pub dimensions: Vec<usize>,
    pub leaves: Vec<T>,
}

impl<'a> Nested<TypedNumber<'a>> {
    pub fn typed(dimensions: Vec<usize>, texts: &'a [Text]) -> Self {
        Self { dimensions, leaves: texts.iter().map(|text| TypedNumber(text)).collect() }
    }
}

impl<T: Serialize> Serialize for Nested<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Block { dimensions: &self.dimensions, leaves: &self.leaves }.serialize(serializer)
    }
}

/// One of the lists of a [`Nested`].
struct Block<'a, T> {
    dimensions: &'a [usize],
    leaves: &'a [T],
}

impl<T: Serialize> Serialize for Block<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.dimensions {
            [] | [_] => serializer.collect_seq(self.leaves),
            [len, dimensions @ ..] => {
                let blocks = self.leaves.chunks(self.leaves.len() / len);
                serializer.collect_seq(blocks.map(|leaves| Block { dimensions, leaves }))
            }
        }
    }
}

/// Written as a JSON number if any reader would get it back as typed, and otherwise as a string.
pub struct TypedNumber<'a>(&'a str);

impl TypedNumber<'_> {
    fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Serialize for TypedNumber<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if survives_as_a_float(self.0)
            && let Ok(digits) = serde_json::from_str::<&RawValue>(self.0)
        {
            return digits.serialize(serializer);
        }
        serializer.serialize_str(self.0)
    }
}

/// Whether a reader that takes JSON numbers as floats would write this one back letter for letter.
pub fn survives_as_a_float(text: &str) -> bool {
    const DIGITS_IN_A_FLOAT: usize = 15;
    /// JavaScript writes anything much smaller with an exponent.
    const TINY: &str = "0.00000";
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) =
        unsigned.split_once('.').map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
    is_digits(whole)
        && (whole == "0" || !whole.starts_with('0'))
        && fraction.is_none_or(|fraction| is_digits(fraction) && !fraction.ends_with('0'))
        && text != "-0"
        && unsigned.len() <= DIGITS_IN_A_FLOAT
        && !unsigned.starts_with(TINY)
}

/// This release reads every version up to this one.
pub const VERSION: usize = 3;

/// The oldest version that can hold `document`, so that an older release opens all that it understands.
fn version_of(document: &Document) -> usize {
    if document.has_expressions() {
        3
    } else if document.mix().is_some() || document.concept == Concept::UniqueNash {
        2
    } else {
        1
    }
}
