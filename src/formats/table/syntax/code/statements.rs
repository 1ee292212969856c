//! A listing one statement at a time: its assignments, its printouts and the prose between them.

use super::assignments::Scope;
use super::comments::bare_code;
use super::expressions::evaluate;
use super::game_calls::pair_the_players;
use super::listing::{Setting, Value, as_label};
use super::lists::lone_row;
use super::literal::Rows;
use super::tree::{ASSIGNMENT, Item, Node, Parser, Separator, Unreadable, expressions};
use crate::formats::table::labels::is_among;
use crate::formats::table::syntax::source::Source;
use crate::model::{Error, Result};

/// Functions and methods that change their matrix where it is. So do Julia's that end in `!`.
const IN_PLACE: &str = "append extend insert pop sort reverse fill fill_diagonal shuffle put";

/// A source for each game that the code in `text` may hold, or why that game can't be read.
pub fn read(text: &str, setting: Setting) -> Vec<Result<Source>> {
    let has_tuples_in_a_tuple = text.split('(').skip(1).any(|inside| inside.trim_start().is_empty());
    let may_hold_code = text.contains('[')
        || text.contains(if setting == Setting::Alone { "{" } else { "{{" })
        || text.contains("c(")
        || text.contains("matrix(")
        || has_tuples_in_a_tuple;
    // R prints these over a matrix's columns.
    let is_printout = text.contains("[,1]") && !text.contains("c(");
    if !may_hold_code || is_printout {
        return Vec::new();
    }
    let code = bare_code(text);
    let mut reader = CodeReader::default();
    let mut parser = Parser { rest: &code.text, line: 1 };
    while !parser.rest.is_empty() {
        let start = parser.rest;
        reader.scope.listing.line = parser.line;
        let line = code.lines.get(parser.line - 1).copied().unwrap_or_default();
        if line.starts_a_part {
            reader.finish_rows();
            reader.scope.listing.starts_a_part = true;
        }
        match parser.statement() {
            Ok(items) => {
                reader.scope.follow_functions(&items, line.indent);
                reader.statement(&items, start[..start.len() - parser.rest.len()].trim());
            }
            Err(unreadable) => {
                let cause = match unreadable {
                    Unreadable::Unclosed => "a bracket is never closed.",
                    Unreadable::TooDeep => "the brackets nest too deeply.",
                };
                reader.finish_rows();
                let name =
                    start.lines().next().and_then(|line| line.split_once(['=', '<'])).unwrap_or_default().0;
                reader.scope.listing.add_unreadable(Error::invalid(cause), name.trim());
                parser.rest = parser.rest.trim_start_matches(|letter| letter != '\n');
            }
        }
    }
    reader.finish_rows();
    pair_the_players(&mut reader.scope.listing);
    reader.scope.listing.into_sources(setting).unwrap_or_else(|error| vec![Err(error)])
}

#[derive(Default)]
struct CodeReader {
    scope: Scope,
    /// Lists that each have a line to themselves, as Sage and a loop of `print` give a matrix.
    rows: Rows,
    /// The last line of text, which may say whose the next matrix is.
    heading: String,
}

impl CodeReader {
    fn statement(&mut self, items: &[Item], text: &str) {
        if let [Item { node: Node::Group(list), line, .. }] = items
            && let Some(cells) = lone_row(list)
        {
            return self.rows.push((*line, cells));
        }
        self.finish_rows();
        if text.is_empty() {
            return;
        }
        let found = |scope: &Scope| scope.listing.tables.len() + scope.listing.calls.len();
        let known = found(&self.scope);
        self.assignments(&expressions(items).collect::<Vec<_>>(), text);
        if found(&self.scope) > known {
            return self.heading.clear();
        }
        if !text.ends_with([':', '=']) || !self.heading.is_empty() {
            self.scope.listing.notes.leave_out("the rest of the code");
        }
        self.heading = as_label(text.trim_end_matches(['=', ' '])).into();
    }

    fn finish_rows(&mut self) {
        if !self.rows.is_empty() {
            self.scope
                .listing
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
            self.scope.assign_all(targets, values, text);
            for target in chained.drain(..) {
                self.scope.assign_all(&[target], &targets[..targets.len().min(1)], text);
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
            if let Value::Matrix(matrix) = evaluate(&mut self.scope.listing, expression, label) {
                // QuantEcon prints these over a game, whose innermost lists are its cells, and over a player.
                if label.contains("payoff profile array") {
                    self.scope.listing.literals[matrix.literal].player_first = None;
                } else if label.starts_with("Player in a 2-player") {
                    self.scope.listing.players.push(matrix);
                }
            }
            if let Some(call) = expression[0].node.group()
                && (is_among(call.function(), IN_PLACE) || call.callee.ends_with('!'))
            {
                self.scope.change(&call.callee, text);
                self.scope.change(call.items.first().map_or("", |first| first.node.head()), text);
            }
        }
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
