use std::sync::Arc;

use super::VERSION;
use super::syntax::{parts, scalar, validated};
use crate::model::{
    Concept, Direction, Document, Error, Kind, Result, Rules, Shape, Text, Value, counted, limits, quoted,
    sort_by,
};

/// A JSON value, still as text, and what a message calls it.
#[derive(Clone)]
pub struct Node<'a> {
    raw: &'a str,
    name: String,
}

/// A JSON object. Fields that aren't asked for are ignored, and `null` counts as absent.
pub struct Fields<'a>(Vec<(Text, &'a str)>);

impl<'a> Fields<'a> {
    pub fn get(&self, name: &str) -> Option<Node<'a>> {
        let &(_, raw) = self.0.iter().rfind(|(key, _)| key == name)?;
        (raw != "null").then(|| Node { raw, name: name.into() })
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub fn require(&self, name: &str) -> Result<Node<'a>> {
        self.get(name).ok_or_else(|| Error::invalid(format!("The problem has no “{name}”.")))
    }

    pub fn kind(&self) -> Result<Kind> {
        self.require("kind")?.one_of(Kind::ALL, Kind::name)
    }

    pub fn concept(&self) -> Result<Concept> {
        self.get("concept")
            .map_or(Ok(Concept::default()), |concept| concept.one_of(Concept::ALL, Concept::name))
    }

    pub fn rules(&self, shape: &Shape) -> Result<Rules> {
        let mut rules = Rules::default();
        if let Some(direction) = self.get("direction") {
            rules.direction = direction.one_of(Direction::ALL, Direction::name)?;
        }
        for lock in self.get("locked").map_or(Ok(Vec::new()), |locked| locked.items())? {
            let wanted = || {
                lock.expected(&format!("an index path into payoffs of dimensions {:?}", shape.dimensions()))
            };
            rules.locked.push(shape.entry_at(&lock.indices()?).ok_or_else(wanted)?);
        }
        sort_by(&mut rules.locked, usize::cmp);
        rules.locked.dedup();
        Ok(rules)
    }
}

impl<'a> Node<'a> {
    /// The fields of the object that `text` holds.
    pub fn object(text: &'a str) -> Result<Fields<'a>> {
        if text.len() > limits::FILE_BYTES {
            return Err(Error::too_large(format!(
                "The JSON is longer than {} MB.",
                limits::FILE_BYTES / 1_000_000
            )));
        }
        if !text.trim_start().starts_with('{') {
            return Err(Error::invalid("A problem is a JSON object with at least “kind” and “payoffs”."));
        }
        let mut parts = parts(validated(text)?);
        Ok(Fields(std::iter::from_fn(|| Some((scalar(parts.next()?)?, parts.next()?))).collect()))
    }

    pub fn fields(&self) -> Result<Fields<'a>> {
        Self::object(self.raw).map_err(|_| self.expected("an object"))
    }

    fn expected(&self, what: &str) -> Error {
        let found =
            if self.raw == "null" { "empty or NaN".into() } else { quoted(self.raw.trim_matches('"')) };
        Error::invalid(format!("{} must be {what}, but it is {found}.", self.name))
    }

    fn is_list(&self) -> bool {
        self.raw.starts_with('[')
    }

    fn raw_items(&self) -> Result<Vec<&'a str>> {
        if self.is_list() { Ok(parts(self.raw).collect()) } else { Err(self.expected("a list")) }
    }

    fn child(&self, index: usize, raw: &'a str) -> Self {
        Self { raw, name: format!("{}[{index}]", self.name) }
    }

    fn items(&self) -> Result<Vec<Self>> {
        Ok(self.raw_items()?.into_iter().enumerate().map(|(index, raw)| self.child(index, raw)).collect())
    }

    fn require_length(&self, found: usize, wanted: usize) -> Result<()> {
        if found == wanted {
            return Ok(());
        }
        Err(Error::invalid(format!(
            "{} has {}, but this game needs {wanted} there.",
            self.name,
            counted(found, "item")
        )))
    }

    fn exactly(&self, count: usize) -> Result<Vec<Self>> {
        let items = self.items()?;
        self.require_length(items.len(), count).map(|()| items)
    }

    /// A string's content, or a number's digits.
    pub fn text(&self) -> Result<Text> {
        scalar(self.raw).ok_or_else(|| self.expected("text or a number"))
    }

    pub fn index(&self) -> Result<usize> {
        let index = scalar(self.raw).and_then(|text| text.strip_suffix(".0").unwrap_or(&text).parse().ok());
        index.ok_or_else(|| self.expected("a whole number, counted from 0"))
    }

    pub fn indices(&self) -> Result<Vec<usize>> {
        self.items()?.iter().map(Self::index).collect()
    }

    fn one_of<T: Copy>(&self, choices: [T; 3], name: fn(T) -> &'static str) -> Result<T> {
        let text = scalar(self.raw).unwrap_or_default();
        let [first, second, third] = choices.map(name);
        let choice = choices.into_iter().find(|&choice| name(choice) == text.trim());
        choice.ok_or_else(|| self.expected(&format!("{first}, {second} or {third}")))
    }

    fn names(&self, count: usize) -> Result<Vec<String>> {
        self.exactly(count)?.iter().map(|name| name.text().map(String::from)).collect()
    }

    /// The dimensions of nested lists, going by their first items.
    fn dimensions(&self) -> Result<Vec<usize>> {
        let (mut dimensions, mut node) = (Vec::new(), self.clone());
        while node.is_list() && dimensions.len() < limits::PLAYERS + 2 {
            let items = node.raw_items()?;
            let first = items.first().ok_or_else(|| node.expected("a list of at least one item"))?;
            dimensions.push(items.len());
            node = node.child(0, first);
        }
        Ok(dimensions)
    }

    /// The numbers in nested lists that must have these dimensions.
    pub fn numbers(&self, dimensions: &[usize]) -> Result<Vec<Text>> {
        let mut numbers = Vec::new();
        self.collect_numbers(dimensions, &mut numbers).map(|()| numbers)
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

/// Checks the document's structure. Its numbers stay text, to be read by `Problem::new`.
pub fn read(text: &str) -> Result<Document> {
    let fields = Node::object(text)?;
    if let Some(version) = fields.get("version")
        && !(1..=VERSION).contains(&version.index()?)
    {
        return Err(version
            .expected(&format!("at most {VERSION}"))
            .adding("A newer Game Changer may read it."));
    }
    let (kind, payoffs) = (fields.kind()?, fields.require("payoffs")?);
    let shape = Shape::from_dimensions(kind, &payoffs.dimensions()?)?;
    let mut document = Document::new(shape.clone(), payoffs.numbers(&shape.dimensions())?);
    read_names(&fields, &mut document)?;
    document.omega = fields.get("omega").map(|omega| read_omega(&omega)).transpose()?;
    document.target = fields.get("target").map(|target| read_target(&target, &document)).transpose()?;
    document.value = match fields.get("value") {
        None => Value::None,
        Some(value) if value.raw == "\"sum\"" => Value::Sum,
        Some(value) => Value::Cells(Arc::new(value.numbers(shape.axes())?)),
    };
    if kind == Kind::Markov {
        let dimensions = [shape.axes(), &[shape.states()]].concat();
        document.transitions = Arc::new(fields.require("transitions")?.numbers(&dimensions)?);
        document.discount = fields.require("discount")?.text()?;
    }
    (document.rules, document.concept) = (fields.rules(&shape)?, fields.concept()?);
    Ok(document)
}

fn read_names(fields: &Fields, document: &mut Document) -> Result<()> {
    let shape = &document.shape;
    if let Some(title) = fields.get("title") {
        document.title = title.text()?.into();
    }
    if let Some(players) = fields.get("players") {
        document.players = players.names(shape.players())?;
    }
    if let Some(actions) = fields.get("actions") {
        for (player, names) in actions.exactly(shape.players())?.iter().enumerate() {
            document.labels[shape.axis_of(player)] = names.names(shape.actions(player))?;
        }
    }
    if let Some(states) = fields.get("states").filter(|_| shape.kind() == Kind::Markov) {
        document.labels[0] = states.names(shape.states())?;
    }
    Ok(())
}

fn read_omega(omega: &Node) -> Result<Arc<str>> {
    if !omega.is_list() {
        return Ok(omega.text()?.as_str().into());
    }
    let mut text = String::new();
    for (index, raw) in omega.raw_items()?.into_iter().enumerate() {
        let level = scalar(raw).filter(|level| !level.contains(',') && !level.trim().is_empty());
        text += if index == 0 { "" } else { ", " };
        text += &level.ok_or_else(|| omega.child(index, raw).expected("one number"))?;
    }
    Ok(text.into())
}

fn read_target(target: &Node, document: &Document) -> Result<Vec<usize>> {
    let shape = &document.shape;
    let cell = |profile: &Node, state: usize| {
        let mut cell = state * shape.profiles_per_state();
        for (player, node) in profile.exactly(shape.players())?.iter().enumerate() {
            let (action, count) = (node.index()?, shape.actions(player));
            if action >= count {
                let owner = document.names().player(player);
                return Err(node.expected(&format!(
                    "from 0 to {}, as {owner} has {}",
                    count - 1,
                    counted(count, "action")
                )));
            }
            cell += action * shape.stride(shape.axis_of(player));
        }
        Ok(cell)
    };
    match shape.kind() {
        Kind::Markov => target
            .exactly(shape.states())?
            .iter()
            .zip(0..)
            .map(|(profile, state)| cell(profile, state))
            .collect(),
        _ => Ok(vec![cell(target, 0)?]),
    }
}
