//! The problem document, from JSON. Its structure is checked here. Its numbers stay text, to be read
//! by `Problem::new`.

use std::sync::Arc;

use super::node::{Fields, Node};
use super::write::VERSION;
use crate::model::{
    Cell, Concept, Direction, Document, Error, Kind, Letter, Mix, Result, Rules, Shape, Target, Text, Value,
    counted, is_letter, limits, quoted, too_many_letters,
};

/// The fields that are read. Any other is ignored, so that a newer document still opens.
#[cfg(feature = "ui")]
pub const FIELDS: &[&str] = &[
    "version",
    "kind",
    "title",
    "players",
    "actions",
    "payoffs",
    "letters",
    "omega",
    "target",
    "mix",
    "value",
    "locked",
    "direction",
    "concept",
];
#[cfg(feature = "ui")]
pub const MARKOV_FIELDS: &[&str] = &["states", "transitions", "discount"];

pub fn read(text: &str) -> Result<Document> {
    read_document(&Fields::parse(text)?)
}

pub fn require_version(fields: &Fields, latest: usize) -> Result<()> {
    if let Some(version) = fields.get("version")
        && !(1..=latest).contains(&version.index()?)
    {
        return Err(version
            .expected(&format!("at most {latest}"))
            .adding("A newer Game Changer may read it."));
    }
    Ok(())
}

pub fn read_document(fields: &Fields) -> Result<Document> {
    require_version(fields, VERSION)?;
    let kind = read_kind(fields)?;
    let payoffs = fields.require("payoffs")?;
    let shape = Shape::from_dimensions(kind, &payoffs.dimensions()?)?;
    let mut document = Document::new(shape.clone(), payoffs.numbers(&shape.dimensions())?.into());
    read_names(fields, &mut document)?;
    if let Some(letters) = fields.get("letters") {
        document.letters = read_letters(&letters.fields()?)?;
    }
    document.omega = fields.get("omega").map(|omega| read_omega(&omega)).transpose()?;
    document.target = match (fields.get("target"), fields.get("mix")) {
        (Some(_), Some(_)) => {
            return Err(Error::invalid("The problem has both “target” and “mix”. Give just one."));
        }
        (Some(target), None) => Some(read_target(&target, &document)?),
        (None, Some(mix)) => Some(Target::Mix(read_mix(&mix, &shape)?)),
        (None, None) => None,
    };
    document.value = match fields.get("value") {
        None => Value::None,
        Some(value) if value.text().is_ok_and(|text| text == "sum") => Value::Sum,
        Some(value) => Value::Cells(Arc::new(value.numbers(shape.axes())?.into())),
    };
    if kind == Kind::Markov {
        document.transitions =
            Arc::new(fields.require("transitions")?.numbers(&shape.transition_dimensions())?);
        document.discount = fields.require("discount")?.text()?;
    }
    document.rules = read_rules(fields, &shape)?;
    document.concept = read_concept(fields, document.default_concept())?;
    Ok(document)
}

pub fn read_kind(fields: &Fields) -> Result<Kind> {
    fields.require("kind")?.one_of(Kind::name)
}

pub fn read_concept(fields: &Fields, default: Concept) -> Result<Concept> {
    match fields.get("concept") {
        Some(concept) => concept.one_of(Concept::name),
        None => Ok(default),
    }
}

pub fn read_rules(fields: &Fields, shape: &Shape) -> Result<Rules> {
    let mut rules = Rules::default();
    if let Some(direction) = fields.get("direction") {
        rules.direction = direction.one_of(Direction::name)?;
    }
    if let Some(locked) = fields.get("locked") {
        for lock in locked.items()? {
            let no_entry = || {
                lock.expected(&format!("an index path into payoffs of dimensions {:?}", shape.dimensions()))
            };
            rules.locked.push(shape.entry_at(&lock.indices()?).ok_or_else(no_entry)?);
        }
    }
    rules.locked.sort();
    rules.locked.dedup();
    Ok(rules)
}

fn read_names(fields: &Fields, document: &mut Document) -> Result<()> {
    let shape = &document.shape;
    let names = |list: &Node, count: usize| -> Result<Vec<String>> {
        list.exactly(count)?.iter().map(|name| name.text().map(String::from)).collect()
    };
    if let Some(title) = fields.get("title") {
        document.title = title.text()?.into();
    }
    if let Some(players) = fields.get("players") {
        document.players = names(&players, shape.players())?;
    }
    if let Some(actions) = fields.get("actions") {
        for (player, own) in actions.exactly(shape.players())?.iter().enumerate() {
            document.labels[shape.axis_of(player)] = names(own, shape.actions(player))?;
        }
    }
    if shape.kind() == Kind::Markov
        && let Some(states) = fields.get("states")
    {
        document.labels[0] = names(&states, shape.states())?;
    }
    Ok(())
}

fn read_letters(fields: &Fields) -> Result<Vec<Letter>> {
    let mut letters: Vec<Letter> = Vec::new();
    for name in fields.names() {
        if !is_letter(name) {
            let name = quoted(name);
            return Err(Error::invalid(format!(
                "letters has {name}, which is not one letter such as f, T or c1."
            )));
        }
        if let Some(given) = fields.get(name).filter(|_| letters.iter().all(|letter| letter.name != name)) {
            letters.push(read_letter(name, &given).map_err(|error| error.within("In letters"))?);
        }
        if letters.len() > limits::LETTERS {
            return Err(too_many_letters());
        }
    }
    Ok(letters)
}

fn read_letter(name: &str, given: &Node) -> Result<Letter> {
    let parts = given.fields().map_err(|_| given.expected("an object such as {\"value\": 4}"))?;
    if parts.get("value").is_none() {
        return Err(Error::invalid(format!("{name} has no “value”.")));
    }
    let part =
        |part| parts.get(part).map_or(Ok(Text::default()), |it| it.text()).map_err(|it| it.within(name));
    Ok(Letter { name: name.into(), value: part("value")?, from: part("from")?, to: part("to")? })
}

fn read_omega(omega: &Node) -> Result<Arc<str>> {
    if !omega.is_list() {
        return Ok(omega.text()?.as_str().into());
    }
    let levels = omega.texts("one number", |level| !level.contains(',') && !level.trim().is_empty())?;
    Ok(levels.join(", ").into())
}

fn read_target(target: &Node, document: &Document) -> Result<Target> {
    match document.shape.kind() {
        Kind::ZeroSum | Kind::GeneralSum => Ok(Target::Profile(read_profile(target, document, 0)?)),
        Kind::Markov => {
            let profiles = target.exactly(document.shape.states())?;
            let cells =
                profiles.iter().enumerate().map(|(state, profile)| read_profile(profile, document, state));
            Ok(Target::Policy(cells.collect::<Result<_>>()?))
        }
    }
}

pub fn read_mix(mix: &Node, shape: &Shape) -> Result<Mix> {
    if shape.kind() == Kind::Markov {
        return Err(Error::invalid("A Markov game can't have a “mix”. Give its policy as “target”."));
    }
    let strategies = mix.exactly(shape.players())?.into_iter().enumerate();
    let typed = strategies.map(|(player, own)| own.numbers(&[shape.actions(player)]));
    Ok(Mix::new(shape, typed.collect::<Result<_>>()?))
}

fn read_profile(profile: &Node, document: &Document, state: usize) -> Result<Cell> {
    let shape = &document.shape;
    let mut cell = shape.first_cell_in(state);
    for (player, node) in profile.exactly(shape.players())?.iter().enumerate() {
        let action = node.index()?;
        let count = shape.actions(player);
        if action >= count {
            let owner = document.names().player(player);
            let last = count - 1;
            return Err(
                node.expected(&format!("from 0 to {last}, as {owner} has {}", counted(count, "action")))
            );
        }
        cell = shape.with_action(cell, player, action);
    }
    Ok(cell)
}
