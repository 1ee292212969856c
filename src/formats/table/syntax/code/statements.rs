//! A listing one statement at a time: what each assigns to a name, and what it changes.

use std::collections::HashMap;

use super::comments::bare_code;
use super::expressions::{evaluate, named};
use super::game_calls::{not_written_out, pair_the_players};
use super::listing::{Listing, Matrix, Setting, Value, as_label};
use super::lists::{lone_row, names_of};
use super::literal::Rows;
use super::tree::{ASSIGNMENT, Item, Node, Parser, Separator, Unreadable, expressions, is_operator, sketch};
use crate::formats::table::labels::{are_reversed, is_among, names_the_other_matrix, words};
use crate::formats::table::syntax::source::Source;
use crate::model::{Error, Result, Text};

/// Functions and methods that change their matrix where it is. So do Julia's that end in `!`.
const IN_PLACE: &str = "append extend insert pop sort reverse fill fill_diagonal shuffle put";

/// A source for each game that the code in `text` may hold, or why that game can't be read.
pub fn read(text: &str, setting: Setting) -> Vec<Result<Source>> {
    let has_tuples_in_a_tuple = text.split('(').skip(1).any(|inside| inside.trim_start().is_empty());
    let may_hold_code =
        text.contains(['[', '{']) || text.contains("c(") || text.contains("matrix(") || has_tuples_in_a_tuple;
    // R prints these over a matrix's columns.
    let is_printout = text.contains("[,1]") && !text.contains("c(");
    if !may_hold_code || is_printout {
        return Vec::new();
    }
    let code = bare_code(text);
    let mut reader = Reader::default();
    let mut parser = Parser { rest: &code.text, line: 1 };
    while !parser.rest.is_empty() {
        let start = parser.rest;
        reader.listing.line = parser.line;
        reader.starts_a_part |= code.starts_a_part.get(parser.line - 1) == Some(&true);
        match parser.statement() {
            Ok(items) => reader.statement(&items, start[..start.len() - parser.rest.len()].trim()),
            Err(unreadable) => {
                let cause = match unreadable {
                    Unreadable::Unclosed => "a bracket is never closed.",
                    Unreadable::TooDeep => "the brackets nest too deeply.",
                };
                reader.finish_rows();
                let name =
                    start.lines().next().and_then(|line| line.split_once(['=', '<'])).unwrap_or_default().0;
                reader.listing.add_unreadable(Error::invalid(cause), name.trim());
                parser.rest = parser.rest.trim_start_matches(|letter| letter != '\n');
            }
        }
    }
    reader.finish_rows();
    pair_the_players(&mut reader.listing);
    reader.listing.into_sources(setting).unwrap_or_else(|error| vec![Err(error)])
}

#[derive(Default)]
struct Reader {
    listing: Listing,
    /// Lists that each have a line to themselves, as Sage and a loop of `print` give a matrix.
    rows: Rows,
    /// The last line of text, which may say whose the next matrix is.
    heading: String,
    starts_a_part: bool,
    /// The table that each name was given.
    tables: HashMap<Text, usize>,
    /// The name that was last given a matrix, and that matrix.
    last_named: Option<(Text, Matrix)>,
}

impl Reader {
    fn statement(&mut self, items: &[Item], text: &str) {
        if let [Item { node: Node::Group(list), line, .. }] = items
            && let Some(cells) = lone_row(list)
        {
            return self.rows.push((*line, cells));
        }
        self.finish_rows();
        self.listing.starts_a_part |= std::mem::take(&mut self.starts_a_part);
        // A function's parameters only share their names with the matrices.
        if text.is_empty() || text.starts_with("def ") || text.starts_with("function ") {
            return;
        }
        let found = |listing: &Listing| listing.tables.len() + listing.calls.len();
        let known = found(&self.listing);
        self.assignments(&expressions(items).collect::<Vec<_>>(), text);
        if found(&self.listing) > known {
            return self.heading.clear();
        }
        if !text.ends_with([':', '=']) || !self.heading.is_empty() {
            self.listing.notes.leave_out("the rest of the code");
        }
        self.heading = as_label(text.trim_end_matches(['=', ' '])).into();
    }

    fn finish_rows(&mut self) {
        if !self.rows.is_empty() {
            self.listing
                .add_literal(std::mem::take(&mut self.rows).into(), &std::mem::take(&mut self.heading));
        }
    }

    /// A statement may be `A, B = …, …`, `A = B = …`, or prose such as `A = … and B = …`.
    fn assignments(&mut self, expressions: &[&[Item]], text: &str) {
        let is_sign = |expression: &&[Item]| expression[0].node.head() == ASSIGNMENT;
        let mut pieces = expressions.split(is_sign).peekable();
        let mut rest = pieces.next().unwrap_or_default();
        let mut chained = Vec::new();
        while let Some(after) = pieces.next() {
            let (before, targets) = split_targets(rest);
            self.unassigned(before, text);
            rest = after;
            if let ([target], [_], Some(_)) = (targets, after, pieces.peek()) {
                chained.push(*target);
                continue;
            }
            let (values, later) = after.split_at(targets.len().min(after.len()));
            self.assign_all(targets, values, text);
            for target in chained.drain(..) {
                self.assign_all(&[target], &targets[..targets.len().min(1)], text);
            }
            rest = later;
        }
        self.unassigned(rest, text);
    }

    /// Prose, printouts, and calls whose result isn't kept.
    fn unassigned(&mut self, expressions: &[&[Item]], text: &str) {
        let mut words = Vec::new();
        for expression in expressions {
            if let [Item { node: Node::Word(word), .. }] = expression {
                words.push(word.as_str());
                continue;
            }
            let label =
                &if words.is_empty() { self.heading.clone() } else { std::mem::take(&mut words).join(" ") };
            // QuantEcon prints this over lists whose innermost are the cells.
            if let Value::Matrix(matrix) = evaluate(&mut self.listing, expression, label)
                && label.contains("payoff profile array")
            {
                self.listing.literals[matrix.literal].player_first = None;
            }
            if let Some(call) = expression[0].node.group()
                && (is_among(call.function(), IN_PLACE) || call.callee.ends_with('!'))
            {
                self.change(&call.callee, text);
                self.change(call.items.first().map_or("", |first| first.node.head()), text);
            }
        }
    }

    fn assign_all(&mut self, targets: &[&[Item]], values: &[&[Item]], text: &str) {
        if let ([_, _, ..], [only]) = (targets, values) {
            let value = evaluate(&mut self.listing, only, "");
            for (index, target) in targets.iter().enumerate() {
                let part = match &value {
                    Value::List(parts) if parts.len() == targets.len() => parts[index].clone(),
                    _ if value.has_a_matrix() => Value::Changed(self.listing.never_run(text).into()),
                    _ => Value::Other,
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
    fn change(&mut self, word: &str, code: &str) {
        let Some((value, suffixes)) = named(&self.listing, word) else { return };
        let error = self.listing.never_run(code);
        let name = &word[..word.len() - suffixes.len()];
        if let Value::Game(call) = value {
            self.listing.calls[call].matrices = Err(error);
        } else if value.has_a_matrix() {
            if let Some(&table) = self.tables.get(name) {
                self.listing.tables[table].context.fault.get_or_insert_with(|| error.clone());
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
                Value::Changed(not_written_out(&self.listing, name).into())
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
        let Some((last_name, last)) = self.last_named.clone() else { return };
        let is_the_other = names_the_other_matrix(&last_name, name);
        let own = self.tables.get(name).map(|&table| &mut self.listing.tables[table]);
        let fault = match (value, own) {
            (Value::Matrix(matrix), Some(own)) => return own.matrix = *matrix,
            (Value::Changed(error), Some(own)) => return own.context.fault = Some((**error).clone()),
            (&Value::Matrix(matrix), _) => {
                let is_zero_sum = is_the_other
                    && matrix.negated() == Some(last)
                    && !are_reversed(&last_name, name, &[String::new(), String::new()]);
                // `A_ub = -A` is a step of some calculation.
                let is_a_step = words(&last_name).iter().all(|word| words(name).contains(word));
                let is_new = match (matrix.is_negated, matrix.is_transposed) {
                    _ if is_the_other && matrix.literal == last.literal => !is_zero_sum,
                    (true, _) => !is_a_step,
                    (false, is_transposed) => is_transposed,
                };
                return if is_new {
                    self.listing.add_table(matrix, name)
                };
            }
            (Value::Changed(error), None) if is_the_other => (**error).clone(),
            (Value::Other, _)
                if is_the_other && expression.iter().any(|item| item.node.group().is_some()) =>
            {
                not_written_out(&self.listing, &sketch(expression))
            }
            _ => return,
        };
        self.listing.add_table(last, name);
        self.listing.refuse_tables_from(self.listing.tables.len() - 1, &fault);
    }
}

/// Splits what stands before an assignment's sign into the rest and its targets: `A, B`, or the `A` of `A: list`.
fn split_targets<'a, 'b>(before: &'a [&'b [Item]]) -> (&'a [&'b [Item]], &'a [&'b [Item]]) {
    if let [_, annotation] = before
        && ["array", "list", "matrix"]
            .iter()
            .any(|kind| annotation[0].node.head().to_lowercase().ends_with(kind))
        && annotation[0].after == Separator::Colon
    {
        return (&[], &before[..1]);
    }
    let is_a_tuple = before.iter().skip(1).all(|target| target[0].after == Separator::Comma)
        && before.iter().all(|target| matches!(target, [Item { node: Node::Word(_), .. }]));
    before.split_at(if is_a_tuple { 0 } else { before.len().saturating_sub(1) })
}
