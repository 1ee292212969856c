//! The matrices in one bracketed expression.

use super::lists::{
    Rows, broken_rows, holds_pairs, inner_list, innermost, is_list, is_r_vector, names_of, profiles, rows_of,
};
use super::r_calls::{self, Made};
use super::tree::{Group, Item, Node, Parser, Separator};

use crate::formats::table::grid::{Context, Grid, Numbering};
use crate::formats::table::notes::{Notes, Question};
use crate::formats::table::options::Headers;
use crate::formats::table::syntax::matrices::named;

use crate::model::{Error, Result, Text, quoted};

const CALL: Question = Question::because("Its matrix is passed to a function, and nothing is ever run.");
/// Functions that leave a matrix as it is, in lower case. So does any with “game” in its name.
const HARMLESS: &str = "array asarray matrix mat tensor dataframe list tuple print display disp pprint matrixform \
    tableform grid from_arrays player vec!";

/// How lists that nest three deep are taken, where both ways fit.
#[derive(Clone, Copy, PartialEq)]
pub enum Nesting {
    PlayerFirst,
    PlayerLast,
}

pub struct Finder {
    pub nesting: Nesting,
    pub fits_both_nestings: bool,
    pub grids: Vec<Grid>,
    pub notes: Notes,
}

pub fn never_run(code: &str) -> Error {
    Error::invalid(format!(
        "{} changes the matrix, and code is never run. Write the payoffs out as they are meant.",
        quoted(code)
    ))
}

impl Finder {
    /// `label` is the name that `group` is given. A row on its own is no matrix here.
    pub fn search(&mut self, group: &Group, label: &str) -> Result<()> {
        let known = self.grids.len();
        match group.function() {
            "matrix" | "array" if group.items.first().is_some_and(|first| is_r_vector(&first.node)) => {
                self.add_named(r_calls::filled(group)?, label);
                return Ok(());
            }
            "rbind" | "cbind" => {
                if let Some(made) = r_calls::bound(group)? {
                    self.add_named(made, label);
                }
                return Ok(());
            }
            _ if is_list(group) && self.literal(group, label)? => return Ok(()),
            _ => {}
        }
        for item in &group.items {
            let label = item.name().filter(|&key| key != "data").unwrap_or(label);
            match &item.node {
                Node::Group(inner) if !is_list(group) && is_list(inner) && inner.bracket == '[' => {
                    // In a call, a list of tuples is a list of rows.
                    let are_tuples =
                        inner.items.iter().all(|it| it.node.group().is_some_and(|it| it.bracket == '('));
                    match rows_of(inner)
                        .filter(|rows| are_tuples && rows.len() > 1 && group.function() != "print")
                    {
                        Some(rows) => self.add(rows, label),
                        None => self.search(inner, label)?,
                    }
                }
                Node::Group(inner) if is_list(group) || group.bracket != '[' || inner.bracket == '{' => {
                    self.search(inner, label)?
                }
                Node::Quoted(text) if matches!(group.function(), "matrix" | "mat") => {
                    let inner =
                        Parser { rest: &format!("[{text}]"), line: item.line }.group(Text::default(), 0);
                    inner.map_or(Ok(()), |inner| self.search(&inner, label))?;
                }
                Node::Group(_) | Node::Word(_) | Node::Quoted(_) => {}
            }
        }
        if self.grids.len() > known { self.check_call(group, known) } else { Ok(()) }
    }

    /// What a call does to the matrices that were found in it, from the `first`.
    fn check_call(&mut self, group: &Group, first: usize) -> Result<()> {
        let is_joined = |pair: &&[Item]| {
            pair[1].after <= Separator::Space && pair.iter().any(|it| it.node.group().is_some())
        };
        let text_of = |item: &Item| {
            item.node.group().map_or(item.node.text().map(Text::from), |it| Some(it.callee.clone()))
        };
        let is_operator =
            |text: &Text| text.contains(['*', '/', '+', '-', '\'', '^']) || text.starts_with('.');
        let joined = group.items.windows(2).filter(is_joined).flatten().filter_map(text_of);
        if let Some(operation) = joined.chain([group.callee.clone()]).find(is_operator) {
            return Err(never_run(&operation));
        }
        let function = group.function().to_ascii_lowercase();
        if matches!(function.as_str(), "t" | "transpose") {
            return Err(never_run(&group.callee));
        }
        if !(function.is_empty() || function.contains("game") || HARMLESS.split(' ').any(|it| it == function))
        {
            self.notes.assume(CALL.guess(format!("{} leaves the matrix as it is", quoted(&group.callee))));
        }
        match &mut self.grids[first..] {
            [grid] if grid.context.headers == Some(Headers::None) => {
                *grid = named(grid, &names_of(group.named("index")), &names_of(group.named("columns")));
            }
            [row, column] if function.contains("game") && row.context.label == column.context.label => {
                row.context.label = "payoffs 1".into();
                column.context.label = "payoffs 2".into();
            }
            _ => {}
        }
        Ok(())
    }

    /// Says whether `list` is itself one matrix, or two.
    fn literal(&mut self, list: &Group, label: &str) -> Result<bool> {
        if list.bracket == '{' && list.items.iter().all(|item| item.key.is_some()) {
            let profiles = profiles(list);
            let is_list = !profiles.is_empty();
            if is_list {
                self.push(profiles, label, None);
            }
            return Ok(is_list);
        }
        let layers: Option<Vec<Rows>> = list.items.iter().map(|item| rows_of(inner_list(item)?)).collect();
        let ends_in_tuples = innermost(list).bracket == '(' && list.bracket != '(';
        if let Some(layers) = layers.filter(|layers| !layers.is_empty() && !ends_in_tuples) {
            let are_pairs = layers.iter().flatten().all(|(_, cells)| cells.len() == 2)
                && list.bracket == innermost(list).bracket;
            let are_two = layers.len() == 2;
            self.fits_both_nestings |= are_pairs && are_two;
            if !are_pairs || (are_two && self.nesting == Nesting::PlayerFirst) {
                for (index, rows) in layers.into_iter().enumerate() {
                    self.add(rows, &format!("{} {}", if are_two { "payoffs" } else { "table" }, index + 1));
                }
                return Ok(true);
            }
        }
        let broken = || broken_rows(list).filter(|rows| rows.len() > 1);
        let rows = if holds_pairs(list) {
            broken().or_else(|| rows_of(list))
        } else {
            rows_of(list).or_else(broken)
        };
        Ok(rows.map(|rows| self.add(rows, label)).is_some())
    }

    fn add_named(&mut self, Made { rows, actions, players }: Made, label: &str) {
        self.add(rows, label);
        if let Some(grid) = self.grids.last_mut() {
            *grid = named(grid, &actions[0], &actions[1]);
            grid.context.players = players;
        }
    }

    pub fn add(&mut self, rows: Rows, label: &str) {
        // A literal may be a whole table, with its names in quotation marks.
        let has_names =
            rows.iter().flat_map(|(_, cells)| cells).any(|cell| cell.is_empty() || cell.starts_with('\''));
        self.push(rows, label, (!has_names).then_some(Headers::None));
    }

    fn push(&mut self, rows: Rows, label: &str, headers: Option<Headers>) {
        let shares_lines =
            rows.windows(2).any(|pair| pair[0].0 == pair[1].0) || rows.first().is_some_and(|row| row.0 == 0);
        let numbering = if shares_lines { Numbering::Rows } else { Numbering::Lines };
        let mut grid = Grid::new(Context { numbering, headers, label: label.into(), ..Context::default() });
        for (count, (line, cells)) in (1..).zip(rows) {
            // An empty row must not vanish as a gap would.
            let cells = if cells.is_empty() { vec!["[]".into()] } else { cells };
            grid.push(if shares_lines { count } else { line }, cells);
        }
        self.grids.push(grid);
    }
}
