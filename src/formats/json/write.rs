use super::VERSION;
use crate::model::{Concept, Direction, Document, Kind, Omega, Shape, Text, Value};

/// An object's fields, each value already JSON.
pub type Members = Vec<(&'static str, String)>;

/// With one field on each line.
pub fn write(members: &Members) -> String {
    let lines: Vec<String> = members.iter().map(|(name, value)| format!("  \"{name}\": {value}")).collect();
    format!("{{\n{}\n}}\n", lines.join(",\n"))
}

/// The document's fields, less those that are at their default.
pub fn members(document: &Document) -> Members {
    let (shape, names) = (&document.shape, document.names());
    let is_markov = shape.kind() == Kind::Markov;
    let labels = |axis: usize| {
        list(
            (0..shape.axes()[axis])
                .map(|index| string(document.labels[axis].get(index).unwrap_or(&names.label(axis, index)))),
        )
    };
    let action_axes = shape.axis_of(0)..shape.axes().len();
    let has_actions = document.labels[action_axes.clone()].iter().any(|labels| !labels.is_empty());
    let value = match &document.value {
        Value::None => None,
        Value::Sum => Some(string("sum")),
        Value::Cells(values) => Some(numbers(shape.axes(), values)),
    };
    let rules = &document.rules;
    let members = [
        ("version", Some(VERSION.to_string())),
        ("kind", Some(string(shape.kind().name()))),
        ("title", (!document.title.is_empty()).then(|| string(&document.title))),
        (
            "players",
            (!document.players.is_empty()).then(|| list(document.players.iter().map(|name| string(name)))),
        ),
        ("actions", has_actions.then(|| list(action_axes.map(labels)))),
        ("states", (is_markov && !document.labels[0].is_empty()).then(|| labels(0))),
        ("payoffs", Some(numbers(&shape.dimensions(), &document.payoffs))),
        (
            "transitions",
            is_markov.then(|| numbers(&[shape.axes(), &[shape.states()]].concat(), &document.transitions)),
        ),
        ("discount", is_markov.then(|| number(&document.discount))),
        ("omega", document.omega.as_deref().map(omega)),
        ("target", document.target.as_ref().map(|cells| target(shape, cells))),
        ("value", value),
        (
            "locked",
            (!rules.locked.is_empty())
                .then(|| list(rules.locked.iter().map(|&entry| indices(&shape.path(entry))))),
        ),
        ("direction", (rules.direction != Direction::Any).then(|| string(rules.direction.name()))),
        ("concept", (document.concept != Concept::Dominant).then(|| string(document.concept.name()))),
    ];
    members.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn omega(text: &str) -> String {
    let items: Vec<&str> = Omega::items(text).collect();
    if items.iter().all(|item| survives_as_a_float(item)) && !Omega::is_in_doubt(text) {
        list(items.into_iter().map(String::from))
    } else {
        string(text)
    }
}

pub fn target(shape: &Shape, cells: &[usize]) -> String {
    let profile = |&cell: &usize| indices(&shape.coordinates(cell)[shape.axis_of(0)..]);
    if shape.kind() == Kind::Markov { list(cells.iter().map(profile)) } else { profile(&cells[0]) }
}

/// `<` is escaped too, so that the JSON can sit in a `<script>` element whatever its names hold.
pub fn string(text: &str) -> String {
    let mut json = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => json.extend(['\\', letter]),
            '<' | ..' ' => json += &format!("\\u{:04x}", u32::from(letter)),
            _ => json.push(letter),
        }
    }
    json + "\""
}

pub fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

pub fn indices(indices: &[usize]) -> String {
    list(indices.iter().map(usize::to_string))
}

pub fn numbers(dimensions: &[usize], texts: &[Text]) -> String {
    nested(dimensions, |index, json| *json += &number(&texts[index]))
}

/// Nested lists of these dimensions, whose leaves `write_leaf(index, json)` appends.
pub fn nested(dimensions: &[usize], mut write_leaf: impl FnMut(usize, &mut String)) -> String {
    let mut json = "[".repeat(dimensions.len());
    let mut path = vec![0; dimensions.len()];
    for index in 0..dimensions.iter().product() {
        if index > 0 {
            let finished =
                path.iter().zip(dimensions).rev().take_while(|&(step, len)| step + 1 == *len).count();
            let open = dimensions.len() - finished;
            path[open - 1] += 1;
            path[open..].fill(0);
            json.extend(
                std::iter::repeat_n(']', finished)
                    .chain([',', ' '])
                    .chain(std::iter::repeat_n('[', finished)),
            );
        }
        write_leaf(index, &mut json);
    }
    json + &"]".repeat(dimensions.len())
}

fn number(text: &str) -> String {
    if survives_as_a_float(text) { text.into() } else { string(text) }
}

/// Whether a reader that takes JSON numbers as floats would write this one back letter for letter.
pub fn survives_as_a_float(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, "1"));
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_canonical = (whole == "0" || !whole.starts_with('0')) && !fraction.ends_with('0') && text != "-0";
    is_digits(whole)
        && is_digits(fraction)
        && is_canonical
        && unsigned.len() <= 15
        && !unsigned.starts_with("0.00000")
}
