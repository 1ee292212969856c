//! What an assignment does to a listing: it names a matrix, derives one from another, or changes one.

use std::collections::HashMap;

use super::expressions::{evaluate, named};
use super::game_calls::not_written_out;
use super::listing::{Listing, Matrix, Value};
use super::lists::{lone_row, names_of};
use super::tree::{Item, Node, is_operator, sketch};
use crate::formats::table::labels::{UNNAMED, are_reversed, names_the_other_matrix, words};
use crate::model::Text;

/// A listing, with what is needed to follow its names.
#[derive(Default)]
pub struct Scope {
    pub listing: Listing,
    /// The table that each name was given.
    tables: HashMap<Text, usize>,
    /// The name that was last given a matrix, and that matrix.
    last_named: Option<(Text, Matrix)>,
    /// The names that a function's parameters hide, each with the indent of its definition.
    hidden: Vec<(usize, Text, Value)>,
}

impl Scope {
    /// Within a function, a parameter only shares its name with a matrix.
    pub fn follow_functions(&mut self, statement: &[Item], indent: usize) {
        if statement.is_empty() {
            return;
        }
        while let Some((_, name, value)) = self.hidden.pop_if(|(definition, ..)| indent <= *definition) {
            self.listing.names.insert(name, value);
        }
        let is_a_definition =
            statement.iter().take(3).any(|item| matches!(item.node.head(), "def" | "function"));
        let Some(parameters) =
            statement.iter().find_map(|item| item.node.group()).filter(|_| is_a_definition)
        else {
            return;
        };
        for parameter in &parameters.items {
            let name = parameter.name().unwrap_or(parameter.node.head());
            self.hidden
                .extend(self.listing.names.remove_entry(name).map(|(name, value)| (indent, name, value)));
        }
    }

    /// `text` is the whole statement.
    pub fn assign_all(&mut self, targets: &[&[Item]], values: &[&[Item]], text: &str) {
        if let ([_, _, ..], [only]) = (targets, values) {
            let value = evaluate(&mut self.listing, only, "");
            for (index, target) in targets.iter().enumerate() {
                let part = if let Value::List(parts) = &value
                    && parts.len() == targets.len()
                {
                    parts[index].clone()
                } else if value.has_a_matrix() {
                    Value::Changed(self.listing.never_run(text).into())
                } else {
                    Value::Other
                };
                self.listing.names.insert(target[0].node.head().into(), part);
            }
            return;
        }
        // In `A, B = B, A`, both values are taken before either name changes.
        let mut assigned = Vec::new();
        for (target, value) in targets.iter().zip(values) {
            let head = target[0].node.head();
            if self.name_axes(target, value) {
                continue;
            }
            if matches!(target, [Item { node: Node::Word(_), .. }]) && !head.ends_with(is_operator) {
                assigned.push((head.into(), self.assign(&head.into(), value)));
                continue;
            }
            // `A[0, 1] = 7` or `A *= 2`, but also C's `int A[2][2] = …`.
            self.change(head.trim_end_matches(is_operator), text);
            let known = self.listing.tables.len();
            evaluate(&mut self.listing, value, head);
            self.listing.tables[known..].iter_mut().for_each(|table| table.is_named = true);
        }
        self.listing.names.extend(assigned);
    }

    /// R's `rownames(A) <- …` and pandas' `A.columns = …`. Says whether `target` is one of those.
    fn name_axes(&mut self, target: &[Item], value: &[Item]) -> bool {
        let (name, property) = match &target[0].node {
            Node::Group(call) => (call.items.first().map_or("", |first| first.node.head()), call.function()),
            Node::Word(word) | Node::Quoted(word) => word.rsplit_once('.').unwrap_or_default(),
        };
        let Some(&Value::Matrix(matrix)) = self.listing.names.get(name) else { return false };
        let list = Some(&value[0].node);
        let inner = |axis: usize| list?.group()?.items.get(axis).map(|item| &item.node);
        let lists = match property {
            "rownames" | "index" => [list, None],
            "colnames" | "columns" => [None, list],
            "dimnames" => [inner(0), inner(1)],
            _ => return false,
        };
        for (axis, list) in lists.into_iter().enumerate().filter(|(_, list)| list.is_some()) {
            self.listing.literals[matrix.literal].actions[axis ^ usize::from(matrix.is_transposed)] =
                names_of(list);
        }
        true
    }

    /// `code` changes the matrix or the game whose name `word` starts with, if there is one.
    pub fn change(&mut self, word: &str, code: &str) {
        let Some((value, suffixes)) = named(&self.listing, word) else { return };
        let error = self.listing.never_run(code);
        let name = &word[..word.len() - suffixes.len()];
        if let Value::Game(call) = value {
            self.listing.calls[call].matrices = Err(error);
        } else if value.has_a_matrix() {
            if let Some(&table) = self.tables.get(name) {
                self.listing.tables[table].context.fault.get_or_insert_with(|| error.clone());
            }
            // In Python, `B = A` and `B = A.T` are the very same numbers.
            if let Value::Matrix(matrix) = value {
                self.listing.changed.insert(matrix.literal, error.clone().into());
            }
            self.listing.names.insert(name.into(), Value::Changed(error.into()));
        }
    }

    /// Accounts for the tables of `name = expression`, and returns its value.
    fn assign(&mut self, name: &Text, expression: &[Item]) -> Value {
        let known = self.listing.tables.len();
        let row = expression[0].node.group().filter(|_| expression.len() == 1).and_then(lone_row);
        let value = match row {
            Some(cells) => {
                self.listing.add_literal(vec![(self.listing.line, cells)].into(), name);
                let error = not_written_out(&self.listing, name);
                // Several are strategies, or the rows of a matrix that is put together later.
                if known > 0 {
                    self.listing.refuse_tables_from(known, &error);
                }
                Value::Changed(error.into())
            }
            None => evaluate(&mut self.listing, expression, name),
        };
        if self.listing.tables.len() == known {
            self.derive(name, &value, expression);
        }
        if let [table] = &mut self.listing.tables[known..] {
            table.context.label = name.to_string();
            self.tables.insert(name.clone(), known);
        }
        for table in &mut self.listing.tables[known..] {
            table.is_named = !matches!(value, Value::Other | Value::Game(_));
        }
        if let Value::Matrix(matrix) = value {
            self.last_named = Some((name.clone(), matrix));
        }
        value
    }

    /// Accounts for `name = expression`, in which no matrix is written out. It may replace a table, as `A = -A`
    /// does, or add one, as `B = A.T` does.
    fn derive(&mut self, name: &str, value: &Value, expression: &[Item]) {
        let own = self.tables.get(name).map(|&table| &mut self.listing.tables[table]);
        match (value, own, self.last_named.clone()) {
            (Value::Matrix(matrix), Some(own), _) => own.matrix = *matrix,
            (Value::Changed(error), Some(own), _) => own.context.fault = Some((**error).clone()),
            (&Value::Matrix(matrix), None, Some((last_name, last)))
                if is_a_new_table((&last_name, last), (name, matrix)) =>
            {
                self.listing.add_table(matrix, name);
            }
            // The other player's payoffs exist, but aren't known.
            (Value::Changed(_) | Value::Other, _, Some((last_name, last)))
                if names_the_other_matrix(&last_name, name) =>
            {
                let fault = if let Value::Changed(error) = value {
                    (**error).clone()
                } else if expression.iter().any(|item| item.node.group().is_some()) {
                    not_written_out(&self.listing, &sketch(expression))
                } else {
                    return;
                };
                self.listing.add_table(last, name);
                self.listing.refuse_tables_from(self.listing.tables.len() - 1, &fault);
            }
            _ => {}
        }
    }
}

/// Whether a `name` for a matrix that is known already makes a table of it, given the matrix that was named last.
///
/// | After `A = …` | |
/// | --- | --- |
/// | `B = A`, `B = A.T`, `M = A.T`, `M = -A` | A table |
/// | `M = A` | Only another name |
/// | `B = -A` | Says that `A` is zero-sum |
/// | `A_ub = -A.T` | A step of some calculation |
fn is_a_new_table((last_name, last): (&str, Matrix), (name, matrix): (&str, Matrix)) -> bool {
    if matrix.literal == last.literal && names_the_other_matrix(last_name, name) {
        matrix.negated() != Some(last) || are_reversed(last_name, name, UNNAMED)
    } else if matrix.is_negated {
        !words(last_name).iter().all(|word| words(name).contains(word))
    } else {
        matrix.is_transposed
    }
}
