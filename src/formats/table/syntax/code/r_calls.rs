//! The calls by which R makes a matrix out of vectors.

use super::lists::{cells_of, is_r_vector, names_of};
use super::literal::{Literal, Rows};
use super::tree::{Group, Item, Node};
use crate::model::{Error, Result, Text};

/// `matrix(c(…), nrow, ncol, byrow, dimnames)`, which fills columns first unless it is told.
pub fn filled(call: &Group) -> Result<Literal> {
    const ARGUMENTS: [&str; 5] = ["data", "nrow", "ncol", "byrow", "dimnames"];
    let mut unnamed = call.unnamed().map(|item| &item.node);
    let [data, nrow, ncol, byrow, dimnames] =
        ARGUMENTS.map(|name| call.named(name).or_else(|| unnamed.next()));
    let values = data.and_then(Node::group).and_then(cells_of).unwrap_or_default();
    let count = |node: Option<&Node>| node?.text()?.parse::<usize>().ok().filter(|&count| count > 0);
    let height = count(nrow).or(count(ncol).map(|width| values.len() / width)).unwrap_or(values.len());
    let width = count(ncol).unwrap_or(values.len() / height.max(1));
    let is_sized = [nrow, ncol].iter().all(|&node| node.is_none() || count(node).is_some());
    let is_understood = call.items.iter().filter_map(Item::name).all(|name| ARGUMENTS.contains(&name));
    let Some(is_by_row) =
        is_by_row(byrow).filter(|_| is_sized && is_understood && call.function() == "matrix")
    else {
        return Err(Error::invalid("the size of R's matrix must be given as numbers, by nrow and ncol."));
    };
    let axes = [0, 1].map(|axis| dimnames?.group()?.items.get(axis));
    Ok(Literal {
        actions: axes.map(|axis| names_of(axis.map(|it| &it.node))),
        players: axes.map(|axis| axis.and_then(Item::name).unwrap_or_default().into()),
        ..fill(&values, [height, width], is_by_row)?.into()
    })
}

/// rgamer's `normal_form(players, s1, s2, payoffs1, payoffs2, byrow)`, as both players' payoffs.
pub fn normal_form(call: &Group) -> Result<Literal> {
    const ARGUMENTS: [&str; 6] = ["players", "s1", "s2", "payoffs1", "payoffs2", "byrow"];
    let [players, s1, s2, payoffs1, payoffs2, byrow] = ARGUMENTS.map(|name| call.named(name));
    let actions = [names_of(s1), names_of(s2)];
    let is_understood =
        call.items.iter().all(|item| item.name().is_some_and(|name| ARGUMENTS.contains(&name)));
    let vector = |node: Option<&Node>| cells_of(node.filter(|node| is_r_vector(node))?.group()?);
    let (Some(first), Some(second), Some(is_by_row), true) =
        (vector(payoffs1), vector(payoffs2), is_by_row(byrow), is_understood)
    else {
        return Err(Error::invalid(
            "rgamer's normal_form is read only with s1, s2, payoffs1 and payoffs2, each written out as c(…).",
        ));
    };
    let size = actions.each_ref().map(Vec::len);
    let both =
        Literal::from(fill(&first, size, is_by_row)?).paired_with(fill(&second, size, is_by_row)?.into());
    let players = names_of(players);
    let players = [0, 1].map(|player| players.get(player).map(Text::to_string).unwrap_or_default());
    Ok(Literal { actions, players, ..both })
}

/// `None` if `byrow` is neither true nor false.
fn is_by_row(byrow: Option<&Node>) -> Option<bool> {
    match byrow.map(Node::text) {
        None | Some(Some("FALSE" | "F")) => Some(false),
        Some(Some("TRUE" | "T")) => Some(true),
        Some(_) => None,
    }
}

fn fill(values: &[Text], [height, width]: [usize; 2], is_by_row: bool) -> Result<Rows> {
    if values.is_empty() || height.checked_mul(width) != Some(values.len()) {
        return Err(Error::invalid(format!("{} numbers don't fill {height} rows of {width}.", values.len())));
    }
    let index =
        |row: usize, column: usize| if is_by_row { row * width + column } else { column * height + row };
    let row = |row| (0, (0..width).map(|column| values[index(row, column)].clone()).collect());
    Ok((0..height).map(row).collect())
}

/// `rbind(c(…), c(…))`, or `cbind`. `None` if it binds anything but vectors.
pub fn bound(call: &Group) -> Result<Option<Literal>> {
    let line =
        |item: &Item| Some((item.line, cells_of(item.node.group().filter(|_| is_r_vector(&item.node))?)?));
    let Some(lines) = call.items.iter().map(line).collect::<Option<Rows>>().filter(|it| !it.is_empty())
    else {
        return Ok(None);
    };
    let names = call.items.iter().map(|item| item.name().map(Text::from));
    let names = names.collect::<Option<Vec<Text>>>().unwrap_or_default();
    if call.function() == "rbind" {
        return Ok(Some(Literal { rows: lines, actions: [names, Vec::new()], ..Literal::default() }));
    }
    let height = lines[0].1.len();
    if lines.iter().any(|(_, cells)| cells.len() != height) {
        return Err(Error::invalid("the columns that cbind is given differ in length."));
    }
    let row = |row: usize| (0, lines.iter().map(|(_, column)| column[row].clone()).collect());
    Ok(Some(Literal {
        rows: (0..height).map(row).collect(),
        actions: [Vec::new(), names],
        ..Literal::default()
    }))
}
