//! Nested lists and dictionaries, as literals.

use super::literal::{Literal, Rows};
use super::tree::{Group, Item, Node, Separator};
use crate::formats::table::cell::looks_like_payoffs;
use crate::formats::table::syntax::spans::literally;
use crate::model::{Error, Result, Text};

/// The matrix that `list` is, or the several that it nests. A row on its own is no matrix.
pub fn literals(list: &Group) -> Result<Vec<Literal>> {
    if list.bracket == '{' && list.items.iter().all(|item| item.key.is_some()) {
        let rows = profiles(list);
        // Two actions, and their payoffs.
        let are_profiles = rows.first().is_some_and(|(_, cells)| cells.len() > 2);
        return Ok(Vec::from_iter(are_profiles.then(|| rows.into())));
    }
    let layers: Option<Vec<Rows>> = list.items.iter().map(|item| rows_of(inner_list(item)?)).collect();
    let ends_in_tuples = innermost(list).bracket == '(' && list.bracket != '(';
    let mut player_first = None;
    if let Some(layers) = layers.filter(|layers| !layers.is_empty() && !ends_in_tuples) {
        let has_one_bracket = list.bracket == innermost(list).bracket;
        let rows = || layers.iter().flatten().map(|(_, cells)| cells);
        if has_one_bracket && rows().flatten().any(|cell| cell.starts_with('(')) {
            return Err(Error::invalid(
                "nested lists are read for two players only. Paste the game as a list of profiles.",
            ));
        }
        let are_pairs = has_one_bracket && rows().all(|cells| cells.len() == 2);
        let layers: Vec<Literal> = layers.into_iter().map(Literal::from).collect();
        if !are_pairs {
            return Ok(layers);
        }
        let two =
            <[Literal; 2]>::try_from(layers).ok().filter(|[first, second]| first.size() == second.size());
        player_first = two.map(|[first, second]| Box::new(first.paired_with(second)));
    }
    let broken = || broken_rows(list).filter(|rows| rows.len() > 1);
    let rows =
        if holds_pairs(list) { broken().or_else(|| rows_of(list)) } else { rows_of(list).or_else(broken) };
    Ok(rows.map(|rows| Literal { player_first, ..rows.into() }).into_iter().collect())
}

/// `[(3, 0), (5, 1)]`, whose tuples are rows when it is passed to a function.
pub fn tuples_as_rows(list: &Group) -> Option<Literal> {
    let are_tuples = list.items.iter().all(|it| it.node.group().is_some_and(|it| it.bracket == '('));
    rows_of(list).filter(|rows| list.bracket == '[' && are_tuples && rows.len() > 1).map(Literal::from)
}

/// `[7, 2]` or `[(7, 6), (2, 8)]`.
pub fn lone_row(list: &Group) -> Option<Vec<Text>> {
    let is_flat = list.items.iter().all(|item| item.node.group().is_none_or(|inner| inner.bracket == '('));
    let mut rows = broken_rows(list).filter(|rows| rows.len() == 1 && is_flat && list.callee.is_empty())?;
    rows.pop().map(|(_, cells)| cells)
}

pub fn is_list(group: &Group) -> bool {
    matches!(group.callee.as_str(), "" | "c" | "vec!")
}

pub fn is_r_vector(node: &Node) -> bool {
    node.group().is_some_and(|group| group.callee == "c")
}

/// The list that `item` is, perhaps as `np.array([…])`.
fn inner_list(item: &Item) -> Option<&Group> {
    let group = item.node.group().filter(|_| item.key.is_none())?;
    match &group.items[..] {
        [only] if group.function() == "array" && !group.callee.starts_with('-') => only.node.group(),
        _ => Some(group),
    }
    .filter(|group| is_list(group))
}

fn innermost(list: &Group) -> &Group {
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
fn rows_of(list: &Group) -> Option<Rows> {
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
fn holds_pairs(list: &Group) -> bool {
    let is_pair = |tuple: &Group| {
        tuple.bracket == '('
            && tuple.callee.is_empty()
            && matches!(&tuple.items[..], [first, _] if first.node.group().is_none())
    };
    list.bracket == '[' && list.items.first().and_then(|item| item.node.group()).is_some_and(is_pair)
}

/// `[1 2; 3 4]`, or the same with a line for each row.
fn broken_rows(list: &Group) -> Option<Rows> {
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
fn profiles(dictionary: &Group) -> Rows {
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
