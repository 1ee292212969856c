//! Nested lists and dictionaries, as rows of cells.

use super::tree::{Group, Item, Node, Separator};
use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::syntax::spans::literally;
use crate::model::Text;

/// Each row's line, or 0 if it has none of its own, and its cells.
pub type Rows = Vec<(usize, Vec<Text>)>;

pub fn is_list(group: &Group) -> bool {
    matches!(group.callee.as_str(), "" | "c" | "vec!")
}

pub fn is_r_vector(node: &Node) -> bool {
    node.group().is_some_and(|group| group.callee == "c")
}

/// The list that `item` is, perhaps as `np.array([…])`.
pub fn inner_list(item: &Item) -> Option<&Group> {
    let group = item.node.group().filter(|_| item.key.is_none())?;
    match &group.items[..] {
        [only] if group.function() == "array" && !group.callee.starts_with('-') => only.node.group(),
        _ => Some(group),
    }
    .filter(|group| is_list(group))
}

pub fn innermost(list: &Group) -> &Group {
    list.items.first().and_then(inner_list).map_or(list, innermost)
}

/// A number, a name in quotation marks, or a list of numbers.
fn cell(node: &Node) -> Option<Text> {
    match node {
        Node::Word(word) => Some(word.clone()),
        Node::Quoted(text) if text.is_empty() || looks_like_payoffs(text) => Some(text.clone()),
        Node::Quoted(text) => Some(format!("'{}", literally(text).trim_start_matches('\'')).into()),
        Node::Group(group) => {
            let parts: Vec<&str> = group.items.iter().map(|item| item.node.text()).collect::<Option<_>>()?;
            Some(format!("{}({})", group.callee.trim_start_matches('c'), parts.join(", ")).into())
        }
    }
}

pub fn cells_of(list: &Group) -> Option<Vec<Text>> {
    list.items.iter().map(|item| cell(&item.node)).collect()
}

/// A list of lists of cells. Whatever else lies among the lists is made a row, to be refused as one.
pub fn rows_of(list: &Group) -> Option<Rows> {
    let first = inner_list(list.items.first()?)?;
    // `(array(…), array(…))` is two strategies.
    if list.bracket == '(' && first.bracket != '(' && !list.items[0].node.group()?.callee.is_empty() {
        return None;
    }
    let row = |item: &Item| match inner_list(item) {
        Some(row) => Some((item.line, cells_of(row)?)),
        None => Some((item.line, vec![cell(&item.node)?])),
    };
    list.items.iter().map(row).collect()
}

/// `[(3, 3), (0, 5)]`, whose tuples are cells and not rows.
pub fn holds_pairs(list: &Group) -> bool {
    let is_pair = |tuple: &Group| {
        tuple.bracket == '('
            && tuple.callee.is_empty()
            && matches!(&tuple.items[..], [first, _] if first.node.group().is_none())
    };
    list.bracket == '[' && list.items.first().and_then(|item| item.node.group()).is_some_and(is_pair)
}

/// `[1 2; 3 4]`, or the same with a line for each row.
pub fn broken_rows(list: &Group) -> Option<Rows> {
    let mut rows: Rows = Vec::new();
    for item in list.items.iter().filter(|_| list.bracket == '[') {
        match rows.last_mut().filter(|_| item.after < Separator::Line) {
            Some((_, cells)) => cells.push(cell(&item.node)?),
            None => rows.push((item.line, vec![cell(&item.node)?])),
        }
    }
    rows.first().filter(|(_, cells)| cells.iter().any(|cell| looks_like_payoffs(cell)))?;
    Some(rows)
}

/// `{("Hold", "Wait"): (7, 6), …}` or `{"Hold": {"Wait": (7, 6), …}, …}`, as a list of profiles.
pub fn profiles(dictionary: &Group) -> Rows {
    let as_names = |key: &Node| match key {
        Node::Group(tuple) => {
            tuple.items.iter().filter_map(|item| item.node.text()).map(|it| format!("'{it}").into()).collect()
        }
        Node::Word(name) | Node::Quoted(name) => vec![Text::from(format!("'{name}"))],
    };
    let mut rows = Vec::new();
    for item in &dictionary.items {
        let names: Vec<Text> = item.key.as_deref().map(as_names).unwrap_or_default();
        match item.node.group().filter(|inner| inner.bracket == '{') {
            Some(inner) => rows
                .extend(profiles(inner).into_iter().map(|(line, rest)| (line, [&names[..], &rest].concat()))),
            None => rows.push((item.line, names.into_iter().chain(cell(&item.node)).collect())),
        }
    }
    rows
}

/// The names in a list, if it is one.
pub fn names_of(list: Option<&Node>) -> Vec<Text> {
    let items = list.and_then(Node::group).map_or(&[][..], |list| &list.items);
    items.iter().filter_map(|item| item.node.text()).map(Text::from).collect()
}
