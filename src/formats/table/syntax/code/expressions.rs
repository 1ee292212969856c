//! What an expression stands for. Each literal in it joins the listing's tables.

use super::game_calls::{self, Argument};
use super::listing::{Listing, Matrix, Value};
use super::lists::{is_list, is_r_vector, literals, names_of, tuples_as_rows};
use super::literal::Literal;
use super::r_calls;
use super::tree::{Group, Item, Node, Parser, expressions, is_operator, sketch};
use crate::formats::table::labels::is_among;
use crate::model::{Text, limits};

/// Functions and methods whose result is the matrix that they are given.
const KEEPING: &str = "array asarray matrix mat tensor dataframe list tuple copy deepcopy astype tolist to_numpy values \
    print println display disp pprint matrixform tableform grid";
const TRANSPOSING: &str = "t transpose permutedims";

/// `label` is the name that `expression` is given.
pub fn evaluate(listing: &mut Listing, expression: &[Item], label: &str) -> Value {
    let known = listing.tables.len();
    let mut value = term(listing, &expression[0], label);
    let mut is_followed = true;
    for item in &expression[1..] {
        match after_suffixes(value.clone(), item.node.head()).filter(|_| is_suffix(item)) {
            Some(next) => value = next,
            None => {
                let operand = term(listing, item, label);
                is_followed &= !value.has_a_matrix() && !operand.has_a_matrix();
            }
        }
    }
    if !is_followed {
        return changed(listing, known, expression);
    }
    if let (Value::Matrix(matrix), [table]) = (&value, &mut listing.tables[known..])
        && table.matrix.literal == matrix.literal
    {
        table.matrix = *matrix;
    }
    value
}

/// Refuses the tables from `first` on, which were found in `expression`.
fn changed(listing: &mut Listing, first: usize, expression: &[Item]) -> Value {
    let error = listing.never_run(&sketch(expression));
    listing.refuse_tables_from(first, &error);
    Value::Changed(error.into())
}

/// `.T`, `'` or `.astype(float)`, but no index and no axes to transpose.
fn is_suffix(item: &Item) -> bool {
    item.node.head().starts_with(['.', '\''])
        && item.node.group().is_none_or(|call| call.items.is_empty() || call.function() == "astype")
}

/// `None` if `suffixes`, such as `.copy.T` or `'`, do more than transpose.
fn after_suffixes(value: Value, suffixes: &str) -> Option<Value> {
    let methods = suffixes.replace('\'', ".t");
    let mut changes = methods.split('.').filter(|method| !method.is_empty() && !is_among(method, KEEPING));
    changes.try_fold(value, |value, method| {
        mapped(&value, Matrix::transposed).filter(|_| is_among(method, TRANSPOSING))
    })
}

/// `None` if `value` has a matrix that `change` doesn't apply to.
fn mapped(value: &Value, change: fn(Matrix) -> Option<Matrix>) -> Option<Value> {
    match value {
        Value::Matrix(matrix) => change(*matrix).map(Value::Matrix),
        Value::Changed(_) | Value::Game(_) | Value::Other => Some(value.clone()),
        Value::Player(_) | Value::List(_) => None,
    }
}

/// A word or a group, with any minus sign before it.
fn term(listing: &mut Listing, item: &Item, label: &str) -> Value {
    let known = listing.tables.len();
    let head = item.node.head();
    let unsigned = head.strip_prefix('-').unwrap_or(head);
    let value = match (&item.node, named(listing, unsigned)) {
        (Node::Quoted(_), _) => Some(Value::Other),
        (Node::Word(_), Some((value, suffixes))) => after_suffixes(value, suffixes),
        (Node::Group(call), Some((value, suffixes))) if value.has_a_matrix() => {
            let is_method = !suffixes.is_empty() && (call.items.is_empty() || call.function() == "astype");
            after_suffixes(value, suffixes).filter(|_| is_method && call.bracket == '(')
        }
        (Node::Word(_), None) => (!mentions_a_matrix(listing, head)).then_some(Value::Other),
        (Node::Group(group), _) => {
            let value = bracketed(listing, group, unsigned, label);
            let is_operand =
                unsigned.contains(is_operator) && (value.has_a_matrix() || mentions_a_matrix(listing, head));
            (!is_operand).then_some(value)
        }
    };
    let value =
        if unsigned == head { value } else { value.and_then(|value| mapped(&value, Matrix::negated)) };
    value.unwrap_or_else(|| changed(listing, known, std::slice::from_ref(item)))
}

/// The value of the name that `word` starts with, and the suffixes after that name.
pub fn named<'a>(listing: &Listing, word: &'a str) -> Option<(Value, &'a str)> {
    /// `self.game.A`
    const MAX_DOTS: usize = 3;
    let ends = word.match_indices(['.', '\'']).take(MAX_DOTS).map(|(at, _)| at);
    let with_a_matrix =
        |end: usize| listing.names.get(&word[..end]).filter(|it| it.has_a_matrix()).map(|it| (it, end));
    let (value, end) = listing
        .names
        .get(word)
        .map(|it| (it, word.len()))
        .or_else(|| ends.filter_map(with_a_matrix).last())?;
    let change = if let Value::Matrix(matrix) = value { listing.changed.get(&matrix.literal) } else { None };
    Some((change.cloned().map_or_else(|| value.clone(), Value::Changed), &word[end..]))
}

fn mentions_a_matrix(listing: &Listing, word: &str) -> bool {
    word.split(is_operator)
        .any(|operand| named(listing, operand).is_some_and(|(value, _)| value.has_a_matrix()))
}

/// A literal, a list or a call. `callee` is without its sign.
fn bracketed(listing: &mut Listing, group: &Group, callee: &str, label: &str) -> Value {
    let function = group.function().rsplit(is_operator).next().unwrap_or_default();
    let is_a_list = is_list(group) || function.is_empty();
    let starts_with_a_vector = group.items.first().is_some_and(|first| is_r_vector(&first.node));
    let made = match function {
        "matrix" | "array" if starts_with_a_vector => r_calls::filled(group).map(|it| vec![it]),
        "rbind" | "cbind" => r_calls::bound(group).map(Vec::from_iter),
        "normal_form" => r_calls::normal_form(group).map(|it| vec![it]),
        "matrix" | "mat" => Ok(in_a_string(group)),
        _ if is_a_list => literals(group),
        _ => Ok(Vec::new()),
    };
    match made {
        Err(cause) => listing.add_unreadable(cause, label),
        Ok(made) if !made.is_empty() => added(listing, made, label),
        Ok(_) if is_a_list => list(listing, group, label),
        Ok(_) => call(listing, group, callee, function, label),
    }
}

/// NumPy's `matrix("3 0; 5 1")`.
fn in_a_string(call: &Group) -> Vec<Literal> {
    let Some(Item { node: Node::Quoted(text), line, .. }) = call.items.first() else { return Vec::new() };
    let list = Parser { rest: &format!("[{text}]"), line: *line }.group(Text::default(), 0);
    list.ok().and_then(|list| literals(&list).ok()).unwrap_or_default()
}

fn added(listing: &mut Listing, literals: Vec<Literal>, label: &str) -> Value {
    let count = literals.len();
    let add = |(number, literal): (usize, Literal)| {
        let label = match count {
            1 => label.into(),
            2 => format!("payoffs {number}"),
            _ => format!("table {number}"),
        };
        Value::Matrix(listing.add_literal(literal, &label))
    };
    let mut values: Vec<Value> = (1..).zip(literals).map(add).collect();
    if count == 1 { values.swap_remove(0) } else { list_of(values) }
}

fn list_of(mut values: Vec<Value>) -> Value {
    // No game has more parts, and a long list would be gone through by each call that it is passed to.
    values.truncate(limits::PLAYERS + 1);
    let flat = |value: Value| if matches!(value, Value::List(_)) { Value::Other } else { value };
    Value::List(values.into_iter().map(flat).collect())
}

/// `(A)` is `A`, and `[A, B]` a list.
fn list(listing: &mut Listing, group: &Group, label: &str) -> Value {
    let mut values: Vec<Value> = arguments(listing, group, label).into_iter().map(|it| it.value).collect();
    if group.bracket == '(' && values.len() == 1 {
        return values.swap_remove(0);
    }
    if values.iter().any(Value::has_a_matrix) { list_of(values) } else { Value::Other }
}

fn arguments<'a>(listing: &mut Listing, group: &'a Group, label: &str) -> Vec<Argument<'a>> {
    let takes_rows = !is_list(group) && group.function() != "print";
    let argument = |expression: &'a [Item]| {
        let key = expression[0].name();
        let label = key.filter(|&key| key != "data").unwrap_or(label);
        let list =
            expression[0].node.group().filter(|list| takes_rows && is_list(list) && expression.len() == 1);
        let value = match list.and_then(tuples_as_rows) {
            Some(literal) => Value::Matrix(listing.add_literal(literal, label)),
            None => evaluate(listing, expression, label),
        };
        Argument { expression, value }
    };
    expressions(&group.items).map(argument).collect()
}

fn call(listing: &mut Listing, group: &Group, callee: &str, function: &str, label: &str) -> Value {
    let first_literal = listing.literals.len();
    let known = listing.tables.len();
    let arguments = arguments(listing, group, label);
    let mut with_matrices = arguments.iter().filter(|argument| argument.value.has_a_matrix());
    let Some(first) = with_matrices.next().map(|argument| argument.value.clone()) else {
        return Value::Other;
    };
    let is_alone = with_matrices.next().is_none();
    if is_among(function, KEEPING) {
        if let Value::Matrix(matrix) = first
            && let Some(columns) = group.named("columns").or(group.named("index"))
            && columns.group().is_some()
        {
            listing.literals[matrix.literal].actions =
                ["index", "columns"].map(|key| names_of(group.named(key)));
        }
        return if is_alone { first } else { Value::Other };
    }
    let followed = match function {
        _ if is_among(function, TRANSPOSING) && arguments.len() == 1 => mapped(&first, Matrix::transposed),
        _ => game_calls::follow(listing, callee, function, &arguments, first_literal),
    };
    followed.unwrap_or_else(|| {
        let error = listing.never_run(&format!("{callee}(…)"));
        // NumPy's functions build no game, so nothing has been offered for these tables.
        if game_calls::is_numpy(callee) || is_among(function, TRANSPOSING) {
            listing.refuse_tables_from(known, &error);
        }
        Value::Changed(error.into())
    })
}
